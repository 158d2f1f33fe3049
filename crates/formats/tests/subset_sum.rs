use oit_core::{Triple, Triples};
use oit_formats::writers::{self, Format, TARGETS, Writer};

fn written(name: &str, size: u32, triples: &[[u32; 3]], format: Format) -> Result<String, String> {
    let target = TARGETS.iter().find(|target| target.name == name).unwrap();
    let Writer::FromTriples(write) = target.writer else { panic!() };
    let triples = triples.iter().map(|&[row, column, layer]| Triple { row, column, layer });
    let instance = Triples { size, triples: triples.collect() };
    writers::to_string(|out| write(&instance, format, out)).map_err(|error| error.to_string())
}

#[test]
fn each_triple_is_a_number_with_three_ones() {
    let triples = [[0, 0, 1], [1, 1, 0], [0, 1, 1]];
    assert_eq!(
        written("subset-sum", 2, &triples, Format::Json).unwrap().trim(),
        r#"{"numbers": ["101001", "10110", "100101"], "target": "111111"}"#
    );
    assert_eq!(
        written("partition", 2, &triples, Format::Json).unwrap().trim(),
        r#"{"numbers": ["101001", "10110", "100101", "11010"]}"#
    );
}

#[test]
fn places_widen_before_a_sum_could_carry() {
    let last_line = |count| {
        let text = written("subset-sum", 1, &vec![[0; 3]; count], Format::Text).unwrap();
        text.lines().last().unwrap().to_owned()
    };
    assert_eq!([9, 10].map(last_line), ["target 111", "target 10101"]);
}

#[test]
fn too_much_and_other_formats_are_refused() {
    let diagonal: Vec<[u32; 3]> = (0..5_000).map(|index| [index; 3]).collect();
    assert!(
        written("partition", 5_000, &diagonal, Format::Json).unwrap_err().contains("50,000,000")
    );
    assert!(
        written("subset-sum", 10_001, &[], Format::Json).unwrap_err().contains("30,003 digits")
    );
    assert!(written("subset-sum", 1, &[], Format::Lp).unwrap_err().contains("json or text"));
}
