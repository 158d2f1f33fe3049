//! Small pieces of text that many panels show.

use std::ops::Range;

use oit_frame::Fact;
use oit_narration::verbatim;
use yew::prelude::*;

use crate::store::{Store, use_store};

/// Names with their values, or nothing if there are none.
pub fn facts(facts: &[Fact]) -> Html {
    let fact = |Fact { name, value }: &Fact| html! { <div><dt>{ sentence(name) }</dt><dd>{ sentence(value) }</dd></div> };
    html! { if !facts.is_empty() { <dl class="facts">{ for facts.iter().map(fact) }</dl> } }
}

/// An alert, if there is a reason for one.
pub fn error(reason: Option<impl ToString>) -> Html {
    html! { if let Some(reason) = reason { <p class="error" role="alert">{ sentence(reason.to_string()) }</p> } }
}

/// Text that may have formulas, names or ids in it. A browser's translator gets it whole, and leaves
/// those as they are. `www/translators.js` keeps it up to date afterwards.
pub fn sentence(text: impl AsRef<str>) -> Html {
    match text.as_ref() {
        "" => Html::default(),
        text => html! { <Sentence text={text.to_owned()} /> },
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    text: String,
}

#[function_component]
fn Sentence(Props { text }: &Props) -> Html {
    let store = use_store();
    let (mut parts, mut at) = (Vec::new(), 0);
    for kept in verbatim_parts(&store, text) {
        parts.push(html! { <>{ &text[at..kept.start] }<span translate="no">{ &text[kept.clone()] }</span></> });
        at = kept.end;
    }
    if parts.is_empty() {
        return text.into();
    }
    // One element round it all, or a row of flexible boxes would set its parts side by side.
    html! { <span>{ for parts }{ &text[at..] }</span> }
}

/// What a translator must leave alone in `text`, given the names in the reader's instance.
pub fn verbatim_parts(store: &Store, text: &str) -> Vec<Range<usize>> {
    /// A formula with more names than this is a file's, whose names are no words.
    const MOST_NAMES: usize = 500;
    let of_formula = store.model.reduction().map(|reduction| &reduction.formula.names);
    let names = store.model.graph().map(|graph| &graph.names).or(of_formula);
    verbatim::find(text, &|word| {
        names.is_some_and(|names| names.iter().take(MOST_NAMES).any(|name| name == word))
    })
}
