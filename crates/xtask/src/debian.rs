//! The fallback for a machine on which rustup cannot fetch the WebAssembly target. Debian's compiler
//! comes with the source of its standard library, and can build that for the browser.

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::system::{cache, install_packages, is_on_path, output, prepend_to_path};

const PACKAGES: [&str; 4] = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];

/// Stands in for `cargo`, and sends only the builds for the browser to Debian's. These have a
/// folder of their own, as two compilers would rebuild each other's work.
const CARGO: &str = r#"#!/bin/sh
case "$*" in
*wasm32-unknown-unknown*)
    unset CARGO RUSTC LD_LIBRARY_PATH
    export PATH="/usr/bin:$PATH" CARGO_TARGET_DIR=target/debian
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
    exec /usr/bin/cargo "$@"
esac
exec "$USUAL_CARGO" "$@"
"#;

/// Afterwards, the shell's `cargo` can build for the browser.
pub fn use_its_compiler(sh: &Shell) -> Result<()> {
    let sysroot = output(cmd!(sh, "/usr/bin/rustc --print sysroot"));
    let has_source =
        sysroot.is_some_and(|root| sh.path_exists(root + "/lib/rustlib/src/rust/library"));
    if !has_source || !is_on_path(sh, "wasm-ld-22") {
        install_packages(sh, &PACKAGES, "build for WebAssembly without rustup's target")?;
    }
    let folder = cache()?.join("debian");
    sh.write_file(folder.join("cargo"), CARGO)?;
    cmd!(sh, "chmod +x {folder}/cargo").quiet().run()?;
    sh.set_var("USUAL_CARGO", sh.var_os("CARGO").context("run this as `cargo xtask`")?);
    prepend_to_path(sh, &folder)
}
