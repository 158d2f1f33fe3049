//! A slide's note, from Markdown.
//!
//! It is built from a fixed set of tags with no attributes but a web link's address. HTML in it
//! stays text, and an image is only its description, so it can neither run nor load anything.

use pulldown_cmark::{Event, Parser, Tag};
use yew::virtual_dom::VTag;
use yew::{Html, html};

/// Deeper Markdown is flattened, as the page's own recursion has to end somewhere.
const DEEPEST: usize = 12;

pub fn view(markdown: &str) -> Html {
    let mut open = vec![VTag::new("div")];
    let mut flattened = 0;
    for event in Parser::new(markdown) {
        let finished: Html = match event {
            Event::Start(tag) if open.len() < DEEPEST => {
                open.push(element(&tag));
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
            Event::Code(text) => html! { <code>{ text.to_string() }</code> },
            Event::HardBreak => html! { <br /> },
            _ => " ".into(),
        };
        if let Some(parent) = open.last_mut() {
            parent.add_child(finished);
        }
    }
    open.pop().map(Html::from).unwrap_or_default()
}

fn element(tag: &Tag) -> VTag {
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
        Tag::Emphasis => "em",
        Tag::Strong => "strong",
        _ => "span",
    })
}
