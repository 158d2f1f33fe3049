//! Printing. A handout is laid out only when it is asked for, and only paper shows it.

use gloo_timers::callback::Timeout;
use oit_figures::{View, point, svg};
use oit_frame::Frame;
use oit_stories::printing;
use yew::prelude::*;

use crate::browser;
use crate::look::Look;
use crate::widgets::{button, on, sentence};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub pages: Callback<(), Html>,
}

#[function_component]
pub fn Handout(Props { label, pages }: &Props) -> Html {
    let is_printing = use_context::<Look>().unwrap_or_default().printing;
    // Printing blocks, so it waits until this event is over and the page is free to draw.
    let print = on(|| _ = Timeout::new(0, || _ = browser::window().print()).forget());
    let paper = browser::document().get_element_by_id("paper").filter(|_| is_printing);
    html! {
        <>
            { button(*label, "small outlined", print) }
            { paper.map(|paper| create_portal(pages.emit(()), paper)) }
        </>
    }
}

pub fn figure(frame: &Frame) -> Html {
    let picture = |panel: &oit_frame::Panel| {
        Html::from_html_unchecked(
            svg::write(&**panel.readable(), &View::snug(&**panel.readable(), point(620, 560)))
                .into(),
        )
    };
    html! {
        <figure>
            <div>{ for frame.panels.iter().map(picture) }</div>
            <figcaption>{ sentence(printing::caption(&frame.caption)) }</figcaption>
        </figure>
    }
}
