//! The one-minute tour, and the offer of it on a first visit. Its text is `www/tour.md`.

use oit_formats::document::Page;
use yew::prelude::*;

use crate::browser::{self, Memory};
use crate::prose::TOUR;
use crate::store::{Action, browse, use_store};
use crate::widgets::{button, icon_button};

pub const TOUR_STOP: &str = "tour";

pub fn begin() -> Action {
    browse(|document| {
        document.page = Page::Workbench;
        document.set(TOUR_STOP, 0);
    })
}

#[function_component]
pub fn Tour() -> Html {
    let (store, dismissed) = (
        use_store(),
        use_state_eq(|| browser::is_embedded() || Memory::Browser.get("toured").is_some()),
    );
    let setter = dismissed.setter();
    let end = store.on(move |_| {
        Memory::Browser.set("toured", "1");
        setter.set(true);
        browse(|document| _ = document.settings.remove(TOUR_STOP))
    });
    let go = |stop: usize| store.on(move |_| browse(move |document| document.set(TOUR_STOP, stop)));
    match store.document.setting(TOUR_STOP).and_then(|stop: usize| Some((stop, TOUR[0].get(stop)?)))
    {
        None if *dismissed => Html::default(),
        None => {
            html! {
                <div class="tour row">
                    { button("New here? Take the one-minute tour", "link grow", go(0)) }
                    { icon_button("No tour, thanks", "close", true, end) }
                </div>
            }
        }
        Some((stop, section)) => html! {
            <div class="tour" data-stop={stop.to_string()}>
                <div class="bar">
                    <h3 class="grow">{ section.title }</h3>
                    { icon_button("End the tour", "close", true, end.clone()) }
                </div>
                <div aria-live="polite">{ section.body() }</div>
                <div class="row">
                    <span class="note grow">{ format!("{} of {}", stop + 1, TOUR[0].len()) }</span>
                    if stop > 0 { { button("Back", "small", go(stop - 1)) } }
                    if stop + 1 < TOUR[0].len() {
                        { button("Continue", "small outlined", go(stop + 1)) }
                    } else {
                        { button("Done", "small outlined", end) }
                    }
                </div>
            </div>
        },
    }
}
