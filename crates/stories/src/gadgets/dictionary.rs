//! The 402 classes of four-literal tables, with the paper's matrices beside ours.

use oit_core::bits::bits_of;
use oit_core::families::Table;
use oit_core::rules::Rule;
use oit_core::words::counted;
use oit_core::{Clause, Gadget, dictionary, truth_table};
use oit_figures::chart::superscript;
use oit_figures::network::{Form, Link, Network, Node};
use oit_figures::{Ink, Target, point};
use oit_formats::Document;
use oit_frame::setting::Setting;
use oit_frame::{Frame, Story, panel};
use oit_narration::minor::Trial;

use super::{describe_rule, spell};

/// The number of the table that is showing.
pub const TABLE: Setting<u16> = Setting::new("gadgets.table");

/// A matrix as the paper prints it, and the table that it is listed under.
pub struct Printed {
    pub listed: u64,
    pub gadget: Gadget,
}

/// One line of the index.
pub struct Class {
    pub number: u16,
    pub ones: usize,
    /// The numbers of the rules that apply.
    pub rules: Vec<u8>,
    pub paper: Standing,
}

/// How the paper's dictionary does on a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Exact,
    Rewired,
    Wrong,
    Missing,
    /// The paper leaves out tables with at most two true or two false rows, which its families cover.
    Omitted,
}

impl Standing {
    pub fn word(self) -> &'static str {
        ["exact", "rewired", "wrong", "missing", "omitted"][self as usize]
    }
}

pub fn printed() -> impl Iterator<Item = Printed> {
    include_str!("paper.tsv").lines().filter_map(|line| {
        let numbers = line
            .split(['\t', ','])
            .map(|field| field.parse().ok())
            .collect::<Option<Vec<u64>>>()?;
        Some(Printed { listed: numbers[0], gadget: Gadget::from_rows(&numbers[1..]) })
    })
}

fn class_of(number: u64) -> u16 {
    truth_table::classify(4, number).0 as u16
}

fn standing(number: u16, printed: Option<&Printed>) -> Standing {
    match printed.map(|printed| (printed.listed, printed.gadget.truth_table())) {
        None if (3..=13).contains(&number.count_ones()) => Standing::Missing,
        None => Standing::Omitted,
        Some((listed, computed)) if listed == computed => Standing::Exact,
        Some((_, computed)) if class_of(computed) == number => Standing::Rewired,
        Some(_) => Standing::Wrong,
    }
}

fn rules(number: u16) -> Vec<Rule> {
    Rule::all_for(&Clause::positive(Table(number), 4))
}

pub fn index() -> Vec<Class> {
    let printed: Vec<(u16, Printed)> = printed()
        .filter(|printed| printed.gadget.arity() == 4)
        .map(|printed| (class_of(printed.listed), printed))
        .collect();
    let class = |entry: &dictionary::Entry| {
        let number = entry.class as u16;
        let mut rules: Vec<u8> = rules(number).iter().map(|rule| rule.number()).collect();
        rules.sort_unstable();
        rules.dedup();
        let paper = standing(
            number,
            printed.iter().find(|(class, _)| *class == number).map(|(_, printed)| printed),
        );
        Class { number, ones: entry.gadget.ones().len(), rules, paper }
    };
    dictionary::ENTRIES.iter().filter(|entry| entry.gadget.arity() == 4).map(class).collect()
}

/// Narrows the index by a table's number, by a constraint such as `a ^ b | c & d`, or by words.
pub fn search<'a>(index: &'a [Class], query: &str) -> Vec<&'a Class> {
    let query = query.trim().to_ascii_lowercase();
    let words = |class: &Class| {
        let rules = class.rules.iter().map(|rule| format!(" rule {rule}")).collect::<String>();
        format!(
            " {} ones {} true {}{rules}",
            class.ones,
            class.number.count_ones(),
            class.paper.word()
        )
    };
    let by_words: Vec<&Class> =
        index.iter().filter(|class| words(class).contains(&format!(" {query}"))).collect();
    let typed = || {
        let (formula, _) = oit_formats::readers::formula::read(&query, &mut Vec::new())
            .ok()
            .filter(|(formula, _)| formula.names.len() <= 4)?;
        Some(truth_table::tabulate(4, |values| formula.holds(values)))
    };
    match query
        .parse::<u16>()
        .ok()
        .map(u64::from)
        .or_else(|| by_words.is_empty().then(typed)?)
        .map(class_of)
    {
        Some(number) => index.iter().filter(|class| class.number == number).collect(),
        None => by_words,
    }
}

/// The sixteen rows as the corners of a four-dimensional cube, with the true ones filled in.
pub fn hypercube(number: u16) -> Network {
    let axes = [point(215, 0), point(0, -125), point(112, 34), point(46, -62)];
    let corner = |row: u32| {
        let at = axes
            .iter()
            .zip(bits_of(row.into(), 4))
            .filter(|&(_, is_set)| is_set)
            .fold(point(0, 0), |at, (&axis, _)| at + axis);
        let (ink, tint) =
            if number >> row & 1 == 1 { (Ink::Chosen, 0.45) } else { (Ink::Faint, 0.0) };
        Node {
            tint,
            target: Some(Target::Item(row)),
            ..Node::new(at, Form::Circle, format!("{row:04b}"), ink)
        }
    };
    let link = |(row, other): (usize, usize)| {
        Link::new(
            row,
            other,
            if number >> row & number >> other & 1 == 1 {
                Ink::Chosen.line(2.5)
            } else {
                Ink::Faint.line(1.0)
            },
        )
    };
    let pairs = (0..16)
        .flat_map(|row| [1, 2, 4, 8].map(|bit| (row, row | bit)))
        .filter(|(low, high)| low != high);
    let description = format!("A hypercube with {}.", counted(number.count_ones(), "true corner"));
    Network {
        nodes: (0..16).map(corner).collect(),
        links: pairs.map(link).collect(),
        description,
        ..Network::default()
    }
}

fn scientific(value: f64) -> String {
    // Rounding leaves about a thousand of a determinant that is 0.
    if value.abs() < 1e4 {
        return "0".into();
    }
    let power = value.abs().log10() as u32;
    let lead = format!("{:.8}", value / 10f64.powi(power as i32)).replace('-', "−");
    format!("{lead} × 10{}", superscript(power))
}

/// Any table: its class, our gadget, and what the paper prints for the class.
pub fn entry(number: u16) -> Story {
    let class = class_of(number.into());
    let same_size = printed().filter(|printed| {
        printed.gadget.arity() == 4 && printed.listed.count_ones() == class.count_ones()
    });
    let printed = same_size.into_iter().find(|printed| class_of(printed.listed) == class);
    let ours = Trial::lettered(dictionary::gadget(4, number), vec![false; 4]);
    let mut panels = vec![
        panel(format!("Table {number}"), hypercube(number)),
        panel(format!("Ours: {}", counted(ours.gadget.ones().len(), "one")), ours.bare_grid()),
    ];
    let verdict = standing(class, printed.as_ref());
    let caption = match printed {
        None if verdict == Standing::Missing => "The paper prints no matrix for this class. Its \
                                                 signature is the same as another class’s."
            .into(),
        None => "The paper leaves this class out, as its families already cover it.".into(),
        Some(Printed { listed, gadget }) => {
            let (computed, title) = (
                gadget.truth_table(),
                format!("The paper’s: {}", counted(gadget.ones().len(), "one")),
            );
            let row = (listed ^ computed).trailing_zeros();
            let trial = Trial::lettered(gadget, bits_of(row.into(), 4));
            panels.push(panel(
                title,
                if verdict == Standing::Exact { trial.bare_grid() } else { trial.gadget_grid() },
            ));
            let remedy = match verdict {
                Standing::Rewired => {
                    "It is right once its literals are reordered or negated.".into()
                }
                _ => format!("No rewiring mends it: it computes class {}.", class_of(computed)),
            };
            match verdict {
                Standing::Exact => format!(
                    "The paper lists this class as table {listed}, and its matrix computes \
                     exactly that."
                ),
                _ => format!(
                    "The paper lists its matrix as table {listed}, which is {} with {}. {} \
                     {remedy}",
                    listed >> row & 1 == 1,
                    trial.setting(),
                    trial.verdict()
                ),
            }
        }
    };
    let frame = Frame::new(caption, panels)
        .fact("class", class)
        .fact("true rows", number.count_ones())
        .fact("signature", scientific(truth_table::signature(number) * 1e16));
    let clause = Clause::positive(Table(number), 4);
    Story::of(vec![rules(number).into_iter().take(3).fold(frame, |frame, rule| {
        let simpler: Vec<String> = rule.simplify(&clause).iter().map(spell).collect();
        frame.fact(
            describe_rule(rule, &|literal| "abcd"[literal..=literal].into()),
            if simpler.is_empty() { "drop it".into() } else { simpler.join(" & ") },
        )
    })])
}

/// The table whose entry is open.
pub fn shown(document: &Document) -> u16 {
    TABLE.get(document).unwrap_or(23)
}
