//! Imports run one way, between crates and between the folders of a crate.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// A crate may use only those before it.
const CRATES: [&str; 17] = [
    "core",
    "check",
    "solve",
    "experiments",
    "formats",
    "figures",
    "instance",
    "frame",
    "narration",
    "exercises",
    "jobs",
    "stories",
    "worker",
    "web",
    "cli",
    "xtask",
    "bench",
];

fn crates_folder() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_str().unwrap().into()
}

fn dependencies(name: &str) -> Vec<String> {
    let manifest = fs::read_to_string(crates_folder().join(name).join("Cargo.toml")).unwrap();
    let lines = manifest.lines().take_while(|line| *line != "[dev-dependencies]");
    lines
        .filter_map(|line| line.strip_prefix("oit-")?.split(['.', ' ']).next())
        .map(String::from)
        .collect()
}

/// The code of a file or of a whole folder, without its comments and its tests.
fn code(path: &Path) -> String {
    if path.is_dir() {
        return entries(path).iter().map(|entry| code(entry)).collect();
    } else if stem(path).ends_with("tests") || path.extension().is_none_or(|ending| ending != "rs")
    {
        return String::new();
    }
    let text = fs::read_to_string(path).unwrap();
    let lines = text.lines().take_while(|line| *line != "#[cfg(test)]");
    lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

/// What is left once every module that imports none of the rest has been taken away.
fn circles(mut imports: BTreeMap<String, BTreeSet<String>>) -> BTreeMap<String, BTreeSet<String>> {
    loop {
        let left: BTreeSet<String> = imports.keys().cloned().collect();
        imports.retain(|name, used| {
            used.retain(|other| other != name && left.contains(other));
            !used.is_empty()
        });
        if imports.len() == left.len() {
            return imports;
        }
    }
}

#[test]
fn a_crate_uses_only_those_before_it() {
    let found: BTreeSet<String> = entries(crates_folder()).iter().map(|path| stem(path)).collect();
    assert_eq!(found, CRATES.map(String::from).into());
    for (place, name) in CRATES.iter().enumerate() {
        for used in dependencies(name) {
            assert!(CRATES[..place].contains(&used.as_str()), "{name} uses {used}");
        }
    }
    for (name, barred) in [("check", "solve"), ("cli", "stories"), ("instance", "frame")] {
        assert!(!dependencies(name).contains(&barred.into()), "{name} uses {barred}");
    }
}

#[test]
fn the_modules_of_a_crate_import_in_no_circle() {
    for name in ["formats", "frame", "narration", "exercises", "stories", "jobs", "web", "cli"] {
        let used = |path: &Path| {
            let code = code(path);
            let module = |rest: &str| {
                rest.chars().take_while(|&glyph| glyph.is_alphanumeric() || glyph == '_').collect()
            };
            let braced = code
                .split("crate::{")
                .skip(1)
                .flat_map(|rest| rest.split('}').next().unwrap().split(','));
            code.split("crate::").skip(1).chain(braced.map(str::trim)).map(module).collect()
        };
        let modules = entries(&crates_folder().join(name).join("src"));
        let circles = circles(modules.iter().map(|path| (stem(path), used(path))).collect());
        assert!(circles.is_empty(), "in {name}: {circles:?}");
    }
}

#[test]
fn a_circle_is_found() {
    let uses = |name: &str, used: &str| (name.into(), BTreeSet::from([used.into()]));
    assert_eq!(circles([uses("a", "b"), uses("b", "a"), uses("c", "d")].into()).len(), 2);
}

#[test]
fn the_architecture_page_names_every_crate_and_folder() {
    let page = fs::read_to_string(crates_folder().join("../docs/architecture.md")).unwrap();
    for name in CRATES {
        let row = page.lines().find(|line| line.starts_with(&format!("| `{name}`"))).expect(name);
        let named: BTreeSet<&str> =
            row.split('`').filter_map(|part| part.strip_suffix('/')).collect();
        let inside = entries(&crates_folder().join(name).join("src"));
        let folders: Vec<String> =
            inside.iter().filter(|path| path.is_dir()).map(|path| stem(path)).collect();
        assert_eq!(named, folders.iter().map(String::as_str).collect(), "{name}");
    }
}
