//! Finding and installing programs on this machine.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use xshell::{Cmd, Shell, cmd};

/// A shell in the root of the workspace.
pub fn shell() -> Result<Shell> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2);
    let sh = Shell::new()?;
    sh.change_dir(root.context("xtask lies in crates/")?);
    Ok(sh)
}

/// Where tools are kept. It is outside the checkout, so that a second one finds them too.
pub fn cache() -> Result<PathBuf> {
    let folder = match env::var_os("XDG_CACHE_HOME").or(env::var_os("LOCALAPPDATA")) {
        Some(folder) => PathBuf::from(folder),
        None => env::home_dir().context("there is no home folder")?.join(".cache"),
    };
    Ok(folder.join("one-in-two"))
}

/// What a command prints, if it exists and succeeds.
pub fn output(command: Cmd) -> Option<String> {
    command.quiet().ignore_stderr().read().ok()
}

pub fn is_on_path(sh: &Shell, program: &str) -> bool {
    let name = format!("{program}{}", env::consts::EXE_SUFFIX);
    let path = sh.var_os("PATH").unwrap_or_default();
    env::split_paths(&path).any(|folder| folder.join(&name).is_file())
}

/// Makes the shell look for programs in `folder` first.
pub fn prepend_to_path(sh: &Shell, folder: &Path) -> Result<()> {
    let path = sh.var_os("PATH").unwrap_or_default();
    let folders = [folder.to_owned()].into_iter().chain(env::split_paths(&path));
    sh.set_var("PATH", env::join_paths(folders)?);
    Ok(())
}

/// Installs Debian packages, but only as root. Anyone else is told the command that does it.
pub fn install_packages(sh: &Shell, packages: &[&str], purpose: &str) -> Result<()> {
    let names = packages.join(" ");
    let is_root = output(cmd!(sh, "id -u")).as_deref() == Some("0");
    if !is_root || !is_on_path(sh, "apt-get") {
        bail!("This needs {names}, to {purpose}. On Debian:\n    sudo apt-get install {names}");
    }
    eprintln!("Installing {names}, to {purpose}.");
    cmd!(sh, "apt-get update").run()?;
    let install = cmd!(sh, "apt-get install -y --no-install-recommends {packages...}");
    Ok(install.env("DEBIAN_FRONTEND", "noninteractive").run()?)
}
