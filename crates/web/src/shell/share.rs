//! The Share dialog: the link, its QR code, and the snippet that embeds it.

use std::fmt::Write;

use oit_core::words::grouped;
use oit_exercises::answering::answer;
use oit_exercises::homework::STUDENT;
use oit_formats::Document;
use oit_formats::stored::link;
use qrcodegen::{QrCode, QrCodeEcc};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::files;
use crate::browser;
use crate::store::sharing::for_reader;
use crate::store::use_store;
use crate::widgets::{Same, button, error, on, read_only, sentence};

#[function_component]
pub fn Share() -> Html {
    let store = use_store();
    let fragment =
        use_memo(Same(store.document.clone()), |document| link::fragment(&for_reader(document)));
    let giver = store.clone();
    use_effect_with((), move |()| files::give_out(&giver));
    let field = use_node_ref();
    let copied = use_state_eq(|| false);
    let save = button("Save as a file", "outlined", files::save_file(&store));
    if browser::address().starts_with("file:") {
        return html! {
            <>
                <p>{ "This copy is open from your disk, so a link to it would work for nobody else. Send it as a file." }</p>
                <div class="row">{ button("Download offline copy", "primary", files::save_offline_copy(&store)) }{ save }</div>
            </>
        };
    }
    let fragment = match &*fragment {
        Ok(fragment) => fragment,
        Err(reason) => return html! { <>{ error(Some(reason)) }<div class="row">{ save }</div></> },
    };
    let address = browser::home() + fragment;
    let oncopy = {
        let (field, copied) = (field.clone(), copied.setter());
        on(move || copy(&field, copied.clone()))
    };
    html! {
        <>
            <div class="row">
                { read_only("Link", address.clone(), field) }
                { button(if *copied { "Copied" } else { "Copy" }, "primary", oncopy) }
            </div>
            { privacy(&for_reader(&store.document)) }
            if address.len() > link::COMFORTABLE_LENGTH {
                <div class="row">
                    <p class="note grow">
                        { format!("This link has {} characters, and some programs cut one so long. Send the file as well.", grouped(address.len())) }
                    </p>
                    { save }
                </div>
            }
            { qr_code(&address) }
            <details>
                <summary>{ "Embed in a course page" }</summary>
                <div class="row">
                    { read_only("Embed code", embed_code(fragment), NodeRef::default()) }
                </div>
            </details>
        </>
    }
}

/// Says so if the link holds anything of the reader's own but what they drew.
fn privacy(shared: &Document) -> Html {
    let has_answers = shared.settings.keys().any(|key| key.starts_with(answer::PREFIX));
    let warning = match STUDENT.get(shared) {
        "" if has_answers => "This link holds your answers on this page.".to_owned(),
        "" => return Html::default(),
        id => format!(
            "This link holds your id, “{id}”, and your answers. Anyone who has it can read them, so keep it to yourself."
        ),
    };
    html! { <p class="warning">{ sentence(warning) }</p> }
}

/// Without a secure origin there is no clipboard, and the text is left selected to copy by hand.
fn copy(field: &NodeRef, copied: UseStateSetter<bool>) {
    let Some(field) = field.cast::<HtmlInputElement>() else { return };
    field.select();
    if browser::window().is_secure_context() {
        let written = browser::window().navigator().clipboard().write_text(&field.value());
        spawn_local(async move { copied.set(JsFuture::from(written).await.is_ok()) });
    }
}

fn embed_code(fragment: &str) -> String {
    let home = browser::home().replace('&', "&amp;").replace('"', "&quot;");
    format!(
        r#"<iframe src="{home}?embed=1{fragment}" title="One-in-Two" width="100%" height="680" allow="fullscreen"></iframe>"#
    )
}

fn qr_code(text: &str) -> Html {
    let Ok(code) = QrCode::encode_text(text, QrCodeEcc::Low) else {
        return html! { <p class="note">{ "It is too long for a QR code." }</p> };
    };
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            _ = write!(path, "M{x} {y}h1v1h-1z");
        }
    }
    // A scanner needs four blank modules on each side.
    let view_box = format!("-4 -4 {0} {0}", code.size() + 8);
    html! {
        <svg class="qr" role="img" aria-label="QR code" viewBox={view_box}><path d={path} /></svg>
    }
}
