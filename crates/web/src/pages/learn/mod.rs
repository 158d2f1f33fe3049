//! The Learn page: its levels' tabs, the way on, and the clicker.

pub mod cases;
mod playground;

use oit_exercises::levels::{self, LEVELS};
use oit_formats::Document;
use oit_formats::stored::document::Page;
pub use playground::Playground;
use yew::prelude::*;

use crate::clicker::use_clicks;
use crate::look::Look;
use crate::session::{self, use_progress};
use crate::store::keys::SLIDE;
use crate::store::{Action, Direction, Store, browse, rewind, use_store};
use crate::widgets::{button, on, tabs_in_parts};

#[function_component]
pub fn Learn() -> Html {
    let store = use_store();
    let progress = use_progress();
    let level = LEVELS.get(&store.document);
    let slide = SLIDE.get(&store.document);

    // Before an audience, the clicker shows a puzzle's answer before it moves on.
    let has_audience = use_context::<Look>().unwrap_or_default().presenting || slide.is_some();
    let revealed = use_state_eq(|| None);
    let here = Some((level.slug, slide));
    let is_revealed = *revealed == here;
    let (clicked, set_revealed) = (store.clone(), revealed.setter());
    use_clicks(Callback::from(move |direction| {
        let reveals = has_audience && direction == Direction::Forward && !is_revealed;
        set_revealed.set(here.filter(|_| reveals));
        let hides = is_revealed && direction == Direction::Back;
        if !reveals && !hides {
            clicked.dispatch(Action::StepAcross(direction));
        }
    }));

    let is_done = |position: usize| progress.is_solved(&levels::name(&LEVELS.options[position]));
    let onsolved = {
        let progress = progress.clone();
        on(move || progress.mark_solved(&levels::name(level)))
    };
    html! {
        <div class="page learn">
            <div class="numbered">{ tabs_in_parts(&store, &is_done, &levels::PARTS) }</div>
            <Playground
                key={level.slug}
                slug={level.slug}
                name={levels::name(level)}
                {is_revealed}
                onedit={on(move || revealed.set(None))}
                {onsolved}
                onward={slide.is_none().then(|| onward(&store))}
                footer={html! {
                    <a class="note off-stage" href={format!("?page=learn&level={}", level.slug)}>
                        { "Link to this level" }
                    </a>
                }}
            />
        </div>
    }
}

/// The end of a part leads to the Proof.
fn onward(store: &Store) -> Html {
    let next = LEVELS.next(&store.document);
    let ends_part =
        next.is_none_or(|next| levels::PARTS.iter().any(|&(_, first)| first == next.slug));
    let turn = move |document: &mut Document| {
        if let Some(next) = next {
            LEVELS.set(document, next);
        }
        rewind(document);
    };
    let reader = store.clone();
    html! {
        <>
            if ends_part {
                { button("Read the whole proof", "primary", on(move || session::push_page(&reader, Page::Proof))) }
            }
            if next.is_some() {
                { button("Next level", if ends_part { "outlined" } else { "primary" }, store.on(move |_| browse(turn))) }
            }
        </>
    }
}
