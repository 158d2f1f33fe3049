//! Tables in LaTeX and in HTML.

use super::cell::{count_values, is_among};
use super::rows::{Row, Sheet, Style};
use crate::text::diagnostic::{Diagnostic, span_of};

/// These hold a table, where `align` and the like hold formulas.
const ENVIRONMENTS: [&str; 4] = ["matrix", "array", "tabular", "longtable"];
/// Commands that only dress their argument.
const FONTS: &str = "textbf textit texttt text mathbf mathit mathrm boldsymbol bm emph underline \
                     boxed fbox num";
/// Commands that show nothing in a cell, with or without arguments.
const RULES: &str = "hline toprule midrule bottomrule cline cmidrule addlinespace rowcolor \
                     cellcolor color bf bfseries it phantom endhead";

pub fn recognise(text: &str) -> bool {
    let has_numbers = |sheet: Sheet| {
        let is_numbers = |row: &Row| count_values(row) >= 2 && 2 * count_values(row) >= row.len();
        sheet.rows.len() > 1 && sheet.rows.iter().any(is_numbers)
    };
    read(text).is_ok_and(|sheet| sheet.is_some_and(has_numbers))
}

/// `None` if the text is in neither notation.
pub fn read(text: &str) -> Result<Option<Sheet<'_>>, Diagnostic> {
    let mut sheet = Sheet::new(text, Style::Separated);
    if text.trim_start().starts_with('<') && (text.contains("<td") || text.contains("<TD")) {
        read_html(&mut sheet)?;
    } else if text.contains('&') && (text.contains(r"\\") || text.contains(r"\cr")) {
        read_latex(&mut sheet)?;
    } else {
        return Ok(None);
    }
    Ok(Some(sheet))
}

fn read_latex(sheet: &mut Sheet) -> Result<(), Diagnostic> {
    let body = environment_body(sheet.text)?;
    for row in body.split(r"\\").flat_map(|part| part.split(r"\cr")) {
        // A row's end may have a length after it, as in \\[2pt].
        let row = row
            .strip_prefix('[')
            .and_then(|rest| rest.split_once(']'))
            .map_or(row, |(_, rest)| rest);
        let mut cells = Row::new();
        let mut start = 0;
        for (at, _) in row.match_indices('&').filter(|&(at, _)| !row[..at].ends_with('\\')) {
            cells.push(bare(&row[start..at]));
            start = at + 1;
        }
        cells.push(bare(&row[start..]));
        sheet.push(cells)?;
    }
    Ok(())
}

/// What the table's environment holds, or else the whole text.
fn environment_body(text: &str) -> Result<&str, Diagnostic> {
    let tables = |command: &'static str| {
        let rests = text.match_indices(command).map(move |(at, _)| &text[at + command.len()..]);
        rests.filter(|rest| {
            let name = rest.split('}').next().unwrap_or_default();
            ENVIRONMENTS.iter().any(|kind| name.contains(kind))
        })
    };
    let mut beginnings = tables(r"\begin{");
    let Some((name, mut body)) = beginnings.next().and_then(|rest| rest.split_once('}')) else {
        return Ok(text);
    };
    if let Some(second) = beginnings.next() {
        return Err(Diagnostic::on(
            text,
            &second[..0],
            "This is a second table. Give one at a time.",
        ));
    }
    body = body.split(r"\end{").next().unwrap_or(body);
    if !name.contains("matrix") {
        body = body.trim_start();
    }
    // Only the arguments that follow at once are the environment's.
    while let Some((_, rest)) = group(body).filter(|_| !name.ends_with("matrix")) {
        body = rest;
    }
    Ok(body)
}

/// A cell without comments, rules, fonts and maths signs.
fn bare(mut cell: &str) -> &str {
    loop {
        cell = cell.trim();
        let command = cell.strip_prefix('\\').unwrap_or_default();
        let length =
            command.find(|glyph: char| !glyph.is_ascii_alphabetic()).unwrap_or(command.len());
        let (name, mut rest) = command.split_at(length);
        cell = if cell.starts_with('%') {
            cell.split_once('\n').map_or(&cell[..0], |(_, rest)| rest)
        } else if is_among(name, RULES) {
            while let Some((_, after)) = group(rest) {
                rest = after;
            }
            rest
        } else if is_among(name, FONTS) {
            rest
        } else if let Some((inside, "")) = group(cell).filter(|_| cell.starts_with('{')) {
            inside
        } else if let Some(inside) = cell.strip_prefix('$').and_then(|rest| rest.strip_suffix('$'))
        {
            inside
        } else {
            return cell.strip_prefix('\\').filter(|rest| rest.starts_with('$')).unwrap_or(cell);
        };
    }
}

/// What the bracket at the start of `text` holds, and what follows it.
fn group(text: &str) -> Option<(&str, &str)> {
    let [open, close] = [['{', '}'], ['[', ']'], ['(', ')']]
        .into_iter()
        .find(|[open, _]| text.starts_with(*open))?;
    let mut depth = 0;
    for (at, glyph) in text.char_indices().take(500) {
        depth += i32::from(glyph == open) - i32::from(glyph == close);
        if depth == 0 {
            return Some((&text[1..at], &text[at + 1..]));
        }
    }
    None
}

fn read_html<'a>(sheet: &mut Sheet<'a>) -> Result<(), Diagnostic> {
    let mut row = Row::new();
    let mut is_in_cell = false;
    for piece in sheet.text.split('<').skip(1) {
        let Some((tag, content)) = piece.split_once('>') else { continue };
        let name = tag.split_whitespace().next().unwrap_or_default();
        let content = content.trim();
        if is_among(name, "td th") {
            row.push(content);
            is_in_cell = true;
        } else if is_among(name, "/td /th") {
            is_in_cell = false;
        } else if is_among(name, "tr /tr /table") {
            sheet.push(std::mem::take(&mut row))?;
            is_in_cell = false;
        } else if let Some(cell) = row.last_mut().filter(|_| is_in_cell && !content.is_empty()) {
            // Text on both sides of a tag stays together, so that 10<sup>3</sup> is not read as 10.
            let first = if cell.is_empty() { content } else { *cell };
            *cell = &sheet.text[span_of(sheet.text, first).start..span_of(sheet.text, content).end];
        }
    }
    sheet.push(row)
}
