//! A lecturer's side of homework. Hand-ins are graded a few at a time, so that the page stays alive.
//! They are other people's work, and so are never stored.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use oit_core::words::counted;
use oit_exercises::homework::{Assigned, Gradebook, Row, csv};
use oit_formats::course::zip;
use oit_formats::stored::homework::{self, HAND_IN_BYTES};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, FileList, HtmlInputElement};
use yew::prelude::*;

use super::super::sheet::{self, Sheet, Shown};
use super::role::{Role, turn_to};
use crate::browser;
use crate::pages::layout::side;
use crate::store::{Action, Store, browse};
use crate::widgets::{Same, button, on, sets, use_listener};

const MILLISECONDS_AT_A_TIME: f64 = 40.0;
const MOST_ZIP_BYTES: usize = 256 << 20;

#[derive(Default)]
struct Pile {
    waiting: VecDeque<zip::File>,
    book: Gradebook,
}

#[derive(Clone, PartialEq)]
pub struct Grading {
    pile: Same<RefCell<Pile>>,
    /// How many are graded, and how many are waiting.
    progress: [usize; 2],
    receive: Callback<Vec<File>>,
}

/// Takes the files that are dropped anywhere on the page.
#[hook]
pub fn use_grading(store: &Store, assigned: Option<&Rc<Assigned>>) -> Grading {
    let assigned = assigned.cloned();
    let pile = use_memo(assigned.as_ref().map(|assigned| assigned.fingerprint.clone()), |_| {
        RefCell::<Pile>::default()
    });
    let update = use_force_update();
    let progress = [pile.borrow().book.rows.len(), pile.borrow().waiting.len()];
    let (grader, redraw, can_grade) = (pile.clone(), update.clone(), assigned.is_some());
    use_effect_with(progress, move |&[_, waiting]| {
        let grade_some = move |assigned: Rc<Assigned>| {
            let (mut pile, start) = (grader.borrow_mut(), browser::now());
            while browser::now() - start < MILLISECONDS_AT_A_TIME
                && let Some(file) = pile.waiting.pop_front()
            {
                pile.book.add(Row::grade(&assigned, &file));
            }
            drop(pile);
            redraw.force_update();
        };
        let timer = assigned
            .filter(|_| waiting > 0)
            .map(|assigned| Timeout::new(0, move || grade_some(assigned)));
        move || drop(timer)
    });
    let (store, inbox) = (store.clone(), pile.clone());
    let receive = Callback::from(move |files: Vec<File>| {
        let (store, inbox, update) = (store.clone(), inbox.clone(), update.clone());
        spawn_local(async move {
            let mut unpacked = Vec::new();
            for file in &files {
                unpacked.extend(unpack(file).await);
            }
            if let [zip::File { bytes: Ok(bytes), .. }] = &unpacked[..]
                && (!can_grade || is_homework(bytes))
            {
                return store.dispatch(Action::OpenText(oit_formats::decode(bytes)));
            } else if !can_grade {
                return store.dispatch(Action::Alert(Some(
                    "Open the homework first, and then drop its hand-ins.".into(),
                )));
            }
            inbox.borrow_mut().waiting.extend(unpacked);
            store.dispatch(browse(|document| turn_to(document, Role::Grade)));
            update.force_update();
        });
    });
    let dropped = receive.clone();
    use_listener("drop", move |event| {
        let files = listed(
            event
                .unchecked_ref::<DragEvent>()
                .data_transfer()
                .and_then(|transfer| transfer.files()),
        );
        if !files.is_empty() {
            event.prevent_default();
            dropped.emit(files);
        }
    });
    Grading { pile: Same(pile), progress, receive }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub assigned: Same<Assigned>,
    pub grading: Grading,
    pub roles: Html,
}

/// One student's answer to one exercise.
#[derive(Clone, Copy, PartialEq)]
struct Replay {
    row: usize,
    exercise: usize,
}

#[function_component]
pub fn Grades(Props { assigned, grading, roles }: &Props) -> Html {
    let replay = use_state_eq(|| None::<Replay>);
    let pile = grading.pile.borrow();
    let [graded, waiting] = grading.progress;
    let replayed = replay.and_then(|Replay { row, exercise }| {
        let row = pile.book.rows.get(row)?;
        Some((row, exercise, row.marks.get(exercise)?))
    });
    let exercise = use_memo(*replay, |_| {
        replayed.map(|(row, index, _)| assigned.exercise(&row.student, index))
    });
    if let Some(((row, index, mark), exercise)) = replayed.zip((*exercise).clone()) {
        let notes = html! {
            <>
                <div class="prose exercise">
                    <h2>{ format!("{}: {}. {}", row.student, index + 1, assigned.tasks[index].title) }</h2>
                    <p>{ exercise.prompt() }</p>
                </div>
                <div role="status" aria-label="Result">{ sheet::verdict(&mark.verdict) }</div>
                <div class="row">{ button("Back to the grades", "outlined", sets(&replay, None)) }</div>
            </>
        };
        return html! { <>{ side(notes) }<Sheet exercise={Same(exercise)} shown={Shown::Given(mark.answer.clone())} is_judged=true /></> };
    }
    let scored = pile.book.rows.iter().filter_map(Row::score).count();
    let onchange = grading.receive.reform(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = listed(input.files());
        input.set_value("");
        files
    });
    let (homework, finished) = (assigned.clone(), grading.pile.clone());
    // The mark at its start tells a spreadsheet that it is UTF-8.
    let save = on(move || {
        browser::download(
            "grades.csv",
            &format!("\u{feff}{}", csv(&homework, &finished.borrow().book)),
        )
    });
    let notes = html! {
        <>
            <div class="prose exercise">
                <h2>{ &assigned.homework.title }</h2>
                <p>{ "Drop the hand-ins anywhere on this page, as files or as a zip. Press a mark to see that answer." }</p>
            </div>
            { roles.clone() }
            <div class="row">
                <label class="file outlined"><input type="file" multiple=true {onchange} />{ "Choose hand-ins…" }</label>
                if graded > 0 && waiting == 0 { { button("Save as CSV", "primary", save) } }
            </div>
            if waiting > 0 { <progress aria-label="Grading" max={(graded + waiting).to_string()} value={graded.to_string()} /> }
            <p role="status" aria-label="Result">
                if waiting > 0 { { format!("Grading {graded} of {}…", graded + waiting) } } else { { format!("{} read, and {scored} graded.", counted(graded, "file")) } }
            </p>
        </>
    };
    let onreplay = Callback::from(move |chosen| replay.set(Some(chosen)));
    html! {
        <>
            { side(notes) }
            <section class="panel form" aria-label="Grades" tabindex="0">
                if waiting == 0 && graded > 0 { { table(assigned, &pile.book, &onreplay) } } else { <p class="empty">{ "The grades will be here." }</p> }
            </section>
        </>
    }
}

fn table(assigned: &Assigned, book: &Gradebook, onreplay: &Callback<Replay>) -> Html {
    let count = assigned.tasks.len();
    let line = |(index, row): (usize, &Row)| {
        let mark = |exercise: usize| {
            let is_right = row.marks[exercise].verdict.is_ok();
            let label = format!(
                "{}, exercise {}: {}",
                row.student,
                exercise + 1,
                if is_right { "right" } else { "wrong" }
            );
            html! {
                <td>
                    <button type="button" class={if is_right { "tick" } else { "wrong" }} aria-label={label} onclick={onreplay.reform(move |_| Replay { row: index, exercise })}>
                        { if is_right { "✓" } else { "✗" } }
                    </button>
                </td>
            }
        };
        html! {
            <tr>
                <th scope="row" title={row.file.clone()}>{ if row.student.is_empty() { &row.file } else { &row.student } }</th>
                <td>{ row.score().map_or("–".into(), |score| format!("{score} / {count}")) }</td>
                { for (0..row.marks.len()).map(mark) }
                <td class="note" colspan={(count + 1 - row.marks.len()).to_string()}>{ &row.note }</td>
            </tr>
        }
    };
    let rate = |exercise| html! { <td>{ book.success_rate(exercise).map(|rate| format!("{:.0}%", 100.0 * rate)) }</td> };
    html! {
        <table class="grades">
            <thead>
                <tr>
                    <th scope="col">{ "Student" }</th>
                    <th scope="col">{ "Score" }</th>
                    { for (1..).zip(&assigned.tasks).map(|(number, task)| html! { <th scope="col" title={task.title}>{ number }</th> }) }
                    <th scope="col">{ "Note" }</th>
                </tr>
                <tr><th scope="row" colspan="2">{ "Success rate" }</th>{ for (0..count).map(rate) }<td /></tr>
            </thead>
            <tbody>{ for book.rows.iter().enumerate().map(line) }</tbody>
        </table>
    }
}

fn listed(files: Option<FileList>) -> Vec<File> {
    files
        .iter()
        .flat_map(|files| (0..files.length()).filter_map(|index| files.get(index)))
        .collect()
}

async fn unpack(file: &File) -> Vec<zip::File> {
    let name = file.name();
    let limit = if name.to_ascii_lowercase().ends_with(".zip") {
        MOST_ZIP_BYTES
    } else {
        HAND_IN_BYTES + 1
    };
    match browser::read_bytes(file, limit).await {
        Ok(bytes) => zip::unpacked(&name, bytes, HAND_IN_BYTES),
        Err(reason) => vec![zip::File { name, bytes: Err(reason.to_string()) }],
    }
}

fn is_homework(bytes: &[u8]) -> bool {
    oit_formats::decode(bytes).is_ok_and(|text| text.contains(&format!("\"{}\"", homework::STAMP)))
}
