//! The class list with its marks, and what the lecturer may want to settle before saving it.

use oit_core::words::counted;
use oit_exercises::homework::Gradebook;
use oit_exercises::homework::class::{Marked, Rulings, Standing, Stray, Student};
use oit_jobs::{CourseJob, Job, Report};
use yew::prelude::*;

use super::grading::Named;
use crate::browser;
use crate::widgets::{Same, button, error, on, select, sentence, text_field};
use crate::worker_pool::use_worker_pool;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub homework: String,
    pub book: Same<Gradebook>,
    pub list: Same<Named>,
    pub rulings: UseStateHandle<Rulings>,
}

#[function_component]
pub fn ClassList(Props { homework, book, list, rulings }: &Props) -> Html {
    let rulings = rulings.clone();
    let pool = use_worker_pool(());
    let (marker, homework) = (pool.clone(), homework.clone());
    use_effect_with(
        (book.clone(), list.clone(), (*rulings).clone()),
        move |(book, list, rulings)| {
            marker.start(vec![Job::Course(CourseJob::Mark {
                homework,
                rows: book.rows.clone(),
                list: list.bytes.clone(),
                rulings: rulings.clone(),
            })]);
        },
    );
    // While the next is worked out, or if a typed mark is refused, the last table stays.
    let last = use_mut_ref(|| None::<Marked>);
    let outcome =
        pool.find(
            |report| {
                if let Report::Marked(outcome) = report { Some(outcome.clone()) } else { None }
            },
        );
    let headings = use_mut_ref(Vec::new);
    let mut fault = pool.failure();
    if let Some(outcome) = outcome {
        headings.replace(outcome.headings);
        match outcome.marked {
            Ok(marked) => _ = last.replace(Some(marked)),
            Err(reason) => fault = Some(reason).filter(|_| !book.rows.is_empty()),
        }
    }
    let marked = last.borrow();
    let column = marked.as_ref().map_or("", |marked| &marked.column);
    let mut columns: Vec<String> = headings.borrow().clone();
    if !columns.iter().any(|heading| heading == column) {
        columns.insert(
            0,
            if column.is_empty() {
                "Choose…".into()
            } else {
                format!("A new column, “{column}”")
            },
        );
    }
    let chosen = columns.iter().position(|heading| heading == column).unwrap_or(0);
    let (ruled, offered, known) = (rulings.clone(), columns.clone(), headings.borrow().clone());
    let set_column = Callback::from(move |choice: usize| {
        ruled.set(Rulings {
            column: Some(offered[choice].clone()).filter(|heading| known.contains(heading)),
            ..(*ruled).clone()
        });
    });
    let file = marked
        .as_ref()
        .filter(|_| fault.is_none() && !pool.is_busy() && !book.rows.is_empty())
        .map(|marked| marked.file.clone());
    let name = format!("marked-{}", list.name);
    html! {
        <section class="class-list" aria-label="Class list">
            <div class="row">
                <h3 translate="no">{ &list.name }</h3>
                if columns.len() > 1 {
                    <label class="field"><span>{ "Column for the marks" }</span>{ select(None, &columns, chosen, set_column) }</label>
                }
                if let Some(file) = file { { button("Save the class list", "primary", on(move || browser::download_bytes(&name, &file))) } }
            </div>
            { error(fault) }
            if let Some(marked) = marked.as_ref().filter(|_| !book.rows.is_empty()) { { review(marked, &rulings) } }
        </section>
    }
}

fn review(marked: &Marked, rulings: &UseStateHandle<Rulings>) -> Html {
    let student = |student: &Student| {
        let (rulings, row, withheld) = (rulings.clone(), student.row, student.withheld.clone());
        let label = student.label.clone();
        let set_mark = Callback::from(move |typed: String| {
            let mut ruled = (*rulings).clone();
            ruled.marks.push((label.clone(), typed));
            rulings.set(ruled);
        });
        html! {
            <tr key={row}>
                <th scope="row" translate="no">{ &student.label }</th>
                <td class="note">{ sentence(&student.note) }</td>
                <td>{ text_field("Mark", student.mark.clone(), set_mark.clone()) }</td>
                <td>
                    if !withheld.is_empty() && withheld != student.mark {
                        { button(format!("Give {withheld}"), "small outlined", set_mark.reform(move |_| withheld.clone())) }
                    }
                </td>
            </tr>
        }
    };
    let stray = |stray: &Stray| {
        let (rulings, index) = (rulings.clone(), stray.index);
        let is_tried = rulings.owners.iter().any(|(ruled, _)| *ruled == index);
        let set_owner = Callback::from(move |id: String| {
            let mut ruled = (*rulings).clone();
            ruled.owners.push((index, id));
            rulings.set(ruled);
        });
        html! {
            <tr key={index}>
                <th scope="row" translate="no">{ &stray.file }</th>
                <td class="note">{ sentence(if is_tried { "The id that you typed names no one student." } else { &stray.note }) }</td>
                <td colspan="2">{ text_field("Its student’s id", "", set_owner) }</td>
            </tr>
        }
    };
    let group = |title: &'static str, rows: Vec<Html>| {
        html! { if !rows.is_empty() { <table class="grades"><caption>{ format!("{title}: {}", rows.len()) }</caption><tbody>{ for rows }</tbody></table> } }
    };
    let standings = [
        (Standing::SentAnothers, "Sent someone else’s work"),
        (Standing::SharesSlip, "Share an id that names nobody"),
        (Standing::Slip, "Typed an id that was a slip"),
        (Standing::Unreadable, "Sent something that cannot be graded"),
        (Standing::Missing, "Not handed in"),
    ];
    let those = |standing: Standing| {
        marked.students.iter().filter(|student| student.standing == standing).map(student).collect()
    };
    let given = marked.students.iter().filter(|student| !student.mark.is_empty()).count();
    html! {
        <>
            <p aria-live="polite">{ format!("{given} of {} get a mark. Below, you can type another.", counted(marked.students.len(), "student")) }</p>
            { for marked.warnings.iter().map(|warning| html! { <p class="warning">{ warning }</p> }) }
            { group("Hand-ins that are nobody’s on the list", marked.strays.iter().map(stray).collect()) }
            { for standings.map(|(standing, title)| group(title, those(standing))) }
        </>
    }
}
