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

/// Trunk, set up to build for the browser.
pub fn trunk() -> Result<Command> {
    let has_target = wasm_target()?;
    let tools = cache()?.join("tools");
    let lock = std::fs::read_to_string("Cargo.lock")?;
    let bindgen = lock
        .split("name = \"wasm-bindgen\"")
        .nth(1)
        .and_then(|it| it.split('"').nth(1))
        .context("Cargo.lock lacks wasm-bindgen")?;
    tool(&tools, "trunk", TRUNK, "trunk --locked", "builds the site")?;
    // Its own lock file names a version that has been withdrawn, so it is not used.
    tool(
        &tools,
        "wasm-bindgen",
        bindgen,
        "wasm-bindgen-cli --bin wasm-bindgen",
        "ties WebAssembly to JavaScript",
    )?;

    let mut trunk = Command::new(tools.join("bin/trunk"));
    let mut path = vec![tools.join("bin")];
    if !has_target {
        path.push("/usr/bin".into());
        trunk.env("RUSTC_BOOTSTRAP", "1").env("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort");
        trunk
            .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-22")
            .env_remove("CARGO")
            .env_remove("RUSTC")
            .env_remove("LD_LIBRARY_PATH");
    }
    path.extend(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
    // Panic messages name source files, and should not name the builder's home folder.
    let home = env::home_dir().unwrap_or_default();
    trunk.env(
        "CARGO_ENCODED_RUSTFLAGS",
        format!("-Ctarget-feature=+simd128\x1f--remap-path-prefix={}=~", home.display()),
    );
    trunk
        .env("PATH", env::join_paths(path)?)
        .env("CARGO_TARGET_DIR", env::current_dir()?.join("target/wasm"))
        .env_remove("NO_COLOR");
    Ok(trunk)
}

/// Whether the usual compiler can build for the browser. If not, Debian's is made ready.
fn wasm_target() -> Result<bool> {
    let libraries = output(&mut command(&format!("rustc --print target-libdir --target {TARGET}")));
    if libraries.is_some_and(|folder| Path::new(&folder).exists()) {
        return Ok(true);
    }
    let sysroot = output(&mut command("/usr/bin/rustc --print sysroot"));
    if sysroot.is_some_and(|it| Path::new(&it).join("lib/rustlib/src/rust/library").exists())
        && on_path("wasm-ld-22").is_some()
    {
        return Ok(false);
    }
    eprintln!("Adding Rust's WebAssembly target, which the site is compiled for.");
    if run(&mut command(&format!("rustup target add {TARGET}"))).is_ok() {
        return Ok(true);
    }
    system_packages(DEBIAN_RUST, "can build for WebAssembly where rustup cannot fetch its target")
        .map(|()| false)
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
