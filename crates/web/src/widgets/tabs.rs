//! A button for each of the page's topics.

use oit_stories::pages::{self, Topics};
use web_sys::Element;
use yew::prelude::*;

use crate::browser;
use crate::store::{Store, browse, rewind, use_store};

/// `is_done` is asked about each topic, by its position.
pub fn tabs(store: &Store, is_done: &dyn Fn(usize) -> bool) -> Html {
    tabs_in_parts(store, is_done, &[])
}

/// Each part has a name, and the slug of its first topic.
pub fn tabs_in_parts(
    store: &Store,
    is_done: &dyn Fn(usize) -> bool,
    parts: &'static [(&'static str, &'static str)],
) -> Html {
    let count = pages::topics(&store.document).map_or(0, |topics| topics.options.slugs.len());
    html! { <Tabs done={(0..count).map(is_done).collect::<Vec<bool>>()} {parts} /> }
}

#[derive(Properties, PartialEq)]
struct Props {
    done: Vec<bool>,
    parts: &'static [(&'static str, &'static str)],
}

#[function_component]
fn Tabs(Props { done, parts }: &Props) -> Html {
    let store = use_store();
    let topics = pages::topics(&store.document);
    let row = use_node_ref();
    let node = row.clone();
    use_effect_with(topics.as_ref().map(|topics| topics.options.chosen), move |_| {
        show_start(&node)
    });
    let Some(Topics { key, label, options }) = topics else { return Html::default() };
    let tab = |position: usize| {
        let slug = options.slugs[position];
        let onclick = store.on(move |_| {
            browse(move |document| {
                document.set(key, slug);
                rewind(document);
            })
        });
        html! {
            <>
            if let Some((name, _)) = parts.iter().find(|&&(_, first)| first == slug) { <span class="part">{ *name }</span> }
            <button type="button" aria-pressed={(position == options.chosen).to_string()} title={options.titles[position]} {onclick}>
                <span>{ options.titles[position] }</span>
                if done.get(position) == Some(&true) { <span class="tick" role="img" aria-label="done">{ "✓" }</span> }
            </button>
            </>
        }
    };
    html! { <div class="tabs" role="group" aria-label={label} ref={row}>{ for (0..options.slugs.len()).map(tab) }</div> }
}

/// A new topic is read from its top, with its tab in view.
fn show_start(row: &NodeRef) {
    let Some(row) = row.cast::<Element>() else { return };
    let Ok(Some(tab)) = row.query_selector("[aria-pressed=true]") else { return };
    let (tab, room) = (tab.get_bounding_client_rect(), row.get_bounding_client_rect());
    row.scroll_by_with_x_and_y((tab.left() + tab.right() - room.left() - room.right()) / 2.0, 0.0);
    if room.top() < 0.0 {
        browser::window().scroll_to_with_x_and_y(0.0, 0.0);
    }
}
