//! What the page saves for LaTeX compiles, and fits.

use std::path::PathBuf;
use std::process::Command;

use oit_figures::matrix::MatrixFigure;
use oit_figures::{Drawing, View, beamer, graph, point, tikz};
use oit_formats::Document;
use oit_formats::stored::{examples, lessons};
use oit_instance::Model;
use oit_stories::printing;

/// The log of a run that succeeded. `None` if the engine is not installed.
fn compile(engine: &str, name: &str, source: &[u8]) -> Option<String> {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR"));
    let name = format!("{name}-{engine}.tex");
    std::fs::write(folder.join(&name), source).unwrap();
    let run = Command::new(engine)
        .args(["-halt-on-error", "-interaction=nonstopmode", &name])
        .current_dir(folder)
        .output();
    let output = run
        .inspect_err(|_| eprintln!("{engine} is not installed, so {name} was not compiled"))
        .ok()?;
    let log = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(output.status.success(), "{log}");
    Some(log)
}

fn article(body: &str) -> Vec<u8> {
    format!("\\documentclass{{article}}\\usepackage{{tikz}}\\parindent0pt\\begin{{document}}\n{body}\\end{{document}}").into_bytes()
}

#[test]
fn every_example_fits_a_page_as_an_array_or_as_a_figure() {
    let lecture = "(a | b | !c) & (!a | c | d) & (!b | !c | !d) & (a | !b | d)";
    let mut body = String::new();
    for text in examples::EXAMPLES.iter().map(|example| example.text).chain([lecture]) {
        let model = Model::read(text.into(), None).unwrap();
        let Some(board) = model.board() else { continue };
        let figure = MatrixFigure::new(board, &Default::default());
        let array = figure.cells().and_then(|cells| tikz::array(&cells));
        assert!(array.is_some() || text != lecture);
        body +=
            &array.unwrap_or_else(|| tikz::write(&figure, &View::snug(&figure, point(640, 640))));
        body += "\\clearpage\n";
    }
    if let Some(log) = compile("pdflatex", "examples", &article(&body)) {
        assert!(!log.contains("Overfull"), "{log}");
    }
}

#[test]
fn awkward_names_compile_under_every_engine() {
    let text = "(a_b | !α | é | ßłąþ) & nae(変数, x_{1,2}, !жук)";
    let model = Model::read(text.into(), None).unwrap();
    let network = graph::factor_graph(
        model.board().unwrap(),
        &model.positions(&Default::default()),
        &Default::default(),
        false,
    );
    let table = [vec!["-0.5".into(), "∞".into()], vec!["●".into(), "50% &".into()]];
    let body = tikz::write(&network, &View::snug(&network, point(600, 600)))
        + &tikz::array(&table).unwrap();
    let frame = printing::told(&Document::of(text), &Default::default()).unwrap().story.frame(8);
    let mut slides = Vec::new();
    beamer::write(
        &mut slides,
        [printing::slide(frame, "50% & $ _ \\ <b> [жук]", String::new())].into_iter(),
    )
    .unwrap();
    for engine in ["pdflatex", "xelatex", "lualatex"] {
        compile(engine, "names", &article(&body));
        compile(engine, "frames", &slides);
    }
}

#[test]
fn every_bundled_slide_has_a_figure_for_paper_and_none_says_click() {
    for slide in lessons::BUNDLED.iter().flat_map(|(_, slides)| slides()) {
        let story = printing::told(&slide.state, &Default::default()).unwrap().story;
        for frame in (0..story.length).map(|step| story.frame(step)) {
            assert!(!frame.panels.is_empty() || slide.note.contains("Which way"), "{}", slide.note);
            assert!(
                !printing::caption(&frame.caption).to_lowercase().contains("click"),
                "{}",
                frame.caption
            );
        }
    }
}
