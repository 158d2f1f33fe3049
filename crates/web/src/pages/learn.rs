//! The Learn page. A level's answer is in the document, and its step is the case on the board.

use std::rc::Rc;

use oit_exercises::answering::answer;
use oit_exercises::levels::{
    self, Attempt, Case, Fault, Finding, LEVELS, Level, Puzzle, PuzzleView, Table, Tool,
};
use oit_figures::Target;
use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_frame::Topic;
use oit_stories::practice::{SECTIONS, STUDIO};
use yew::prelude::*;

use super::layout::{prose, prose_body};
use crate::clicker::use_clicker;
use crate::figure::{Figure, Gesture};
use crate::session::{self, use_progress};
use crate::store::{Action, Store, browse, change, rewind, use_store};
use crate::widgets::{Same, TileBoard, button, on, questions, sets, tabs};

#[function_component]
pub fn Learn() -> Html {
    let store = use_store();
    let progress = use_progress();
    use_clicker(&store);
    let level = LEVELS.get(&store.document);
    let is_done = |position: usize| progress.is_solved(&levels::name(&LEVELS.options[position]));
    let onsolved = {
        let progress = progress.clone();
        on(move || progress.mark_solved(&levels::name(level)))
    };
    html! {
        <div class="page learn">
            <div class="numbered">{ tabs(&store, &is_done) }</div>
            <LevelView key={level.slug} slug={level.slug} {onsolved} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    slug: &'static str,
    onsolved: Callback<()>,
}

#[function_component]
fn LevelView(Props { slug, onsolved }: &Props) -> Html {
    let store = use_store();
    let level = LEVELS.find(slug).unwrap_or(&LEVELS.options[0]);
    let puzzle = (*use_memo((), |()| (level.body.puzzle)())).clone();
    let attempt = attempt_at(level, &store.document);
    let view = use_memo(attempt.clone(), |attempt| puzzle.view(attempt));
    // A verdict lapses when the answer changes.
    let checked = use_state_eq(|| None);
    let hints = use_state_eq(|| 0);
    let pointed = use_state_eq(|| None);
    let verdict =
        (checked.as_ref() == Some(&attempt.answer)).then(|| puzzle.judge(&attempt.answer));

    let check = {
        let (store, puzzle, onsolved) = (store.clone(), puzzle.clone(), onsolved.clone());
        let (checked, answer) = (checked.setter(), attempt.answer.clone());
        on(move || {
            checked.set(Some(answer.clone()));
            match puzzle.judge(&answer) {
                Ok(()) => onsolved.emit(()),
                Err(Fault { case: Some(case), .. }) => store.dispatch(show_case(Some(case))),
                Err(_) => {}
            }
        })
    };
    let hint = |section| html! { <div class="try prose">{ prose_body(section) }</div> };
    let is_solved = verdict == Some(Ok(()));
    let set_pointed = pointed.setter();
    let onhover = Callback::from(move |target| set_pointed.set(target));
    let onpress = press(&store, level, &puzzle);
    html! {
        <>
            <div class="goal exercise">{ prose(&level.body.goal) }</div>
            { puzzle_panel(&store, level, &view, &attempt, Pointer { at: *pointed, onhover: &onhover, onpress: &onpress }) }
            <div class="coach">
                <div class="row">
                    { button("Check", if is_solved { "outlined" } else { "primary" }, check) }
                    if *hints < level.body.hints.len() {
                        { button("Hint", "outlined", sets(&hints, *hints + 1)) }
                    } else {
                        { button("Show an answer", "outlined", set_answer(&store, level, puzzle.model())) }
                    }
                    { button("Start over", "", set_answer(&store, level, Vec::new())) }
                </div>
                <div role="status" aria-label="Result">{ verdict.as_ref().map(|verdict| result(level, verdict)) }</div>
                if is_solved { <div class="row">{ onward(&store) }</div> }
                <div class="hints" aria-live="polite">
                    if !is_solved { { for level.body.hints[..*hints].iter().map(hint) } }
                </div>
                <a class="note off-stage" href={format!("?page=learn&level={slug}")}>{ "Link to this level" }</a>
            </div>
            if view.table.is_some() || view.figure.is_some() {
                <div class={classes!("evidence", view.table.is_none().then_some("wide"))}>
                    { view.table.as_ref().map(|cases| table(&store, cases, attempt.case)) }
                    if let Some(figure) = &view.figure {
                        <Figure
                            title={figure.title.clone()}
                            drawing={Same(figure.drawing.clone())}
                            focus={*pointed}
                            ongesture={move |gesture| if let Gesture::Hover(target) = gesture { onhover.emit(target) }}
                        />
                    }
                </div>
            }
        </>
    }
}

/// What the reader is pointing at, and where their moves go.
struct Pointer<'a> {
    at: Option<Target>,
    onhover: &'a Callback<Option<Target>>,
    onpress: &'a Callback<Target>,
}

fn puzzle_panel(
    store: &Store,
    level: &'static Topic<Level>,
    view: &PuzzleView,
    attempt: &Attempt,
    pointer: Pointer,
) -> Html {
    let Pointer { at, onhover, onpress } = pointer;
    let tool = |Tool { label, answer }: &Tool| {
        button(*label, "small outlined", set_answer(store, level, answer.clone()))
    };
    html! {
        <section class="panel puzzle" aria-label="Puzzle">
            if !view.boards.is_empty() {
                <div class={classes!("boards", (view.boards.len() > 1).then_some("several"))}>
                    { for view.boards.iter().map(|tiles| html! { <TileBoard tiles={tiles.clone()} lit={at} {onhover} {onpress} /> }) }
                </div>
            }
            { questions(&view.questions, &attempt.answer, onpress) }
            <p class="caption" role="status" aria-label="Step">{ &view.caption }</p>
            if !view.tools.is_empty() { <div class="row">{ for view.tools.iter().map(tool) }</div> }
        </section>
    }
}

fn table(store: &Store, Table { headings, cases }: &Table, shown: Option<u32>) -> Html {
    let finding = |Finding { text, is_right }: &Finding| {
        let sign = is_right.map(|is_right| match is_right {
            true => html! { <span class="tick" role="img" aria-label="right">{ " ✓" }</span> },
            false => html! { <span role="img" aria-label="wrong">{ " ✗" }</span> },
        });
        html! { <td class={(*is_right == Some(false)).then_some("wrong")}>{ text }{ sign }</td> }
    };
    let line = |Case { number, label, findings }: &Case| {
        let is_shown = shown == Some(*number);
        let next = (!is_shown).then_some(*number);
        html! {
            <tr class={is_shown.then_some("current")} onclick={store.on(move |_| show_case(next))}>
                <th scope="row"><button type="button" aria-pressed={is_shown.to_string()}>{ label }</button></th>
                { for findings.iter().map(finding) }
            </tr>
        }
    };
    html! {
        <table class="cases" aria-label="Choices of stars">
            <caption class="note">{ "✓ is as it should be. Press a line to see why." }</caption>
            <thead><tr>{ for headings.iter().map(|heading| html! { <th scope="col">{ heading }</th> }) }</tr></thead>
            <tbody>{ for cases.iter().map(line) }</tbody>
        </table>
    }
}

fn result(level: &Topic<Level>, verdict: &Result<(), Fault>) -> Html {
    match verdict {
        Ok(()) => {
            html! { <><p class="verdict yes">{ "Solved" }</p>{ " " }<div class="prose">{ prose_body(&level.body.found) }</div></> }
        }
        Err(fault) => {
            html! { <><p class="verdict no">{ "Not yet" }</p>{ " " }<p>{ &fault.reason }</p></> }
        }
    }
}

fn onward(store: &Store) -> Html {
    if let Some(next) = LEVELS.next(&store.document) {
        let turn = move |document: &mut Document| {
            LEVELS.set(document, next);
            rewind(document);
        };
        return button("Next level", "primary", store.on(move |_| browse(turn)));
    }
    let (reader, designer) = (store.clone(), store.clone());
    let to_studio = on(move || {
        session::push_page(&designer, Page::Practice);
        designer.dispatch(browse(|document| SECTIONS.set(document, &STUDIO)));
    });
    html! {
        <>
            { button("On to the studio", "primary", to_studio) }
            { button("Read the whole proof", "outlined", on(move || session::push_page(&reader, Page::Proof))) }
        </>
    }
}

fn attempt_at(level: &Topic<Level>, document: &Document) -> Attempt {
    Attempt { answer: answer::read(document, &levels::name(level)), case: document.step }
}

/// Each press is one step for Undo.
fn press(store: &Store, level: &'static Topic<Level>, puzzle: &Rc<dyn Puzzle>) -> Callback<Target> {
    let puzzle = puzzle.clone();
    store.on(move |target| {
        let puzzle = puzzle.clone();
        change("", move |document| {
            let Attempt { answer, case } = puzzle.press(&attempt_at(level, document), target);
            answer::write(document, &levels::name(level), &answer);
            document.step = case;
        })
    })
}

fn set_answer(
    store: &Store,
    level: &'static Topic<Level>,
    answer: Vec<Target>,
) -> Callback<MouseEvent> {
    store.on(move |_| {
        let answer = answer.clone();
        change("", move |document| answer::write(document, &levels::name(level), &answer))
    })
}

fn show_case(case: Option<u32>) -> Action {
    browse(move |document| document.step = case)
}
