//! Typesets the Markdown in `www/` once, at build time, so that the page ships only HTML.
//!
//! Each file becomes a list of sections, split at its `##` headings. `$…$` becomes MathML, and
//! `[a term](term)` gets its definition from `glossary.md`.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use pulldown_latex::config::DisplayMode;

const WWW: &str = "../../www";

fn main() {
    let glossary = read("glossary.md");
    let glossary: BTreeMap<&str, &str> = sections(&glossary).collect();
    let mut code = String::new();
    for name in ["proof", "experiments", "gadgets", "assignment"] {
        let mut files = vec![format!("{name}.md")];
        if let Ok(folder) = fs::read_dir(Path::new(WWW).join(name)) {
            println!("cargo::rerun-if-changed={WWW}/{name}");
            files = folder
                .map(|entry| format!("{name}/{}", entry.unwrap().file_name().display()))
                .collect();
            files.sort();
        }
        writeln!(code, "pub const {}: &[&[Section]] = &[", name.to_uppercase()).unwrap();
        for file in files {
            code += "&[";
            for (title, body) in sections(&read(&file)) {
                writeln!(
                    code,
                    "Section {{ title: {title:?}, html: {:?} }},",
                    typeset(body, &glossary)
                )
                .unwrap();
            }
            code += "],";
        }
        code += "];";
    }
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("prose.rs"), code).unwrap();
}

fn read(file: &str) -> String {
    println!("cargo::rerun-if-changed={WWW}/{file}");
    format!("\n{}", fs::read_to_string(Path::new(WWW).join(file)).unwrap().replace('\r', ""))
}

fn sections(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split("\n## ").skip(1).filter_map(|section| section.split_once('\n'))
}

fn typeset(markdown: &str, glossary: &BTreeMap<&str, &str>) -> String {
    let mut open_term = None;
    let events = Parser::new_ext(markdown, Options::ENABLE_MATH).map(|event| match event {
        Event::InlineMath(latex) => Event::InlineHtml(mathml(&latex, DisplayMode::Inline).into()),
        Event::DisplayMath(latex) => Event::InlineHtml(mathml(&latex, DisplayMode::Block).into()),
        Event::Start(Tag::Link { dest_url, .. }) if !dest_url.contains(':') => {
            open_term = Some(
                *glossary
                    .get(&*dest_url)
                    .unwrap_or_else(|| panic!("the glossary lacks “{dest_url}”")),
            );
            Event::InlineHtml(r#"<span class="term" tabindex="0">"#.into())
        }
        Event::End(TagEnd::Link) => match open_term.take() {
            Some(meaning) => Event::InlineHtml(
                format!(r#"<span class="meaning" role="tooltip">{}</span></span>"#, meaning.trim())
                    .into(),
            ),
            None => event,
        },
        other => other,
    });
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events);
    html
}

fn mathml(latex: &str, display_mode: DisplayMode) -> String {
    let storage = pulldown_latex::Storage::new();
    let config = pulldown_latex::RenderConfig { display_mode, ..Default::default() };
    let mut html = String::new();
    pulldown_latex::push_mathml(&mut html, pulldown_latex::Parser::new(latex, &storage), config)
        .unwrap();
    assert!(!html.contains("merror") && !html.contains("style="), "cannot typeset {latex}");
    html
}
