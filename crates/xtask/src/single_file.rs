//! The whole site as one HTML file, which runs from a disk.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

/// The page with its assets inside it. Its policy allows its own script and styles by their hashes.
pub fn single_file(page: &str, assets: &BTreeMap<String, Vec<u8>>) -> Result<String> {
    let bytes = |name: &str| assets.get(name).with_context(|| format!("the site lacks {name}"));
    // A browser drops carriage returns before it takes a hash.
    let text = |name: &str| anyhow::Ok(str::from_utf8(bytes(name)?)?.replace('\r', ""));

    let boot = text("boot.js")?;
    let mut styles = text("site.css")?;
    for (name, font) in assets.iter().filter(|(name, _)| name.ends_with(".woff2")) {
        let url = format!("data:font/woff2;base64,{}", BASE64_STANDARD.encode(font));
        styles = styles.replace(name, &url);
    }
    let mut packed = inert("work", "") + &inert("font-licence", &text("fonts/OFL.txt")?);
    for program in ["oit-web", "oit-worker", "oit-grader"] {
        let (bindings, code) = (format!("{program}.js"), format!("{program}_bg.wasm"));
        packed += &inert(&bindings, &text(&bindings)?);
        packed += &inert(&code, &BASE64_STANDARD.encode(bytes(&code)?));
    }
    let policy = format!(
        "script-src {} blob: 'wasm-unsafe-eval'; style-src {}; font-src data:;",
        hash(&boot),
        hash(&styles)
    );

    let lines = page.split_inclusive('\n');
    let mut page: String = lines.filter(|line| !line.contains("rel=\"preload\"")).collect();
    for (old, new) in [
        ("script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; font-src 'self';", policy),
        ("</body>", packed + "</body>"),
        ("<link rel=\"stylesheet\" href=\"app/site.css\" />", format!("<style>{styles}</style>")),
        ("<script src=\"app/boot.js\"></script>", format!("<script>{boot}</script>")),
    ] {
        ensure!(page.contains(old), "index.html lacks {old}");
        page = page.replacen(old, &new, 1);
    }
    Ok(page)
}

/// An element that holds text for `boot.js` to read.
fn inert(id: &str, text: &str) -> String {
    format!("<script type=\"text/plain\" id=\"{id}\">{text}</script>\n")
}

fn hash(text: &str) -> String {
    format!("'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(text)))
}
