//! The Proof page: a chapter's prose, and a figure that moves with it.

use std::rc::Rc;

use oit_figures::Target;
use oit_formats::Document;
use oit_formats::stored::examples;
use oit_frame::prose::Section;
use oit_frame::{Frame, Story, Topic};
use oit_instance::Model;
use oit_narration::names;
use oit_stories::proof::{self, CHAPTERS, Chapter, Dial, REPEATS, Stretch, Telling, Unsuitable};
use web_sys::Element;
use yew::prelude::*;

use super::layout::{layout, prose_body};
use super::stage::{Stage, without_step};
use crate::handout::{self, Handout};
use crate::store::{Action, Store, browse, rewind, use_store};
use crate::widgets::{Same, button, control, select, sentence, tabs};

/// A chapter as it is told on the reader's instance.
struct Told {
    stage: proof::Stage,
    telling: Telling,
    released: Stretch,
}

impl Told {
    fn new(
        chapter: &Topic<Chapter>,
        model: &Model,
        document: &Document,
    ) -> Result<Rc<Self>, Unsuitable> {
        let stage = proof::Stage::new(model, document)?;
        let telling = chapter.body.tell(&stage)?;
        let released = Stretch::of_released(chapter.slug, &stage, &telling);
        Ok(Rc::new(Self { stage, telling, released }))
    }

    fn step(&self, document: &Document) -> usize {
        let step = document.step.map(|step| step as usize).or(self.released.first);
        step.unwrap_or(0).min(self.telling.story.length - 1)
    }
}

#[function_component]
pub fn Proof() -> Html {
    let store = use_store();
    let chapter = CHAPTERS.get(&store.document);
    let told = use_memo(
        (Same(store.model.clone()), without_step(&store.document)),
        |(model, document)| Told::new(chapter, model, document),
    );
    let part = told
        .as_ref()
        .as_ref()
        .ok()
        .map(|told| told.telling.story.bookmark_at(told.step(&store.document)));
    let current = use_node_ref();
    use_effect_with((chapter.slug, part), {
        let current = current.clone();
        move |&(_, part)| keep_in_view(&current, part == Some(0))
    });

    let (sections, stage) = match &*told {
        Ok(told) => (sections(&store, &told.telling, part, &current), stage(&store, chapter, told)),
        Err(Unsuitable(reason)) => {
            let sections = chapter.prose.iter().filter(|&&section| section != chapter.body.try_it);
            (sections.map(super::layout::prose).collect(), refusal(&store, reason))
        }
    };
    let (model, document) = (store.model.clone(), store.document.clone());
    let side = html! {
        <>
            if chapter.body.is_optional {
                <p class="note">{ "The proof is complete. This chapter goes further." }</p>
            }
            if let (Some(reduction), Ok(_)) = (store.model.reduction(), &*told) {
                <p class="note">{ sentence(format!("On the formula {}", names::formula_text(reduction))) }</p>
            }
            { sections }
            <div class="try"><h3>{ chapter.body.try_it.title }</h3>{ prose_body(&chapter.body.try_it) }</div>
            <div class="row">
                { control(&store, &REPEATS) }
                <span class="grow" />
                if let Some(next) = CHAPTERS.next(&store.document) {
                    { button(format!("On to: {}", next.title), "small outlined", store.on(move |_| turn_to(next))) }
                }
            </div>
            <div class="row">
                <Handout label="Print the proof" pages={Callback::from(move |()| pages(&model, &document))} />
            </div>
        </>
    };
    layout(html! { <div class="numbered">{ tabs(&store, &|_| false) }</div> }, side, stage)
}

fn turn_to(chapter: &'static Topic<Chapter>) -> Action {
    browse(move |document| {
        CHAPTERS.set(document, chapter);
        rewind(document);
    })
}

/// Each heading leads to its first step.
fn sections(store: &Store, telling: &Telling, current: Option<usize>, node: &NodeRef) -> Html {
    let section = |(part, section): (usize, &Section)| {
        let start = telling.story.bookmarks[part].start as u32;
        let is_current = current == Some(part);
        html! {
            <section
                ref={if is_current { node.clone() } else { NodeRef::default() }}
                class={classes!("prose", "beat", is_current.then_some("current"))}
            >
                <h2>
                    <button
                        type="button"
                        aria-current={is_current.then_some("step")}
                        onclick={store.on(move |_| browse(move |document| document.step = Some(start)))}
                    >
                        { section.title }
                    </button>
                </h2>
                { prose_body(section) }
            </section>
        }
    };
    telling.sections.iter().enumerate().map(section).collect()
}

fn stage(store: &Store, chapter: &'static Topic<Chapter>, told: &Rc<Told>) -> Html {
    let respond = store.on({
        let told = told.clone();
        move |target: Target| {
            let told = told.clone();
            browse(move |document| {
                let section = (chapter.body.respond)(&told.stage, document, target);
                if let Some(steps) = section.and_then(|section| told.telling.steps_of(section)) {
                    document.step = Some(steps.start as u32);
                }
            })
        }
    });
    let dials = told.telling.dials_at(told.step(&store.document));
    let dials = (!dials.is_empty())
        .then(|| dials.iter().map(|each| dial(store, each, &respond)).collect::<Html>());
    html! {
        <Stage
            story={Same(told.telling.story.clone())}
            first={told.released.first.unwrap_or(0)}
            slide_end={told.released.last}
            steps_across=true
            {dials}
            ontap={respond.reform(|(_, target)| target)}
        />
    }
}

fn dial(store: &Store, dial: &Dial, respond: &Callback<Target>) -> Html {
    match dial.clone() {
        Dial::Control(setting) => control(store, setting),
        Dial::Button { label, target, is_pressed } => html! {
            <button
                type="button"
                class="small outlined"
                aria-pressed={is_pressed.map(|is_pressed| is_pressed.to_string())}
                onclick={respond.reform(move |_| target)}
            >
                { sentence(label) }
            </button>
        },
        Dial::Select { label, titles, chosen, target } => select(
            Some(label),
            &titles,
            chosen,
            respond.reform(move |choice| target(choice as u32)),
        ),
    }
}

/// It is a story of one step, so that a clicker passes through it.
fn refusal(store: &Store, reason: &str) -> Html {
    let document = store.with_instance(examples::opening());
    let open = store.on(move |_| Action::Open(Ok(document.clone())));
    let story = Same(Rc::new(Story::of(vec![Frame::new(reason, [])])));
    html! {
        <Stage {story} steps_across=true dials={button("Use an example that suits it", "primary", open)} />
    }
}

/// Scrolls the prose, and never the page.
fn keep_in_view(section: &NodeRef, is_first: bool) {
    let Some(section) = section.cast::<Element>() else { return };
    let Some(side) = section.parent_element() else { return };
    let (own, room) = (section.get_bounding_client_rect(), side.get_bounding_client_rect());
    if is_first {
        side.set_scroll_top(0);
    } else if own.top() < room.top() || own.bottom() > room.bottom() {
        let to_its_top = own.top() - room.top() - 8.0;
        let to_its_bottom = own.bottom() - room.bottom() + 8.0;
        side.scroll_by_with_x_and_y(0.0, to_its_top.min(to_its_bottom.max(to_its_top - 112.0)));
    }
}

/// The whole proof for printing. A chapter that does not suit the instance uses the opening example.
fn pages(model: &Model, document: &Document) -> Html {
    let example = examples::opening();
    let stand_in = Model::read(example.text.clone(), None).unwrap_or_else(|_| Model::blank());
    let chapter = |(number, chapter): (u32, &Topic<Chapter>)| {
        let own = Told::new(chapter, model, document).ok();
        let is_borrowed = own.is_none();
        let told = own.or_else(|| Told::new(chapter, &stand_in, &example).ok());
        html! {
            <>
                <h2>{ format!("{number}. {}", chapter.title) }</h2>
                if is_borrowed {
                    <p>{ "The figures of this chapter show " }<code translate="no">{ &*example.text }</code>{ "." }</p>
                }
                { told.map(|told| printed(&told.telling)) }
            </>
        }
    };
    html! {
        <article class="prose">
            <h1>{ "One-in-Two Matching is NP-complete" }</h1>
            <p>
                { "After Caracciolo, Fichera and Sportiello (arXiv cs/0604113), on the formula " }
                <code translate="no">{ model.text.chars().take(400).collect::<String>() }</code>
            </p>
            { for (1..).zip(CHAPTERS.options).map(chapter) }
        </article>
    }
}

/// Each section with its last frame.
fn printed(telling: &Telling) -> Html {
    let section = |section: &Section| {
        let last = telling.steps_of(*section).map(|steps| telling.story.frame(steps.end - 1));
        html! {
            <section>
                <h3>{ section.title }</h3>
                { prose_body(section) }
                { last.as_ref().map(handout::figure) }
            </section>
        }
    };
    telling.sections.iter().map(section).collect()
}
