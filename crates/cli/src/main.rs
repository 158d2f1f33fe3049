//! `one-in-two`: the site's readers, reductions and solvers, for scripts and for preparing a course.

mod answer;
mod arguments;
mod check;
mod figure;
mod gap;
mod grade;
mod homework;
mod judge;
mod link;
mod load;
mod output;
mod proof_file;
mod reduce;
mod solve;
mod timeout;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use crate::arguments::Command;

fn main() -> ExitCode {
    run(Command::parse()).unwrap_or_else(|error| {
        output::tell("error", format!("{error:#}"));
        ExitCode::FAILURE
    })
}

fn run(command: Command) -> Result<ExitCode> {
    match command {
        Command::Solve(request) => return solve::run(request),
        Command::Reduce(request) => reduce::run(&request)?,
        Command::Check(request) => output::print(check::run(&request)?)?,
        Command::Link(request) => output::print(link::run(&request)?)?,
        Command::Figure(request) => output::print(figure::run(&request)?)?,
        Command::Judge(request) => output::print(judge::run(&request)?)?,
        Command::Homework(request) => homework::run(request)?,
        Command::Gap(request) => output::print(gap::run(&request)?)?,
    }
    Ok(ExitCode::SUCCESS)
}
