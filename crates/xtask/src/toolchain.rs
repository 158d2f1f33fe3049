//! Gets what builds the site: Rust's WebAssembly target, Trunk, and Trunk's helper `wasm-bindgen`.
//! A tool on `PATH` comes first, then one that is ready built. Compiling it is the last resort.

use std::env::consts::{ARCH, OS};
use std::path::Path;

use anyhow::{Context, Result, bail};
use xshell::{Shell, cmd};

use crate::debian;
use crate::system::{cache, is_on_path, output, prepend_to_path};

pub const TARGET: &str = "wasm32-unknown-unknown";
const VERIPB_VERSION: &str = "3.0.2";
const TRUNK_VERSION: &str = "0.21.14";

/// Afterwards, the shell can run `trunk`, and its `cargo` can build for the browser.
pub fn prepare(sh: &Shell) -> Result<()> {
    if !has_target(sh) && !add_target(sh) {
        debian::use_its_compiler(sh)?;
    }
    let tools = cache()?.join("tools");
    prepend_to_path(sh, &tools.join("conda/bin"))?;
    prepend_to_path(sh, &tools.join("bin"))?;
    if has_trunk(sh) {
        return Ok(());
    }
    eprintln!("Installing Trunk, which builds the site, into {}.", tools.display());
    sh.create_dir(tools.join("bin"))?;
    for fetch in [trunk_from_conda_forge, trunk_from_its_releases] {
        match fetch(sh, &tools) {
            Ok(()) if has_trunk(sh) => return Ok(()),
            Ok(()) => eprintln!("That build of Trunk does not run here."),
            Err(reason) => eprintln!("{reason}"),
        }
    }
    compile(sh, &["trunk", "--locked", "--version", TRUNK_VERSION])
}

/// Whether `PATH` has the one version of `wasm-bindgen` that fits. If not, Trunk tries to fetch it.
pub fn has_wasm_bindgen(sh: &Shell) -> Result<bool> {
    let wanted = format!("wasm-bindgen {}", wasm_bindgen_version(sh)?);
    Ok(output(cmd!(sh, "wasm-bindgen --version")) == Some(wanted))
}

/// Afterwards, the shell can run `veripb`, the outside checker of our refutations.
pub fn prepare_veripb(sh: &Shell) -> Result<()> {
    prepend_to_path(sh, &cache()?.join("tools/bin"))?;
    if is_on_path(sh, "veripb") {
        Ok(())
    } else {
        compile(sh, &["veripb", "--version", VERIPB_VERSION])
    }
}

pub fn compile_wasm_bindgen(sh: &Shell) -> Result<()> {
    // This one does not build from its own lock file.
    let version = wasm_bindgen_version(sh)?;
    compile(sh, &["wasm-bindgen-cli", "--bin", "wasm-bindgen", "--version", &version])
}

fn wasm_bindgen_version(sh: &Shell) -> Result<String> {
    let lock = sh.read_file("Cargo.lock")?;
    let entry = lock.split("name = \"wasm-bindgen\"").nth(1);
    let version = entry.and_then(|entry| entry.split('"').nth(1));
    Ok(version.context("Cargo.lock lacks wasm-bindgen")?.to_owned())
}

fn has_target(sh: &Shell) -> bool {
    let libraries = output(cmd!(sh, "rustc --print target-libdir --target {TARGET}"));
    libraries.is_some_and(|folder| sh.path_exists(folder))
}

fn add_target(sh: &Shell) -> bool {
    eprintln!("Adding Rust's WebAssembly target, which the site is compiled for.");
    cmd!(sh, "rustup target add {TARGET}").run().is_ok()
}

/// Whether `PATH` has a Trunk that is new enough.
fn has_trunk(sh: &Shell) -> bool {
    let numbers = |version: &str| -> Vec<u32> {
        version.split([' ', '.', '-']).filter_map(|part| part.parse().ok()).collect()
    };
    output(cmd!(sh, "trunk --version"))
        .is_some_and(|found| numbers(&found) >= numbers(TRUNK_VERSION))
}

fn trunk_from_conda_forge(sh: &Shell, tools: &Path) -> Result<()> {
    if !is_on_path(sh, "micromamba") {
        bail!("There is no micromamba to fetch it from conda-forge.");
    }
    let prefix = tools.join("conda");
    Ok(cmd!(sh, "micromamba create -q -y -p {prefix} -c conda-forge trunk={TRUNK_VERSION}")
        .run()?)
}

fn trunk_from_its_releases(sh: &Shell, tools: &Path) -> Result<()> {
    let platform = match OS {
        "linux" => "unknown-linux-musl.tar.gz",
        "macos" => "apple-darwin.tar.gz",
        "windows" => "pc-windows-msvc.zip",
        _ => bail!("Trunk has no release for {OS}."),
    };
    let releases = "https://github.com/trunk-rs/trunk/releases/download";
    let url = format!("{releases}/v{TRUNK_VERSION}/trunk-{ARCH}-{platform}");
    let download = sh.create_temp_dir()?;
    let archive = download.path().join("trunk");
    cmd!(sh, "curl --fail --location --connect-timeout 10 --output {archive} {url}").run()?;
    Ok(cmd!(sh, "tar -x -f {archive} -C {tools}/bin").run()?)
}

fn compile(sh: &Shell, package: &[&str]) -> Result<()> {
    let tools = cache()?.join("tools");
    eprintln!("Compiling {}, as no build of it can be had. This takes minutes, once.", package[0]);
    let install = cmd!(sh, "cargo install --debug --force --root {tools} {package...}");
    Ok(install.env("CARGO_PROFILE_DEV_DEBUG", "false").run()?)
}
