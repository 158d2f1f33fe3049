use std::rc::Rc;

use oit_core::Cell;
use oit_core::chain::Pick;
use oit_formats::stored::document::{Page, Slide};
use oit_formats::stored::{examples, link, released};
use oit_formats::{Document, open, read};

fn full_document() -> Document {
    Document {
        text: "(é | !b) & (b) # <i>".into(),
        draft: Some("(é | !b) & (b".into()),
        colors: Some(4),
        positions: Rc::new(vec![[0, 0], [10, -80], [120, 0], [120, 90]]),
        picks: vec![Pick { cell: Cell::new(0, 8), chosen: false }],
        page: Page::Proof,
        step: Some(7),
        settings: [("decorated".into(), "true".into())].into(),
        lesson: Rc::new(vec![Slide {
            note: "A *note*".into(),
            state: Document::of("a"),
            edited: None,
        }]),
    }
}

#[test]
fn what_each_release_stored_still_opens_whole() {
    // The page turns the release's step of the Proof into today's.
    let mut expected = Document { step: None, ..full_document() };
    expected.set(released::PROOF_STEP, 7);
    for frozen in [
        include_str!("../../../tests/frozen/link-1.txt"),
        include_str!("../../../tests/frozen/document-1.json"),
    ] {
        assert_eq!(open(frozen), Ok(expected.clone()));
    }
}

#[test]
fn a_link_survives_chat_and_mail() {
    let fragment = link::fragment(&full_document()).unwrap();
    assert!(
        fragment[4..].chars().all(|glyph| glyph.is_ascii_alphanumeric() || "-_".contains(glyph))
    );
    assert!(fragment.ends_with(|glyph: char| glyph.is_ascii_alphanumeric()));
    let wrapped =
        format!("<https://example.org/a/?embed=1{}\n{}>.", &fragment[..40], &fragment[40..]);
    assert_eq!(open(&wrapped), Ok(full_document()));
}

#[test]
fn a_link_survives_being_encoded_again_or_gaining_a_space() {
    let fragment = link::fragment(&full_document()).unwrap();
    for (address, expected) in [
        (&fragment[..], full_document()),
        ("?example=tiny", examples::find("tiny").unwrap().document()),
        ("#f=a%20%7C%20b", Document::of("a | b")),
    ] {
        for equals in ["=", "%3D", "%3d"] {
            for tail in ["", " ", "%20", "%20%20"] {
                let link = format!("https://example.org/{}{tail}", address.replace('=', equals));
                for opened in [open(&link).unwrap(), link::read(&link).unwrap().unwrap()] {
                    assert_eq!(
                        Document { text: opened.text.trim_end_matches(' ').into(), ..opened },
                        expected,
                        "{link}"
                    );
                }
            }
        }
    }
    assert_eq!(open("https://example.org/#f%3Da%2520%257C%2520b"), Ok(Document::of("a | b")));
}

#[test]
fn a_cut_or_damaged_link_never_opens() {
    let fragment = link::fragment(&full_document()).unwrap();
    for at in 2..fragment.len() {
        let other = if &fragment[at..=at] == "1" { "2" } else { "1" };
        for broken in [
            fragment[..at].to_owned(),
            format!("{}{other}{}", &fragment[..at], &fragment[at + 1..]),
        ] {
            assert!(link::read(&broken).unwrap().is_err(), "{broken}");
        }
    }
}

#[test]
fn a_link_that_inflates_past_the_limit_is_refused() {
    use base64::Engine;
    let packed = miniz_oxide::deflate::compress_to_vec(&vec![b' '; 9 << 20], 1);
    let body = base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(packed);
    let error = open(&format!(
        "#s1={body}{:08x}",
        crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(body.as_bytes())
    ))
    .unwrap_err();
    assert!(error.message.contains("limit of 8 MB"));
}

#[test]
fn links_written_by_hand() {
    assert_eq!(
        open("https://example.org/#f=(a%20%7C%20%C2%ACb)%0Ab"),
        Ok(Document::of("(a | ¬b)\nb"))
    );
    for example in examples::EXAMPLES {
        let document =
            open(&format!("https://example.org/?embed=1&example={}", example.name)).unwrap();
        assert_eq!(read(&document.text).unwrap().warnings, []);
    }
    assert!(open("https://example.org/?example=none").is_err());
}
