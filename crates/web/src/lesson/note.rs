//! A slide's note, from Markdown.
//!
//! It is built from a fixed set of tags with no attributes but a web link's address. HTML in it
//! stays text, and an image is only its description, so it can neither run nor load anything.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use oit_formats::stored::document::Slide;
use oit_jobs::{Job, Report};
use pulldown_cmark::{Event, Options, Parser, Tag};
use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::widgets::Same;
use crate::worker_pool::use_worker_pool;

/// Deeper Markdown is flattened, as the page's own recursion has to end somewhere.
const DEEPEST: usize = 12;

/// Each formula's MathML, by its LaTeX.
pub type Typeset = BTreeMap<String, String>;

pub fn events(markdown: &str) -> Parser<'_> {
    Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES)
}

/// Has a worker typeset the formulas in a lesson's notes.
#[hook]
pub fn use_typeset(lesson: &Rc<Vec<Slide>>) -> Rc<Typeset> {
    let formulas = use_memo(Same(lesson.clone()), |lesson| {
        let formula = |event| match event {
            Event::InlineMath(latex) | Event::DisplayMath(latex) => Some(latex.to_string()),
            _ => None,
        };
        let all: BTreeSet<String> =
            lesson.iter().flat_map(|slide| events(&slide.note)).filter_map(formula).collect();
        Vec::from_iter(all)
    });
    let pool = use_worker_pool(formulas.clone());
    let starter = pool.clone();
    use_effect_with(formulas.clone(), move |formulas| {
        if !formulas.is_empty() {
            starter.start(formulas.iter().cloned().map(Job::Typeset).collect());
        }
    });
    use_memo((formulas, pool.version()), |(formulas, _)| {
        let typeset = |job: usize, report: &Report| match report {
            Report::MathMl(markup) => Some((formulas[job].clone(), markup.clone())),
            _ => None,
        };
        pool.gather(typeset).into_iter().collect()
    })
}

/// A formula that has not been typeset shows its source.
pub fn view(markdown: &str, typeset: &Typeset) -> Html {
    let mut open = vec![VTag::new("div")];
    let (mut flattened, mut is_in_head) = (0, false);
    for event in events(markdown) {
        let finished: Html = match event {
            Event::Start(tag) if open.len() < DEEPEST => {
                is_in_head = tag == Tag::TableHead || is_in_head && tag != Tag::TableRow;
                open.push(element(&tag, is_in_head));
                continue;
            }
            Event::Start(_) => {
                flattened += 1;
                continue;
            }
            Event::End(_) if flattened > 0 => {
                flattened -= 1;
                continue;
            }
            Event::End(_) => open.pop().map(Html::from).unwrap_or_default(),
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                text.to_string().into()
            }
            Event::Code(text) => html! { <code translate="no">{ text.to_string() }</code> },
            Event::InlineMath(latex) | Event::DisplayMath(latex) => match typeset.get(&*latex) {
                Some(markup) => {
                    html! { <span translate="no">{ Html::from_html_unchecked(markup.clone().into()) }</span> }
                }
                None => html! { <code translate="no">{ format!("${latex}$") }</code> },
            },
            Event::HardBreak => html! { <br /> },
            _ => " ".into(),
        };
        if let Some(parent) = open.last_mut() {
            parent.add_child(finished);
        }
    }
    open.pop().map(Html::from).unwrap_or_default()
}

fn element(tag: &Tag, is_in_head: bool) -> VTag {
    VTag::new(match tag {
        Tag::Link { dest_url, .. }
            if dest_url.starts_with("https://") || dest_url.starts_with("http://") =>
        {
            let mut link = VTag::new("a");
            link.add_attribute("href", dest_url.to_string());
            link.add_attribute("target", "_blank");
            link.add_attribute("rel", "noopener noreferrer");
            return link;
        }
        Tag::Paragraph | Tag::HtmlBlock => "p",
        Tag::Heading { .. } => "h2",
        Tag::BlockQuote(_) => "blockquote",
        Tag::CodeBlock(_) => "pre",
        Tag::List(Some(_)) => "ol",
        Tag::List(None) => "ul",
        Tag::Item => "li",
        Tag::Table(_) => "table",
        Tag::TableHead | Tag::TableRow => "tr",
        Tag::TableCell if is_in_head => "th",
        Tag::TableCell => "td",
        Tag::Emphasis => "em",
        Tag::Strong => "strong",
        _ => "span",
    })
}
