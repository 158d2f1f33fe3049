//! A question before something that is hard to take back.

use yew::prelude::*;

use super::buttons::button;
use super::dialog::Dialog;
use super::text::sentence;

pub struct Question {
    pub title: &'static str,
    pub reason: String,
    /// The words on the two buttons.
    pub yes: &'static str,
    pub no: &'static str,
}

/// `onclose` is told after either answer.
pub fn confirm(question: Question, onyes: Callback<()>, onclose: Callback<()>) -> Html {
    let done = onclose.clone();
    let accept = Callback::from(move |_| {
        onyes.emit(());
        done.emit(());
    });
    html! {
        <Dialog title={question.title} onclose={onclose.clone()}>
            <p>{ sentence(question.reason) }</p>
            <div class="row">{ button(question.yes, "primary", accept) }{ button(question.no, "outlined", onclose.reform(|_| ())) }</div>
        </Dialog>
    }
}
