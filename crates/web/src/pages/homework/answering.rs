//! A student's side of homework. It never shows a model answer.

use oit_exercises::answering::answer;
use oit_exercises::homework::{Assigned, STUDENT, check_id};
use oit_formats::stored::homework::HandIn;
use oit_frame::setting::Setting;
use yew::prelude::*;

use super::course::{Course, Standing, use_course};
use super::identity::{Identity, set_id};
use crate::pages::layout::side;
use crate::pages::learn::Playground;
use crate::pages::practice::sheet::{self, Sheet, Shown};
use crate::store::{Action, Store, browse, change, use_store};
use crate::widgets::{Same, button, error, on, sentence, sets};
use crate::{browser, session};

/// The exercise that is showing, from 0.
const EXERCISE: Setting<usize> = Setting::new("homework.exercise");

#[derive(Properties, PartialEq)]
pub struct Props {
    pub assigned: Same<Assigned>,
    /// What a lecturer has above it.
    pub top: Html,
}

#[function_component]
pub fn Answering(Props { assigned, top }: &Props) -> Html {
    let store = use_store();
    let course = use_course(&store, assigned);
    let standing = if let Course::Found(standing) = &course { Some(standing) } else { None };
    // The class's link holds no id. Opened again, it goes on with whoever was here last.
    let (resumer, is_asked) =
        (store.clone(), standing.is_none() && !store.document.settings.contains_key(STUDENT.key));
    use_effect_with((assigned.fingerprint.clone(), is_asked), move |(fingerprint, is_asked)| {
        if *is_asked && let Some(last) = session::shelf().last_student(fingerprint) {
            resumer.dispatch(set_id(last.header.student));
        }
    });
    let student =
        standing.map_or(STUDENT.get(&store.document), |standing| &standing.student).to_owned();
    let closed = standing.and_then(|standing| standing.closed.as_ref());
    let stored = |index: usize| match closed {
        Some(answers) => answers.get(index).cloned().unwrap_or_default(),
        None => answer::stored(&store.document, &assigned.answer_name(&student, index)).to_owned(),
    };
    let hand_in =
        HandIn { set: Some(assigned.homework.clone()), ..assigned.hand_in(&student, stored) };
    let index = EXERCISE.get(&store.document).unwrap_or(0).min(assigned.tasks.len() - 1);
    let id_fault = check_id(&student).err();
    let level = assigned.tasks[index].level().filter(|_| id_fault.is_none());
    let given = closed.map(|_| hand_in.answers[index].clone());
    let name = assigned.answer_name(&student, index);
    let homework = &assigned.homework;
    html! {
        <div class={classes!("page", level.map(|_| "learn"))}>
            <div class="homework-top">
                { top.clone() }
                <div class="row heading">
                    <h2>{ &homework.title }</h2>
                    if standing.is_some() {
                        <span class="note">{ sentence(format!("This is the work of “{student}”.")) }</span>
                    } else {
                        <Identity ask_for={homework.ask_for.clone()} has_answers={hand_in.answers.iter().any(|answer| !answer.is_empty())} />
                    }
                </div>
                { error((course == Course::NotFound).then_some("No course system was found, so nothing here reaches your gradebook. Save a hand-in, and send it to your lecturer.")) }
                if id_fault.is_none() { { progress(&store, &hand_in, index, standing) } }
            </div>
            if let Some(fault) = id_fault {
                <div class="whole note">
                    <p role="status" aria-label="Step">{ "Type your id and press Enter. Your exercises are drawn from it, so type it just as your course has it." }</p>
                    { error((!student.is_empty()).then_some(fault)) }
                </div>
            } else if let Some(level) = level {
                <Playground key={name.clone()} slug={level.slug} name={name.clone()} {given} hints={homework.hints} checking={homework.checking} answers=false />
            } else {
                <Exercise key={name.clone()} assigned={assigned.clone()} {student} {index} {given} />
            }
        </div>
    }
}

/// A button for each exercise, and the way to hand them in.
fn progress(store: &Store, hand_in: &HandIn, index: usize, standing: Option<&Standing>) -> Html {
    let tab = |(place, answer): (usize, &String)| {
        let show = store.on(move |_| {
            browse(move |document| {
                EXERCISE.set(document, place);
                document.step = None;
            })
        });
        let (label, mark) = if answer.is_empty() { ("", "") } else { (", answered", " •") };
        html! {
            <button type="button" class="small outlined" aria-label={format!("Exercise {}{label}", place + 1)} aria-pressed={(place == index).to_string()} onclick={show}>
                { format!("{}{mark}", place + 1) }
            </button>
        }
    };
    let answered = hand_in.answers.iter().filter(|answer| !answer.is_empty()).count();
    let tally = format!("{answered} of {} answered.", hand_in.answers.len());
    let is_checked = hand_in.set.as_ref().is_some_and(|homework| homework.checking);
    let advice = match standing {
        None => "Send the file as your course asks. It opens here again.",
        Some(standing) if standing.has_failed => "",
        Some(standing) if standing.is_handed_in => "It is handed in.",
        Some(standing) if standing.closed.is_some() => {
            "You are looking back, so nothing can change."
        }
        Some(_) if is_checked => "Your course gets your answers and your score as you go.",
        Some(_) => "Your course keeps your answers. You can hand in once.",
    };
    let file_name = format!(
        "hand-in-{}.json",
        hand_in.student.replace(|letter: char| !letter.is_alphanumeric(), "-")
    );
    let file = hand_in.write();
    let has_foreign = !store.answers.foreign(&store.document).is_empty();
    let keeper = store.clone();
    let save = on(move || {
        browser::download(&file_name, &file);
        // What is handed in is the student's own from now on, wherever it came from.
        if has_foreign {
            keeper.dispatch(Action::KeepAnswers);
        }
    });
    let has_failed = standing.is_some_and(|standing| standing.has_failed);
    html! {
        <>
            <div class="row progress">
                <div class="tabs" role="group" aria-label="Exercises">{ for hand_in.answers.iter().enumerate().map(tab) }</div>
                <span class="note" aria-live="polite">{ format!("{tally} {advice}") }</span>
                if let Some(standing) = standing.filter(|standing| standing.closed.is_none() && !standing.is_handed_in) {
                    { button("Hand in", "primary", standing.hand_in.clone()) }
                    { standing.question.clone() }
                }
                { button("Save the hand-in", if standing.is_some() { "small" } else { "primary" }, save) }
            </div>
            { error(has_failed.then_some("Your course system did not save your answers. Your next change tries again. To be safe, save a hand-in, and send it to your lecturer.")) }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ExerciseProps {
    assigned: Same<Assigned>,
    student: String,
    index: usize,
    /// The answer, if it can no longer change.
    given: Option<String>,
}

/// Its key is the answer's name.
#[function_component]
fn Exercise(ExerciseProps { assigned, student, index, given }: &ExerciseProps) -> Html {
    let store = use_store();
    let name = assigned.answer_name(student, *index);
    let exercise = use_memo((), |()| assigned.exercise(student, *index));
    let attempt =
        given.clone().unwrap_or_else(|| answer::stored(&store.document, &name).to_owned());
    let judged = use_state_eq(|| None);
    let is_hinted = use_state_eq(|| false);
    let Some(exercise) = (*exercise).clone() else { return Html::default() };
    let is_judged = judged.as_ref() == Some(&attempt);
    let shown = given.clone().map_or(Shown::Own(name.clone()), Shown::Given);
    let clear = store.on(move |_| {
        let name = name.clone();
        change("", move |document| answer::store(document, &name, ""))
    });
    let notes = html! {
        <>
            <div class="prose exercise"><h3>{ assigned.tasks[*index].title }</h3><p>{ sentence(exercise.prompt()) }</p></div>
            <div class="row">
                if assigned.homework.checking { { button("Check", "outlined", sets(&judged, Some(attempt.clone()))) } }
                if assigned.homework.hints { { button("Hint", "outlined", sets(&is_hinted, true)) } }
                if given.is_none() { { button("Start over", "", clear) } }
            </div>
            <div role="status" aria-label="Result">if is_judged { { sheet::verdict(&exercise.mark(&attempt)) } }</div>
            { sheet::hint(&*exercise, *is_hinted) }
        </>
    };
    html! { <>{ side(notes) }<Sheet exercise={Same(exercise)} {shown} {is_judged} /></> }
}
