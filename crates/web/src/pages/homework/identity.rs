//! Whose work is on screen. The exercises are drawn from the id, so changing it asks first.

use oit_exercises::homework::STUDENT;
use oit_formats::stored::homework::canonical_id;
use yew::prelude::*;

use crate::session;
use crate::store::{Action, change, use_store};
use crate::widgets::{Question, button, confirm, sentence, text_field};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The lecturer's words for the id, if any.
    pub ask_for: String,
    pub has_answers: bool,
}

#[function_component]
pub fn Identity(Props { ask_for, has_answers }: &Props) -> Html {
    let store = use_store();
    let student = STUDENT.get(&store.document).to_owned();
    let asked = use_state_eq(|| None::<String>);
    let former = use_state_eq(|| None::<String>);
    // A field that was edited in vain is drawn afresh, with its old text.
    let refused = use_state(|| 0_u32);
    let become_other = {
        let (store, former, left) =
            (store.clone(), former.setter(), has_answers.then(|| student.clone()));
        Callback::from(move |id: String| {
            if left.is_some() {
                former.set(left.clone());
            }
            // The answers so far are listed under the id that is being left.
            session::save_now(&store);
            store.dispatch(set_id(id));
        })
    };
    let ontype = {
        let (asked, become_other, has_answers, student) =
            (asked.setter(), become_other.clone(), *has_answers, student.clone());
        Callback::from(move |id: String| {
            if has_answers && canonical_id(&id) != canonical_id(&student) {
                asked.set(Some(id))
            } else {
                become_other.emit(id)
            }
        })
    };
    let question = (*asked).clone().map(|id| {
        let (asked, refused) = (asked.setter(), refused.clone());
        let close = Callback::from(move |()| {
            asked.set(None);
            refused.set(*refused + 1);
        });
        let reason = format!("Another id draws other exercises, so the page will be blank. Your answers stay under “{student}”, and you can go back to them.");
        let question = Question { title: "Change the id?", reason, yes: "Change the id", no: "Keep my id" };
        confirm(question, become_other.reform(move |()| id.clone()), close)
    });
    let way_back =
        (*former).clone().filter(|former| canonical_id(former) != canonical_id(&student));
    html! {
        <div class="row identity">
            <label key={*refused} class="field wide">
                <span>{ if ask_for.is_empty() { "Student id" } else { ask_for } }</span>
                { text_field("Student id", student.clone(), ontype) }
            </label>
            <div key="whose" class="row">
                if !student.is_empty() {
                    <span class="note">{ sentence(format!("This is the work of “{student}”.")) }</span>
                    { button("Not you?", "small outlined", become_other.reform(|_| String::new())) }
                }
                if let Some(former) = way_back {
                    { button(format!("Back to “{former}”"), "small outlined", become_other.reform(move |_| former.clone())) }
                }
                { question }
            </div>
        </div>
    }
}

pub fn set_id(id: String) -> Action {
    change("", move |document| {
        STUDENT.set(document, id.trim());
        document.step = None;
    })
}
