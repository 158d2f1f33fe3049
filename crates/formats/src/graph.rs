//! DIMACS graphs, for colouring.

use std::collections::BTreeSet;
use std::fmt::Write;

use oit_core::colouring::Graph;
use oit_core::limits;

use crate::Diagnostic;
use crate::diagnostic::{over_limit, quoted, span_of};
use crate::dimacs::{body, header, header_line, integer, is_comment, words};

const FORMATS: [&str; 3] = ["edge", "edges", "col"];

pub(crate) fn recognise(text: &str) -> bool {
    let first = body(text).find(|line| !line.trim().is_empty()).unwrap_or_default();
    header_line(text, &FORMATS).is_some() || edge(first).is_some()
}

pub(crate) fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Graph, Diagnostic> {
    let header = header(text, &FORMATS, warnings)?;
    let start = header.as_ref().map_or(0, |header| span_of(text, header.line).end);
    let mut graph = Graph::default();
    let (mut seen, mut listed) = (BTreeSet::new(), 0);
    let lines = text[start..].lines().map(str::trim);
    let is_weighting = |line: &&str| line.starts_with("n ");
    if let Some(line) = lines.clone().find(is_weighting) {
        warnings.push(Diagnostic::on(
            text,
            line,
            "Colouring has no use for the values on “n” lines.",
        ));
    }
    for line in lines.filter(|line| !line.is_empty() && !is_comment(line) && !is_weighting(line)) {
        let fail = |message: String| Diagnostic::on(text, line, message);
        let ends = edge(line).ok_or_else(|| {
            fail(format!("{} is not an edge. Write one as “e 1 2”.", quoted(line)))
        })?;
        let [low, high] = [ends[0].min(ends[1]), ends[0].max(ends[1])];
        if low < 1 {
            return Err(fail("Vertices count from 1.".into()));
        } else if high > limits::VARIABLES as i64 || 2 * seen.len() > limits::LITERALS {
            return Err(fail(over_limit("variables or literal occurrences", limits::LITERALS)));
        }
        let ends = [low as u32 - 1, high as u32 - 1];
        graph.vertices = graph.vertices.max(high as u32);
        graph.edges.extend(seen.insert(ends).then_some(ends));
        listed += 1;
    }
    if let Some(header) = header {
        let warning = |message| Diagnostic::on(text, header.line, message);
        // Files differ on whether an edge that is listed both ways counts twice.
        if header.second == 2 * listed && listed > 0 {
            warnings.push(warning(format!(
                "The header promises {} edges, and the file has {listed}. Either it counts each \
                 twice, or the file is cut short.",
                header.second
            )));
        } else if ![listed, seen.len()].contains(&header.second) {
            warnings.push(header.mismatch(text, "edge", listed));
        }
        if graph.vertices as usize > header.first {
            warnings.push(warning(format!(
                "The header ends at vertex {}, and the edges go up to {}.",
                header.first, graph.vertices
            )));
        }
        graph.vertices = graph.vertices.max(header.first as u32);
    }
    Ok(graph)
}

/// The graph as a file, under the comments of the text that it replaces.
pub fn write(graph: &Graph, replaced: &str) -> String {
    let mut text: String =
        replaced.lines().filter(|it| is_comment(it)).flat_map(|it| [it, "\n"]).collect();
    _ = writeln!(text, "p edge {} {}", graph.vertices, graph.edges.len());
    graph.edges.iter().for_each(|[from, to]| _ = writeln!(text, "e {} {}", from + 1, to + 1));
    text
}

fn edge(line: &str) -> Option<[i64; 2]> {
    match words(line).take(4).collect::<Vec<_>>()[..] {
        ["e" | "E", from, to] => Some([integer(from)?, integer(to)?]),
        _ => None,
    }
}
