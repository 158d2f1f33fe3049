//! A button that opens a list of more buttons.

use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};
use yew::prelude::*;

use super::buttons::icon;
use super::events::{sets, use_listener};
use crate::browser::comes_from;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    /// Shows three dots in place of the label.
    #[prop_or_default]
    pub dots: bool,
    /// Called only while the menu is open. A button closes it, unless its class is `stays-open`.
    pub items: Callback<(), Html>,
}

#[function_component]
pub fn Menu(props: &Props) -> Html {
    let open = use_state_eq(|| false);
    let root = use_node_ref();
    let opener = use_node_ref();
    let close_if_outside = {
        let (open, root) = (open.setter(), root.clone());
        move |event: &Event| {
            let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
            if !root.get().is_some_and(|menu| menu.contains(target.as_ref())) {
                open.set(false);
            }
        }
    };
    use_listener("pointerdown", close_if_outside.clone());
    use_listener("focusin", close_if_outside);
    let close_if = {
        let (open, opener) = (open.setter(), opener.clone());
        Callback::from(move |is_wanted: bool| {
            if is_wanted && let Some(opener) = opener.cast::<HtmlElement>() {
                _ = opener.focus();
                open.set(false);
            }
        })
    };
    let onclick =
        close_if.reform(|event: MouseEvent| comes_from(&event, "button:not(.stays-open)"));
    html! {
        <div class="menu" ref={root}>
            <button
                type="button"
                ref={opener}
                class={props.dots.then_some("icon")}
                aria-expanded={open.to_string()}
                aria-label={props.dots.then(|| props.label.clone())}
                onclick={sets(&open, !*open)}
            >
                if props.dots { { icon("more") } } else { { props.label.clone() } }
            </button>
            if *open {
                <div class="items" {onclick} onchange={close_if.reform(|_| true)}>
                    { props.items.emit(()) }
                </div>
            }
        </div>
    }
}
