//! A Practice set. The exercise and its answer are in the document, and progress is not.

use std::rc::Rc;

use oit_exercises::answering::answer;
use oit_exercises::kinds::{Exercise, Kind, LEVEL, Level};
use oit_formats::Document;
use oit_frame::Frame;
use oit_frame::control::Switch;
use oit_stories::practice::{self, SECTIONS, SET};
use yew::prelude::*;

use super::sheet::{self, Sheet, Shown};
use crate::handout::{self, Handout};
use crate::pages::layout::layout;
use crate::session::use_progress;
use crate::store::{browse, change, rewind, use_store};
use crate::widgets::{Same, button, control, controls, on, sentence, sets, tabs};

const PRINTS_ANSWERS: Switch = Switch::new("practice.answers", "With the answers", true);

/// Which exercise is showing.
#[derive(Clone, Copy, PartialEq)]
struct Choice {
    set: u32,
    level: Level,
    /// Its place among the sections, where the kinds of exercise come first.
    place: usize,
}

impl Choice {
    fn of(document: &Document) -> Self {
        Self {
            set: SET.get(document),
            level: LEVEL.get(document).value,
            place: SECTIONS.position(document),
        }
    }

    fn title(self) -> &'static str {
        SECTIONS.options[self.place].title
    }

    /// On the way to another section, this can be drawn once more. Any kind will do then.
    fn kind(self) -> &'static Kind {
        practice::kinds().take(self.place + 1).last().expect("there are kinds of exercise").1
    }

    fn name(self) -> String {
        self.kind().name(self.level, self.set)
    }

    fn exercise(self) -> Rc<dyn Exercise> {
        self.kind().exercise(self.level, self.set)
    }

    fn whole_set(self) -> impl Iterator<Item = Self> {
        (0..practice::kinds().count()).map(move |place| Self { place, ..self })
    }
}

#[function_component]
pub fn Exercises() -> Html {
    let store = use_store();
    let progress = use_progress();
    let choice = Choice::of(&store.document);
    let exercise = (*use_memo(choice, |choice| choice.exercise())).clone();
    let answer = answer::stored(&store.document, &choice.name()).to_owned();
    // Each of these holds the exercise that it was asked for, so that it lapses on leaving that.
    let judged = use_state_eq(|| None);
    let hinted = use_state_eq(|| None);
    let modelled = use_state_eq(|| None);
    let is_judged = *judged == Some((choice, answer.clone()));
    let is_hinted = *hinted == Some(choice);
    let shows_model = *modelled == Some(choice);
    let verdict = is_judged.then(|| exercise.mark(&answer));

    let check = {
        let (exercise, judged, progress) = (exercise.clone(), judged.setter(), progress.clone());
        on(move || {
            judged.set(Some((choice, answer.clone())));
            if exercise.mark(&answer).is_ok() {
                progress.mark_solved(&choice.name());
            }
        })
    };
    let start_over = {
        let (judged, hinted) = (judged.setter(), hinted.setter());
        store.on(move |_| {
            judged.set(None);
            hinted.set(None);
            change("", move |document| answer::store(document, &choice.name(), ""))
        })
    };
    let toggle_model = store.on(move |_| {
        judged.set(None);
        modelled.set((!shows_model).then_some(choice));
        browse(|document| document.step = None)
    });
    let next =
        SECTIONS.next(&store.document).filter(|next| next.body.kind().is_some()).map(|kind| {
            store.on(move |_| {
                browse(move |document| {
                    SECTIONS.set(document, kind);
                    rewind(document);
                })
            })
        });
    let solved: Vec<bool> =
        choice.whole_set().map(|choice| progress.is_solved(&choice.name())).collect();
    let tally = format!(
        "{} of {} solved in this set. Share gives a class the same exercises, with any answers \
         that you have left in them.",
        solved.iter().filter(|&&is_solved| is_solved).count(),
        solved.len()
    );
    let with_answers = PRINTS_ANSWERS.get(&store.document);

    let side = html! {
        <>
            <div class="prose exercise">
                <h2>{ choice.title() }</h2>
                <p>{ sentence(exercise.prompt()) }</p>
            </div>
            <div class="row">
                if !shows_model {
                    { button("Check", "primary", check) }
                    { button("Hint", "outlined", sets(&hinted, (!is_hinted).then_some(choice))) }
                    { button("Start over", "", start_over) }
                }
                { button(if shows_model { "Back to my answer" } else { "Model answer" }, "", toggle_model) }
            </div>
            <div role="status" aria-label="Result">{ verdict.as_ref().map(sheet::verdict) }</div>
            if let (Some(Ok(_)), Some(next)) = (&verdict, next) {
                <div class="row">{ button("Next exercise", "outlined", next) }</div>
            }
            { sheet::hint(&*exercise, is_hinted) }
            <hr />
            { controls(&store, &[&LEVEL, &SET]) }
            <p class="note">{ tally }</p>
            <div class="controls">
                <Handout label="Print this set" pages={Callback::from(move |()| pages(choice, with_answers))} />
                { control(&store, &PRINTS_ANSWERS) }
            </div>
        </>
    };
    let shown = if shows_model { Shown::Model } else { Shown::Own(choice.name()) };
    let stage = html! { <Sheet exercise={Same(exercise)} {shown} {is_judged} /> };
    layout(tabs(&store, &|place| solved.get(place) == Some(&true)), side, stage)
}

/// The whole set for printing, and perhaps its answers after it.
fn pages(choice: Choice, with_answers: bool) -> Html {
    let section = |choice: Choice, frame: Frame| {
        html! { <><h3>{ format!("{}. {}", choice.place + 1, choice.title()) }</h3>{ handout::figure(&frame) }</> }
    };
    let answer = |choice: Choice| {
        let story = choice.exercise().model_story();
        let mut last = story.frame(usize::MAX);
        // A form's answer cannot be seen in the figure, so all its steps are spelled out.
        if choice.exercise().form("").is_some() {
            last.caption = (0..story.length)
                .map(|step| story.frame(step).caption)
                .collect::<Vec<_>>()
                .join(" ");
        }
        section(choice, last)
    };
    html! {
        <article class="prose">
            <h1>{ format!("One-in-Two practice: set {}, level {}", choice.set, choice.level as u32 + 1) }</h1>
            { for choice.whole_set().map(|choice| section(choice, oit_exercises::kinds::on_paper(&*choice.exercise()))) }
            if with_answers {
                <h2 class="new-page">{ "Answers" }</h2>
                { for choice.whole_set().map(answer) }
            }
        </article>
    }
}
