//! Serves dist/ on loopback.

use std::path::{Component, Path};

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response, Server};

const TYPES: [(&str, &str); 6] = [
    ("html", "text/html; charset=utf-8"),
    ("js", "text/javascript"),
    ("css", "text/css"),
    ("wasm", "application/wasm"),
    ("woff2", "font/woff2"),
    ("txt", "text/plain; charset=utf-8"),
];

pub fn serve(port: u16) -> Result<()> {
    let server = Server::http(("127.0.0.1", port)).map_err(|error| {
        anyhow!("cannot listen on port {port}: {error}. Try another with --port.")
    })?;
    println!("Serving at http://{}/", server.server_addr());
    for request in server.incoming_requests() {
        let url = request.url().split('?').next().unwrap_or_default().trim_start_matches('/');
        let path = Path::new(if url.is_empty() { "index.html" } else { url });
        let stays_inside = path.components().all(|part| matches!(part, Component::Normal(_)));
        let kind = TYPES
            .iter()
            .find(|it| path.extension().is_some_and(|ending| ending == it.0))
            .map_or("application/octet-stream", |it| it.1);
        let mut response = match stays_inside.then(|| std::fs::read(Path::new("dist").join(path))) {
            Some(Ok(bytes)) => Response::from_data(bytes),
            _ => Response::from_data("Not found").with_status_code(404),
        };
        // A sandboxed frame has no origin, so even the site's own files count as foreign to it.
        for (name, value) in [
            ("Content-Type", kind),
            ("Cache-Control", "no-cache"),
            ("Access-Control-Allow-Origin", "*"),
        ] {
            Header::from_bytes(name, value)
                .into_iter()
                .for_each(|header| response.add_header(header));
        }
        // A browser that has gone away is no reason to stop.
        _ = request.respond(response);
    }
    Ok(())
}
