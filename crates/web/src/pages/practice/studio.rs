//! The studio. The lemmas are tested at once, and a worker searches for a counterexample.

use std::rc::Rc;

use oit_core::Formula;
use oit_core::design::{Design, Verdict};
use oit_exercises::studio::{self, COUNTEREXAMPLE, DESIGN, LEMMAS, SAMPLE, SUBJECT};
use oit_figures::Target;
use oit_formats::stored::design;
use oit_frame::Story;
use oit_jobs::{Job, Report};
use oit_stories::practice::STUDIO;
use yew::prelude::*;

use super::form;
use crate::browser::{self, value_of};
use crate::pages::layout::{layout, prose};
use crate::pages::stage::Stage;
use crate::store::{Action, Store, browse, change, use_store};
use crate::widgets::{Same, button, control, error, file_button, on, sentence, tabs};
use crate::worker_pool::use_worker_pool;

const MOST_LITERALS: u32 = 30;

#[function_component]
pub fn Studio() -> Html {
    let store = use_store();
    let read =
        use_memo(DESIGN.get(&store.document).to_owned(), |_| studio::design_in(&store.document));
    let design = (*read).clone().unwrap_or_else(|_| Design::blank());
    let pool = use_worker_pool(design.clone());
    let starter = pool.clone();
    use_effect_with(design.clone(), move |design| {
        if !design.is_proved() {
            starter.start(vec![Job::Judge(design.clone())]);
        }
    });
    let searched =
        pool.find(
            |report| {
                if let Report::Judged(verdict) = report { Some(verdict.clone()) } else { None }
            },
        );
    let verdict =
        design.is_proved().then_some(Verdict::Proved).or(searched).filter(|_| read.is_ok());

    let typed = SAMPLE.get(&store.document).to_owned();
    let sample = use_memo(typed.clone(), |typed| {
        studio::layout_of(typed, MOST_LITERALS).map(|layout| layout.formula)
    });
    // While the sample has a mistake in it, the last good one stays.
    let last_good = use_mut_ref(Formula::default);
    if let Ok(formula) = &*sample {
        last_good.replace(formula.clone());
    }
    let key = (design.clone(), last_good.borrow().clone(), verdict.clone());
    let story =
        use_memo(key, |(design, sample, verdict)| studio::story(design, sample, verdict.as_ref()));

    let saved = design::write(&design);
    let side = html! {
        <>
            <div class="exercise">{ control(&store, &SUBJECT) }{ for STUDIO.prose.iter().map(prose) }</div>
            <div role="status" aria-label="Result">
                if read.is_ok() { { verdict_view(&design, verdict.as_ref()) } }
            </div>
            { error(read.as_ref().as_ref().err().map(ToString::to_string).or(pool.failure())) }
            { parts(&store, &design, &story) }
            <hr />
            <div class="row">
                { button("The paper’s design", "small outlined", store.on(|_| set_design(Design::paper()))) }
                { button("Clear it", "small outlined", store.on(|_| set_design(Design::blank()))) }
                { button("Save the design", "small outlined", on(move || browser::download("design.json", &saved))) }
                { file_button("Open a design…", crate::shell::open_file(&store)) }
            </div>
        </>
    };
    let oninput = store.on(|event: InputEvent| {
        let typed = value_of(&event);
        change(SAMPLE.key, move |document| {
            SAMPLE.set(document, typed);
            document.step = None;
        })
    });
    let field = html! {
        <>
            <label class="field wide">
                <span>{ "Sample formula" }</span>
                <input type="text" spellcheck="false" autocapitalize="off" value={typed} {oninput} />
            </label>
            { error(sample.as_ref().as_ref().err()) }
        </>
    };
    let form = form::slot(&studio::form(&design, true), field, &store.on(edit));
    layout(tabs(&store, &|_| false), side, html! { <Stage story={Same(story)} {form} /> })
}

fn verdict_view(design: &Design, verdict: Option<&Verdict>) -> Html {
    let (word, reason) = match verdict {
        Some(verdict) => studio::summary(design, verdict),
        None => ("Searching…", studio::failing_lemma(design)),
    };
    verdict_line(verdict, word, reason)
}

pub fn verdict_line(verdict: Option<&Verdict>, word: &str, reason: String) -> Html {
    let tone = match verdict {
        Some(Verdict::Proved) => "yes",
        Some(Verdict::Refuted(_)) => "no",
        Some(Verdict::Unproved) | None => "",
    };
    html! { <><p class={classes!("verdict", tone)}>{ word }</p>{ " " }<p>{ sentence(reason) }</p></> }
}

/// The way to the counterexample, and to each lemma's cases.
fn parts(store: &Store, design: &Design, story: &Rc<Story>) -> Html {
    let link = |part: &str, label: String| {
        let start = story.bookmarks.iter().find(|bookmark| bookmark.name == part)?.start as u32;
        Some(button(
            label,
            "small outlined",
            store.on(move |_| browse(move |document| document.step = Some(start))),
        ))
    };
    let holds = [design.copies_agree(), design.gadget_cases().all(|case| case.is_right())];
    let lemma = |(name, holds): (&str, bool)| {
        link(name, format!("{name}: {}", if holds { "holds" } else { "fails" }))
    };
    html! {
        <div class="row">
            { link(COUNTEREXAMPLE, "Show the counterexample".into()) }
            { for LEMMAS.into_iter().zip(holds).filter_map(lemma) }
        </div>
    }
}

fn edit(target: Target) -> Action {
    change("", move |document| {
        if let Some(edit) = studio::edit_of(target) {
            let design = studio::design_in(document).unwrap_or_else(|_| Design::blank());
            DESIGN.set(document, design::write(&design.edited(edit)));
            document.step = None;
        }
    })
}

fn set_design(design: Design) -> Action {
    change("", move |document| {
        DESIGN.set(document, design::write(&design));
        document.step = None;
    })
}
