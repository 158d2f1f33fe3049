//! The Share dialog: the link, its QR code, and the snippet that embeds it.

use std::fmt::Write;

use oit_core::words::grouped;
use oit_formats::link;
use qrcodegen::{QrCode, QrCodeEcc};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser;
use crate::store::use_store;
use crate::widgets::{Same, button, error, on};

#[function_component]
pub fn Share() -> Html {
    let store = use_store();
    let fragment = use_memo(Same(store.document.clone()), |document| link::fragment(document));
    let (field, copied) = (use_node_ref(), use_state_eq(|| false));
    let save = button("Save as a file", "outlined", super::save_file(&store));
    let Ok(fragment) = &*fragment else {
        return html! {
            <>{ error(fragment.as_ref().as_ref().err()) }<div class="row">{ save }</div></>
        };
    };
    let address = browser::home() + fragment;
    let home = browser::home().replace('&', "&amp;").replace('"', "&quot;");
    let snippet = format!(
        r#"<iframe src="{home}?embed=1{fragment}" title="One-in-Two" width="100%" height="680" allow="fullscreen"></iframe>"#
    );
    let (text, input, setter) = (address.clone(), field.clone(), copied.setter());
    let copy = on(move || {
        input.cast::<HtmlInputElement>().into_iter().for_each(|it| it.select());
        // Without a secure origin there is no clipboard, and the link is left selected to copy by hand.
        if browser::window().is_secure_context() {
            let (written, setter) =
                (browser::window().navigator().clipboard().write_text(&text), setter.clone());
            wasm_bindgen_futures::spawn_local(async move {
                setter.set(wasm_bindgen_futures::JsFuture::from(written).await.is_ok())
            });
        }
    });
    let select_all = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <>
            <div class="row">
                <input
                    ref={field}
                    class="grow"
                    type="text"
                    aria-label="Link"
                    readonly=true
                    value={address.clone()}
                    onfocus={select_all}
                />
                { button(if *copied { "Copied" } else { "Copy" }, "primary", copy) }
            </div>
            if address.len() > link::COMFORTABLE_LENGTH {
                <div class="row">
                    <p class="note grow">
                        { format!("This link has {} characters, and some programs cut one so long. Send the file as well.", grouped(address.len())) }
                    </p>
                    { save }
                </div>
            }
            { qr_code(&address).unwrap_or_else(|| html! { <p class="note">{"It is too long for a QR code."}</p> }) }
            <details>
                <summary>{ "Embed in a course page" }</summary>
                <div class="row">
                    <input
                        class="grow"
                        type="text"
                        aria-label="Embed code"
                        readonly=true
                        value={snippet}
                        onfocus={select_all}
                    />
                </div>
            </details>
        </>
    }
}

fn qr_code(text: &str) -> Option<Html> {
    let code = QrCode::encode_text(text, QrCodeEcc::Low).ok()?;
    let (size, mut path) = (code.size(), String::new());
    for at in (0..size * size).filter(|at| code.get_module(at % size, at / size)) {
        _ = write!(path, "M{} {}h1v1h-1z", at % size, at / size);
    }
    Some(html! {
        <svg
            class="qr"
            role="img"
            aria-label="QR code"
            viewBox={format!("-4 -4 {0} {0}", size + 8)}
        >
            <path d={path} />
        </svg>
    })
}
