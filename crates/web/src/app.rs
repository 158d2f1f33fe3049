//! The root: the store, the frame round every page, and the hand-over to the whole site.

use std::cell::RefCell;

use gloo_events::EventListener;
use oit_formats::document::Page;
use wasm_bindgen::prelude::*;
use yew::AppHandle;
use yew::prelude::*;

use crate::shell::{self, Header};
use crate::store::{Action, SLIDE, Store, persist};
use crate::widgets::icon_button;
use crate::workbench::Workbench;
use crate::{browser, widgets};

/// The parts that only the second download has: the page unless it is the workbench, and the lesson.
pub type Extras = fn(Page) -> (Option<Html>, Html);

/// How figures are drawn. A change repaints them all.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Look {
    pub presenting: bool,
    /// Rises when the theme changes or a font arrives.
    pub epoch: u32,
}

thread_local! {
    static APP: RefCell<Option<AppHandle<App>>> = const { RefCell::new(None) };
}

pub fn start(extras: Option<Extras>) {
    yew::set_custom_panic_hook(Box::new(|panic| {
        browser::fail(&panic.to_string(), &persist::LATEST.with_borrow(|it| it.to_json()))
    }));
    let first = widgets::Same(std::rc::Rc::new(persist::first_state()));
    let root = browser::document().get_element_by_id("app").unwrap_throw();
    APP.set(Some(
        yew::Renderer::<App>::with_root_and_props(
            root,
            Props { extras: widgets::Same(extras.into()), first },
        )
        .render(),
    ));
}

#[derive(Properties, PartialEq)]
struct Props {
    extras: widgets::Same<Option<Extras>>,
    first: widgets::Same<crate::store::State>,
}

#[function_component]
fn App(props: &Props) -> Html {
    let store = Store::new(&use_reducer(|| (*props.first.0).clone()));
    persist::use_persistence(&store);
    shell::use_dropped_files(&store);
    let (presenting, present) = use_presenting();
    let look = Look { presenting, epoch: use_epoch() };

    let (document, extras) = (&store.document, *props.extras.0);
    let wants_more = document.page != Page::Workbench
        || [SLIDE, shell::LESSON_OPEN].iter().any(|it| document.settings.contains_key(*it));
    let history = store.clone();
    use_effect_with(
        (wants_more && extras.is_none()).then(|| widgets::Same(document.clone())),
        move |waiting| {
            if waiting.is_some() {
                let recent = history
                    .past
                    .iter()
                    .rev()
                    .take(20)
                    .rev()
                    .chain([&history.document])
                    .map(|it| &**it);
                let leave =
                    Closure::once_into_js(|| APP.take().into_iter().for_each(AppHandle::destroy));
                browser::hand_over(&persist::write_list(recent), leave.unchecked_ref());
            }
        },
    );
    let (page, lesson) = extras.map(|extras| extras(document.page)).unwrap_or_default();
    let page = page.unwrap_or_else(|| match document.page {
        Page::Workbench => html! { <Workbench /> },
        _ => html! { <p class="waiting" role="status">{ "Loading…" }</p> },
    });
    html! {
        <ContextProvider<Store> context={store.clone()}>
            <ContextProvider<Look> context={look}>
                <ContextProvider<Callback<bool>> context={present.clone()}>
                    <div
                        class={classes!("site", presenting.then_some("presenting"), browser::is_embedded().then_some("embedded"))}
                    >
                        <Header />
                        if let Some(alert) = &store.alert {
                            <div class="banner" role="alert">
                                <p>{ &**alert }</p>
                                { icon_button("Dismiss", "close", true, store.on(|_| Action::Alert(None))) }
                            </div>
                        }
                        if let Some(reduction) = store.model.reduction().filter(|_| presenting && matches!(document.page, Page::Workbench | Page::Proof)) {
                            <aside class="subject" aria-label="The formula">
                                { oit_stories::explain::formula_text(reduction) }
                            </aside>
                        }
                        <main>{ lesson }{ page }</main>
                    </div>
                </ContextProvider<Callback<bool>>>
            </ContextProvider<Look>>
        </ContextProvider<Store>>
    }
}

/// Present asks for the full screen, and works without it where that is refused.
#[hook]
fn use_presenting() -> (bool, Callback<bool>) {
    let presenting = use_state_eq(|| false);
    let setter = presenting.setter();
    let present = use_callback((), move |on: bool, ()| {
        // A phone keeps its own layout, so a lesson plays there without presenting.
        let (on, page) = (on && browser::matches_media("(min-width: 901px)"), browser::document());
        match (on, page.document_element()) {
            (true, Some(root)) if page.fullscreen_enabled() => _ = root.request_fullscreen(),
            _ if page.fullscreen_element().is_some() => page.exit_fullscreen(),
            _ => {}
        }
        setter.set(on);
    });
    let setter = presenting.setter();
    widgets::use_listener("fullscreenchange", move |_| {
        setter.set(browser::document().fullscreen_element().is_some())
    });
    (*presenting, present)
}

#[hook]
fn use_epoch() -> u32 {
    let (epoch, update) = (use_mut_ref(|| 0), use_force_update());
    let counter = epoch.clone();
    use_effect_with((), move |()| {
        // `boot.js` sends this when the theme changes, a font arrives, or the page is printed.
        let listener = EventListener::new(&browser::window(), "restyled", move |_| {
            *counter.borrow_mut() += 1;
            update.force_update();
        });
        move || drop(listener)
    });
    *epoch.borrow()
}
