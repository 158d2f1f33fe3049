//! A modal dialog. It is open for as long as it is rendered.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::buttons::icon_button;
use crate::browser::comes_from;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: &'static str,
    pub onclose: Callback<()>,
    pub children: Html,
}

#[function_component]
pub fn Dialog(props: &Props) -> Html {
    let node = use_node_ref();
    let dialog = node.clone();
    use_effect_with((), move |()| {
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            _ = dialog.show_modal();
        }
    });
    // Closing the element, and not just removing it, gives the focus back to where it was.
    let dialog = node.clone();
    let close_if = Callback::from(move |is_wanted: bool| {
        if is_wanted && let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            dialog.close();
        }
    });
    html! {
        <dialog
            ref={node}
            aria-labelledby="dialog-title"
            onclose={props.onclose.reform(|_| ())}
            onclick={close_if.reform(|event: MouseEvent| !comes_from(&event, ".sheet"))}
        >
            <div class="sheet">
                <div class="bar">
                    <h2 id="dialog-title">{ props.title }</h2>
                    { icon_button("Close", "close", true, close_if.reform(|_| true)) }
                </div>
                { props.children.clone() }
            </div>
        </dialog>
    }
}
