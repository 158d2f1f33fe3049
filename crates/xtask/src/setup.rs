//! Installs what a chore needs and lacks, and says what and why.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::shell::{cargo, command, npm, on_path, output, run};

const TARGET: &str = "wasm32-unknown-unknown";
const TRUNK: &str = "0.21.14";
/// Debian's compiler, with the source of its standard library and a linker for WebAssembly.
const DEBIAN_RUST: &str = "rustc-web cargo-web rust-web-src lld-22";

/// Outside the checkout, so that a second one does not build the tools again.
pub fn cache() -> Result<PathBuf> {
    let folder = env::var_os("XDG_CACHE_HOME").or(env::var_os("LOCALAPPDATA")).map(PathBuf::from);
    Ok(folder
        .or(env::home_dir().map(|home| home.join(".cache")))
        .context("there is no home folder")?
        .join("one-in-two"))
}

/// Makes commands that find Trunk, and a Cargo that builds for the browser.
pub fn browser_toolchain() -> Result<impl Fn(&str) -> Command> {
    let has_target = wasm_target()?;
    let builds_std = !has_target || std_source();
    let tools = cache()?.join("tools");
    let lock = std::fs::read_to_string("Cargo.lock")?;
    let bindgen = lock
        .split("name = \"wasm-bindgen\"")
        .nth(1)
        .and_then(|it| it.split('"').nth(1))
        .context("Cargo.lock lacks wasm-bindgen")?;
    tool(&tools, "trunk", TRUNK, "trunk --locked", "builds the site")?;
    // This one does not build from its own lock file.
    tool(
        &tools,
        "wasm-bindgen",
        bindgen,
        "wasm-bindgen-cli --bin wasm-bindgen",
        "ties WebAssembly to JavaScript",
    )?;

    let first = [tools.join("bin")].into_iter().chain((!has_target).then(|| "/usr/bin".into()));
    let path =
        env::join_paths(first.chain(env::split_paths(&env::var_os("PATH").unwrap_or_default())))?;
    // Panic messages name source files, and should not name the builder's home folder.
    let flags = format!(
        "-Ctarget-feature=+simd128\x1f--remap-path-prefix={}=~",
        env::home_dir().unwrap_or_default().display()
    );
    // The two compilers would rebuild each other's work in a shared folder.
    let target = env::current_dir()?.join("target/wasm");
    Ok(move |line: &str| {
        let mut command = command(line);
        command.env("PATH", &path).env("CARGO_TARGET_DIR", &target).env_remove("NO_COLOR");
        command.env("CARGO_ENCODED_RUSTFLAGS", &flags);
        if builds_std {
            command.env("RUSTC_BOOTSTRAP", "1").env("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort");
        }
        if !has_target {
            command.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-22");
            command.env_remove("CARGO").env_remove("RUSTC").env_remove("LD_LIBRARY_PATH");
        }
        command
    })
}

/// Whether the usual compiler can build for the browser. If not, Debian's is made ready.
fn wasm_target() -> Result<bool> {
    let libraries = output(&mut command(&format!("rustc --print target-libdir --target {TARGET}")));
    if libraries.is_some_and(|folder| Path::new(&folder).exists()) {
        return Ok(true);
    }
    if has_std_source("/usr/bin/rustc") && on_path("wasm-ld-22").is_some() {
        return Ok(false);
    }
    eprintln!("Adding Rust's WebAssembly target, which the site is compiled for.");
    if run(&mut command(&format!("rustup target add {TARGET}"))).is_ok() {
        return Ok(true);
    }
    system_packages(DEBIAN_RUST, "can build for WebAssembly where rustup cannot fetch its target")
        .map(|()| false)
}

fn has_std_source(compiler: &str) -> bool {
    let sysroot = output(&mut command(&format!("{compiler} --print sysroot")));
    sysroot.is_some_and(|it| Path::new(&it).join("lib/rustlib/src/rust/library").exists())
}

/// Whether the usual compiler has its standard library's source. The site builds without it too.
fn std_source() -> bool {
    has_std_source("rustc") || {
        eprintln!("Adding the standard library's source. Built for size, it trims the download.");
        run(&mut command("rustup component add rust-src")).is_ok()
    }
}

fn tool(root: &Path, name: &str, version: &str, package: &str, purpose: &str) -> Result<()> {
    if output(Command::new(root.join("bin").join(name)).arg("--version"))
        .is_some_and(|it| it.ends_with(version))
    {
        return Ok(());
    }
    eprintln!(
        "Installing {name} {version}, which {purpose}, into {}. This takes a few minutes, once.",
        root.display()
    );
    run(cargo(&format!("install --debug --force {package} --version {version} --root")).arg(root))
}

/// Installs only as root. Anyone else is told the one command that does it.
pub fn system_packages(packages: &str, purpose: &str) -> Result<()> {
    let install = format!("apt-get install -y --no-install-recommends {packages}");
    if on_path("apt-get").is_none() || output(&mut command("id -u")).as_deref() != Some("0") {
        bail!("This needs {packages}, which {purpose}. On Debian:\n    sudo {install}");
    }
    eprintln!("Installing {packages}, which {purpose}.");
    run(&mut command("apt-get update"))?;
    run(command(&install).env("DEBIAN_FRONTEND", "noninteractive"))
}

pub fn linters() -> Result<()> {
    match output(&mut cargo("fmt --version")).and(output(&mut cargo("clippy --version"))) {
        Some(_) => Ok(()),
        None => run(&mut command("rustup component add rustfmt clippy")),
    }
}

pub fn browser_tests() -> Result<()> {
    if output(&mut command("node --version")).is_none() {
        system_packages("nodejs npm", "run the browser tests")?;
    }
    let age = |path: &str| std::fs::metadata(path).and_then(|it| it.modified()).ok();
    if age("tests/node_modules/.package-lock.json") < age("tests/package-lock.json") {
        eprintln!("Installing Playwright, Biome and TypeScript, which test and lint the site.");
        run(&mut npm("ci --no-audit --no-fund"))?;
    }
    if env::var_os("CHROMIUM").is_some()
        || ["chromium", "chromium-browser", "google-chrome"]
            .into_iter()
            .any(|it| on_path(it).is_some())
    {
        return Ok(());
    }
    system_packages("chromium", "runs the browser tests")
        .or_else(|advice| run(&mut npm("exec playwright install chromium")).context(advice))
}

/// Without it, one test is skipped and says so.
pub fn latex() {
    if on_path("pdflatex").is_none()
        && let Err(advice) = system_packages(
            "texlive-latex-recommended texlive-pictures",
            "compile the exported figures",
        )
    {
        eprintln!("The LaTeX test will be skipped. {advice}");
    }
}
