//! A lecturer's table of hand-ins, with any answer to replay.

use std::collections::HashSet;

use oit_core::words::counted;
use oit_exercises::homework::{Assigned, Gradebook, Row, csv};
use oit_formats::course::sender::{self, Sender};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::class_list::ClassList;
use super::grading::{Grading, listed};
use crate::browser;
use crate::pages::layout::{layout, side};
use crate::pages::learn::Playground;
use crate::pages::practice::sheet::{self, Sheet, Shown};
use crate::widgets::{Same, button, error, file_button, on, sentence, sets};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub assigned: Same<Assigned>,
    pub grading: Grading,
    pub top: Html,
}

/// One student's answer to one exercise.
#[derive(Clone, Copy, PartialEq)]
struct Replay {
    row: usize,
    exercise: usize,
}

#[function_component]
pub fn Grades(Props { assigned, grading, top }: &Props) -> Html {
    let replay = use_state_eq(|| None::<Replay>);
    let book = &grading.book;
    let replayed = use_memo(*replay, |chosen| {
        let Replay { row, exercise } = (*chosen)?;
        let row = book.rows.get(row)?;
        Some(replayed(
            &Assigned::read(grading.versions.get(row.version)?).ok()?,
            row,
            exercise,
            sets(&replay, None),
        ))
    });
    let onchange = grading.receive.reform(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = listed(input.files());
        input.set_value("");
        files
    });
    let (homework, finished) = (assigned.clone(), book.clone());
    // The mark at its start tells a spreadsheet that it is UTF-8.
    let save = on(move || {
        browser::download("grades.csv", &format!("\u{feff}{}", csv(&homework, &finished)))
    });
    let is_ready = grading.progress.is_none() && !book.rows.is_empty();
    let scored = book.rows.iter().filter_map(Row::score).count();
    let notes = html! {
        <>
            <div class="prose exercise">
                <h2>{ &assigned.homework.title }</h2>
                <p>{ "Drop your course system’s zip and its class list anywhere on this page. You get the list back with marks in it. Loose hand-ins will do too. None of them is stored, so save the marks before you leave this page." }</p>
            </div>
            <div class="row">
                <label class="file outlined"><input type="file" multiple=true {onchange} />{ "Choose hand-ins…" }</label>
                { file_button("Choose the class list…", grading.receive_list.clone()) }
            </div>
            if let Some(percentage) = grading.progress { <progress aria-label="Grading" max="100" value={percentage.to_string()} /> }
            <p role="status" aria-label="Result">
                { if grading.progress.is_some() { "Grading…".into() } else { format!("{} read, and {scored} graded.", counted(book.rows.len(), "file")) } }
            </p>
            { error(grading.failure.as_ref()) }
            if is_ready { <div class="row">{ button("Save as CSV", "outlined", save) }</div> }
        </>
    };
    let chosen = replay.setter();
    let onreplay = Callback::from(move |replay| chosen.set(Some(replay)));
    let grades = html! {
        <section class="panel form" aria-label="Grades" tabindex="0">
            if let Some(list) = &grading.list {
                <ClassList key={list.name.clone()} homework={assigned.homework.write()} book={book.clone()} list={list.clone()} rulings={grading.rulings.clone()} />
            }
            if is_ready {
                <p class="note">{ "Press a mark to see that answer." }</p>
                { table(assigned, book, grading.list.is_some(), &onreplay) }
            } else {
                <p class="empty">{ "The grades will be here." }</p>
            }
        </section>
    };
    (*replayed).clone().unwrap_or_else(|| {
        layout(html! { <div class="homework-top">{ top.clone() }</div> }, notes, grades)
    })
}

fn replayed(assigned: &Assigned, row: &Row, index: usize, back: Callback<MouseEvent>) -> Html {
    let (task, mark) = (&assigned.tasks[index], &row.marks[index]);
    html! {
        <div class={classes!("page", task.level().map(|_| "learn"))}>
            <div class="homework-top">
                <div class="row heading">
                    { button("Back to the grades", "outlined", back) }
                    <h2>{ sentence(format!("“{}”: {}. {}", row.student, index + 1, task.title)) }</h2>
                </div>
            </div>
            if let Some(level) = task.level() {
                <Playground slug={level.slug} name="" given={mark.answer.clone()} hints=false />
            } else if let Some(exercise) = assigned.exercise(&row.student, index) {
                { side(html! { <><p class="prose exercise">{ sentence(exercise.prompt()) }</p><div role="status" aria-label="Result">{ sheet::verdict(&mark.verdict) }</div></> }) }
                <Sheet exercise={Same(exercise)} shown={Shown::Given(mark.answer.clone())} is_judged=true />
            }
        </div>
    }
}

/// With a class list, that says which of two hand-ins counts, and so neither is called a repeat.
fn table(
    assigned: &Assigned,
    book: &Gradebook,
    has_list: bool,
    onreplay: &Callback<Replay>,
) -> Html {
    let count = book.rows.iter().map(|row| row.marks.len()).fold(assigned.tasks.len(), usize::max);
    let line = |index: usize, row: &Row| {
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
                <th scope="row" translate="no" title={row.file.clone()}>{ if row.student.is_empty() { &row.file } else { &row.student } }</th>
                <td>{ row.score().map_or("–".into(), |score| format!("{score} / {}", row.marks.len())) }</td>
                { for (0..row.marks.len()).map(mark) }
                <td class="note" colspan={(count + 1 - row.marks.len()).to_string()}>{ sentence(if row.is_foreign && sender::inside(&row.file).is_some() { "This is no hand-in, and its sender sent none." } else if has_list && row.score().is_some() { &row.file } else { &row.note }) }</td>
            </tr>
        }
    };
    let rate = |exercise| html! { <td>{ book.success_rate(exercise).map(|rate| format!("{:.0}%", 100.0 * rate)) }</td> };
    let heading = |index: usize| html! { <th scope="col" title={assigned.tasks.get(index).map(|task| task.title)}>{ index + 1 }</th> };
    // A sender's photos and receipts get no row if there is a hand-in, and otherwise one between them.
    let mut heard: HashSet<Sender> = book
        .rows
        .iter()
        .filter(|row| !row.is_foreign)
        .filter_map(|row| sender::inside(&row.file))
        .collect();
    let mut lines = Vec::new();
    for (index, row) in book.rows.iter().enumerate() {
        if !row.is_foreign || sender::inside(&row.file).is_none_or(|sender| heard.insert(sender)) {
            lines.push(line(index, row));
        }
    }
    html! {
        <table class="grades">
            <thead>
                <tr>
                    <th scope="col">{ "Student" }</th>
                    <th scope="col">{ "Score" }</th>
                    { for (0..count).map(heading) }
                    <th scope="col">{ "Note" }</th>
                </tr>
                <tr><th scope="row" colspan="2">{ "Success rate" }</th>{ for (0..count).map(rate) }<td /></tr>
            </thead>
            <tbody>{ for lines }</tbody>
        </table>
    }
}
