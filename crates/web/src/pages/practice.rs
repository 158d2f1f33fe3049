//! The Practice page. The exercise and its answer are in the document, and progress is not.

use std::rc::Rc;

use oit_figures::Target;
use oit_formats::Document;
use oit_stories::practice::{self, Exercise, KINDS, Kind, LEVEL, Level, SET};
use oit_stories::{Frame, Story, Topic, answer};
use yew::prelude::*;

use super::layout::layout;
use super::stage::Stage;
use crate::handout::{self, Handout};
use crate::session::use_progress;
use crate::store::{Store, browse, change, use_store};
use crate::widgets::{Same, button, controls, on, sets, tabs};

/// Which exercise is showing.
#[derive(Clone, Copy, PartialEq)]
struct Choice {
    set: u32,
    level: Level,
    /// Its position among the kinds.
    kind: usize,
}

impl Choice {
    fn of(document: &Document) -> Self {
        Self {
            set: SET.get(document),
            level: LEVEL.get(document).value,
            kind: KINDS.position(document),
        }
    }

    fn topic(self) -> &'static Topic<Kind> {
        &KINDS.options[self.kind]
    }

    fn name(self) -> String {
        self.topic().body.name(self.level, self.set)
    }

    fn exercise(self) -> Rc<dyn Exercise> {
        self.topic().body.exercise(self.level, self.set)
    }

    fn whole_set(self) -> impl Iterator<Item = Self> {
        (0..KINDS.options.len()).map(move |kind| Self { kind, ..self })
    }
}

#[function_component]
pub fn Practice() -> Html {
    let store = use_store();
    let progress = use_progress();
    let choice = Choice::of(&store.document);
    let exercise = (*use_memo(choice, |choice| choice.exercise())).clone();
    let answer = answer_to(&*exercise, choice, &store.document);

    // Each of these holds the exercise that it was asked for, so that it lapses on leaving that.
    let judged = use_state_eq(|| None);
    let hinted = use_state_eq(|| None);
    let modelled = use_state_eq(|| None);
    let is_judged = *judged == Some((choice, answer.clone()));
    let is_hinted = *hinted == Some(choice);
    let shows_model = *modelled == Some(choice);

    let verdict = is_judged.then(|| exercise.judge(&answer));
    let story = use_memo((choice, answer.clone(), is_judged, shows_model), |_| {
        if shows_model {
            practice::model_story(&exercise)
        } else {
            Story::of(vec![Frame::new("", exercise.panels(&answer, is_judged))])
        }
    });
    let ontap = if shows_model { Callback::noop() } else { click(&store, &exercise, choice) };
    let check = {
        let (exercise, answer) = (exercise.clone(), answer.clone());
        let (judged, progress) = (judged.setter(), progress.clone());
        on(move || {
            judged.set(Some((choice, answer.clone())));
            if exercise.judge(&answer).is_ok() {
                progress.mark_solved(&choice.name());
            }
        })
    };
    let start_over = {
        let (judged, hinted) = (judged.setter(), hinted.setter());
        store.on(move |_| {
            judged.set(None);
            hinted.set(None);
            change("", move |document| answer::write(document, &choice.name(), &[]))
        })
    };
    let toggle_model = store.on(move |_| {
        judged.set(None);
        modelled.set((!shows_model).then_some(choice));
        browse(|document| document.step = None)
    });
    let next = KINDS
        .next(&store.document)
        .map(|kind| store.on(move |_| browse(move |document| KINDS.set(document, kind))));
    let solved: Vec<bool> =
        choice.whole_set().map(|choice| progress.is_solved(&choice.name())).collect();
    let tally = format!(
        "{} of {} solved in this set. Share gives a class the same exercises, with any answers \
         that you have left in them.",
        solved.iter().filter(|&&is_solved| is_solved).count(),
        solved.len()
    );
    let side = html! {
        <>
            <div class="prose exercise">
                <h2>{ choice.topic().title }</h2>
                <p>{ exercise.prompt() }</p>
            </div>
            <div class="row">
                if !shows_model {
                    { button("Check", "primary", check) }
                    { button("Hint", "outlined", sets(&hinted, (!is_hinted).then_some(choice))) }
                    { button("Start over", "", start_over) }
                }
                { button(if shows_model { "Back to my answer" } else { "Model answer" }, "", toggle_model) }
            </div>
            <div role="status" aria-label="Result">{ verdict.as_ref().map(verdict_view) }</div>
            if let (Some(Ok(_)), Some(next)) = (&verdict, next) {
                <div class="row">{ button("Next exercise", "outlined", next) }</div>
            }
            <div aria-live="polite">
                if is_hinted {
                    <div class="try"><h3>{ "Hint" }</h3><p>{ exercise.hint() }</p></div>
                }
            </div>
            <hr />
            { controls(&store, &[&LEVEL, &SET]) }
            <p class="note">{ tally }</p>
            <div class="row">
                <Handout label="Print this set" pages={Callback::from(move |()| pages(choice))} />
            </div>
        </>
    };
    layout(
        tabs(&store, &|kind| solved[kind]),
        side,
        html! { <Stage story={Same(story)} {ontap} /> },
    )
}

/// The stored answer, replayed click by click, so that it has only what clicking could have given.
fn answer_to(exercise: &dyn Exercise, choice: Choice, document: &Document) -> Vec<Target> {
    let panels = exercise.panels(&[], false);
    let mut answer = Vec::new();
    for target in answer::read(document, &choice.name()) {
        let is_drawn = panels.iter().any(|panel| {
            panel.drawing.locate(target).is_some_and(|at| panel.drawing.bounds().contains(at))
        });
        if is_drawn {
            answer = exercise.click(&answer, target);
        }
    }
    answer
}

/// Each click is one step for Undo.
fn click(store: &Store, exercise: &Rc<dyn Exercise>, choice: Choice) -> Callback<(usize, Target)> {
    let exercise = exercise.clone();
    store.on(move |(_, target)| {
        let exercise = exercise.clone();
        change("", move |document| {
            let answer = exercise.click(&answer_to(&*exercise, choice, document), target);
            answer::write(document, &choice.name(), &answer);
        })
    })
}

fn verdict_view(verdict: &Result<String, String>) -> Html {
    let (class, word, reason) = match verdict {
        Ok(praise) => ("verdict yes", "Right", praise),
        Err(fault) => ("verdict no", "Not yet", fault),
    };
    html! { <><p {class}>{ word }</p>{ " " }<p>{ reason }</p></> }
}

/// The whole set for printing, and then its answers.
fn pages(choice: Choice) -> Html {
    let mut questions = Vec::new();
    let mut answers = Vec::new();
    for choice in choice.whole_set() {
        let exercise = choice.exercise();
        let section = |frame: Frame| {
            let title = format!("{}. {}", choice.kind + 1, choice.topic().title);
            html! { <><h3>{ title }</h3>{ handout::figure(&frame) }</> }
        };
        questions.push(section(practice::on_paper(&*exercise)));
        answers.push(section(practice::model_story(&exercise).frame(usize::MAX)));
    }
    html! {
        <article class="prose">
            <h1>{ format!("One-in-Two practice: set {}, level {}", choice.set, choice.level as u32 + 1) }</h1>
            { for questions }
            <h2 class="new-page">{ "Answers" }</h2>
            { for answers }
        </article>
    }
}
