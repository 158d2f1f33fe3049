//! Where a lecturer sets homework.

use oit_exercises::homework::FILE;
use oit_formats::stored::document::Page;
use oit_formats::stored::homework::Homework;
use oit_stories::practice::HOMEWORK;
use yew::prelude::*;

use super::giving::Giving;
use super::lines::{self, Edit};
use super::lists::{Homeworks, Sittings};
use crate::clicker::use_clicker;
use crate::pages::layout::{layout, prose};
use crate::session;
use crate::storage::Kind;
use crate::store::homework::{Role, take_role};
use crate::store::{Action, change, use_store};
use crate::widgets::{Question, confirm, error, file_button};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Why the homework cannot be given out as it is.
    pub refusal: Option<String>,
    pub top: Html,
}

#[function_component]
pub fn Setting(Props { refusal, top }: &Props) -> Html {
    let store = use_store();
    use_clicker(&store);
    let file = FILE.get(&store.document);
    let homework = Homework::read(file).ok();
    let asked = use_state(|| None::<Edit>);
    // A field that was edited in vain is drawn afresh, with its old text.
    let refused = use_state(|| 0_u32);
    let onedit = {
        let (store, asked, file) = (store.clone(), asked.setter(), file.to_owned());
        Callback::from(move |edit: Edit| {
            session::save_now(&store);
            match session::shelf().find(Kind::Homework, &file) {
                Some(record) if record.header.taken => asked.set(Some(edit)),
                _ => store.dispatch(apply(edit)),
            }
        })
    };
    let question = (*asked).clone().map(|edit| {
        let (asked, refused) = (asked.setter(), refused.clone());
        let close = Callback::from(move |()| {
            asked.set(None);
            refused.set(*refused + 1);
        });
        let reason = "Students may have this homework’s link or file already. Your change makes a new version, with a link \
                      of its own. The old one is kept, and each hand-in is graded against the version that it answers.";
        let question = Question { title: "Make a new version?", reason: reason.into(), yes: "Make a new version", no: "Cancel" };
        confirm(question, store.on(move |()| apply(edit.clone())), close)
    });
    let is_on_teach = store.document.page == Page::Teach;
    let notes = html! {
        <>
            <div class="exercise">{ for HOMEWORK.prose.iter().map(prose) }</div>
            { error(refusal.as_ref()) }
            if let (Some(homework), None) = (&homework, refusal) { <Giving homework={homework.clone()} /> }
            <p class="note">{ "This site’s own solver can do these exercises, so they suit homework and not exams." }</p>
            if homework.is_some() && !is_on_teach { <hr /><Homeworks /><Sittings /> }
            <div class="row">{ file_button("Open homework…", crate::shell::open_file(&store)) }</div>
            { question }
        </>
    };
    let form = html! {
        <section key={*refused} class="panel form" aria-label="Set homework">
            if let Some(homework) = &homework { { lines::fields(homework, &onedit) } } else { <Homeworks /><Sittings /> }
        </section>
    };
    layout(html! { <div class="homework-top">{ top.clone() }</div> }, notes, form)
}

fn apply(edit: Edit) -> Action {
    change("", move |document| {
        if let Ok(mut homework) = Homework::read(FILE.get(document)) {
            edit(&mut homework);
            FILE.set(document, homework.write());
            take_role(document, Role::Set);
        }
    })
}
