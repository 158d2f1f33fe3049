//! One exercise on the stage, to be answered or only looked at.

use std::rc::Rc;

use oit_exercises::answering::answer;
use oit_exercises::homework::scorm;
use oit_exercises::kinds::Exercise;
use yew::prelude::*;

use super::form;
use crate::browser::value_of;
use crate::pages::stage::Stage;
use crate::store::homework::PACKAGED;
use crate::store::{Action, change, use_store};
use crate::widgets::{Same, sentence};

#[derive(Clone, PartialEq)]
pub enum Shown {
    /// The answer that the document keeps under this name, which the reader can change.
    Own(String),
    /// Somebody else's.
    Given(String),
    Model,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub exercise: Same<dyn Exercise>,
    pub shown: Shown,
    /// Whether a wrong answer's counterexample is drawn in.
    pub is_judged: bool,
}

#[function_component]
pub fn Sheet(Props { exercise, shown, is_judged }: &Props) -> Html {
    let store = use_store();
    let (text, name) = match shown {
        Shown::Own(name) => {
            (answer::stored(&store.document, name).to_owned(), Some(Rc::<str>::from(name.as_str())))
        }
        Shown::Given(text) => (text.clone(), None),
        Shown::Model => (exercise.model_answer(), None),
    };
    let story = use_memo(
        (exercise.clone(), text.clone(), *is_judged, *shown == Shown::Model),
        |(exercise, text, is_judged, is_model)| {
            if *is_model {
                exercise.0.clone().model_story()
            } else {
                exercise.figures(text, *is_judged)
            }
        },
    );
    // Each click is one step for Undo.
    let onpress = name.clone().map_or_else(Callback::noop, |name| {
        let exercise = exercise.0.clone();
        store.on(move |target| {
            let (exercise, name) = (exercise.clone(), name.clone());
            change("", move |document| {
                answer::store(
                    document,
                    &name,
                    &exercise.after_click(answer::stored(document, &name), target),
                )
            })
        })
    });
    let is_packaged = PACKAGED.is_set(&store.document);
    let oninput = name.clone().map(|name| {
        store.on(move |event: InputEvent| {
            let (typed, name) = (value_of(&event), name.clone());
            if is_packaged && !scorm::fits(&typed) {
                return Action::Alert(Some(
                    "The course system has no room for a longer answer. A short one will do."
                        .into(),
                ));
            }
            change("answer", move |document| answer::store(document, &name, &typed))
        })
    });
    let field = |label: &'static str| {
        html! {
            <label class="field wide">
                <span>{ label }</span>
                <input type="text" spellcheck="false" autocapitalize="off" readonly={name.is_none()} value={text.clone()} {oninput} />
            </label>
        }
    };
    let form = exercise
        .form(&text)
        .map(|form| form::slot(&form, form.typed.map(field).unwrap_or_default(), &onpress));
    let ontap =
        if form.is_some() { Callback::noop() } else { onpress.reform(|(_, target)| target) };
    html! { <Stage story={Same(story)} {form} {ontap} /> }
}

pub fn verdict(verdict: &Result<String, String>) -> Html {
    let (class, word, reason) = match verdict {
        Ok(praise) => ("verdict yes", "Right", praise),
        Err(fault) => ("verdict no", "Not yet", fault),
    };
    html! { <><p {class}>{ word }</p>{ " " }<p>{ sentence(reason) }</p></> }
}

pub fn hint(exercise: &dyn Exercise, is_asked: bool) -> Html {
    html! {
        <div aria-live="polite">
            if is_asked { <div class="try"><h3>{ "Hint" }</h3><p>{ sentence(exercise.hint()) }</p></div> }
        </div>
    }
}
