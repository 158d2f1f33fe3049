//! The root: the store, and the frame round every page.

use std::rc::Rc;

use oit_core::words::counted;
use oit_formats::stored::document::Page;
use oit_formats::stored::link;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use crate::lesson::{self, Lesson};
use crate::look::Look;
use crate::rule::use_rule;
use crate::session::{self, Keeper};
use crate::shell::{self, Header};
use crate::store::keys::LESSON_OPEN;
use crate::store::{Action, State, Store, browse, sharing};
use crate::widgets::{Same, button, icon_button, sentence, use_listener};
use crate::{browser, pages};

/// Puts the app in the place of what `index.html` shows while it loads.
pub fn start() {
    yew::set_custom_panic_hook(Box::new(|panic| {
        browser::fail(&panic.to_string(), &session::latest_json());
    }));
    let first = Same(Rc::new(session::first_state()));
    let root = browser::document().get_element_by_id("app").unwrap_throw();
    yew::Renderer::<App>::with_root_and_props(root, Props { first }).render();
}

#[derive(Properties, PartialEq)]
struct Props {
    first: Same<State>,
}

#[function_component]
fn App(props: &Props) -> Html {
    let store = Store::new(&use_reducer(|| State::clone(&props.first)));
    shell::use_dropped_files(&store);
    let (presenting, present) = use_presenting();
    let look = Look { presenting, printing: use_printing(), epoch: use_epoch() };
    let rule = use_rule(&store);
    html! {
            <ContextProvider<Store> context={store.clone()}>
                <ContextProvider<Look> context={look}>
                    <ContextProvider<Callback<bool>> context={present}>
                        <div class="site">
                            <Header>{ rule.button }</Header>
                            <div class="under-header">
                                if !presenting { { rule.region } }
                                <div class="content">
                                    { banner(&store) }
    { foreign_answers(&store) }
                                { way_out(&store) }
                                    <Keeper />
                                    if presenting { { subject(&store) } }
                                    <main><Lesson />{ lesson::page(&store, pages::view(store.document.page)) }</main>
                                </div>
                            </div>
                        </div>
                    </ContextProvider<Callback<bool>>>
                </ContextProvider<Look>>
            </ContextProvider<Store>>
        }
}

fn banner(store: &Store) -> Html {
    html! {
        if let Some(alert) = &store.alert {
            <div class="banner" role="alert">
                <p>{ sentence(alert) }</p>
                { icon_button("Dismiss", "close", true, store.on(|_| Action::Alert(None))) }
            </div>
        } else if let Some(notice) = &store.notice {
            <div class="banner calm" role="status">
                <p>{ &**notice }</p>
                { icon_button("Dismiss", "close", true, store.on(|_| Action::Alert(None))) }
            </div>
        }
    }
}

/// Says when the answers on screen are a link's or a file's, and lets the reader choose.
fn foreign_answers(store: &Store) -> Html {
    if store.answers.foreign(&store.document).is_empty() || LESSON_OPEN.is_set(&store.document) {
        return Html::default();
    }
    let foreign = store.answers.foreign(&sharing::in_view(&store.document));
    if foreign.is_empty() {
        return Html::default();
    }
    let message = format!(
        "This page shows {} from a link or a file, in place of your own. Yours come back next time, unless you keep these or work on them.",
        counted(foreign.len(), "answer")
    );

    let show_own = store.on(move |_| {
        let foreign = foreign.clone();
        browse(move |document| document.settings.retain(|key, _| !foreign.contains_key(key)))
    });
    html! {
        <div class="banner calm off-stage">
            <p>{ message }</p>
            { button("Show mine", "small outlined", show_own) }
            { button("Keep these", "small", store.on(|_| Action::KeepAnswers)) }
        </div>
    }
}

/// An embedded page has no header, so this leads to the whole site with the same work in it.
fn way_out(store: &Store) -> Html {
    if !browser::is_embedded() {
        return Html::default();
    }
    let is_small = store.document.text.len() < link::COMFORTABLE_LENGTH * 30;
    let fragment =
        is_small.then(|| link::fragment(&sharing::in_view(&store.document)).ok()).flatten();
    let href = browser::home() + &fragment.unwrap_or_default();
    html! { <nav class="way-out" aria-label="Site"><a {href} target="_blank" rel="noopener">{ "Open the full site" }</a></nav> }
}

/// The formula, for an audience that cannot see the Formula box.
fn subject(store: &Store) -> Html {
    let is_about_it = matches!(store.document.page, Page::Workbench | Page::Proof);
    html! {
        if let Some(reduction) = store.model.reduction().filter(|_| is_about_it) {
            <aside class="subject" aria-label="The formula" translate="no">
                { oit_narration::names::formula_text(reduction) }
            </aside>
        }
    }
}

/// Present asks for the full screen, and works without it where that is refused.
#[hook]
fn use_presenting() -> (bool, Callback<bool>) {
    let presenting = use_state_eq(|| false);
    let setter = presenting.setter();
    let present = use_callback((), move |on: bool, ()| {
        // An upright phone keeps its own layout, so a lesson plays there without presenting.
        let on = on && browser::matches_media("(min-width: 901px), (orientation: landscape)");
        let page = browser::document();
        if on && page.fullscreen_enabled() {
            _ = page.document_element().unwrap_throw().request_fullscreen();
        } else if page.fullscreen_element().is_some() {
            page.exit_fullscreen();
        }
        setter.set(on);
    });
    let setter = presenting.setter();
    use_listener("fullscreenchange", move |_| {
        setter.set(browser::document().fullscreen_element().is_some())
    });
    use_effect_with(*presenting, |&is_on| {
        if let Some(body) = browser::document().body() {
            body.set_class_name(if is_on { "presenting" } else { "" });
        }
    });
    (*presenting, present)
}

#[hook]
fn use_printing() -> bool {
    let is_asked = use_state_eq(|| false);
    let (before, after) = (is_asked.setter(), is_asked.setter());
    use_listener("beforeprint", move |_| before.set(true));
    use_listener("afterprint", move |_| after.set(false));
    *is_asked || browser::matches_media("print")
}

/// Counts the events that `boot.js` sends when the theme changes or a font arrives.
#[hook]
fn use_epoch() -> u32 {
    let epoch = use_mut_ref(|| 0);
    let update = use_force_update();
    let counter = epoch.clone();
    use_listener("restyled", move |_| {
        *counter.borrow_mut() += 1;
        update.force_update();
    });
    *epoch.borrow()
}
