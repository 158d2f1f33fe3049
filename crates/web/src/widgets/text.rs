//! Small pieces of text that many panels show.

use oit_frame::Fact;
use yew::prelude::*;

/// Names with their values, or nothing if there are none.
pub fn facts(facts: &[Fact]) -> Html {
    let fact =
        |Fact { name, value }: &Fact| html! { <div><dt>{ name }</dt><dd>{ value }</dd></div> };
    html! { if !facts.is_empty() { <dl class="facts">{ for facts.iter().map(fact) }</dl> } }
}

/// An alert, if there is a reason for one.
pub fn error(reason: Option<impl ToString>) -> Html {
    html! { if let Some(reason) = reason { <p class="error" role="alert">{ reason.to_string() }</p> } }
}
