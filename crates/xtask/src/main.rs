//! The project's chores. Run them as `cargo xtask …`.

mod bench;
mod dictionary;
mod dist;
mod serve;
mod setup;
mod shell;
mod shrink;

use std::path::Path;

use anyhow::Result;
use clap::Parser;
use shell::{cargo, run};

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
    },
    /// Run the formatters, the linters, the native tests and the browser tests
    Test,
    /// Write the static site, its single-file copy and its archive to dist/
    Dist,
    /// Measure the speed and size targets
    Bench(bench::Options),
    /// Search for the gadget dictionary again, and store it
    Dictionary,
    /// Times one case in a process of its own, for `bench`
    #[command(hide = true)]
    Probe { copies: usize },
}

fn main() -> Result<()> {
    let task = Task::parse();
    std::env::set_current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."))?;
    match task {
        Task::Serve { port, no_build } => {
            if !no_build {
                dist::build()?;
            }
            serve::serve(port)
        }
        Task::Test => test(),
        Task::Dist => dist::build(),
        Task::Bench(options) => bench::run(&options),
        Task::Dictionary => dictionary::generate(),
        Task::Probe { copies } => bench::probe(copies),
    }
}

fn test() -> Result<()> {
    setup::linters()?;
    setup::browser_tests()?;
    setup::latex();
    run(&mut cargo("fmt --all --check"))?;
    run(&mut cargo("clippy --workspace --all-targets --locked -- -D warnings"))?;
    run(&mut shell::npm("run lint"))?;
    run(&mut cargo(
        "test --workspace --exclude oit-web --exclude oit-worker --exclude xtask --locked",
    ))?;
    dist::build()?;
    run(&mut shell::npm("test"))
}
