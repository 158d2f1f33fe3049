//! Homework in the page: setting it, answering it, and grading it.

mod answering;
mod grading;
mod role;
mod setting;

use std::rc::Rc;

use oit_exercises::homework::{Assigned, FILE};
use role::{ROLE, Role, roles};
use yew::prelude::*;

use crate::store::use_store;
use crate::widgets::{Same, tabs};

#[function_component]
pub fn HomeworkPage() -> Html {
    let store = use_store();
    let file = FILE.get(&store.document);
    let assigned = use_memo(file.to_owned(), |file| Assigned::read(file).map(Rc::new));
    let grading = grading::use_grading(&store, assigned.as_ref().as_ref().ok());
    let role = if assigned.is_ok() { ROLE.get(&store.document).value } else { Role::Set };
    let roles = roles(&store, role, assigned.is_ok());
    html! {
        <div class="page">
            { tabs(&store, &|_| false) }
            { match (role, &*assigned) {
                (Role::Answer, Ok(assigned)) => html! { <answering::Answering assigned={Same(assigned.clone())} {roles} /> },
                (Role::Grade, Ok(assigned)) => html! { <grading::Grades assigned={Same(assigned.clone())} {grading} {roles} /> },
                _ => html! { <setting::Setting refusal={assigned.as_ref().as_ref().err().filter(|_| !file.is_empty()).cloned()} {roles} /> },
            } }
        </div>
    }
}
