//! The studio for a colouring gadget. Its verdict depends only on eight cases, so it needs no worker.
//! The timeline has the bare gadget, then each case, and then any counterexample.

use std::rc::Rc;

use oit_core::design::Verdict;
use oit_core::design::colouring::ColouringGadget;
use oit_exercises::colouring::{self, Bench, Draft};
use oit_exercises::levels::{self, Attempt, Puzzle, Tool};
use oit_exercises::studio::{self, GADGET, SUBJECT};
use oit_figures::Target;
use oit_formats::stored::colouring_gadget;
use oit_frame::prose::practice;
use oit_frame::{Frame, Story};
use yew::prelude::*;

use super::studio::verdict_line;
use crate::browser;
use crate::pages::layout::{layout, prose};
use crate::pages::learn::cases;
use crate::pages::stage::Stage;
use crate::store::{browse, change, use_store};
use crate::widgets::{Same, button, control, error, file_button, on, tabs};

const CASES: u32 = 8;

#[function_component]
pub fn GadgetStudio() -> Html {
    let store = use_store();
    let read =
        use_memo(GADGET.get(&store.document).to_owned(), |_| studio::gadget_in(&store.document));
    let gadget = (*read).clone().unwrap_or_default();
    let verdict = use_memo(gadget.clone(), ColouringGadget::judge);
    let held = use_state_eq(|| None);
    let draft = Draft { gadget: gadget.clone(), held: *held };
    let story = use_memo(draft.clone(), |draft| story(draft, &verdict));

    let set = store.on(move |draft: Draft| {
        held.set(draft.held);
        change("", move |document| {
            if studio::gadget_in(document).as_ref() != Ok(&draft.gadget) {
                GADGET.set(document, colouring_gadget::write(&draft.gadget));
                document.step = document.step.filter(|&step| step <= CASES);
            }
        })
    });
    let lay =
        |label, draft: Draft| button(label, "small outlined", set.reform(move |_| draft.clone()));
    let show = store.on(|step| browse(move |document| document.step = step));
    let step = store.document.step.unwrap_or(0);
    let view = levels::gadget_workshop().view(&Attempt { answer: draft.answer(), case: None });
    let onshow = show.reform(|case: Option<u32>| case.map(|case| case + 1));

    let (word, reason) = colouring::summary(&gadget, &verdict);
    let saved = colouring_gadget::write(&gadget);
    let side = html! {
        <>
            <div class="exercise">{ control(&store, &SUBJECT) }{ prose(&practice::GADGET) }</div>
            <div role="status" aria-label="Result">if read.is_ok() { { verdict_line(Some(&verdict), word, reason) } }</div>
            { error(read.as_ref().as_ref().err()) }
            if matches!(*verdict, Verdict::Refuted(_)) {
                <div class="row">{ button("Show the counterexample", "small outlined", show.reform(|_| Some(CASES + 1))) }</div>
            }
            { view.table.as_ref().map(|table| cases::view(table, step.checked_sub(1), &onshow)) }
            <hr />
            <div class="row">
                { lay("The textbook’s gadget", Draft::of(ColouringGadget::textbook())) }
                { lay("Clear it", Draft::default()) }
                { button("Save the gadget", "small outlined", on(move || browser::download("gadget.json", &saved))) }
                { file_button("Open a gadget…", crate::shell::open_file(&store)) }
            </div>
        </>
    };
    let dials: Html = view
        .tools
        .iter()
        .map(|Tool { label, answer }| lay(label, Bench::CLAUSE.read(answer)))
        .collect();
    let is_on_gadget = step <= CASES || !matches!(*verdict, Verdict::Refuted(_));
    let ontap = Callback::from(move |(_, target): (usize, Target)| {
        if is_on_gadget {
            set.emit(Bench::CLAUSE.pressed(draft.clone(), target));
        }
    });
    layout(
        tabs(&store, &|_| false),
        side,
        html! { <Stage story={Same(Rc::clone(&story))} {ontap} {dials} /> },
    )
}

fn story(draft: &Draft, verdict: &Verdict) -> Story {
    let answer = draft.answer();
    let frame = move |step: usize| {
        let case = (step as u32).checked_sub(1);
        let view = levels::gadget_workshop().view(&Attempt { answer: answer.clone(), case });
        Frame::new(view.caption, Vec::from_iter(view.lead))
    };
    let cases = Story::new(1 + CASES as usize, frame).with_bookmarks([(0, "Gadget"), (1, "Cases")]);
    match verdict {
        Verdict::Refuted(counterexample) => {
            let (frame, _) =
                colouring::counterexample_frame(&draft.gadget, &counterexample.formula());
            cases.ending_with(studio::COUNTEREXAMPLE, frame)
        }
        Verdict::Proved | Verdict::Unproved => cases,
    }
}
