//! Runs every check, after installing what the checks need.

use std::fs;

use anyhow::{Context, Result};
use xshell::{Cmd, Shell, cmd};

use crate::dist::{self, Profile};
use crate::system::{install_packages, is_on_path, output};
use crate::toolchain;

/// What compiles the exported figures, with pdfLaTeX and with LuaLaTeX.
const LATEX: [&str; 4] =
    ["texlive-latex-recommended", "texlive-pictures", "texlive-luatex", "lmodern"];

/// Safari's engine, and a screen for it.
const WEBKIT: [&str; 3] = ["webkit2gtk-driver", "xvfb", "xauth"];

/// The Debian packages that the tests need on a machine that has Node, Chrome and Firefox.
pub fn packages() -> Vec<&'static str> {
    [&LATEX[..], &WEBKIT].concat()
}

pub fn run(sh: &Shell) -> Result<()> {
    prepare_linters(sh)?;
    prepare_playwright(sh)?;
    prepare_firefox(sh)?;
    prepare_webkit(sh);
    prepare_latex(sh);
    toolchain::prepare_veripb(sh)?;

    cmd!(sh, "cargo fmt --all --check").run()?;
    cmd!(sh, "cargo clippy --workspace --all-targets --locked -- -D warnings").run()?;
    npm(sh, &["run", "lint"]).run()?;
    // The tests that need the public files or VeriPB are marked `#[ignore]`.
    let corpus = sh.var_os("ONE_IN_TWO_CORPUS").map(|_| "--include-ignored");
    cmd!(sh, "cargo test --workspace --locked -- {corpus...}").run()?;
    if corpus.is_none() {
        cmd!(sh, "cargo test --workspace --locked --test veripb -- --ignored").run()?;
    }
    dist::build(sh, Profile::Release)?;
    Ok(npm(sh, &["test"]).run()?)
}

/// Installs Node, the packages in `tests/`, and Chromium, as far as they are missing.
pub fn prepare_playwright(sh: &Shell) -> Result<()> {
    if !is_on_path(sh, "node") {
        install_packages(sh, &["nodejs", "npm"], "run the browser tests")?;
    }
    let modified = |path| fs::metadata(sh.current_dir().join(path)).ok()?.modified().ok();
    if modified("tests/node_modules/.package-lock.json") < modified("tests/package-lock.json") {
        eprintln!("Installing Playwright, Biome and TypeScript, which test and lint the site.");
        npm(sh, &["ci", "--no-audit", "--no-fund"]).run()?;
    }
    if !has_browser(sh, "CHROMIUM", &["chromium", "chromium-browser", "google-chrome"])
        && let Err(advice) = install_packages(sh, &["chromium"], "run the browser tests")
    {
        npm(sh, &["exec", "playwright", "install", "chromium"]).run().context(advice)?;
    }
    Ok(())
}

fn prepare_firefox(sh: &Shell) -> Result<()> {
    if has_browser(sh, "FIREFOX", &["firefox", "firefox-esr"]) {
        return Ok(());
    }
    install_packages(sh, &["firefox-esr"], "test the site in a second browser")
        .context("Firefox is not on PATH. If it is elsewhere, set FIREFOX to its program.")
}

/// Only Linux has this driver. Without it, WebKit's tests are skipped and say so.
fn prepare_webkit(sh: &Shell) {
    let is_there = is_on_path(sh, "WebKitWebDriver") && is_on_path(sh, "xvfb-run");
    if !is_there
        && let Err(advice) = install_packages(sh, &WEBKIT, "test the site on Safari’s engine")
    {
        eprintln!("The WebKit tests will be skipped. {advice}");
    }
}

/// Looks where `tests/support/browsers.js` does.
fn has_browser(sh: &Shell, variable: &str, programs: &[&str]) -> bool {
    sh.var_os(variable).is_some() || programs.iter().any(|program| is_on_path(sh, program))
}

fn prepare_linters(sh: &Shell) -> Result<()> {
    if output(cmd!(sh, "cargo fmt --version")).is_none()
        || output(cmd!(sh, "cargo clippy --version")).is_none()
    {
        cmd!(sh, "rustup component add rustfmt clippy").run()?;
    }
    Ok(())
}

/// Without LaTeX, one test is skipped and says so.
fn prepare_latex(sh: &Shell) {
    if !is_on_path(sh, "pdflatex")
        && let Err(advice) = install_packages(sh, &LATEX, "compile the exported figures")
    {
        eprintln!("The LaTeX test will be skipped. {advice}");
    }
}

/// For `tests/`, which holds the JavaScript tools.
fn npm<'a>(sh: &'a Shell, arguments: &[&str]) -> Cmd<'a> {
    let npm = if cfg!(windows) { "npm.cmd" } else { "npm" };
    cmd!(sh, "{npm} --prefix tests {arguments...}")
}
