//! The Proof page: a chapter's prose, and a figure that moves with it.

use std::rc::Rc;

use oit_core::Var;
use oit_figures::Target;
use oit_formats::{Document, examples};
use oit_stories::proof::{self, CHAPTER, CLAUSES, Misfit, TITLES};
use oit_stories::{Model, Story, explain};
use web_sys::Element;
use yew::prelude::*;

use super::handout::{self, Handout};
use super::stage::{Stage, step_of, without_step};
use crate::prose::{PROOF, Section};
use crate::store::{Action, Store, browse, rewind, use_store};
use crate::widgets::{Same, button, control, select, tabs};

#[function_component]
pub fn Proof() -> Html {
    let store = use_store();
    let chapter = CHAPTER.whole(&store.document) as usize;
    let told = use_memo(
        (Same(store.model.clone()), without_step(&store.document)),
        |(model, document)| proof::chapter(model, document).map(Rc::new),
    );
    let story = told.as_ref().as_ref().ok();
    let step = story.map(|story| step_of(&store.document, story));
    let part = story.zip(step).map(|(story, step)| story.chapter_at(step));
    // The list of implications is in the first section, and the step lights its line.
    let implication = step.filter(|_| (chapter, part) == (3, Some(0))).and_then(proof::implication);
    let current = use_node_ref();
    let section = current.clone();
    use_effect_with((chapter, part), move |&(_, part)| keep_in_view(&section, part == Some(0)));

    let (now, parts) = (store.clone(), story.cloned());
    let respond = Callback::from(move |target: Target| {
        let (model, parts) = (now.model.clone(), parts.clone());
        now.dispatch(browse(move |document| {
            if let Some((part, story)) = proof::respond(&model, document, target).zip(parts) {
                document.step = Some(story.chapters[part].0 as u32);
            }
        }));
    });
    // The last section of each chapter is the thing to try.
    let (try_it, sections) = PROOF[chapter].split_last().expect("a chapter has sections");
    let section = |(index, section): (usize, &Section)| {
        let start = story.and_then(|it| it.chapters.get(index)).map(|it| it.0 as u32);
        let is_current = part == Some(index);
        html! {
            <section
                ref={if is_current { current.clone() } else { NodeRef::default() }}
                class={classes!("prose", "beat", is_current.then_some("current"))}
                data-line={implication.map(|it| it.to_string())}
            >
                <h2>
                    <button
                        type="button"
                        aria-current={is_current.then_some("step")}
                        onclick={store.on(move |_| browse(move |document| document.step = start))}
                    >
                        { section.title }
                    </button>
                </h2>
                { section.body() }
            </section>
        }
    };
    let (model, document) = (store.model.clone(), store.document.clone());
    let side = html! {
        <>
            if let Some(reduction) = store.model.reduction().filter(|_| story.is_some()) {
                <p class="note">{ "On the formula " }{ explain::formula_text(reduction) }</p>
            }
            { for sections.iter().enumerate().map(section) }
            <div
                class="try"
            >
                <h3>{ try_it.title }</h3>
                { try_it.body() }
            </div>
            <div class="row">
                <Handout
                    label="Print the proof"
                    pages={Callback::from(move |()| pages(&model, &document))}
                />
                <span class="grow" />
                if chapter + 1 < TITLES.len() {
                    { button(format!("On to: {}", TITLES[chapter + 1]), "small outlined", store.on(move |_| browse(move |document| { document.set(CHAPTER.key, chapter + 1); rewind(document) }))) }
                }
            </div>
        </>
    };
    let stage = match &*told {
        Ok(story) => {
            html! {
                <Stage
                    story={Same(story.clone())}
                    steps_across=true
                    dials={things_to_try(&store, (chapter, part.unwrap_or(0)), &respond)}
                    ontap={respond.reform(|(_, target)| target)}
                />
            }
        }
        Err(Misfit { reason, example }) => {
            let document = store
                .with_instance(examples::find(example).map(|it| it.document()).unwrap_or_default());
            html! {
                <div class="stage">
                    <div class="empty">
                        <p role="status" aria-label="Step">{ reason }</p>
                        { button("Use an example that suits it", "primary", store.on(move |_| Action::Open(Ok(document.clone())))) }
                    </div>
                </div>
            }
        }
    };
    super::layout(
        html! { <div class="numbered">{ tabs(&store, CHAPTER, &|_| false) }</div> },
        side,
        stage,
    )
}

/// Scrolls the prose, and never the page.
fn keep_in_view(section: &NodeRef, is_first: bool) {
    let Some((section, side)) =
        section.cast::<Element>().and_then(|it| Some((it.clone(), it.parent_element()?)))
    else {
        return;
    };
    let (own, room) = (section.get_bounding_client_rect(), side.get_bounding_client_rect());
    if is_first {
        side.set_scroll_top(0);
    } else if own.top() < room.top() || own.bottom() > room.bottom() {
        side.scroll_by_with_x_and_y(
            0.0,
            (own.top() - room.top() - 8.0)
                .min((own.bottom() - room.bottom() + 8.0).max(own.top() - room.top() - 120.0)),
        );
    }
}

fn things_to_try(
    store: &Store,
    (chapter, part): (usize, usize),
    respond: &Callback<Target>,
) -> Option<Html> {
    let reduction = store.model.reduction()?;
    let (formula, values) = (&reduction.formula, proof::assignment(reduction, &store.document));
    let offer = |label: String, var: Var| {
        button(label, "small outlined", respond.reform(move |_| Target::Var(var)))
    };
    // Only the first part shows the reader's values.
    let flips = || match part {
        0 => formula
            .vars()
            .map(|var| offer(format!("{} = {}", formula.name(var), values[var.index()]), var))
            .collect(),
        _ => {
            button("Choose the values", "small outlined", store.on(|_| browse(|it| it.step = None)))
        }
    };
    Some(match (chapter, part) {
        (3, _) => {
            let used = formula.vars().filter(|&var| !reduction.ring(var).is_empty());
            used.map(|var| offer(format!("Ring of {}", formula.name(var)), var)).collect()
        }
        (4, _) => {
            let texts: Vec<String> = (0..reduction.count_clauses())
                .map(|it| explain::clause_text(reduction, it))
                .collect();
            let tested = proof::tested_clause(reduction, &store.document)? as usize;
            let choose = respond.reform(|it: usize| Target::Clause(it as u32));
            html! { <>{ select(Some("Clause"), &texts, tested, choose) }{ flips() }</> }
        }
        (5, _) => flips(),
        (6 | 8, 1..) => control(store, CLAUSES),
        _ => return None,
    })
}

/// Each section with one telling frame. A chapter that does not suit the instance uses the first example.
fn pages(model: &Rc<Model>, document: &Document) -> Html {
    let stand_in = Rc::new(
        Model::read(examples::EXAMPLES[0].document().text, None).unwrap_or_else(|_| Model::blank()),
    );
    let chapter = |(index, title): (usize, &&'static str)| {
        let mut document = document.clone();
        document.set(CHAPTER.key, index);
        let own = proof::chapter(model, &document).ok();
        let note = own.is_none().then(|| html! {
            <p>{ "The figures of this chapter show " }<code>{ &*stand_in.text }</code>{ "." }</p>
        });
        let story: Option<Story> = own.or_else(|| proof::chapter(&stand_in, &document).ok());
        let section = |(part, section): (usize, &Section)| {
            let last = |story: &Story| {
                story.frame(story.chapters.get(part + 1).map_or(story.length, |it| it.0) - 1)
            };
            html! {
                <section>
                    <h3>{ section.title }</h3>
                    { section.body() }
                    { story.as_ref().map(|it| handout::figure(&last(it))) }
                </section>
            }
        };
        html! {
            <>
                <h2>{ format!("{}. {title}", index + 1) }</h2>
                { note }
                { for PROOF[index][..PROOF[index].len() - 1].iter().enumerate().map(section) }
            </>
        }
    };
    html! {
        <article class="prose">
            <h1>{ "One-in-Two Matching is NP-complete" }</h1>
            <p>
                { "After Caracciolo, Fichera and Sportiello (arXiv cs/0604113), on the formula " }
                <code>{ model.text.chars().take(400).collect::<String>() }</code>
            </p>
            { for TITLES.iter().enumerate().map(chapter) }
        </article>
    }
}
