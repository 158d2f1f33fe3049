//! Teach: where a lecturer starts.

use yew::prelude::*;

use super::homework::{HomeworkPage, Homeworks, open_for_grading};
use crate::clicker::use_clicker;
use crate::lesson::{Lessons, ReadyLessons, begin_lesson};
use crate::store::homework::ON_TEACH;
use crate::store::{Action, use_store};
use crate::widgets::{button, file_button, on, text_field};
use crate::{browser, shell};

#[function_component]
pub fn Teach() -> Html {
    if ON_TEACH.is_set(&use_store().document) {
        html! { <HomeworkPage /> }
    } else {
        html! { <Front /> }
    }
}

#[function_component]
fn Front() -> Html {
    let store = use_store();
    use_clicker(&store);
    let (reader, writer) = (store.clone(), store.clone());
    let take_text = store.on(move |text: String| open_for_grading(&reader, &text));
    let (taken, refused) = (take_text.clone(), store.on(|reason| Action::Alert(Some(reason))));
    let read = Callback::from(move |text: Result<String, oit_formats::Diagnostic>| match text {
        Ok(text) => taken.emit(text),
        Err(reason) => refused.emit(reason.to_string()),
    });
    html! {
        <div class="teach">
            <p class="prose lead" role="status" aria-label="Step">{ "Take a ready lesson or write your own, set homework that grades itself, and get the marks into your gradebook." }</p>
            <section class="panel" aria-label="Lessons">
                <h2>{ "Lessons" }</h2>
                <p>{ "Slides whose figures are alive. The ready ones assume only that students know what SAT is." }</p>
                <div class="row"><ReadyLessons /></div>
                <Lessons />
                <div class="row">{ button("Write a lesson", "outlined", on(move || writer.dispatch(begin_lesson(&writer)))) }</div>
            </section>
            <section class="panel" aria-label="Homework">
                <h2>{ "Homework" }</h2>
                <p>{ "Set Learn’s levels, or exercises that differ for each student. Give out a link, or upload one package to your course system." }</p>
                <Homeworks />
                <h3>{ "Grade one that was set elsewhere" }</h3>
                <div class="row">
                    <span class="field wide">{ text_field("Class link", "", take_text) }</span>
                    { file_button("Open homework…", Callback::from(move |file| browser::read_file(file, read.clone()))) }
                </div>
            </section>
            <section class="panel" aria-label="In class">
                <h2>{ "In class" }</h2>
                <p><b>{ "Presenting. " }</b>{ "On any page, Present fills the screen, and a clicker steps through it." }</p>
                <p><b>{ "Embedding. " }</b>{ "Share gives a link, a QR code, and the code that puts any view in a course page." }</p>
                <p><b>{ "With no network. " }</b>{ "The offline copy is the whole site in one file. To have a lesson in it, save it from More while the lesson is open." }</p>
                <p class="note">{ "Your lessons and homework are kept in this browser, which may erase them: Safari does after seven days without a visit." }</p>
                <div class="row">{ button("Save a copy of everything", "outlined", shell::save_all(&store)) }</div>
            </section>
        </div>
    }
}
