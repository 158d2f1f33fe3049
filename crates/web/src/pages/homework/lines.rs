//! The fields of a homework, and a line for each kind of exercise in it.

use std::rc::Rc;

use oit_exercises::homework::{MOST_EXERCISES, level_item, one_of_each};
use oit_exercises::kinds::{Kind, LEVEL, for_homework};
use oit_exercises::levels::LEVELS;
use oit_formats::stored::homework::{Homework, Item};
use yew::prelude::*;

use crate::widgets::{button, icon_button, number_field, select, switch, text_field};

pub type Edit = Rc<dyn Fn(&mut Homework)>;

pub fn fields(homework: &Homework, onedit: &Callback<Edit>) -> Html {
    let add = revise(onedit, |homework, _: MouseEvent| {
        homework.exercises.extend(one_of_each("easy").into_iter().take(1))
    });
    let ranges = (1..=LEVELS.options.len())
        .map(|last| if last == 1 { "Level 1".into() } else { format!("Levels 1 to {last}") });
    let ranges: Vec<String> = ["Add Learn’s levels…".into()].into_iter().chain(ranges).collect();
    let add_levels = revise(onedit, |homework, last: usize| {
        for item in LEVELS.options[..last].iter().map(|level| level_item(level.slug)) {
            if homework.exercises.iter().all(|other| other.kind != item.kind) {
                homework.exercises.push(item);
            }
        }
    });
    html! {
        <>
            <div class="controls">
                <label class="field wide"><span>{ "Title" }</span>{ text_field("Title", homework.title.clone(), revise(onedit, |homework, title| homework.title = title)) }</label>
                <label class="field"><span>{ "Seed" }</span>{ text_field("Seed", homework.seed.clone(), revise(onedit, |homework, seed| homework.seed = seed)) }</label>
            </div>
            <label class="field wide">
                <span>{ "Ask students for" }</span>
                { text_field("Which id to type, as in “Your university email”", homework.ask_for.clone(), revise(onedit, |homework, words: String| homework.ask_for = words.trim().into())) }
            </label>
            <div class="controls">
                { switch("Students see hints", homework.hints, revise(onedit, |homework, is_on| homework.hints = is_on)) }
                { switch("Students can check answers", homework.checking, revise(onedit, |homework, is_on| homework.checking = is_on)) }
            </div>
            { for homework.exercises.iter().enumerate().map(|(index, item)| line(onedit, index, item)) }
            <div class="row">
                { button("Add a line", "small outlined", add) }
                { select(Some("Add Learn’s levels"), &ranges, 0, add_levels) }
                if homework.exercises.len() > 1 {
                    { button("Remove all", "small", revise(onedit, |homework, _: MouseEvent| homework.exercises.clear())) }
                }
            </div>
        </>
    }
}

fn line(onedit: &Callback<Edit>, index: usize, item: &Item) -> Html {
    let kinds: Vec<&Kind> = for_homework().collect();
    let kind = kinds.iter().position(|kind| kind.slug == item.kind);
    let takes_formula = kind.is_some_and(|kind| kinds[kind].draw_on.is_some());
    let level_of_learn = || {
        LEVELS
            .options
            .iter()
            .position(|level| level.slug == item.kind || level_item(level.slug).kind == item.kind)
    };
    let chosen = kind.or_else(|| Some(kinds.len() + level_of_learn()?)).unwrap_or(0);
    let of_learn =
        (1..).zip(LEVELS.options).map(|(number, level)| format!("Learn {number}: {}", level.title));
    let titles: Vec<String> = kinds.iter().map(|kind| kind.title.into()).chain(of_learn).collect();
    let levels: Vec<&str> = LEVEL.options.iter().map(|level| level.title).collect();
    let level = LEVEL.options.iter().position(|level| level.slug == item.level).unwrap_or(0);
    let set_kind = revise_item(onedit, index, move |item, choice: usize| match kinds.get(choice) {
        Some(kind) => {
            item.kind = kind.slug.into();
            item.formula.take_if(|_| kind.draw_on.is_none());
        }
        None => *item = level_item(LEVELS.options[choice - kinds.len()].slug),
    });
    let set_level = revise_item(onedit, index, |item, choice: usize| {
        item.level = LEVEL.options[choice].slug.into()
    });
    let set_formula = revise_item(onedit, index, |item, text: String| {
        item.formula = Some(text).filter(|text| !text.trim().is_empty())
    });
    let remove = revise(onedit, move |homework, _: MouseEvent| {
        if index < homework.exercises.len() {
            homework.exercises.remove(index);
        }
    });
    html! {
        <div class="row line" role="group" aria-label={format!("Line {}", index + 1)}>
            { select(Some("Kind"), &titles, chosen, set_kind) }
            if kind.is_some() {
                if item.formula.is_none() { { select(Some("Level"), &levels, level, set_level) } }
                { number_field("Count", item.count, [1, MOST_EXERCISES as u32], revise_item(onedit, index, |item, count| item.count = count)) }
            }
            <span class="grow wide field">
                if takes_formula { { text_field("A formula of your own", item.formula.clone().unwrap_or_default(), set_formula) } }
            </span>
            { icon_button("Remove the line", "delete", true, remove) }
            if item.formula.is_some() {
                <p class="note warning">{ "On one formula this cannot vary much, so many students will share an instance." }</p>
            }
        </div>
    }
}

/// A callback that changes the homework by what its control reports.
fn revise<T: Clone + 'static>(
    onedit: &Callback<Edit>,
    revise: impl Fn(&mut Homework, T) + 'static,
) -> Callback<T> {
    reporting(onedit, Rc::new(revise))
}

type Revision<T> = Rc<dyn Fn(&mut Homework, T)>;

/// Apart from [`revise`], so that the program has one copy for each type and not for each closure.
fn reporting<T: Clone + 'static>(onedit: &Callback<Edit>, revise: Revision<T>) -> Callback<T> {
    onedit.reform(move |value: T| {
        let revise = revise.clone();
        Rc::new(move |homework: &mut Homework| revise(homework, value.clone())) as Edit
    })
}

fn revise_item<T: Clone + 'static>(
    onedit: &Callback<Edit>,
    index: usize,
    change: impl Fn(&mut Item, T) + 'static,
) -> Callback<T> {
    revise(onedit, move |homework, value| {
        if let Some(item) = homework.exercises.get_mut(index) {
            change(item, value);
        }
    })
}
