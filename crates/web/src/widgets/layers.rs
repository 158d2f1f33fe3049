//! What opens over the page: menus and dialogs.

use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement, Node};
use yew::prelude::*;

use super::{icon, icon_button, sets, use_listener};
use crate::browser::comes_from;

#[derive(Properties, PartialEq)]
pub struct MenuProps {
    pub label: AttrValue,
    /// Shows three dots in place of the label.
    #[prop_or_default]
    pub dots: bool,
    /// Called only while the menu is open. A button closes it, unless its class is `stays-open`.
    pub items: Callback<(), Html>,
}

#[function_component]
pub fn Menu(props: &MenuProps) -> Html {
    let (open, root, opener) = (use_state_eq(|| false), use_node_ref(), use_node_ref());
    let (setter, menu) = (open.setter(), root.clone());
    let close_if_outside = move |event: &Event| {
        let target = event.target().and_then(|it| it.dyn_into::<Node>().ok());
        if !menu.get().is_some_and(|menu| menu.contains(target.as_ref())) {
            setter.set(false);
        }
    };
    use_listener("pointerdown", close_if_outside.clone());
    use_listener("focusin", close_if_outside);
    let close = {
        let (setter, opener) = (open.setter(), opener.clone());
        Callback::from(move |()| {
            opener.cast::<HtmlElement>().into_iter().for_each(|it| _ = it.focus());
            setter.set(false);
        })
    };
    let onkeydown =
        close.filter_reform(|event: KeyboardEvent| (event.key() == "Escape").then_some(()));
    let onclick = close.filter_reform(|event: MouseEvent| {
        comes_from(&event, "button:not(.stays-open)").then_some(())
    });
    html! {
        <div class="menu" ref={root} onkeydown={move |event| _ = onkeydown.emit(event)}>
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
                <div
                    class="items"
                    onclick={move |event| _ = onclick.emit(event)}
                    onchange={close.reform(|_| ())}
                >
                    { props.items.emit(()) }
                </div>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct DialogProps {
    pub title: &'static str,
    pub onclose: Callback<()>,
    pub children: Html,
}

#[function_component]
pub fn Dialog(props: &DialogProps) -> Html {
    let node = use_node_ref();
    let dialog = node.clone();
    use_effect_with((), move |()| {
        dialog.cast::<HtmlDialogElement>().into_iter().for_each(|it| _ = it.show_modal())
    });
    let dialog = node.clone();
    let close =
        super::on(move || dialog.cast::<HtmlDialogElement>().into_iter().for_each(|it| it.close()));
    let on_backdrop = close.clone();
    let onclick = move |event: MouseEvent| {
        _ = (!comes_from(&event, ".sheet")).then(|| on_backdrop.emit(event))
    };
    html! {
        <dialog
            ref={node}
            aria-labelledby="dialog-title"
            onclose={props.onclose.reform(|_| ())}
            {onclick}
        >
            <div class="sheet">
                <div class="bar">
                    <h2 id="dialog-title">{ props.title }</h2>
                    { icon_button("Close", "close", true, close) }
                </div>
                { props.children.clone() }
            </div>
        </dialog>
    }
}
