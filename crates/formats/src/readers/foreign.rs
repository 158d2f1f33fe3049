//! Other solvers' languages, each known by a line that nothing else would have.

use crate::readers::dimacs::{body, header_line, integer, words};
use crate::text::diagnostic::{Diagnostic, span_of};

/// Fails if the text is in a format that has a name, and is not read.
pub fn refuse(text: &str) -> Result<(), Diagnostic> {
    const LINES_SEEN: usize = 40;
    if let Some(name) = graph_format(text) {
        let message = format!(
            "This is {name}, which is not read. Save the graph as DOT or as a list of edges."
        );
        return Err(Diagnostic::at(text, 0..0, message));
    }
    let is_remark =
        |line: &str| line.is_empty() || line.starts_with(['#', ';']) || line.starts_with("c ");
    let first_lines = text.lines().map(str::trim).filter(|line| !is_remark(line)).take(LINES_SEEN);
    let mut found = first_lines.filter_map(|line| {
        let format = FORMATS.iter().find(|format| (format.has_line)(line))?;
        Some((line, format))
    });
    match found.next().or_else(|| dimacs_extension(text)).or_else(|| hard_clause(text)) {
        Some((line, Format { name, advice, .. })) => {
            Err(Diagnostic::on(text, line, format!("This is {name}, which is not read. {advice}")))
        }
        None => Ok(()),
    }
}

struct Format {
    name: &'static str,
    advice: &'static str,
    has_line: fn(&str) -> bool,
}

const TO_CNF: &str = "Convert it to DIMACS CNF, or type it as a formula.";
const TO_FORMULA: &str = "Type it as a formula, as in (a | b) & (b xor !c).";
const TO_COUNT: &str = "Count true literals with atleast(2; a, b, c) or exactly(1; a, b, c).";
const TO_TABLE: &str = "For an assignment problem, give only the table of costs.";

const WCNF: Format = Format {
    name: "weighted MaxSAT (WCNF)",
    advice: "To ask whether all the clauses can hold, remove the weights and write a “p cnf” header.",
    has_line: |line| is_header(line, &["wcnf"]),
};
const XOR: Format = Format {
    name: "XOR-DIMACS",
    advice: TO_FORMULA,
    has_line: |line| is_header(line, &["xnf", "xcnf"]),
};
const CARDINALITY: Format = Format {
    name: "CNF with cardinality constraints (KNF, CNF+)",
    advice: TO_COUNT,
    has_line: |line| is_header(line, &["knf", "cnf+"]),
};
const QUANTIFIED: Format = Format {
    name: "a quantified formula (QDIMACS)",
    advice: "If every quantifier is “e”, remove those lines.",
    has_line: |line| is_header(line, &["qcnf"]),
};
const COUNTING: Format = Format {
    name: "CNF with weights for model counting",
    advice: "Remove the “w” lines.",
    has_line: |line| is_header(line, &["wpcnf"]),
};

const FORMATS: &[Format] = &[
    WCNF,
    XOR,
    CARDINALITY,
    QUANTIFIED,
    COUNTING,
    Format {
        name: "the DIMACS SAT format",
        advice: TO_CNF,
        has_line: |line| is_header(line, &["sat", "satx", "sate", "satex"]),
    },
    Format { name: "DIMACS DNF", advice: TO_FORMULA, has_line: |line| is_header(line, &["dnf"]) },
    Format {
        name: "CNF in groups or increments (GCNF, iCNF)",
        advice: TO_CNF,
        has_line: |line| is_header(line, &["gcnf", "inccnf"]),
    },
    Format {
        name: "a DIMACS network",
        advice: TO_TABLE,
        has_line: |line| is_header(line, &["asn", "min", "max", "sp"]),
    },
    Format {
        name: "a travelling salesman file (TSPLIB)",
        advice: TO_TABLE,
        has_line: |line| {
            opens(
                line,
                &[
                    "NODE_COORD_SECTION",
                    "EDGE_WEIGHT_SECTION",
                    "EDGE_WEIGHT_TYPE",
                    "EDGE_DATA_FORMAT",
                    "TOUR_SECTION",
                ],
            )
        },
    },
    Format {
        name: "SMT-LIB",
        advice: TO_FORMULA,
        has_line: |line| {
            opens(
                line,
                &[
                    "(set-logic",
                    "(set-info",
                    "(set-option",
                    "(declare-",
                    "(define-fun",
                    "(check-sat",
                    "(assert (",
                ],
            )
        },
    },
    Format {
        name: "a pseudo-Boolean problem (OPB)",
        advice: TO_COUNT,
        has_line: |line| opens(line, &["* #variable="]) || is_linear(line),
    },
    Format {
        name: "a linear program (LP format)",
        advice: TO_TABLE,
        has_line: |line| {
            ["subject to", "s.t."].iter().any(|words| words.eq_ignore_ascii_case(line))
        },
    },
    Format {
        name: "a linear program (MPS format)",
        advice: TO_TABLE,
        has_line: |line| line == "ROWS" || line == "ENDATA",
    },
    Format {
        name: "an and-inverter graph (AIGER)",
        advice: TO_CNF,
        has_line: |line| opens(line, &["aag ", "aig "]) && are_integers(&line[4..]),
    },
    Format {
        name: "a circuit (BLIF, PLA)",
        advice: TO_CNF,
        has_line: |line| opens(line, &[".model ", ".inputs ", ".i ", ".ilb "]),
    },
    Format {
        name: "TPTP",
        advice: TO_FORMULA,
        has_line: |line| {
            opens(line, &["fof(", "tff(", "thf(", "cnf("]) && line.ends_with(['.', ','])
        },
    },
    Format {
        name: "a web page (HTML)",
        advice: "Save the raw file, or paste its text.",
        has_line: |line| opens(line, &["<!doctype html", "<html"]),
    },
    Format {
        name: "a Git LFS pointer",
        advice: "Fetch the file that it stands for.",
        has_line: |line| opens(line, &["version https://git-lfs"]),
    },
    Format {
        name: "evidence for an answer",
        advice: "Open its instance, and check this file against that.",
        has_line: |line| opens(line, &["one-in-two evidence"]),
    },
    Format {
        name: "a solver's answer",
        advice: "Open the formula that it answers.",
        has_line: |line| opens(line, &["s SATISFIABLE", "s UNSATISFIABLE"]),
    },
];

/// These are known by how they open.
fn graph_format(text: &str) -> Option<&'static str> {
    const MARKS: [[&str; 2]; 5] = [
        ["<graphml", "GraphML"],
        ["<gexf", "GEXF"],
        ["graph [", "GML"],
        ["*vertices", "Pajek’s format"],
        [">>graph6<<", "graph6"],
    ];
    let start: String = text.trim_start().chars().take(400).collect();
    let start = start.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    let has_preamble = start.starts_with("<?xml") || start.starts_with("creator ");
    let is_marked = |mark: &str| start.starts_with(mark) || has_preamble && start.contains(mark);
    MARKS.into_iter().find(|[mark, _]| is_marked(mark)).map(|[_, name]| name)
}

/// Several formats keep the header `p cnf`, and add lines that open with a letter.
fn dimacs_extension(text: &str) -> Option<(&str, &'static Format)> {
    let header = header_line(text, &["cnf"])?;
    let lines = body(&text[span_of(text, header).end..]).map(str::trim);
    lines.filter(|line| !line.is_empty()).find_map(|line| {
        let numbers = line.get(1..).unwrap_or_default();
        let format = match line.as_bytes()[0].to_ascii_lowercase() {
            b'x' if are_integers(numbers) => &XOR,
            b'a' | b'e' | b'd' if are_integers(numbers) => &QUANTIFIED,
            b'h' if are_integers(numbers) => &WCNF,
            b'k' if are_integers(numbers) => &CARDINALITY,
            b'w' if numbers.starts_with(' ') => &COUNTING,
            _ if line.contains('=') && words(line).any(|word| word == "<=" || word == ">=") => {
                &CARDINALITY
            }
            _ => return None,
        };
        Some((line, format))
    })
}

/// Today's WCNF has no header. Each clause opens with a weight or with `h`, and ends with 0.
fn hard_clause(text: &str) -> Option<(&str, &'static Format)> {
    let mut lines = body(text).map(str::trim).filter(|line| !line.is_empty());
    let is_clause =
        |line: &str| words(line).last() == Some("0") && are_integers(line.trim_start_matches('h'));
    let hard =
        lines.clone().take_while(|line| is_clause(line)).find(|line| line.starts_with('h'))?;
    lines.all(is_clause).then_some((hard, &WCNF))
}

fn is_header(line: &str, formats: &[&str]) -> bool {
    header_line(line, formats).is_some()
}

fn opens(line: &str, starts: &[&str]) -> bool {
    starts
        .iter()
        .any(|start| line.get(..start.len()).is_some_and(|part| part.eq_ignore_ascii_case(start)))
}

fn are_integers(text: &str) -> bool {
    words(text).next().is_some() && words(text).all(|word| integer(word).is_some())
}

/// As in `+1 x1 +2 x2 >= 1 ;`.
fn is_linear(line: &str) -> bool {
    let mut terms = line.trim_start_matches("min:").split_whitespace();
    line.ends_with(';')
        && (line.contains('=') || line.starts_with("min:"))
        && terms.next().and_then(integer).is_some()
        && terms.next().is_some_and(|name| name.starts_with(['x', '~']))
}
