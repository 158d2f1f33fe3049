//! 3DM triples as they are typed: `{(a, x, 1), (b, y, 2)}`, or one on each line.

use oit_core::{Triple, Triples, limits};

use crate::readers::brackets::{self, Group};
use crate::readers::columns::Columns;
use crate::readers::names::Names;
use crate::readers::table::cell::is_value;
use crate::readers::words::{is_name, is_operator_word, split_line};
use crate::text::diagnostic::{Diagnostic, over_limit, quoted};
use crate::text::records::{is_blank, records, unescaped};

const SETS: [&str; 3] = ["rows", "columns", "layers"];

type Typed<'a> = [&'a str; 3];

#[derive(Default)]
pub struct Listing<'a> {
    /// At least one.
    triples: Vec<Typed<'a>>,
    /// The three sets of elements, if the text spells them out.
    sets: Option<[Vec<&'a str>; 3]>,
    /// The first tuple of another length.
    misfit: Option<&'a str>,
    /// The first thing that stands outside all brackets.
    title: Option<&'a str>,
    /// What was set aside before the triples were listed.
    warnings: Vec<Diagnostic>,
}

impl<'a> Listing<'a> {
    /// `None` unless the text is triples and little else.
    pub fn find(text: &'a str) -> Option<Self> {
        // What comes first settles it, so that a long formula is not parsed for nothing.
        match text.split_once(['(', '⟨']).and_then(|(_, rest)| rest.split([')', '⟩']).next()) {
            Some(tuple) if tuple.matches(',').count() == 2 => Self::in_brackets(text),
            Some(_) => None,
            None => Self::on_lines(text),
        }
    }

    /// A triple for each row of three columns, with any names.
    pub fn in_columns(columns: Columns<'a>) -> Self {
        let short_row = columns.rows.iter().find(|row| row.contains(&""));
        Self {
            triples: columns.rows.iter().map(|row| [row[0], row[1], row[2]]).collect(),
            misfit: short_row.and_then(|row| row.iter().copied().max_by_key(|cell| cell.len())),
            warnings: columns.warnings,
            ..Self::default()
        }
    }

    /// Numbers from 0 or 1 are positions, as in JSON. Anything else is numbered as it first appears.
    pub fn read(
        mut self,
        text: &str,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Triples, Diagnostic> {
        if let Some(tuple) = self.misfit {
            return Err(Diagnostic::on(
                text,
                tuple,
                format!("{} does not have three elements.", quoted(tuple)),
            ));
        }
        warnings.append(&mut self.warnings);
        if let Some(title) = self.title {
            warnings.push(Diagnostic::on(
                text,
                title,
                format!("{} is no triple, and is not read.", quoted(title)),
            ));
        }
        match self.positions() {
            Some(positions) => by_position(text, &self, &positions, warnings),
            None => by_name(text, &self, warnings),
        }
    }

    fn in_brackets(text: &'a str) -> Option<Self> {
        let root = brackets::parse(text).ok()?;
        let groups = root.descendants();
        let mut listing = Self { title: root.atoms().next(), ..Self::default() };
        let mut sets = Vec::new();
        for group in &groups[1..] {
            let atoms: Vec<&str> = group.atoms().collect();
            let is_plain = atoms.iter().all(|atom| is_name(atom) && !is_operator_word(atom));
            if !is_plain
                || !group.function.is_empty()
                || !group.is_flat() && (group.is_tuple() || !atoms.is_empty())
            {
                return None;
            } else if !group.is_tuple() {
                sets.extend(group.is_flat().then_some(atoms));
            } else if let (Ok(triple), true) = (atoms[..].try_into(), has_commas(group)) {
                listing.triples.push(triple);
            } else {
                listing.misfit.get_or_insert(group.source);
            }
        }
        let is_prose = root.atoms().all(|atom| {
            !is_operator_word(atom) && is_name(atom.trim_end_matches('.')) || atom == "."
        });
        let has_stray_set = !matches!(sets.len(), 0 | 3);
        listing.sets = sets.try_into().ok();
        (is_prose && !has_stray_set && !listing.triples.is_empty()).then_some(listing)
    }

    /// Without brackets, three names stand on each line. Numbers there would be weights.
    fn on_lines(text: &'a str) -> Option<Self> {
        let mut triples = Vec::new();
        for line in records(text)
            .filter(|record| !is_blank(record))
            .map(split_line)
            .filter(|words| !words.is_empty())
        {
            let triple: Typed = line.try_into().ok()?;
            let is_plain = triple.iter().all(|word| is_name(word) && !is_operator_word(word));
            if !is_plain || is_value(triple[0]) || is_value(triple[1]) || triple[1] == "v" {
                return None;
            }
            triples.push(triple);
        }
        let are_weights = triples.iter().any(|triple| is_value(triple[2]));
        (triples.len() > 1 && !are_weights).then(|| Self { triples, ..Self::default() })
    }

    /// The triples as numbers, unless they are names. Three ranges that do not meet are names too.
    fn positions(&self) -> Option<Vec<[u64; 3]>> {
        let numbers = |[row, column, layer]: &Typed| {
            Some([row.parse().ok()?, column.parse().ok()?, layer.parse().ok()?])
        };
        let positions: Vec<[u64; 3]> = self.triples.iter().map(numbers).collect::<Option<_>>()?;
        let side = |side: usize| positions.iter().map(move |position| position[side]);
        let are_apart = side(0).max() < side(1).min() && side(1).max() < side(2).min();
        let starts_low = positions.iter().flatten().any(|&number| number <= 1);
        (self.sets.is_none() && !are_apart && starts_low).then_some(positions)
    }
}

fn has_commas(tuple: &Group) -> bool {
    tuple.source.matches([',', ';']).count() >= 2
}

fn by_position(
    text: &str,
    listing: &Listing,
    positions: &[[u64; 3]],
    warnings: &mut Vec<Diagnostic>,
) -> Result<Triples, Diagnostic> {
    let first = listing.triples[0][0];
    let base = u64::from(positions.iter().flatten().all(|&number| number > 0));
    let last = positions.iter().flatten().max().copied().unwrap_or(base);
    if last - base >= limits::DIMENSION as u64 {
        return Err(Diagnostic::on(text, first, over_limit("rows", limits::DIMENSION)));
    }
    let triple = |position: &[u64; 3]| {
        let [row, column, layer] = position.map(|number| (number - base) as u32);
        Triple { row, column, layer }
    };
    let triples =
        Triples { size: (last - base + 1) as u32, triples: positions.iter().map(triple).collect() };
    if base == 0 {
        warnings.push(Diagnostic::on(
            text,
            first,
            "These triples count from 0, and those of the answer from 1.",
        ));
    }
    let holders = triples.holders();
    if let Some(unused) = (0..holders.count()).find(|&element| holders.get(element).is_empty()) {
        let (set, number) =
            (SETS[(unused / triples.size) as usize], u64::from(unused % triples.size) + base);
        let message = format!(
            "These are read as triples whose rows, columns and layers each run from {base} to \
             {last}. Among the {set}, {number} is in no triple. For weights, use square brackets."
        );
        warnings.push(Diagnostic::on(text, first, message).affecting_answer());
    }
    Ok(triples)
}

fn by_name<'a>(
    text: &str,
    listing: &Listing<'a>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Triples, Diagnostic> {
    let mut sets: [Names; 3] = listing.sets.clone().unwrap_or_default().map(Names::from_iter);
    let mut triples = Vec::new();
    for typed in &listing.triples {
        let stranger =
            (0..3).find(|&side| listing.sets.is_some() && !sets[side].contains(typed[side]));
        if let Some(side) = stranger {
            let message =
                format!("{} is not in the set {}.", quoted(typed[side]), sets[side].listed());
            return Err(Diagnostic::on(text, typed[side], message));
        }
        let [row, column, layer] = [0, 1, 2].map(|side| sets[side].number(unescaped(typed[side])));
        triples.push(Triple { row, column, layer });
    }
    let first = listing.triples[0][0];
    let [rows, columns, layers] = sets.each_ref().map(Names::listed);
    let message = format!(
        "These are triples, numbered in this order: rows {rows}; columns {columns}; layers {layers}."
    );
    warnings.push(Diagnostic::on(text, first, message));
    let [rows, columns, layers] = sets.each_ref().map(Names::count);
    if rows != columns || columns != layers {
        let message = format!(
            "The three sets have {rows}, {columns} and {layers} elements, so no choice of triples uses each just once."
        );
        warnings.push(Diagnostic::on(text, first, message).affecting_answer());
    }
    Ok(Triples { size: rows.max(columns).max(layers), triples })
}
