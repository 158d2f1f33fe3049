//! The Practice page. The set, the level and the exercise are in the link, and progress stays here.

use std::rc::Rc;

use oit_figures::Target;
use oit_stories::practice::{self, KIND, KINDS, LEVEL, SEED};
use oit_stories::{Shot, Story};
use yew::prelude::*;

use super::handout::{self, Handout};
use super::stage::Stage;
use crate::browser::Memory;
use crate::store::{browse, use_store};
use crate::widgets::{Same, button, controls, on, tabs};

/// One line for each exercise that has been solved: its set, its level and its kind.
const PROGRESS: &str = "practice-1";

#[derive(Clone, Default, PartialEq)]
struct Attempt {
    answer: Vec<Target>,
    judged: bool,
    hinted: bool,
    shows_model: bool,
}

#[function_component]
pub fn Practice() -> Html {
    let store = use_store();
    let key @ [kind, level, seed] = [KIND, LEVEL, SEED].map(|it| it.whole(&store.document));
    let exercise = (*use_memo(key, |_| practice::exercise(kind, level, seed))).clone();
    // Attempts are kept by exercise, so that looking at another loses nothing.
    let attempts = use_state(std::collections::BTreeMap::<[u32; 3], Attempt>::new);
    let solved = use_mut_ref(|| Memory::Browser.get(PROGRESS).unwrap_or_default());
    let attempt = attempts.get(&key).cloned().unwrap_or_default();
    let all = attempts.clone();
    let revise = Callback::from(move |attempt| {
        let mut attempts = (*all).clone();
        attempts.insert(key, attempt);
        all.set(attempts);
    });
    let becomes = |next: Attempt| revise.reform(move |_: MouseEvent| next.clone());

    let verdict = attempt.judged.then(|| exercise.judge(&attempt.answer));
    let line = move |kind: u32| format!("{seed} {level} {kind}");
    let is_solved = |kind: u32| solved.borrow().lines().any(|it| it == line(kind));
    if matches!(verdict, Some(Ok(_))) && !is_solved(kind) {
        let stored = Memory::Browser.get(PROGRESS).unwrap_or(solved.take());
        solved.replace(format!("{stored}{}\n", line(kind)));
        Memory::Browser.set(PROGRESS, &solved.borrow());
    }
    let story = use_memo((key, attempt.clone()), |(_, attempt)| match attempt.shows_model {
        true => practice::model_story(&exercise),
        false => Story::of(vec![Shot::new("", exercise.panels(&attempt.answer, attempt.judged))]),
    });
    let (clicked, before, setter) = (exercise.clone(), attempt.clone(), revise.clone());
    let ontap = Callback::from(move |(_, target)| {
        if !before.shows_model {
            setter.emit(Attempt {
                answer: clicked.click(&before.answer, target),
                judged: false,
                ..before.clone()
            });
        }
    });
    let (rewind, toggle) = (
        store.on(|()| browse(|it| it.step = None)),
        becomes(Attempt { shows_model: !attempt.shows_model, judged: false, ..attempt.clone() }),
    );
    let toggle_model = Callback::from(move |event| {
        rewind.emit(());
        toggle.emit(event);
    });
    let next = store.clone();
    let side = html! {
        <>
            <div class="prose exercise">
                <h2>{ KINDS[kind as usize] }</h2>
                <p>{ exercise.prompt() }</p>
            </div>
            <div class="row">
                if !attempt.shows_model {
                    { button("Check", "primary", becomes(Attempt { judged: true, ..attempt.clone() })) }
                    { button("Hint", "outlined", becomes(Attempt { hinted: !attempt.hinted, ..attempt.clone() })) }
                    { button("Start over", "", becomes(Attempt::default())) }
                }
                { button(if attempt.shows_model { "Back to my answer" } else { "Model answer" }, "", toggle_model) }
            </div>
            <div role="status" aria-label="Result">
                { match &verdict {
                Some(Ok(praise)) => html! { <><p class="verdict yes">{"Right"}</p>{" "}<p>{praise}</p></> },
                Some(Err(fault)) => html! { <><p class="verdict no">{"Not yet"}</p>{" "}<p>{fault}</p></> },
                None => Html::default(),
            } }
            </div>
            if matches!(verdict, Some(Ok(_))) && (kind as usize) + 1 < KINDS.len() {
                <div class="row">
                    { button("Next exercise", "outlined", on(move || next.dispatch(browse(move |it| it.set(KIND.key, kind + 1))))) }
                </div>
            }
            <div
                aria-live="polite"
            >
                if attempt.hinted {
                    <div class="try"><h3>{ "Hint" }</h3><p>{ exercise.hint() }</p></div>
                }
            </div>
            <hr />
            { controls(&store, &[LEVEL, SEED]) }
            <p class="note">
                { format!("{} of {} solved in this set. Share gives a class the same exercises.", (0..KINDS.len() as u32).filter(|&it| is_solved(it)).count(), KINDS.len()) }
            </p>
            <div class="row">
                <Handout
                    label="Print this set"
                    pages={Callback::from(move |()| pages(level, seed))}
                />
            </div>
        </>
    };
    super::layout(
        tabs(&store, KIND, &|it| is_solved(it as u32)),
        side,
        html! { <Stage story={Same(story)} {ontap} /> },
    )
}

fn pages(level: u32, seed: u32) -> Html {
    let exercises: Vec<Rc<dyn practice::Exercise>> =
        (0..KINDS.len() as u32).map(|kind| practice::exercise(kind, level, seed)).collect();
    let part = |shot: &dyn Fn(&Rc<dyn practice::Exercise>) -> Shot| -> Html {
        (1..)
            .zip(KINDS)
            .zip(&exercises)
            .map(|((number, name), it): ((u32, _), _)| {
                html! {
                    <><h3>{ format!("{number}. {name}") }</h3>{ handout::figure(&shot(it)) }</>
                }
            })
            .collect()
    };
    html! {
        <article class="prose">
            <h1>{ format!("One-in-Two practice: set {seed}, level {}", level + 1) }</h1>
            { part(&|it| Shot::new(it.prompt().replace("Click", "Mark").replace("click", "mark"), it.panels(&[], false))) }
            <h2 class="new-page">{ "Answers" }</h2>
            { part(&|it| practice::model_story(it).frame(usize::MAX)) }
        </article>
    }
}
