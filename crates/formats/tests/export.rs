//! The writers' counts and limits. `tests/frozen/` holds their bytes.

use oit_core::{Triple, Triples};
use oit_formats::stored::evidence::{self, Evidence};
use oit_formats::writers::{self, Format};

#[test]
fn the_dimacs_header_counts_what_follows() {
    for length in [0, 1, 2, 64, 65, 200] {
        let triples = (0..length).map(|index| Triple { row: 0, column: index % 3, layer: index });
        let instance = Triples { size: 200, triples: triples.collect() };
        let text = writers::triples(&instance, Format::Dimacs).unwrap();
        let (header, clauses) = text.split_once('\n').unwrap();
        let literals = clauses.split_whitespace().map(|word| word.parse::<i32>().unwrap());
        let variables = literals.map(i32::abs).max().unwrap();
        assert_eq!(header, format!("p cnf {variables} {}", clauses.lines().count()));
    }
}

#[test]
fn a_download_is_stopped_at_its_limit() {
    let megabyte = vec![b'1'; 1 << 20];
    let mut written = 0;
    let endless = writers::to_string(|out| {
        loop {
            out.write_all(&megabyte)?;
            written += 1;
        }
    });
    assert!(endless.unwrap_err().message.contains("limit of 256 MB"));
    assert_eq!(written, 256);
}

#[test]
fn evidence_reads_back_with_any_line_ends() {
    let text =
        "one-in-two evidence 1\nmerge 2\nrows 1 2 : -1 3\ncolumns 4\ncover 1 2\nforget -7\nlearn\n";
    for ending in ["\n", "\r\n", "\r"] {
        let file = format!("\u{feff}{}", text.replace('\n', ending));
        assert_eq!(Evidence::from_bytes(file.as_bytes()).unwrap().to_string(), text);
    }
}

#[test]
fn too_many_steps_are_refused_before_any_is_read() {
    let text = format!("one-in-two evidence 1\n{}", "?\n".repeat(evidence::MOST_STEPS + 1));
    assert!(Evidence::read(&text).unwrap_err().message.contains("30,000,000 steps"));
}
