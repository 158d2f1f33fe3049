//! Matrix Market files: the two kinds that `reduce` writes, and others that have one sensible reading.

use oit_core::colouring::Graph;
use oit_core::weights::Shape;
use oit_core::{Cell, Matrix, Triple, Triples, Weights, limits};

use crate::readers::graph::Builder;
use crate::readers::instance::Instance;
use crate::readers::table::cell::{Content, content, is_among};
use crate::readers::table::rows::too_large;
use crate::readers::weights::{Cells, Written};
use crate::text::diagnostic::{Diagnostic, TextEdit, over_limit, quoted, span_of};

const BANNER: &str = "%%MatrixMarket";

pub fn recognise(text: &str) -> bool {
    banner(text).is_some()
}

/// Numbers are weights. A pattern is a matrix's 1s, or triples, or else a graph if it is symmetric.
pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Instance, Diagnostic> {
    let file = File::parse(text)?;
    if !file.is_pattern {
        return file.weights(warnings).map(Instance::Weights);
    } else if file.is_symmetric {
        warnings.push(file.about("This symmetric Matrix Market pattern is read as a graph."));
        return file.graph().map(Instance::Graph);
    }
    let ones: Vec<Cell> = file.entries()?.iter().map(|entry| entry.cell).collect();
    let says = |words: &str| text[..span_of(text, file.size_line).start].contains(words);
    let matrix = || as_matrix(file.shape, &ones).map(Instance::Matrix);
    let triples = || as_triples(file.shape, &ones).map(Instance::Triples);
    let instance = if says("per triple") { triples() } else { matrix().or_else(triples) };
    if !says("per triple") && !says("blocks are implied") {
        let what = if matches!(instance, Some(Instance::Matrix(_))) {
            "the 1s of a matrix, whose diagonal blocks are implied"
        } else {
            "triples, with one on each row"
        };
        warnings.push(
            file.about(&format!("This Matrix Market pattern is read as {what}."))
                .affecting_answer(),
        );
    }
    instance.ok_or_else(|| {
        file.about(
            "This Matrix Market pattern is neither triples nor the 1s of a matrix, which is square, \
             of even size, and empty in its diagonal 2×2 blocks. For a graph, give a number of colours.",
        )
    })
}

/// Each entry that is not 0 is an edge.
pub fn read_graph(text: &str) -> Result<Graph, Diagnostic> {
    File::parse(text)?.graph()
}

pub fn read_weights(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Weights, Diagnostic> {
    File::parse(text)?.weights(warnings)
}

struct File<'a> {
    text: &'a str,
    banner: &'a str,
    size_line: &'a str,
    shape: Shape,
    /// How many lines of entries the file promises.
    count: u64,
    /// Whether every cell is given, column by column, without its place.
    is_array: bool,
    is_pattern: bool,
    is_symmetric: bool,
}

struct Entry<'a> {
    cell: Cell,
    /// Empty in a pattern.
    value: &'a str,
}

impl<'a> File<'a> {
    fn parse(text: &'a str) -> Result<Self, Diagnostic> {
        let banner = banner(text).unwrap_or(text);
        let words: Vec<&str> = banner.split_whitespace().skip(1).collect();
        let known = [
            "matrix",
            "coordinate array",
            "real double integer unsigned-integer pattern",
            "general symmetric",
        ];
        let unknown = words.iter().zip(known).find(|(word, known)| !is_among(word, known));
        if let Some((word, _)) = unknown {
            let message = format!("A Matrix Market file of the kind {} is not read.", quoted(word));
            return Err(Diagnostic::on(text, word, message));
        }
        let has = |wanted| words.iter().any(|word| is_among(word, wanted));
        let (is_array, is_symmetric) = (has("array"), has("symmetric"));
        let size_line = data_lines(&text[span_of(text, banner).end..]).next().unwrap_or(banner);
        let sizes: Option<Vec<u64>> =
            size_line.split_whitespace().take(4).map(|word| word.parse().ok()).collect();
        let refuse = |message: String| Err(Diagnostic::on(text, size_line, message));
        let (rows, columns, count) = match sizes.as_deref() {
            Some(&[rows, columns, ..])
                if rows > limits::ONES + limits::DIMENSION as u64
                    || columns > 3 * limits::DIMENSION as u64 =>
            {
                return refuse(over_limit("rows", limits::DIMENSION));
            }
            Some(&[rows, columns, ..]) if is_symmetric && rows != columns => {
                return refuse("A symmetric Matrix Market file must be square.".into());
            }
            Some(&[rows, columns]) if is_array && is_symmetric => {
                (rows, columns, rows * (rows + 1) / 2)
            }
            Some(&[rows, columns]) if is_array => (rows, columns, rows * columns),
            Some(&[rows, columns, count]) if !is_array => (rows, columns, count),
            _ => {
                return refuse(
                    "A Matrix Market file needs a line with its sizes, as in “4 4 2”.".into(),
                );
            }
        };
        let shape = Shape { rows: rows as u32, columns: columns as u32 };
        Ok(Self {
            text,
            banner,
            size_line,
            shape,
            count,
            is_array,
            is_pattern: has("pattern"),
            is_symmetric,
        })
    }

    /// Refuses a file that has more or fewer than it promises.
    fn entries(&self) -> Result<Vec<Entry<'a>>, Diagnostic> {
        let lines = data_lines(&self.text[span_of(self.text, self.size_line).end..]);
        let found = lines.clone().count() as u64;
        if found != self.count {
            let doubt = if found < self.count { " It may be cut short." } else { "" };
            let message = format!(
                "This Matrix Market file promises {} entries, and has {found}.{doubt}",
                self.count
            );
            return Err(Diagnostic::on(self.text, self.size_line, message));
        }
        if !self.is_array {
            return lines.map(|line| self.entry(line)).collect();
        }
        let places = (0..self.shape.columns).flat_map(|column| {
            let top = if self.is_symmetric { column } else { 0 };
            (top..self.shape.rows).map(move |row| Cell { row, column })
        });
        Ok(lines.zip(places).map(|(value, cell)| Entry { cell, value }).collect())
    }

    fn entry(&self, line: &'a str) -> Result<Entry<'a>, Diagnostic> {
        let mut words = line.split_whitespace();
        let mut index = || words.next()?.parse::<u32>().ok()?.checked_sub(1);
        let cell = index().zip(index()).map(|(row, column)| Cell { row, column });
        let value = words.next().unwrap_or(&line[..0]);
        let is_whole = value.is_empty() == self.is_pattern && words.next().is_none();
        let entry = cell
            .filter(|&cell| is_whole && self.shape.contains(cell))
            .map(|cell| Entry { cell, value });
        entry.ok_or_else(|| {
            let Shape { rows, columns } = self.shape;
            let value = if self.is_pattern { "" } else { ", then a number" };
            let message = format!("An entry of this Matrix Market file is a row from 1 to {rows} and a column from 1 to {columns}{value}.");
            Diagnostic::on(self.text, line, message)
        })
    }

    fn weights(&self, warnings: &mut Vec<Diagnostic>) -> Result<Weights, Diagnostic> {
        if self.is_pattern || self.shape.rows == 0 || self.shape.columns == 0 {
            return Err(self.about("This Matrix Market file has no weights in it."));
        } else if self.shape.rows.max(self.shape.columns) as usize > limits::WEIGHT_ROWS {
            return Err(Diagnostic::on(self.text, self.size_line, too_large()));
        }
        let mut written = Written::blank(self.shape);
        for Entry { cell, value } in self.entries()? {
            if written.put(cell, value).is_some() {
                return Err(Diagnostic::on(
                    self.text,
                    value,
                    "This Matrix Market file gives this cell twice.",
                ));
            } else if self.is_symmetric {
                written.put(Cell::new(cell.column, cell.row), value);
            }
        }
        if !written.is_full() {
            return Err(self.doubt_unlisted());
        }
        warnings.push(self.about("This Matrix Market file is read as a table of weights."));
        Ok(Cells::check(self.text, written, 0, warnings)?.into_weights(warnings))
    }

    fn doubt_unlisted(&self) -> Diagnostic {
        let refusal = self.about(
            "This Matrix Market file leaves cells out, which may be 0 or may be forbidden. For 0, \
             save it in the array format. To forbid them, list the cells under “row column cost”.",
        );
        if self.is_symmetric {
            return refusal;
        }
        let head = 0..span_of(self.text, self.size_line).end;
        refusal.or_read("Forbid them", vec![TextEdit::new(head, "row column cost")])
    }

    fn graph(&self) -> Result<Graph, Diagnostic> {
        if !self.shape.is_square() {
            return Err(self.about("This Matrix Market file is not square, so it is no graph."));
        }
        let mut graph = Builder::new(self.text);
        graph.reserve(self.shape.rows, self.size_line)?;
        for Entry { cell, value } in self.entries()? {
            if !matches!(content(value), Content::Number(number) if number.digits == 0) {
                graph.join([cell.row, cell.column], value)?;
            }
        }
        Ok(graph.finish())
    }

    fn about(&self, message: &str) -> Diagnostic {
        Diagnostic::on(self.text, self.banner, message)
    }
}

fn banner(text: &str) -> Option<&str> {
    let first = text.trim_start().lines().next()?;
    first.get(..BANNER.len()).filter(|start| start.eq_ignore_ascii_case(BANNER)).map(|_| first)
}

fn data_lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('%'))
}

fn as_matrix(shape: Shape, ones: &[Cell]) -> Option<Matrix> {
    let fits = shape.is_square()
        && shape.rows.is_multiple_of(2)
        && shape.rows as usize <= limits::DIMENSION;
    (fits && !ones.iter().any(|one| one.in_block())).then(|| Matrix::new(shape.rows, ones.to_vec()))
}

/// Each row is a triple, with one entry in each third of the columns.
fn as_triples(shape: Shape, entries: &[Cell]) -> Option<Triples> {
    let size = shape.columns / 3;
    if !shape.columns.is_multiple_of(3) || entries.len() != 3 * shape.rows as usize {
        return None;
    }
    let mut coordinates = vec![[None; 3]; shape.rows as usize];
    for entry in entries {
        coordinates[entry.row as usize][(entry.column / size) as usize] = Some(entry.column % size);
    }
    let triple = |&[row, column, layer]: &[Option<u32>; 3]| {
        Some(Triple { row: row?, column: column?, layer: layer? })
    };
    Some(Triples { size, triples: coordinates.iter().map(triple).collect::<Option<_>>()? })
}
