//! Serves a folder on loopback, as a static host would.

use std::fs;
use std::path::{Component, Path};

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response, Server};

pub fn serve(folder: &Path, port: u16) -> Result<()> {
    let server = Server::http(("127.0.0.1", port)).map_err(|error| {
        anyhow!("cannot listen on port {port}: {error}. Try another with --port.")
    })?;
    println!("Serving at http://{}/", server.server_addr());
    for request in server.incoming_requests() {
        let url = request.url().split('?').next().unwrap_or_default().trim_start_matches('/');
        let path = Path::new(if url.is_empty() { "index.html" } else { url });
        let stays_inside = path.components().all(|part| matches!(part, Component::Normal(_)));
        let response = match stays_inside.then(|| fs::read(folder.join(path))) {
            Some(Ok(bytes)) => Response::from_data(bytes),
            _ => Response::from_data("Not found").with_status_code(404),
        };
        let response = response
            .with_header(header("Content-Type", content_type(path)))
            .with_header(header("Cache-Control", "no-cache"))
            // A sandboxed frame has no origin, so even the site's own files are foreign to it.
            .with_header(header("Access-Control-Allow-Origin", "*"));
        // A browser that has gone away is no reason to stop.
        _ = request.respond(response);
    }
    Ok(())
}

fn header(name: &str, value: &str) -> Header {
    Header::from_bytes(name, value).expect("the headers are ASCII")
}

fn content_type(path: &Path) -> &'static str {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript",
        Some("css") => "text/css",
        Some("wasm") => "application/wasm",
        Some("woff2") => "font/woff2",
        Some("txt") => "text/plain; charset=utf-8",
        _ => "application/octet-stream",
    }
}
