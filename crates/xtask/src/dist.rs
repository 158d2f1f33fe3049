//! Builds the site into `dist/` with Trunk, after installing what that needs.

use std::env;

use anyhow::Result;
use flate2::Compression;
use flate2::write::GzEncoder;
use xshell::{Cmd, Shell, cmd};

use crate::toolchain::{self, TARGET};

#[derive(Clone, Copy)]
pub enum Profile {
    Debug,
    Release,
}

/// Writes the site, and an archive of it.
pub fn build(sh: &Shell, profile: Profile) -> Result<()> {
    toolchain::prepare(sh)?;
    compile(sh, profile)?;
    let compression = match profile {
        Profile::Debug => Compression::none(),
        Profile::Release => Compression::default(),
    };
    let mut archive = tar::Builder::new(GzEncoder::new(Vec::new(), compression));
    archive.append_dir_all("", sh.current_dir().join("dist"))?;
    sh.write_file("dist/one-in-two.tar.gz", archive.into_inner()?.finish()?)?;
    eprintln!("The site is in dist/.");
    Ok(())
}

/// Serves the site, and rebuilds it after each change.
pub fn watch(sh: &Shell, port: u16) -> Result<()> {
    toolchain::prepare(sh)?;
    // `trunk serve` outlives a failed build, so a first one shows whether a tool is missing.
    compile(sh, Profile::Debug)?;
    Ok(trunk(sh).args(["serve", "--port", &port.to_string()]).run()?)
}

fn compile(sh: &Shell, profile: Profile) -> Result<()> {
    let (flag, cargo_profile) = match profile {
        Profile::Debug => (None, "web-dev"),
        Profile::Release => (Some("--release"), "web"),
    };
    if let Profile::Release = profile {
        hide_home_folder(sh);
    }
    let build = trunk(sh).arg("build").args(flag);
    let outcome = build.run();
    if outcome.is_ok() || toolchain::has_wasm_bindgen(sh)? {
        return Ok(outcome?);
    }
    // If the code compiles, then what failed was Trunk's download of its helper.
    cmd!(sh, "cargo build --target {TARGET} --profile {cargo_profile} --package oit-web").run()?;
    toolchain::compile_wasm_bindgen(sh)?;
    Ok(build.run()?)
}

fn trunk(sh: &Shell) -> Cmd<'_> {
    // Trunk refuses the usual value of this variable, which is 1.
    cmd!(sh, "trunk --skip-version-check").env_remove("NO_COLOR")
}

/// Panic messages name source files, and a published site should not name its builder.
fn hide_home_folder(sh: &Shell) {
    let home = env::home_dir().unwrap_or_default().display().to_string();
    // Cargo splits these flags at spaces.
    if home.len() > 1 && !home.contains(' ') {
        let flag = format!("--remap-path-prefix={home}=~");
        sh.set_var("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", flag);
    }
}
