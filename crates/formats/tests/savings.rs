//! One table with awkward names, saved in each way that spreadsheets and data frames save it.

use fastrand::Rng;
use oit_formats::{Hint, Instance, decode, read_as};

const NAMES: [&str; 22] = [
    "ann",
    "Bob Lee",
    "René Côté",
    "C++",
    "C#",
    "R&D",
    "Lee, Ann",
    "a;b",
    "Ann\nLee",
    "say \"hi\"",
    "50% off",
    "O'Neil",
    "Team # A",
    "(part time)",
    "x/y",
    "Trinidad and Tobago",
    "東京",
    "Jean-Luc",
    "10:30",
    "A|B",
    "why?",
    "me@example.org",
];

#[derive(Debug)]
struct Saving {
    separator: char,
    quotes_all: bool,
    line_end: &'static str,
    declares_separator: bool,
    /// The heading above the row numbers, if there are any.
    index: Option<&'static str>,
}

impl Saving {
    fn draw(rng: &mut Rng) -> Self {
        Self {
            separator: [',', ';', '\t'][rng.usize(..3)],
            quotes_all: rng.usize(..4) == 0,
            line_end: ["\n", "\r\n"][rng.usize(..2)],
            declares_separator: rng.usize(..6) == 0,
            index: [None, None, Some(""), Some("Unnamed: 0")][rng.usize(..4)],
        }
    }

    fn write(&self, header: &[&str], rows: &[Vec<&str>]) -> String {
        let field =
            |cell: &&str| match self.quotes_all || cell.contains([self.separator, '"', '\n']) {
                true => format!("\"{}\"", cell.replace('"', "\"\"")),
                false => cell.to_string(),
            };
        let line = |index: Option<&str>, cells: &[&str]| {
            let fields: Vec<String> = index.iter().chain(cells).map(field).collect();
            fields.join(&self.separator.to_string()) + self.line_end
        };
        let mut text = String::new();
        if self.declares_separator {
            text = format!("sep={}{}", self.separator, self.line_end);
        }
        if !header.is_empty() {
            text += &line(self.index, header);
        }
        for (number, row) in rows.iter().enumerate() {
            text += &line(self.index.map(|_| number.to_string()).as_deref(), row);
        }
        decode(text.as_bytes()).unwrap()
    }
}

/// `check` gets a saving and nine different names, and returns the text if it was misread.
fn for_each_saving(check: impl Fn(&Saving, &[&str], &mut Rng) -> Option<String>) {
    let mut faults = Vec::new();
    for seed in 0..600 {
        let mut rng = Rng::with_seed(seed);
        let mut names = NAMES;
        rng.shuffle(&mut names);
        faults.extend(check(&Saving::draw(&mut rng), &names[..9], &mut rng));
    }
    assert!(
        faults.is_empty(),
        "{} misread:\n{}",
        faults.len(),
        faults[..faults.len().min(6)].join("\n")
    );
}

fn misread(text: &str, hint: Hint, is_right: impl Fn(&Instance) -> bool) -> Option<String> {
    match read_as(text, hint) {
        Ok(input) if is_right(&input.instance) => None,
        // A name with “ # ” that ends one row has two readings, and a warning says so.
        Ok(input)
            if text.matches("Team # A").count() == 1
                && input.warnings.iter().any(|warning| warning.message.contains("comment")) =>
        {
            None
        }
        Ok(input) => Some(format!("{text}{hint:?}: {:.200}\n", format!("{:?}", input.instance))),
        Err(error) => Some(format!("{text}{hint:?}: {error}\n")),
    }
}

#[test]
fn weights() {
    let expected = read_as("3 7 9\n1 6 1\n3 3 2", Hint::Weights).unwrap().instance;
    for_each_saving(|saving, names, rng| {
        let numbers = [["3", "7", "9"], ["1", "6", "1"], ["3", "3", "2"]];
        let rows: Vec<Vec<&str>> =
            (0..3).map(|row| [&names[row..=row], &numbers[row]].concat()).collect();
        let header = [&["who"], &names[3..6]].concat();
        let text = saving.write(if rng.bool() { &header } else { &[] }, &rows);
        [Hint::Anything, Hint::Weights]
            .into_iter()
            .find_map(|hint| misread(&text, hint, |read| *read == expected))
    });
}

#[test]
fn a_list_of_weights_with_its_columns_in_any_order() {
    let expected = read_as("3 7\n1 6", Hint::Weights).unwrap().instance;
    for_each_saving(|saving, names, _| {
        let weights = ["3", "7", "1", "6"];
        let rows: Vec<Vec<&str>> =
            (0..4).map(|cell| vec![weights[cell], names[2 + cell % 2], names[cell / 2]]).collect();
        let text = saving.write(&["cost", "to", "from"], &rows);
        [Hint::Anything, Hint::Weights]
            .into_iter()
            .find_map(|hint| misread(&text, hint, |read| *read == expected))
    });
}

#[test]
fn edges() {
    for_each_saving(|saving, names, rng| {
        let edges = [[0, 1], [1, 2], [0, 2], [2, 3]];
        let pairs = edges.map(|ends| ends.map(|end| names[end as usize]).to_vec());
        let typed = pairs.clone().map(|pair| vec!["Undirected", pair[1], "x", pair[0]]);
        let (text, is_named) = match rng.usize(..3) {
            0 => (saving.write(&["source", "target"], &pairs), true),
            1 => (saving.write(&["Type", "To", "Label", "From"], &typed), true),
            _ => (saving.write(&[], &pairs), false),
        };
        let is_right = |read: &Instance| matches!(read, Instance::Graph(graph) if graph.edges == edges && graph.names == names[..4]);
        // With no header, “R&D,ann” is a formula too.
        let is_right_or_formula =
            |read: &Instance| is_right(read) || !is_named && matches!(read, Instance::Formula(..));
        misread(&text, Hint::Graph, is_right).or(misread(
            &text,
            Hint::Anything,
            is_right_or_formula,
        ))
    });
}

#[test]
fn triples() {
    let expected =
        read_as("(1, 1, 1), (2, 2, 2), (3, 3, 3), (1, 2, 3)", Hint::Anything).unwrap().instance;
    for_each_saving(|saving, names, rng| {
        let rows = [[0, 3, 6], [1, 4, 7], [2, 5, 8], [0, 4, 8]]
            .map(|triple| triple.map(|element| names[element]).to_vec());
        let text = saving.write(if rng.bool() { &["row", "column", "layer"] } else { &[] }, &rows);
        misread(&text, Hint::Anything, |read| *read == expected)
    });
}

#[test]
fn what_r_and_pandas_print() {
    for text in [
        "\"from\" \"to\"\n\"1\" \"5\" \"6\"\n\"2\" \"6\" \"7\"\n\"3\" \"7\" \"5\"",
        "   source  target\n0  5  6\n1  6  7\n2  7  5",
        "\"\",\"V1\",\"V2\"\n\"1\",5,6\n\"2\",6,7\n\"3\",7,5",
        ",0,1\n0,5,6\n1,6,7\n2,7,5",
        "Friends\n| from | to |\n|---|---|\n| 5 | 6 |\n| 6 | 7 |\n| 7 | 5 |",
        "source,target\n5,6.0\n6,7.0\n7,5.0",
        "weight,source,target\n1,5,6\n2,6,7\n3,7,5",
    ] {
        let is_triangle = |read: &Instance| matches!(read, Instance::Graph(graph) if graph.edges.len() == 3 && graph.names == ["5", "6", "7"]);
        assert_eq!(misread(text, Hint::Graph, is_triangle), None);
    }
}

#[test]
fn a_formula_is_no_spreadsheet_even_with_a_typo() {
    for text in [
        "from -> to\nto -> from",
        "start | end\nend | a",
        "nae(a, from, to, b)\nnae(a, b, c, d)",
        "from or to\nto or a",
    ] {
        assert_eq!(
            misread(text, Hint::Anything, |read| matches!(read, Instance::Formula(..))),
            None
        );
    }
    for text in ["nae(a, b)\nnae(a, b", "a | b, c |\nd, | e", "a &\n& b"] {
        assert!(read_as(text, Hint::Anything).is_err(), "{text}");
    }
}

#[test]
fn a_row_that_is_set_aside_gets_a_warning() {
    for text in ["a,3,7\n#b,1,6\nc,3,3", "\"a,3,7\nb\",1,6\nc,3,3\nd,4,5"] {
        let warnings = read_as(text, Hint::Weights).unwrap().warnings;
        assert!(warnings.iter().any(|warning| warning.affects_answer), "{text}");
    }
}
