//! Typesets the Markdown in `www/prose/` once, at build time, so that the page ships only HTML.
//!
//! Each file becomes a module of `prose`, with a constant for each `## Title {#name}` section, so
//! code that names a missing section does not compile. `$…$` becomes MathML, and `[a term](term)`
//! gets its definition from `glossary.md`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs};

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use pulldown_latex::config::DisplayMode;

const PROSE: &str = "../../www/prose";

type Glossary<'a> = BTreeMap<&'a str, &'a str>;

fn main() {
    println!("cargo::rerun-if-changed={PROSE}");
    let glossary = read(&Path::new(PROSE).join("glossary.md"));
    let code = folder_module(Path::new(PROSE), &sections(&glossary).collect());
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("prose.rs"), code).unwrap();
}

fn folder_module(folder: &Path, glossary: &Glossary) -> String {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let mut code = String::new();
    for path in paths {
        let name = path.file_stem().unwrap().to_string_lossy().replace('-', "_");
        if path.is_dir() {
            code += &format!("pub mod {name} {{ {} }}\n", folder_module(&path, glossary));
        } else if name != "glossary" && path.extension().is_some_and(|ending| ending == "md") {
            code += &format!("pub mod {name} {{ {} }}\n", file_module(&path, glossary));
        }
    }
    code
}

fn file_module(path: &Path, glossary: &Glossary) -> String {
    let mut code = String::from("use crate::prose::Section;\n");
    let mut constants = Vec::new();
    for (heading, body) in sections(&read(path)) {
        let Some((title, name)) =
            heading.strip_suffix('}').and_then(|rest| rest.rsplit_once(" {#"))
        else {
            panic!("“{heading}” in {} needs a name, as in {{#name}}", path.display());
        };
        let (constant, html) = (name.to_uppercase().replace('-', "_"), typeset(body, glossary));
        let text = if name == "goal" { plain(body) } else { String::new() };
        code += &format!(
            "pub const {constant}: Section = Section {{ name: {name:?}, title: {title:?}, html: {html:?}, text: {text:?} }};\n"
        );
        constants.push(constant);
    }
    code + &format!("pub const ALL: &[Section] = &[{}];\n", constants.join(", "))
}

fn read(path: &Path) -> String {
    format!("\n{}", fs::read_to_string(path).unwrap().replace('\r', ""))
}

/// Each `##` heading, and what stands under it.
fn sections(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split("\n## ").skip(1).filter_map(|section| section.split_once('\n'))
}

fn typeset(markdown: &str, glossary: &Glossary) -> String {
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
        Event::Code(code) => Event::InlineHtml(
            format!(
                r#"<code translate="no">{}</code>"#,
                code.replace('&', "&amp;").replace('<', "&lt;")
            )
            .into(),
        ),
        other => other,
    });
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events);
    html
}

fn plain(markdown: &str) -> String {
    let piece = |event| match event {
        Event::Text(text) => text.to_string(),
        Event::InlineMath(latex) => {
            latex.replace(r"\lor", "∨").replace(r"\land", "∧").replace(r"\lnot ", "¬")
        }
        Event::SoftBreak | Event::End(TagEnd::Paragraph) => " ".into(),
        _ => String::new(),
    };
    Parser::new_ext(markdown, Options::ENABLE_MATH).map(piece).collect::<String>().trim_end().into()
}

fn mathml(latex: &str, display_mode: DisplayMode) -> String {
    let storage = pulldown_latex::Storage::new();
    let config = pulldown_latex::RenderConfig { display_mode, ..Default::default() };
    let mut html = String::new();
    pulldown_latex::push_mathml(&mut html, pulldown_latex::Parser::new(latex, &storage), config)
        .unwrap();
    assert!(!html.contains("merror") && !html.contains("style="), "cannot typeset {latex}");
    format!(r#"<span translate="no">{html}</span>"#)
}
