//! Tables as programs write and print them: nested lists, MATLAB's and Julia's `[7 3; 4 8]`,
//! R's `matrix(c(…))`, and dictionaries.

use std::collections::HashSet;

use super::cell::{count_values, is_among, is_blank_word, is_ellipsis, is_value};
use super::rows::{Row, Sheet, Style, column};
use crate::readers::brackets::{self, Group, Node};
use crate::text::diagnostic::{Diagnostic, Span, quoted, span_of};

/// Functions that make a table of their argument, and change nothing in it.
const CONSTRUCTORS: &str = "array asarray matrix mat tensor constant DataFrame frame tibble table \
                            rbind cbind vcat hcat vstack column_stack c list dict vec! \
                            MatrixForm TableForm Int Int64 Float64 Any astype print";
/// Those whose arguments are columns, not rows.
const BY_COLUMNS: &str = "cbind hcat column_stack frame tibble";

/// Whether the text is brackets round rows that are nearly all numbers.
pub fn recognise(text: &str) -> bool {
    let is_numbers = |sheet: Sheet| {
        let is_entry = |cell: &&&str| is_value(cell) || is_blank_word(cell) || is_ellipsis(cell);
        let cells = || sheet.rows.iter().flatten();
        let has_operator =
            cells().any(|cell| cell.contains(['|', '&', '∨', '∧', '¬', '!', '~', '>']));
        let is_row = |row: &Row| row.len() > 1 && count_values(row) > 0;
        let is_ragged = sheet.rows.iter().any(|row| row.len() != sheet.rows[0].len());
        let is_negative = |cell: &&str| cell.parse::<i64>().is_ok_and(|number| number < 0);
        let are_clauses = text.contains("clause") || is_ragged && cells().any(is_negative);
        sheet.rows.len() > 1
            && !are_clauses
            && sheet.rows.iter().any(is_row)
            && !has_operator
            && !text.contains(['|', '&', '∨', '∧', '\\'])
            && 3 * cells().filter(is_entry).count() >= 2 * cells().count()
            && !cells().any(|cell| is_among(cell, "and or xor not implies iff + * ^"))
    };
    read(text, &mut Vec::new()).is_ok_and(|sheet| sheet.is_some_and(is_numbers))
}

/// `None` unless most of the text's numbers stand in brackets.
pub fn read<'a>(
    text: &'a str,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Option<Sheet<'a>>, Diagnostic> {
    if !is_mostly_bracketed(text) {
        return Ok(None);
    }
    let root = brackets::parse(text)?;
    let groups = root.descendants();
    let reshape = groups.iter().copied().find(|call| call.name() == "reshape");
    let is_frame = groups.iter().any(|call| call.name() == "DataFrame");
    let candidates = groups.iter().filter(|group| !group.is_flat()).filter_map(|group| {
        Array::reshaped(group, reshape)
            .or_else(|| Array::keyed_by_cell(group))
            .or_else(|| Array::in_one_bracket(group, std::ptr::eq(*group, &root)))
            .or_else(|| Array::nested(group, is_frame))
    });
    // The first of the largest, as an enclosing group comes before what it holds.
    let Some(array) = candidates.rev().max_by_key(|array| (array.count_values(), array.rows.len()))
    else {
        return Ok(None);
    };
    let read = array.sources.iter().map(|source| span_of(text, source)).collect();
    if let Some(extra) = first_extra(text, &root, &read) {
        let message =
            format!("Only the numbers as they stand are read, without {}.", quoted(extra));
        warnings.push(Diagnostic::on(text, extra, message).affecting_answer());
    }
    let mut rows = array.rows;
    if array.is_by_columns && rows.iter().all(|row| row.len() == rows[0].len()) {
        rows = (0..rows[0].len()).map(|index| column(&rows, index)).collect();
    }
    let mut sheet = Sheet::new(text, array.style);
    for row in rows {
        sheet.push(row)?;
    }
    Ok(Some(sheet))
}

/// Labels may have brackets too, but then most numbers stand outside them.
fn is_mostly_bracketed(text: &str) -> bool {
    let (mut depth, mut inside, mut outside) = (0u32, 0, 0);
    let lines = text.lines().filter(|line| !line.trim_start().starts_with(['#', '%']));
    let mut last = b' ';
    for byte in lines.flat_map(|line| line.bytes().chain([b'\n'])).take(100_000) {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth = depth.saturating_sub(1),
            b'0'..=b'9' if !last.is_ascii_alphanumeric() && last != b'.' => {
                *(if depth > 0 { &mut inside } else { &mut outside }) += 1;
            }
            _ => {}
        }
        last = byte;
    }
    let is_printed_by_r = text.contains("[,1]") || text.contains("[1,] ");
    !is_printed_by_r
        && (inside > outside || inside > 0 && text.trim_start().starts_with(['[', '{']))
}

/// One way to find a table in a group.
struct Array<'a> {
    rows: Vec<Row<'a>>,
    style: Style,
    is_by_columns: bool,
    /// The stretches of text that it accounts for.
    sources: Vec<&'a str>,
}

impl<'a> Array<'a> {
    /// `[7 3; 4 8]`. Several brackets side by side are rows instead, unless each has its own name.
    fn in_one_bracket(group: &Group<'a>, is_whole_text: bool) -> Option<Self> {
        let members = group.groups().filter_map(as_row);
        let is_alone = members.clone().count() == 1;
        let member =
            members.max_by_key(|member| member.atoms().filter(|atom| is_value(atom)).count())?;
        let has_rows = member.source.contains(';');
        let fits = is_alone && (is_whole_text || has_rows)
            || is_whole_text && group.keys().count() > 1 && member.source.contains([';', '\n']);
        fits.then(|| Self {
            rows: matlab_rows(member),
            style: Style::Array,
            is_by_columns: false,
            sources: vec![member.source],
        })
    }

    /// `[[7, 3], [4, 8]]`. In a data frame, a dictionary's entries are columns.
    fn nested(group: &Group<'a>, is_frame: bool) -> Option<Self> {
        let members: Vec<&Group> = group.groups().filter_map(as_row).collect();
        let first = members.first()?;
        let is_by_columns =
            is_among(group.name(), BY_COLUMNS) || is_frame && group.keys().next().is_some();
        let mut array =
            Self { rows: Vec::new(), style: Style::Array, is_by_columns, sources: Vec::new() };
        for member in &members {
            array.rows.push(in_order_of(first, member)?);
            array.sources.push(member.source);
        }
        if first.keys().next().is_some() && group.keys().next().is_none() {
            // Records have the same keys, which head the columns.
            array.rows.insert(0, first.keys().collect());
            array.style = Style::Separated;
        } else if members.iter().all(|member| member.is_tuple()) && !group.is_tuple() {
            array.style = Style::Tuples;
        }
        Some(array)
    }

    /// `{(1, 2): 10, (2, 1): 20}`.
    fn keyed_by_cell(group: &Group<'a>) -> Option<Self> {
        let nodes: Vec<&Node> =
            group.nodes.iter().filter(|node| !matches!(node, Node::Break)).collect();
        let entry = |pair: &[&Node<'a>]| match pair {
            [Node::Group(place), Node::Atom(weight)] if place.is_tuple() => {
                Some(place.atoms().chain([*weight]).collect::<Row>()).filter(|row| row.len() == 3)
            }
            _ => None,
        };
        let rows = nodes.chunks(2).map(entry).collect::<Option<_>>()?;
        Some(Self { rows, style: Style::Tuples, is_by_columns: false, sources: vec![group.source] })
    }

    /// One long list and its shape: R's `matrix(c(…), nrow = 2)`, or a `reshape`.
    fn reshaped(group: &Group<'a>, reshape: Option<&Group<'a>>) -> Option<Self> {
        let list = group.groups().next().filter(|list| list.is_flat())?;
        let cells: Row = list.atoms().collect();
        let is_r = group.name() == "matrix" && list.function == "c";
        let call = if is_r { group } else { reshape? };
        let mut sizes = unnamed_sizes(call, list).into_iter();
        let [rows, columns] = ["nrow", "ncol"].map(|key| match call.argument(key) {
            Some(size) => size.parse().ok(),
            None => sizes.next().flatten(),
        });
        let across = |size: Option<usize>| cells.len().checked_div(size?);
        let (rows, columns) = (rows.or(across(columns))?, columns.or(across(rows))?);
        if rows.checked_mul(columns) != Some(cells.len()) || cells.is_empty() {
            return None;
        }
        // R, MATLAB and Julia fill a column at a time, and NumPy a row.
        let is_by_columns = if is_r {
            !call.atoms().any(|atom| matches!(atom, "TRUE" | "T"))
        } else {
            call.function == "reshape" || call.argument("order") == Some("F")
        };
        let rows =
            cells.chunks(if is_by_columns { rows } else { columns }).map(<[_]>::to_vec).collect();
        Some(Self {
            rows,
            style: Style::Array,
            is_by_columns,
            sources: vec![list.source, call.source],
        })
    }

    fn count_values(&self) -> usize {
        self.rows.iter().map(|row| count_values(row)).sum()
    }
}

/// The group, or the one that it wraps as `array([7, 3])` does, if that is a row of entries.
fn as_row<'g, 'a>(group: &'g Group<'a>) -> Option<&'g Group<'a>> {
    if let [Node::Group(inner)] = &group.nodes[..]
        && !group.function.is_empty()
    {
        return as_row(inner).filter(|row| !row.source.contains([';', '\n']));
    }
    let is_call = !group.function.is_empty() && !is_among(group.name(), CONSTRUCTORS);
    (group.is_flat() && !is_call && group.atoms().next().is_some()).then_some(group)
}

/// Rows end at semicolons and line breaks, unless `...` continues the line.
fn matlab_rows<'a>(group: &Group<'a>) -> Vec<Row<'a>> {
    let mut rows = vec![Row::new()];
    for node in &group.nodes {
        let last = rows.len() - 1;
        match node {
            Node::Break if rows[last].last() == Some(&"...") => _ = rows[last].pop(),
            Node::Break => rows.push(Row::new()),
            Node::Atom(cell) | Node::Key(cell) => rows[last].push(cell),
            Node::Group(_) => {}
        }
    }
    rows.retain(|row| !row.is_empty());
    rows
}

/// A row's entries. A dictionary's come in the order of the first's keys, which it must share.
fn in_order_of<'a>(first: &Group<'a>, row: &Group<'a>) -> Option<Row<'a>> {
    if row.keys().eq(first.keys()) {
        return Some(row.atoms().collect());
    }
    let has_as_many = row.keys().count() == first.keys().count();
    first.keys().map(|key| row.argument(key).filter(|_| has_as_many)).collect()
}

/// The sizes that a call is given by position. NumPy's −1 leaves one open.
fn unnamed_sizes(call: &Group, list: &Group) -> Vec<Option<usize>> {
    let mut sizes = Vec::new();
    let mut is_named = false;
    for node in &call.nodes {
        match node {
            Node::Atom(size) if !is_named => sizes.push(size.parse().ok()),
            Node::Group(shape) if !is_named && !std::ptr::eq(&**shape, list) => {
                sizes.extend(shape.atoms().map(|size| size.parse().ok()));
            }
            _ => {}
        }
        is_named = matches!(node, Node::Key(_));
    }
    sizes
}

/// The first thing outside the table that a program would not have passed over: a number, an
/// operator, a transposition or an unknown function.
fn first_extra<'a>(text: &str, group: &Group<'a>, read: &HashSet<Span>) -> Option<&'a str> {
    let is_operator = |atom: &str| {
        atom == ".T" || atom.starts_with(['-', '*', '/', '+', '^', '\'']) || atom.starts_with(".'")
    };
    let is_telling = |atom: &str| is_value(atom) || is_operator(atom) || is_ellipsis(atom);
    let mut skips_next = false;
    for node in &group.nodes {
        let is_label = std::mem::take(&mut skips_next);
        match node {
            Node::Key(key) => skips_next = is_among(key, "index columns dimnames shape dtype"),
            Node::Atom(atom) if !is_label && is_telling(atom) => return Some(atom),
            Node::Group(inner)
                if !is_label
                    && inner.function != "Out"
                    && !read.contains(&span_of(text, inner.source)) =>
            {
                let is_known = inner.function.is_empty() || is_among(inner.name(), CONSTRUCTORS);
                if !is_known || inner.function.starts_with('-') {
                    return Some(inner.function);
                } else if let Some(extra) = first_extra(text, inner, read) {
                    return Some(extra);
                }
            }
            _ => {}
        }
    }
    None
}
