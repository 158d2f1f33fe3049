//! `one-in-two`: the site's readers, reductions and solvers, for scripts and for preparing a course.

mod arguments;
mod gap;
mod load;
mod solve;

use std::fmt::Display;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;
use std::rc::Rc;

use anyhow::{Result, bail};
use arguments::{Command, Figure, FigureFormat, Input, Target};
use clap::Parser;

use oit_figures::matrix::MatrixFigure;
use oit_figures::{Drawing, View, graph, point, svg, tikz};
use oit_formats::evidence::Evidence;
use oit_formats::{export, link};
use oit_jobs::Verdict;

/// What to print, and the exit code.
type Outcome = Result<(String, u8)>;

fn main() -> ExitCode {
    let print = |(text, code): (String, u8)| match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(code),
    };
    ExitCode::from(run(Command::parse()).and_then(print).unwrap_or_else(|error| {
        tell("error", format!("{error:#}"));
        1
    }))
}

/// Unlike `eprintln!`, this does not panic when standard error is closed or full.
fn tell(kind: &str, message: impl Display) {
    _ = writeln!(std::io::stderr(), "{kind}: {message}");
}

fn warn(message: impl Display) {
    tell("warning", message);
}

fn run(command: Command) -> Outcome {
    let text = match command {
        Command::Solve(request) => return solve::run(&request),
        Command::Reduce { input, to, format } => {
            let (_, model) = load::instance(&input)?;
            match to {
                Target::Matrix => export::matrix(load::matrix(&model)?, format.into())?,
                Target::Triples => export::triples(model.triples(), format.into()),
            }
        }
        Command::Check { input, evidence } => {
            let (_, model) = load::instance(&input)?;
            let evidence = load::parsed(&evidence, Evidence::read)?;
            match oit_jobs::check(&model.puzzle(), &evidence).map_err(anyhow::Error::msg)? {
                Verdict::Refuted { .. } => "s VERIFIED UNSATISFIABLE\n".into(),
                _ => "s VERIFIED SATISFIABLE\n".into(),
            }
        }
        Command::Link { input, base } => {
            let (document, _) = load::anything(&input)?;
            let address = format!(
                "{}{}",
                base.split('#').next().unwrap_or_default(),
                link::fragment(&document)?
            );
            if address.len() > link::COMFORTABLE_LENGTH {
                warn(format!(
                    "The link has {} characters. Some programs cut one this long, so send the \
                     file too.",
                    address.len()
                ));
            }
            address + "\n"
        }
        Command::Figure { input, view, format } => figure(&input, view, format)?,
        Command::Gap(request) => gap::run(&request)?,
    };
    Ok((text, 0))
}

fn figure(input: &Input, view: Figure, format: FigureFormat) -> Result<String> {
    let (document, model) = load::instance(input)?;
    let (marks, positions) = (Rc::default(), model.positions(&document.positions));
    let drawing: Box<dyn Drawing> = match (view, &model.graph) {
        (Figure::Graph, Some((graph, _))) => {
            Box::new(graph::coloured_graph(graph, &positions, &[], &[]))
        }
        (Figure::Graph, None) if model.reduction().is_none() => {
            bail!("This input came from no formula, so it has no factor graph.")
        }
        (Figure::Graph, None) => Box::new(graph::factor_graph(
            &model.board,
            &positions,
            &marks,
            document.setting("decorated") == Some(1),
        )),
        (Figure::Matrix, _) => {
            Box::new(load::matrix(&model).map(|_| MatrixFigure::new(&model.board, &marks))?)
        }
        (Figure::Triples, _) => Box::new(model.rails(&marks)),
    };
    let view = View::snug(&*drawing, point(680, 680));
    Ok(match format {
        FigureFormat::Svg => svg::write(&*drawing, &view),
        FigureFormat::Tikz => tikz::write(&*drawing, &view),
    })
}
