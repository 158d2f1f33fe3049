//! DIMACS graphs: `p edge 3 2`, and a line `e 1 2` for each edge.

use std::fmt::Write;

use oit_core::colouring::Graph;

use super::builder::Builder;
use crate::readers::dimacs::{Header, body, header, header_line, integer, is_comment, words};
use crate::text::diagnostic::{Diagnostic, quoted, span_of};

const FORMATS: [&str; 3] = ["edge", "edges", "col"];

pub fn recognise(text: &str) -> bool {
    let first = body(text).find(|line| !line.trim().is_empty()).unwrap_or_default();
    header_line(text, &FORMATS).is_some() || edge(first).is_some()
}

pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Graph, Diagnostic> {
    let header = header(text, &FORMATS, warnings)?;
    let start = header.as_ref().map_or(0, |header| span_of(text, header.line).end);
    let lines =
        text[start..].lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line));
    let is_weighting = |line: &&str| line.starts_with("n ");
    if let Some(line) = lines.clone().find(is_weighting) {
        warnings.push(Diagnostic::on(
            text,
            line,
            "Colouring has no use for the values on “n” lines.",
        ));
    }
    let mut graph = Builder::new(text);
    let mut listed = 0;
    for line in lines.filter(|line| !is_weighting(line)) {
        let Some(ends) = edge(line) else {
            let message = format!("{} is not an edge. Write one as “e 1 2”.", quoted(line));
            return Err(Diagnostic::on(text, line, message));
        };
        if ends.iter().any(|&end| end < 1) {
            return Err(Diagnostic::on(text, line, "Vertices count from 1."));
        }
        graph.join(ends.map(|end| (end - 1).try_into().unwrap_or(u32::MAX)), line)?;
        listed += 1;
    }
    if let Some(header) = header {
        compare(text, &header, graph.graph(), listed, warnings);
        graph.reserve(header.first as u32, header.line)?;
    }
    Ok(graph.finish())
}

/// The graph as a file, under the comments of the DIMACS text that it replaces.
pub fn write(graph: &Graph, replaced: &str) -> String {
    let comments = replaced.lines().filter(|line| is_comment(line));
    let mut text: String = if recognise(replaced) {
        comments.flat_map(|line| [line, "\n"]).collect()
    } else {
        String::new()
    };
    _ = writeln!(text, "p edge {} {}", graph.vertices, graph.edges.len());
    for [from, to] in &graph.edges {
        _ = writeln!(text, "e {} {}", from + 1, to + 1);
    }
    text
}

/// Warns where the header disagrees with the `listed` lines of edges.
fn compare(
    text: &str,
    header: &Header,
    graph: &Graph,
    listed: usize,
    warnings: &mut Vec<Diagnostic>,
) {
    let (vertices, edges) = (header.first, header.second);
    // Files differ on whether an edge that is listed both ways counts twice.
    if edges == 2 * listed && listed > 0 {
        let message = format!(
            "The header promises {edges} edges, and the file has {listed}. Either it counts each \
             twice, or the file is cut short."
        );
        warnings.push(Diagnostic::on(text, header.line, message).affecting_answer());
    } else if edges != listed && edges != graph.edges.len() {
        warnings.push(header.mismatch(text, "edge", listed));
    }
    if graph.vertices as usize > vertices {
        let message = format!(
            "The header ends at vertex {vertices}, and the edges go up to {}.",
            graph.vertices
        );
        warnings.push(Diagnostic::on(text, header.line, message));
    }
}

fn edge(line: &str) -> Option<[i64; 2]> {
    match words(line).take(4).collect::<Vec<_>>()[..] {
        ["e" | "E", from, to] => Some([integer(from)?, integer(to)?]),
        _ => None,
    }
}
