//! The project's chores. Run them as `cargo xtask …`.

use anyhow::Result;
use clap::Parser;
use xshell::cmd;
use xtask::dist::{self, Profile};
use xtask::{pack, serve, system, test};

#[derive(Parser)]
#[command(name = "cargo xtask")]
enum Task {
    /// Install what is missing, build the site, and serve it on loopback
    Serve {
        /// 0 takes any free port
        #[arg(long, default_value = "8080")]
        port: u16,
        /// Serve dist/ as it is
        #[arg(long)]
        no_build: bool,
        /// Run `trunk serve`, which rebuilds and reloads the page after each change
        #[arg(long, conflicts_with = "no_build")]
        watch: bool,
    },
    /// Run the formatters, the linters, the native tests and the browser tests
    Test,
    /// Write the static site, its single-file copy and its archive to dist/
    Dist {
        /// Build quickly, and not for size or speed
        #[arg(long)]
        debug: bool,
    },
    /// Measure the speed targets
    #[command(disable_help_flag = true)]
    Bench {
        #[arg(allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
    /// Search for the gadget dictionary again, and store it
    Dictionary,
    /// List the system packages that the tests need, for a CI runner that is not root
    Packages,
    /// Finish what Trunk has built. Trunk runs this itself
    #[command(hide = true)]
    Pack,
}

fn main() -> Result<()> {
    let sh = &system::shell()?;
    match Task::parse() {
        Task::Serve { port, watch: true, .. } => dist::watch(sh, port)?,
        Task::Serve { port, no_build, .. } => {
            if !no_build {
                dist::build(sh, Profile::Release)?;
            }
            serve::serve(&sh.current_dir().join("dist"), port)?;
        }
        Task::Test => test::run(sh)?,
        Task::Dist { debug: true } => dist::build(sh, Profile::Debug)?,
        Task::Dist { debug: false } => dist::build(sh, Profile::Release)?,
        Task::Bench { arguments } => {
            cmd!(sh, "cargo run --release --package oit-bench -- {arguments...}").run()?;
        }
        Task::Dictionary => {
            let search = cmd!(sh, "cargo run --release --package oit-solve --example dictionary");
            sh.write_file("crates/core/src/dictionary.tsv", search.read()? + "\n")?;
        }
        Task::Packages => println!("{}", test::packages().join(" ")),
        Task::Pack => pack::pack(sh)?,
    }
    Ok(())
}
