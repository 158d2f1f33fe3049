//! The one-minute tour, and the offer of it on a first visit. Its text is `www/tour.md`.

use oit_formats::document::Page;
use yew::prelude::*;

use crate::prose::TOUR;
use crate::store::keys::TOUR_STOP;
use crate::store::{Action, browse, use_store};
use crate::widgets::{button, icon_button};
use crate::{browser, session};

/// The preference that says not to offer the tour again.
const TOURED: &str = "toured";

#[function_component]
pub fn Tour() -> Html {
    let store = use_store();
    let dismissed =
        use_state_eq(|| browser::is_embedded() || session::local().preference(TOURED).is_some());
    let set_dismissed = dismissed.setter();
    let end = store.on(move |_| {
        // Where this cannot be stored, the next visit is offered the tour again.
        _ = session::local().set(TOURED, "1");
        set_dismissed.set(true);
        browse(|document| _ = document.settings.remove(TOUR_STOP))
    });
    let go = |stop: usize| store.on(move |_| browse(move |document| document.set(TOUR_STOP, stop)));
    let stops = &TOUR[0];
    let Some(stop) = store.document.setting(TOUR_STOP).filter(|&stop: &usize| stop < stops.len())
    else {
        return html! {
            if !*dismissed {
                <div class="tour row">
                    { button("New here? Take the one-minute tour", "link grow", go(0)) }
                    { icon_button("No tour, thanks", "close", true, end) }
                </div>
            }
        };
    };
    html! {
        <div class="tour" data-stop={format!("{stop}")}>
            <div class="bar">
                <h3 class="grow">{ stops[stop].title }</h3>
                { icon_button("End the tour", "close", true, end.clone()) }
            </div>
            <div aria-live="polite">{ stops[stop].body() }</div>
            <div class="row">
                <span class="note grow">{ format!("{} of {}", stop + 1, stops.len()) }</span>
                if stop > 0 { { button("Back", "small", go(stop - 1)) } }
                if stop + 1 < stops.len() {
                    { button("Continue", "small outlined", go(stop + 1)) }
                } else {
                    { button("Done", "small outlined", end) }
                }
            </div>
        </div>
    }
}

pub fn begin() -> Action {
    browse(|document| {
        document.page = Page::Workbench;
        document.set(TOUR_STOP, 0);
    })
}
