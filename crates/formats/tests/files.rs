use fastrand::Rng;
use oit_core::reductions::MatrixToTriples;
use oit_core::{FormulaToMatrix, Reduction, brute, random};
use oit_formats::evidence::Evidence;
use oit_formats::export::{self, Format};
use oit_formats::{Input, Instance, decode, examples, formula, link, open, read};

/// `/` ends a line.
fn input(text: &str) -> Input {
    read(&text.replace(" / ", "\n")).unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn untidy_dimacs() {
    for (text, expected, warning) in [
        ("p cnf 2 1 / 1 -2 0 / % / 0", "(x1 | !x2)", ""),
        ("p cnf 2 1 / 1 2 0 / 0", "(x1 | x2)", "padding"),
        ("p cnf 1 2 / -1 0 / 0", "(!x1) & ()", ""),
        ("1 2 0 / -1 0", "(x1 | x2) & (!x1)", "no “p cnf” header"),
        ("p cnf 2 3 / 1 2 0 / -1 0", "(x1 | x2) & (!x1)", "cut short"),
        ("p cnf 2 2 / 1 2 0 / -1 0 / -2 0", "(x1 | x2) & (!x1) & (!x2)", "All of them count"),
        ("p cnf 4 1 / -1 2 0", "(!x1 | x2) & vars(x3, x4)", ""),
        ("p cnf 2 2 / 1 2 0 / -1", "(x1 | x2) & (!x1)", "no closing 0"),
        ("p cnf 2 2 / 1 2 / -1", "(x1 | x2) & (!x1)", "each line"),
        ("p cnf 2 2 / 1 / 2 / 0 / -1 0", "(x1 | x2) & (!x1)", ""),
        ("c p cnf 9 9 / p cnf 2 1 / -1 0", "(!x1) & vars(x2)", ""),
        ("p cnf 2 3 / 1 -1 0 / 2 2 0 / -1 -1 2 0", "(x1 | !x1) & (x2 | x2) & (!x1 | !x1 | x2)", ""),
        ("Week 3 / P CNF 1 1 / 1 0", "(x1)", "title"),
        ("Instance 3 0 / p cnf 1 1 / 1 0", "(x1)", "title"),
        ("p cnf 1 1 / 1 0 / 0 / 0", "(x1)", "padding"),
        ("p cnf 2 2 / 1 2 c has 0 in it / -1", "(x1 | x2) & (!x1)", "each line"),
        ("1 / 2 0 / -1 0 / -2 0", "(x1 | x2) & (!x1) & (!x2)", "no “p cnf” header"),
    ] {
        let Input { instance: Instance::Formula(formula, _), warnings } = input(text) else {
            panic!("{text}")
        };
        assert_eq!(formula::print(&formula), expected);
        assert_eq!(warnings.len(), usize::from(!warning.is_empty()), "{text}: {warnings:?}");
        assert!(warnings.iter().all(|it| it.message.contains(warning)), "{warnings:?}");
    }
}

#[test]
fn a_doubtful_reading_gets_a_warning() {
    for (text, warning) in [
        ("1.200;900 / 800;7", "not as thousands"),
        ("Worker,1,2,3 / A,5,6,1 / B,7,9,1", "counts up like column labels"),
        ("id,A,B / 1,5,6 / 2,7,9 / 3,4,4", "counts up like row labels"),
        ("p edge 4 6 / e 1 2 / e 1 3 / e 1 4", "cut short"),
        ("1 2 0 / -1 0 c why / -2", "no closing 0"),
        ("{a | b} & 0", "constant"),
        ("Week 3 / 1 2 0 / -1 0", "title"),
        ("p edge 2 1 / n 1 5 / e 1 2 c why", "“n” lines"),
    ] {
        assert!(input(text).warnings.iter().any(|it| it.message.contains(warning)), "{text}");
    }
    assert!(matches!(input("5 1 2 / 3 4 1 / 2 6 0").instance, Instance::Weights(_)));
    assert!(open("https://example.org/#f=a%20%26%20b%E2%88").is_err());
}

#[test]
fn a_formula_is_not_mistaken_for_anything_else() {
    for text in [
        "a | b # clause 1, 2, 3",
        "a | b # see *.cnf",
        "{a | b} # note: \"x\"",
        "1 | -2",
        "inf -> 2",
        "a|b#f=c",
        "a|b#http://example.org/",
    ] {
        let opened = read(&open(text).unwrap().text).map(|input| input.instance);
        assert!(matches!(opened, Ok(Instance::Formula(it, _)) if it.names.len() == 2), "{text}");
    }
    let titled = "https://example.org/set\np cnf 1 1\n1 0";
    assert_eq!(&*open(titled).unwrap().text, titled);
}

#[test]
fn faults_are_named_with_their_place() {
    for (text, expected) in [
        ("1 2 3\n4 5\n6 7 8", "Line 2, column 3: The table is ragged"),
        ("\"10,500\",900\n800,7", "Line 1, column 2: The comma in “10,500” may mark thousands"),
        ("N,A,B\nAnn,5\nBob,5,6\nCy,7,9", "Line 3, column 7: The table is ragged"),
        (",7,2\n1,6,1\n3,3,2", "Line 1, column 1: An empty cell is not a weight"),
        ("Costs; 2024\n\"1,200\",5\n3,9", "Line 2, column 2: The comma in “1,200”"),
        ("-1\np cnf 1 1\n1 0", "Line 1, column 1: This looks like data"),
        ("* . 0 0\n. * 0 0\n0 0 * 1\n0 0 . *", "Line 3, column 7: “1” lies in a block"),
        ("p cnf 2 1\n1 x 0", "Line 2, column 3: “x” is not a whole number"),
        ("p cnf 2000000 1\n1 0", "Line 1, column 7: This passes the limit of 1,000,000 variables"),
        ("3000\n1 2 3", "Line 1, column 1: This passes the limit of 2,000 rows"),
        (
            "{\"dimension\": 4,\n \"ones\": [[1, 3], [0, 2]]}",
            "Line 2, column 19: Indices run from 1",
        ),
        ("{\"size\": 4, \"triples\": [[1, 3", "Line 1, column 29: The JSON ends too soon"),
    ] {
        let error = read(text).unwrap_err().to_string();
        assert!(error.starts_with(expected), "{error}");
    }
}

#[test]
fn encodings_and_line_ends() {
    let text = "é | ¬b\nc";
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
    };
    let saved: [Vec<u8>; 6] = [
        "\u{feff}é | ¬b\r\nc".into(),
        "é | ¬b\rc".into(),
        b"\xe9 | \xacb\r\nc".into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
    ];
    saved.iter().for_each(|bytes| assert_eq!(decode(bytes).unwrap(), text));
}

#[test]
fn exports_read_back_as_the_same_instance() {
    for seed in 0..60 {
        let matrix = random::matrix(1 + seed as u32 % 3, 2.0, seed);
        let written = |format| read(&export::matrix(&matrix, format).unwrap()).unwrap().instance;
        assert_eq!(written(Format::Json), Instance::Matrix(matrix.clone()));
        assert_eq!(written(Format::Text), Instance::Matrix(matrix.clone()));
        let Instance::Formula(plain, _) = written(Format::Dimacs) else { panic!() };
        if plain.names.len() <= 14 {
            assert_eq!(brute::models(&plain).count(), brute::matchings(&matrix).len());
        }
        let triples = MatrixToTriples::of(&matrix).into_target();
        assert_eq!(
            read(&export::triples(&triples, Format::Json).unwrap()).unwrap().instance,
            Instance::Triples(triples)
        );
    }
}

#[test]
fn any_bytes_give_a_value_or_an_error() {
    let mut samples: Vec<String> = examples::EXAMPLES.iter().map(|it| it.text.into()).collect();
    samples.push(link::fragment(&examples::EXAMPLES[0].document()).unwrap());
    samples.push(examples::EXAMPLES[0].document().to_json());
    samples.extend(
        [
            "p cnf 3 2\n1 -2 0\n3 0\n%\n0",
            ",a,b\nx,1.5,2\ny,inf,4e3",
            "2\n1 2\n3 4",
            "#f=a%20%7C%20b",
            r"\bar{x_{1}} \lor é",
            "one-in-two evidence 1\nrows 1 2 : -1\nlearn",
        ]
        .map(String::from),
    );
    let (mut values, mut errors) = (0, 0);
    for seed in 0..30_000 {
        let mut rng = Rng::with_seed(seed);
        let mut bytes = rng.choice(&samples).unwrap().clone().into_bytes();
        for _ in 0..rng.usize(1..4) {
            let donor = rng.choice(&samples).unwrap().as_bytes();
            let (at, from) = (rng.usize(..=bytes.len()), rng.usize(..donor.len()));
            match rng.u8(..5) {
                0 => bytes.truncate(at),
                1 => bytes.insert(at, rng.u8(..)),
                2 => _ = bytes.drain(at..bytes.len().min(at + 3)),
                _ => _ = bytes.splice(at..at, donor[from..].iter().take(rng.usize(1..6)).copied()),
            }
        }
        let Ok(text) = decode(&bytes) else { continue };
        _ = (Evidence::read(&text), oit_formats::read_weights(&text, &mut Vec::new()));
        match open(&text).and_then(|document| read(&document.text)) {
            Ok(Input { instance: Instance::Formula(formula, source), .. })
                if formula.names.len() < 999 =>
            {
                assert_eq!(FormulaToMatrix::new(&formula).unwrap().edges.len(), source.edges.len());
                values += 1;
            }
            Ok(_) => values += 1,
            Err(error) => errors += usize::from(!error.message.is_empty()),
        }
    }
    assert!(values > 3000 && errors > 3000);
}
