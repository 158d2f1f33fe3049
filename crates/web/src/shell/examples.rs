//! The Examples menu: bundled instances, and the user's earlier work.

use oit_formats::Document;
use oit_formats::stored::examples::EXAMPLES;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::session::label;
use crate::storage::Library;
use crate::store::contents::BLANK_GRAPH;
use crate::store::{Action, Work, browse, use_store};
use crate::widgets::Kept;
use crate::{browser, session};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub onrandom: Callback<MouseEvent>,
}

#[function_component]
pub fn Examples(props: &Props) -> Html {
    let store = use_store();
    let list = use_node_ref();
    // Reading the storage is slow enough to do once, as the menu opens.
    let earlier = use_state(|| {
        session::save_now(&store);
        Library::new(session::local()).earlier(&store.version().work.document)
    });
    let example = |title: &str, note: &str, instance: Document| {
        let document = store.with_instance(instance);
        entry(title, note, store.on(move |_| Action::Open(Ok(document.clone()))))
    };
    let kept = |(index, work): (usize, &Work)| {
        let key = format!("{} {}", work.time, earlier.len() - index);
        let document = work.document.clone();
        let onopen = store.on(move |_| Action::OpenLink(Ok((*document).clone())));
        let (store, earlier, list) = (store.clone(), earlier.clone(), list.clone());
        let onforget = Callback::from(move |()| {
            let mut rest = (*earlier).clone();
            Library::new(session::local()).forget(&rest.remove(index));
            earlier.set(rest);
            // The button that had the focus is about to go.
            if let Some(list) = list.cast::<HtmlElement>() {
                _ = list.focus();
            }
            // Work that found no room tries again at the next change, which this is.
            store.dispatch(browse(|_| {}));
        });
        html! { <Kept {key} title={label::title(&work.document)} note={label::note(work, browser::date())} {onopen} {onforget} /> }
    };
    html! {
        <div class="examples" ref={list.clone()} tabindex="-1">
            { for EXAMPLES.iter().map(|bundled| example(bundled.title, bundled.point, bundled.document())) }
            { entry("Random…", "A seeded formula or matrix", props.onrandom.clone()) }
            { example("Blank formula", "Draw your own", Document::default()) }
            { example("Blank graph", "Draw one to colour", Document::of(BLANK_GRAPH)) }
            if !earlier.is_empty() { <hr /> }
            { for earlier.iter().enumerate().map(kept) }
        </div>
    }
}

fn entry(title: &str, note: &str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class="entry" {onclick}>
            <span>{ title }</span>
            <small>{ note }</small>
        </button>
    }
}
