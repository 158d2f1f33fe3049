//! What a reader had to say about a text, with each other reading one press away.

use std::rc::Rc;

use oit_formats::Diagnostic;
use yew::prelude::*;

use super::text::sentence;

/// The warnings about `text`, those that bear on the answer first. `rewrite` gets the new text.
pub fn warnings(all: &[Diagnostic], text: &Rc<str>, rewrite: &Callback<String>) -> Html {
    let (grave, slight): (Vec<_>, Vec<_>) = all.iter().partition(|warning| warning.affects_answer);
    let view = |warning: &Diagnostic| {
        html! {
            <p class="note warning">
                { sentence(warning.to_string()) }
                { other_readings(warning, text, rewrite) }
            </p>
        }
    };
    grave.into_iter().chain(slight).map(view).collect()
}

/// A button for each other way to read `text`.
pub fn other_readings(about: &Diagnostic, text: &Rc<str>, rewrite: &Callback<String>) -> Html {
    let button = |reading: &oit_formats::Reading| {
        let label = reading.label.clone();
        let (reading, text, rewrite) = (reading.clone(), text.clone(), rewrite.clone());
        let onclick = move |_| {
            if let Some(rewritten) = reading.apply(&text) {
                rewrite.emit(rewritten);
            }
        };
        html! { <>{ " " }<button type="button" class="small outlined" {onclick}>{ label }</button></> }
    };
    about.other_readings.iter().map(button).collect()
}

/// The warnings that could change the answer, to stand beside it.
pub fn caveats(all: &[Diagnostic]) -> Html {
    let view = |warning: &Diagnostic| html! { <p class="note warning caveat">{ sentence(&warning.message) }</p> };
    all.iter().filter(|warning| warning.affects_answer).map(view).collect()
}
