//! Packs what Trunk builds into the static site, its single-file copy, and an archive.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

use crate::shell::run;
use crate::{setup, shrink};

const BUILT: &str = "target/trunk";

/// By path within the site.
type Files = BTreeMap<String, Vec<u8>>;

pub fn build() -> Result<()> {
    let command = setup::browser_toolchain()?;
    // Trunk would link the two programs one after the other. Cargo links them side by side.
    run(&mut command(
        "cargo build --target wasm32-unknown-unknown --profile web --package oit-web",
    ))?;
    run(&mut command("trunk build --release --skip-version-check"))?;
    let mut parts = Files::new();
    gather(Path::new(BUILT), "", &mut parts)?;
    for (_, code) in parts.iter_mut().filter(|it| it.0.ends_with(".wasm")) {
        *code = shrink::program(code)?;
    }
    let mut styles = Files::new();
    gather(Path::new("www/styles"), "", &mut styles)?;
    parts.insert("site.css".into(), styles.into_values().flatten().collect());
    parts
        .get_mut("oit-worker.js")
        .context("Trunk made no worker")?
        .extend(fs::read("www/worker-start.js")?);
    for (_, source) in parts.iter_mut().filter(|it| it.0.ends_with(".js") || it.0.ends_with(".css"))
    {
        *source = shrink::source(str::from_utf8(source)?).into();
    }
    let page = String::from_utf8(parts.remove("index.html").context("Trunk made no page")?)?;

    // A folder named by its content keeps a browser's caches from mixing two versions.
    let digest =
        parts.values().fold(Sha256::new().chain_update(&page), Digest::chain_update).finalize();
    let version: String = digest[..6].iter().map(|byte| format!("{byte:02x}")).collect();
    let mut site: Files = parts
        .iter()
        .map(|(name, bytes)| (format!("app-{version}/{name}"), bytes.clone()))
        .collect();
    site.insert("one-in-two.html".into(), single_file(&page, &parts)?.into());
    let stored: Vec<&str> = site.keys().map(String::as_str).chain(["./"]).collect();
    let service = format!(
        "const VERSION = {version:?};\nconst FILES = {stored:?};\n{}",
        fs::read_to_string("www/offline.js")?
    );
    site.insert("offline.js".into(), service.into());
    let page = page
        .replace("\"site.css", &format!("\"app-{version}/site.css"))
        .replace("\"boot.js", &format!("\"app-{version}/boot.js"));
    site.insert("index.html".into(), page.into());
    site.insert("one-in-two.tar.gz".into(), archive(&site)?);

    _ = fs::remove_dir_all("dist");
    for (name, bytes) in &site {
        let path = Path::new("dist").join(name);
        fs::create_dir_all(path.parent().context("a file has a folder")?)?;
        fs::write(path, bytes)?;
    }
    eprintln!("The site is in dist/.");
    Ok(())
}

fn gather(folder: &Path, prefix: &str, files: &mut Files) -> Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().display());
        if entry.file_type()?.is_dir() {
            gather(&entry.path(), &format!("{name}/"), files)?;
        } else {
            files.insert(name, fs::read(entry.path())?);
        }
    }
    Ok(())
}

/// The page with everything inside it. Its policy allows its own script and styles by their hashes.
fn single_file(page: &str, parts: &Files) -> Result<String> {
    let text = |name: &str| {
        Ok::<_, anyhow::Error>(String::from_utf8(parts[name].clone())?.replace('\r', ""))
    };
    let mut styles = text("site.css")?;
    for (name, bytes) in parts.iter().filter(|it| it.0.ends_with(".woff2")) {
        styles = styles
            .replace(name, &format!("data:font/woff2;base64,{}", BASE64_STANDARD.encode(bytes)));
    }
    let boot = text("boot.js")?;
    let hash = |text: &str| format!("'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(text)));
    let inert = |name: &str, content: String| {
        format!("<script type=\"text/plain\" id=\"{name}\">{content}</script>\n")
    };
    let mut packed = inert("work", String::new()) + &inert("font-licence", text("fonts/OFL.txt")?);
    for program in ["site", "oit-worker"] {
        let (glue, code) = (format!("{program}.js"), format!("{program}_bg.wasm"));
        packed +=
            &(inert(&glue, text(&glue)?) + &inert(&code, BASE64_STANDARD.encode(&parts[&code])));
    }
    let policy = format!(
        "script-src {} blob: 'wasm-unsafe-eval'; style-src {}; font-src data:;",
        hash(&boot),
        hash(&styles)
    );
    [
        ("script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; font-src 'self';", policy),
        ("</body>", packed + "</body>"),
        ("<link rel=\"stylesheet\" href=\"site.css\" />", format!("<style>{styles}</style>")),
        ("<script src=\"boot.js\"></script>", format!("<script>{boot}</script>")),
    ]
    .into_iter()
    .try_fold(page.to_owned(), |page, (old, new)| {
        page.contains(old)
            .then(|| page.replacen(old, &new, 1))
            .with_context(|| format!("index.html lacks {old}"))
    })
}

fn archive(site: &Files) -> Result<Vec<u8>> {
    let mut archive = tar::Builder::new(flate2::write::GzEncoder::new(
        Vec::new(),
        flate2::Compression::default(),
    ));
    let now = std::time::UNIX_EPOCH.elapsed()?.as_secs();
    for (name, bytes) in site {
        let mut header = tar::Header::new_gnu();
        header.set_size(bytes.len() as u64);
        header.set_mode(0o644);
        header.set_mtime(now);
        archive.append_data(&mut header, name, &bytes[..])?;
    }
    Ok(archive.into_inner()?.finish()?)
}
