//! From a file's bytes to an instance: encodings, gzip, JSON, and the formats that are not read.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use oit_formats::{Document, decode, open, read};

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn encodings_and_line_ends() {
    let text = "é | ¬b\nc";
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
    };
    let savings: [Vec<u8>; 6] = [
        "\u{feff}é | ¬b\r\nc".into(),
        "é | ¬b\rc".into(),
        b"\xe9 | \xacb\r\nc".into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
    ];
    for bytes in savings {
        assert_eq!(decode(&bytes).unwrap(), text);
        assert_eq!(decode(&gzip(&bytes)).unwrap(), text);
    }
}

#[test]
fn gzip_is_read_whole_or_not_at_all() {
    let packed = gzip(b"p cnf 1 2\n1 0\n");
    assert_eq!(decode(&[&packed[..], &gzip(b"-1 0")].concat()).unwrap(), "p cnf 1 2\n1 0\n-1 0");
    for length in 2..packed.len() {
        assert!(decode(&packed[..length]).unwrap_err().message.contains("cut short"));
    }
    let bomb = gzip(&vec![b' '; 1 << 20]).repeat(65);
    assert!(decode(&bomb).unwrap_err().message.contains("limit of 64 MB"));
}

#[test]
fn a_binary_format_is_named() {
    let tar = [&[0; 257][..], b"ustar\x0000"].concat();
    for (bytes, name) in [
        (&b"PK\x03\x04\x14\0a.cnf"[..], "zip"),
        (b"PK\x03\x04\x14\0xl/workbook.xml", "xlsx"),
        (b"PK\x03\x04\x14\0word/document.xml", "docx"),
        (b"\xfd7zXZ\0\0\x04", "xz"),
        (b"BZh91AY&SY\x01", "bz2"),
        (b"\x28\xb5\x2f\xfd\x04", "zstd"),
        (b"%PDF-1.7\n", "PDF"),
        (b"\x89PNG\r\n", "PNG"),
        (b"{\\rtf1\\ansi a | b}", "RTF"),
        (&gzip(&tar), "tar"),
        (b"\x7fELF\x02\x01\x01\0\xff and so on", "not text"),
    ] {
        let error = decode(bytes).unwrap_err();
        assert!(error.message.contains(name), "{error}");
    }
}

#[test]
fn a_text_format_is_named() {
    for (text, name) in [
        ("p cnf 2 2\n1 0\nx-1 2 0", "Line 3, column 1: This is XOR-DIMACS"),
        ("p cnf 2 1\nx 1 2 0", "XOR"),
        ("c q\np cnf 2 1\ne 1 0\na 2 0\n1 2 0", "QDIMACS"),
        ("p wcnf 2 1 9\n9 1 2 0", "WCNF"),
        ("c new\n3 -1 0\nh 1 2 0", "WCNF"),
        ("p cnf+ 2 1\n1 2 <= 1", "cardinality"),
        ("p sat 2\n(*(1 2))", "DIMACS SAT"),
        ("NAME : a\nTYPE : ATSP\nEDGE_WEIGHT_SECTION\n0 1\n1 0", "TSPLIB"),
        ("; q\n(declare-const p Bool)\n(assert p)", "SMT-LIB"),
        ("(assert (and p q))", "SMT-LIB"),
        ("* #variable= 2 #constraint= 1\n+1 x1 +1 x2 >= 1 ;", "OPB"),
        ("+1 x1 +1 ~x2 >= 1;", "OPB"),
        ("Minimize\n obj: x\nSubject To\n c1: x >= 1\nEnd", "LP format"),
        ("NAME a\nROWS\n N obj", "MPS"),
        ("aag 3 2 0 1 1\n2\n4\n6\n6 2 4", "AIGER"),
        ("cnf(one, axiom, p | q).", "TPTP"),
        ("<!DOCTYPE html>\n<html>", "HTML"),
        ("s SATISFIABLE\nv 1 -2 0", "a solver's answer"),
    ] {
        let error = read(text).unwrap_err().to_string();
        assert!(error.contains(name), "{error}");
    }
    for text in ["p xor q", "g 1 0\nh 2 0", "c x 1 2 0\np cnf 1 1\n1 0", "aag | aig"] {
        assert!(read(text).is_ok(), "{text}");
    }
}

#[test]
fn json_reads_the_same_however_it_is_written() {
    let expected = read(r#"{"dimension": 4, "ones": [[1, 3]]}"#).unwrap();
    for text in [
        r#"{"ones": [[1.0, 3e0]], "dimension": 4.0}"#,
        "```json\n{\n  \"dimension\": 4,\n  \"ones\": [[1, 3]]\n}\n```\n",
    ] {
        assert_eq!(read(text).unwrap(), expected);
    }
    for number in ["4.5", "-4", "\"4\""] {
        let error = read(&format!(r#"{{"dimension": {number}, "ones": []}}"#)).unwrap_err();
        assert!(error.message.contains("a whole number from 1"), "{error}");
    }
    let saved = Document::of("a | b");
    assert_eq!(open(&format!("```json\n{}\n```", saved.to_json())), Ok(saved));
}
