//! The last stage of every Trunk build. It joins the style sheets, moves all that the page loads into
//! a folder named by its content, so that no cache can mix two versions, and adds the single-file
//! copy and the service worker.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use sha2::{Digest, Sha256};
use xshell::Shell;

use crate::single_file::single_file;

/// What `index.html` calls the folder that each version names afresh.
const PLACEHOLDER: &str = "\"app/";

pub fn pack(sh: &Shell) -> Result<()> {
    let site = PathBuf::from(sh.var_os("TRUNK_STAGING_DIR").context("only Trunk can run this")?);
    let mut assets = read_folder(sh, &site)?;
    for path in sh.read_dir(&site)? {
        sh.remove_path(path)?;
    }
    let page = String::from_utf8(assets.remove("index.html").context("Trunk made no page")?)?;
    let (page, reloader) = split_off_reloader(&page);

    // The host may compress the program, so only the build knows how many bytes will come out.
    let program = assets.get("oit-web_bg.wasm").context("Trunk made no program")?;
    let page = page.replacen("<progress ", &format!("<progress max=\"{}\" ", program.len()), 1);

    let mut styles = read_folder(sh, Path::new("www/styles"))?;
    styles.retain(|name, _| name.ends_with(".css"));
    assets.insert("site.css".into(), styles.into_values().flatten().collect());
    let boot = assets.get_mut("boot.js").context("Trunk copied no boot.js")?;
    boot.extend(sh.read_binary_file("www/translators.js")?);
    for name in ["oit-worker.js", "oit-grader.js"] {
        let worker = assets.get_mut(name).with_context(|| format!("Trunk made no {name}"))?;
        worker.extend(sh.read_binary_file("www/worker-start.js")?);
    }

    let folder = format!("app-{}", version(&page, &assets));
    let mut paths = Vec::new();
    for (name, bytes) in &assets {
        let path = format!("{folder}/{name}");
        sh.write_file(site.join(&path), bytes)?;
        paths.push(path);
    }
    let service_worker = sh.read_file("www/offline.js")?;
    let constants = format!("const FOLDER = {folder:?};\nconst ASSETS = {paths:?};\n");
    sh.write_file(site.join("offline.js"), constants + &service_worker)?;
    sh.write_file(site.join("one-in-two.html"), single_file(&page, &assets)?)?;

    let mut page = page.replace(PLACEHOLDER, &format!("\"{folder}/"));
    if let Some(reloader) = reloader {
        page = with_reloader(&page, reloader);
    }
    Ok(sh.write_file(site.join("index.html"), page)?)
}

/// Every file under a folder, by its path from there.
fn read_folder(sh: &Shell, folder: &Path) -> Result<BTreeMap<String, Vec<u8>>> {
    let mut files = BTreeMap::new();
    for path in sh.read_dir(folder)? {
        let name = path.file_name().unwrap_or_default().display().to_string();
        if path.is_dir() {
            for (inner, bytes) in read_folder(sh, &path)? {
                files.insert(format!("{name}/{inner}"), bytes);
            }
        } else {
            files.insert(name, sh.read_binary_file(path)?);
        }
    }
    Ok(files)
}

fn version(page: &str, assets: &BTreeMap<String, Vec<u8>>) -> String {
    let mut digest = Sha256::new_with_prefix(page);
    for (name, bytes) in assets {
        digest.update(name);
        digest.update(bytes);
    }
    digest.finalize()[..6].iter().map(|byte| format!("{byte:02x}")).collect()
}

/// `trunk serve` adds a script that reloads the page. It is the only one that is inline.
fn split_off_reloader(page: &str) -> (String, Option<&str>) {
    match page.find("<script>").zip(page.rfind("</body>")) {
        Some((start, end)) => ([&page[..start], &page[end..]].concat(), Some(&page[start..end])),
        None => (page.to_owned(), None),
    }
}

/// Trunk rewrites the script as it serves it, so the policy cannot name it by its hash.
fn with_reloader(page: &str, reloader: &str) -> String {
    page.replacen("script-src", "script-src 'unsafe-inline'", 1)
        .replacen("connect-src", "connect-src ws: wss:", 1)
        .replacen("</body>", &format!("{reloader}</body>"), 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_page_from_trunk_serve_has_a_reloader() {
        let built = "<script src=\"app/boot.js\"></script><body><p></p></body>";
        assert_eq!(split_off_reloader(built), (built.to_owned(), None));
        let served = built.replace("</body>", "<script>reload()</script></body>");
        assert_eq!(split_off_reloader(&served), (built.into(), Some("<script>reload()</script>")));
    }

    #[test]
    fn a_change_to_the_page_or_to_any_asset_is_a_new_version() {
        let assets = |name: &str, text: &str| BTreeMap::from([(name.into(), text.into())]);
        let first = version("page", &assets("worker.js", "one"));
        assert_eq!(first, version("page", &assets("worker.js", "one")));
        assert_ne!(first, version("other", &assets("worker.js", "one")));
        assert_ne!(first, version("page", &assets("worker.js", "two")));
        assert_ne!(first, version("page", &assets("other.js", "one")));
    }
}
