//! Printing. A handout is laid out only when it is asked for, and only paper shows it.

use gloo_timers::callback::Timeout;
use oit_figures::{View, point, svg};
use oit_stories::Frame;
use yew::prelude::*;

use crate::browser;
use crate::widgets::{button, on, use_listener};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub pages: Callback<(), Html>,
}

#[function_component]
pub fn Handout(Props { label, pages }: &Props) -> Html {
    let wanted = use_state_eq(|| false);
    let (before, after, setter) = (wanted.setter(), wanted.setter(), wanted.setter());
    use_listener("beforeprint", move |_| before.set(true));
    use_listener("afterprint", move |_| after.set(false));
    let print = on(move || {
        setter.set(true);
        Timeout::new(100, || _ = browser::window().print()).forget();
    });
    let paper = browser::document().get_element_by_id("paper").filter(|_| *wanted);
    html! {
        <>
            { button(*label, "small outlined", print) }
            { paper.map(|paper| create_portal(pages.emit(()), paper)) }
        </>
    }
}

pub fn figure(frame: &Frame) -> Html {
    let picture = |panel: &oit_stories::Panel| {
        Html::from_html_unchecked(
            svg::write(&*panel.drawing, &View::snug(&*panel.drawing, point(460, 400))).into(),
        )
    };
    html! {
        <figure>
            <div>{ for frame.panels.iter().take(2).map(picture) }</div>
            <figcaption>{ &frame.caption }</figcaption>
        </figure>
    }
}
