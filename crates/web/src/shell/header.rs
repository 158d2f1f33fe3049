//! The header: the links to the pages, and the buttons that every page has.

use oit_formats::stored::document::Page;
use yew::html::ChildrenProps;
use yew::prelude::*;

use super::examples::Examples;
use super::share::Share;
use super::{more, random, shortcuts};
use crate::look::Look;
use crate::store::{Action, Store, use_store};
use crate::widgets::{Dialog, Menu, button, icon_button, sets};
use crate::{browser, session};

const PAGES: [Page; 5] = [Page::Learn, Page::Workbench, Page::Proof, Page::Practice, Page::Teach];
/// The rest of the paper, which the proof does not need.
const FURTHER: [Page; 3] = [Page::Gadgets, Page::Assignment, Page::Experiments];

#[derive(Clone, Copy, PartialEq)]
enum Sheet {
    Share,
    Random,
    Shortcuts,
}

/// Its children come first among its buttons.
#[function_component]
pub fn Header(props: &ChildrenProps) -> Html {
    let store = use_store();
    let presenting = use_context::<Look>().unwrap_or_default().presenting;
    let present = use_context::<Callback<bool>>().unwrap_or_default();
    let sheet = use_state_eq(|| None);
    shortcuts::use_shortcuts(
        &store,
        sets(&sheet, Some(Sheet::Shortcuts)),
        present.reform(|()| false),
    );
    use_effect_with(store.document.page, |page| {
        browser::document().set_title(&format!("{page:?} · One-in-Two"));
    });

    let onrandom = sets(&sheet, Some(Sheet::Random));
    let examples = Callback::from(move |()| html! { <Examples onrandom={onrandom.clone()} /> });
    let more = {
        let (store, show_shortcuts) = (store.clone(), sets(&sheet, Some(Sheet::Shortcuts)));
        Callback::from(move |()| more::items(&store, show_shortcuts.clone()))
    };
    html! {
        <>
            <header>
                <h1 translate="no"><span class="mark" aria-hidden="true" />{ "One-in-Two" }</h1>
                <nav aria-label="Pages">
                    { for PAGES.map(|page| page_link(&store, page)) }
                    <div class="further" role="group" aria-label="Going further">
                        { for FURTHER.map(|page| page_link(&store, page)) }
                    </div>
                </nav>
                <div class="actions">
                    { props.children.clone() }
                    { icon_button("Undo", "undo", store.can_undo(), store.on(|_| Action::Undo)) }
                    { icon_button("Redo", "redo", store.can_redo(), store.on(|_| Action::Redo)) }
                    <Menu label="Examples" items={examples} />
                    { button("Share", "", sets(&sheet, Some(Sheet::Share))) }
                    { button("Present", "wide-only", present.reform(|_| true)) }
                    <Menu label="More" dots=true items={more} />
                </div>
            </header>
            if presenting {
                <aside class="leave" aria-label="Presenting">
                    { icon_button("Leave the presentation", "close", true, present.reform(|_| false)) }
                </aside>
            }
            if let Some(open) = *sheet { { dialog(&store, open, sets(&sheet, None)) } }
        </>
    }
}

fn page_link(store: &Store, page: Page) -> Html {
    let name = format!("{page:?}");
    let current = (page == store.document.page).then_some("page");
    let store = store.clone();
    let onclick = move |event: MouseEvent| {
        let wants_new_tab = event.ctrl_key() || event.meta_key() || event.shift_key();
        if !wants_new_tab {
            event.prevent_default();
            session::push_page(&store, page);
        }
    };
    html! {
        <a href={format!("?page={}", name.to_ascii_lowercase())} aria-current={current} {onclick}>
            { name }
        </a>
    }
}

fn dialog(store: &Store, sheet: Sheet, onclose: Callback<()>) -> Html {
    let (title, body) = match sheet {
        Sheet::Share => ("Share", html! { <Share /> }),
        Sheet::Random => ("Random instance", random::form(store, onclose.clone())),
        Sheet::Shortcuts => ("Shortcuts", shortcuts::sheet()),
    };
    html! { <Dialog {title} {onclose}>{ body }</Dialog> }
}
