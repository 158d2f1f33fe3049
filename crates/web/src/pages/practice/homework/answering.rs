//! A student's side of homework. It never shows a model answer.

use oit_exercises::answering::answer;
use oit_exercises::homework::{Assigned, FILE, STUDENT, check_id};
use oit_formats::Document;
use oit_formats::stored::homework::Homework;
use oit_frame::setting::Setting;
use yew::prelude::*;

use super::super::sheet::{self, Sheet, Shown};
use crate::clicker::use_clicker;
use crate::pages::layout::side;
use crate::storage::Library;
use crate::store::{Store, browse, change, use_store};
use crate::widgets::{Same, button, error, on, sets, text_field};
use crate::{browser, session};

/// The exercise that is showing, from 0.
const EXERCISE: Setting<usize> = Setting::new("homework.exercise");

#[derive(Properties, PartialEq)]
pub struct Props {
    pub assigned: Same<Assigned>,
    pub roles: Html,
}

#[function_component]
pub fn Answering(Props { assigned, roles }: &Props) -> Html {
    let store = use_store();
    let resumer = store.clone();
    use_effect_with(assigned.fingerprint.clone(), move |fingerprint| resume(&resumer, fingerprint));
    let student = STUDENT.get(&store.document).to_owned();
    let set_student =
        store.on(|id: String| change("", move |document| STUDENT.set(document, id.trim())));
    let heading = html! {
        <div class="exercise">
            <div class="prose"><h2>{ &assigned.homework.title }</h2></div>
            <label class="field wide"><span>{ "Student id" }</span>{ text_field("Student id", student.clone(), set_student) }</label>
        </div>
    };
    match check_id(&student) {
        Ok(()) => {
            html! { <Exercises assigned={assigned.clone()} {student} {heading} roles={roles.clone()} /> }
        }
        Err(reason) => {
            html! { <Waiting notes={html! { <>{ heading }{ error((!student.is_empty()).then_some(reason)) }<hr />{ roles.clone() }</> }} /> }
        }
    }
}

#[derive(Properties, PartialEq)]
struct WaitingProps {
    notes: Html,
}

#[function_component]
fn Waiting(WaitingProps { notes }: &WaitingProps) -> Html {
    let store = use_store();
    use_clicker(&store);
    html! {
        <>
            { side(notes.clone()) }
            <p class="empty" role="status" aria-label="Step">{ "Type your id and press Enter. Your exercises are drawn from it, so type it just as your course has it." }</p>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ExercisesProps {
    assigned: Same<Assigned>,
    student: String,
    heading: Html,
    roles: Html,
}

#[function_component]
fn Exercises(ExercisesProps { assigned, student, heading, roles }: &ExercisesProps) -> Html {
    let store = use_store();
    let count = assigned.tasks.len();
    let index = EXERCISE.get(&store.document).unwrap_or(0).min(count - 1);
    let name = assigned.answer_name(student, index);
    let exercise = (*use_memo(name.clone(), |_| assigned.exercise(student, index))).clone();
    let stored =
        |index| answer::stored(&store.document, &assigned.answer_name(student, index)).to_owned();
    let hand_in = assigned.hand_in(student, stored);
    let attempt = Some((name.clone(), hand_in.answers[index].clone()));
    let judged = use_state_eq(|| None);
    let hinted = use_state_eq(|| None);
    let is_judged = *judged == attempt;

    let tab = |(place, answer): (usize, &String)| {
        let show = store.on(move |_| {
            browse(move |document| {
                EXERCISE.set(document, place);
                document.step = None;
            })
        });
        let label =
            format!("Exercise {}{}", place + 1, if answer.is_empty() { "" } else { ", answered" });
        html! {
            <button type="button" class="small outlined" aria-label={label} aria-pressed={(place == index).to_string()} onclick={show}>
                { place + 1 }if !answer.is_empty() { { " •" } }
            </button>
        }
    };
    let clear = {
        let name = name.clone();
        store.on(move |_| {
            let name = name.clone();
            change("", move |document| answer::store(document, &name, ""))
        })
    };
    let answered = hand_in.answers.iter().filter(|answer| !answer.is_empty()).count();
    let file = hand_in.write();
    let file_name =
        format!("hand-in-{}.json", student.replace(|letter: char| !letter.is_alphanumeric(), "-"));
    let notes = html! {
        <>
            <div class="controls">
                { heading.clone() }
                <div class="row" role="group" aria-label="Exercises">{ for hand_in.answers.iter().enumerate().map(tab) }</div>
                <div class="prose"><h3>{ assigned.tasks[index].title }</h3><p>{ exercise.prompt() }</p></div>
            </div>
            <div class="row">
                if assigned.homework.checking { { button("Check", "outlined", sets(&judged, attempt)) } }
                if assigned.homework.hints { { button("Hint", "outlined", sets(&hinted, Some(name.clone()))) } }
                { button("Start over", "", clear) }
            </div>
            <div role="status" aria-label="Result">if is_judged { { sheet::verdict(&exercise.mark(&hand_in.answers[index])) } }</div>
            { sheet::hint(&*exercise, hinted.as_ref() == Some(&name)) }
            <hr />
            <div class="row">
                { button("Save the hand-in", "primary", on(move || browser::download(&file_name, &file))) }
                <span class="note">{ format!("{answered} of {count} answered") }</span>
            </div>
            <p class="note">{ "Send that file as your course asks. Your work stays in this browser." }</p>
            { roles.clone() }
        </>
    };
    html! { <>{ side(notes) }<Sheet exercise={Same(exercise)} shown={Shown::Own(name)} {is_judged} /></> }
}

/// The class's link holds no answers. Opened again, it takes up the latest work on the same homework.
fn resume(store: &Store, fingerprint: &str) {
    if !STUDENT.get(&store.document).is_empty() {
        return;
    }
    let is_begun = |document: &Document| {
        !STUDENT.get(document).is_empty()
            && Homework::read(FILE.get(document))
                .is_ok_and(|homework| homework.fingerprint() == fingerprint)
    };
    session::save_now(store);
    let Some(earlier) =
        Library::new(session::local()).all().into_iter().find(|work| is_begun(&work.document))
    else {
        return;
    };
    let prefix = format!("{}homework.{fingerprint}.", answer::PREFIX);
    store.dispatch(change("", move |document| {
        let kept = earlier
            .document
            .settings
            .iter()
            .filter(|(key, _)| key.starts_with(&prefix) || *key == STUDENT.key);
        document.settings.extend(kept.map(|(key, value)| (key.clone(), value.clone())));
    }));
}
