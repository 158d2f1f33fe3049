//! The form in which a lecturer sets homework.

use oit_exercises::homework::{FILE, MOST_EXERCISES, one_of_each};
use oit_exercises::kinds::LEVEL;
use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_formats::stored::homework::{GENERATORS, Homework, Item};
use oit_formats::stored::{examples, link};
use oit_stories::practice::{self, HOMEWORK, SECTIONS};
use yew::prelude::*;

use super::role::{Role, turn_to};
use crate::browser;
use crate::clicker::use_clicker;
use crate::pages::layout::{prose, side};
use crate::store::{Store, change, use_store};
use crate::widgets::{
    button, error, file_button, icon_button, number_field, on, read_only, select, switch,
    text_field,
};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Why the homework cannot be given out as it is.
    pub refusal: Option<String>,
    pub roles: Html,
}

#[function_component]
pub fn Setting(Props { refusal, roles }: &Props) -> Html {
    let store = use_store();
    use_clicker(&store);
    let homework = Homework::read(FILE.get(&store.document)).ok();
    let begin = store.on(|_| {
        change("", |document| {
            let seed = (browser::date() % 1_000_000).to_string();
            let homework = Homework {
                title: "Homework".into(),
                seed,
                generators: GENERATORS,
                hints: true,
                checking: true,
                exercises: one_of_each("easy"),
            };
            FILE.set(document, homework.write());
            turn_to(document, Role::Set);
        })
    });
    let notes = html! {
        <>
            <div class="exercise">{ for HOMEWORK.prose.iter().map(prose) }</div>
            { roles.clone() }
            { error(refusal.as_ref()) }
            if let (Some(homework), None) = (&homework, refusal) { { giving_out(homework) } }
            <p class="note">{ "This site’s own solver can do these exercises, so they suit homework and not exams." }</p>
            <div class="row">{ file_button("Open homework…", crate::shell::open_file(&store)) }</div>
        </>
    };
    html! {
        <>
            { side(notes) }
            <section class="panel form" aria-label="Set homework">
                if let Some(homework) = &homework {
                    { fields(&store, homework) }
                } else {
                    <div class="empty">{ button("Set homework", "primary", begin) }</div>
                }
            </section>
        </>
    }
}

fn giving_out(homework: &Homework) -> Html {
    let mut document = Document { page: Page::Practice, ..examples::opening() };
    SECTIONS.set(&mut document, &HOMEWORK);
    FILE.set(&mut document, homework.write());
    let address =
        link::fragment(&document).map(|fragment| browser::home() + &fragment).unwrap_or_default();
    let file = homework.write();
    html! {
        <>
            if !address.starts_with("file:") {
                <label class="field wide"><span>{ "Link for the class" }</span>{ read_only("Link for the class", address, NodeRef::default()) }</label>
            }
            <div class="row">{ button("Save the homework", "outlined", on(move || browser::download("homework.json", &file))) }</div>
            <p class="note">{ "Keep the link or the file: grading needs it. Changing the seed or the exercises makes it another homework." }</p>
        </>
    }
}

fn fields(store: &Store, homework: &Homework) -> Html {
    let add = revise(store, |homework, _: MouseEvent| {
        homework.exercises.extend(one_of_each("easy").into_iter().take(1))
    });
    html! {
        <>
            <div class="controls">
                <label class="field wide"><span>{ "Title" }</span>{ text_field("Title", homework.title.clone(), revise(store, |homework, title| homework.title = title)) }</label>
                <label class="field"><span>{ "Seed" }</span>{ text_field("Seed", homework.seed.clone(), revise(store, |homework, seed| homework.seed = seed)) }</label>
            </div>
            <div class="controls">
                { switch("Students see hints", homework.hints, revise(store, |homework, is_on| homework.hints = is_on)) }
                { switch("Students can check answers", homework.checking, revise(store, |homework, is_on| homework.checking = is_on)) }
            </div>
            { for homework.exercises.iter().enumerate().map(|(index, item)| line(store, index, item)) }
            <div class="row">{ button("Add a line", "small outlined", add) }</div>
        </>
    }
}

fn line(store: &Store, index: usize, item: &Item) -> Html {
    let kinds: Vec<_> = practice::kinds().filter(|(_, kind)| kind.draw_varied.is_some()).collect();
    let chosen = kinds.iter().position(|(topic, _)| topic.slug == item.kind).unwrap_or(0);
    let (titles, takes_formula): (Vec<&str>, _) =
        (kinds.iter().map(|(topic, _)| topic.title).collect(), kinds[chosen].1.draw_on.is_some());
    let levels: Vec<&str> = LEVEL.options.iter().map(|level| level.title).collect();
    let level = LEVEL.options.iter().position(|level| level.slug == item.level).unwrap_or(0);
    let set_kind = revise_item(store, index, move |item, choice: usize| {
        let (topic, kind) = kinds[choice];
        item.kind = topic.slug.into();
        item.formula.take_if(|_| kind.draw_on.is_none());
    });
    let set_level = revise_item(store, index, |item, choice: usize| {
        item.level = LEVEL.options[choice].slug.into()
    });
    let set_formula = revise_item(store, index, |item, text: String| {
        item.formula = Some(text).filter(|text| !text.trim().is_empty())
    });
    let remove = revise(store, move |homework, _| {
        if index < homework.exercises.len() {
            homework.exercises.remove(index);
        }
    });
    html! {
        <div class="row line" role="group" aria-label={format!("Line {}", index + 1)}>
            { select(Some("Kind"), &titles, chosen, set_kind) }
            if item.formula.is_none() { { select(Some("Level"), &levels, level, set_level) } }
            { number_field("Count", item.count, [1, MOST_EXERCISES as u32], revise_item(store, index, |item, count| item.count = count)) }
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
fn revise<T: 'static>(
    store: &Store,
    revise: impl Fn(&mut Homework, T) + Clone + 'static,
) -> Callback<T> {
    store.on(move |value| {
        let revise = revise.clone();
        change("", move |document| {
            if let Ok(mut homework) = Homework::read(FILE.get(document)) {
                revise(&mut homework, value);
                FILE.set(document, homework.write());
                turn_to(document, Role::Set);
            }
        })
    })
}

fn revise_item<T: 'static>(
    store: &Store,
    index: usize,
    change: impl Fn(&mut Item, T) + Clone + 'static,
) -> Callback<T> {
    revise(store, move |homework, value| {
        if let Some(item) = homework.exercises.get_mut(index) {
            change(item, value);
        }
    })
}
