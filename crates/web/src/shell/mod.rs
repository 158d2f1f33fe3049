//! The frame round every page: the header, its menus and its dialogs.

mod examples;
mod share;
mod shortcuts;
mod tour;

use oit_formats::document::Page;
pub use tour::{TOUR_STOP, Tour};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use crate::browser::{self, Memory, comes_from};
use crate::look::Look;
use crate::store::{Action, Store, browse, go_to, persist, use_store};
use crate::widgets::{Dialog, Menu, button, file_button, icon_button, on, sets, use_listener};

/// The setting that opens the lesson editor.
pub const LESSON_OPEN: &str = "lesson.open";

const PAGES: [(Page, &str); 6] = [
    (Page::Workbench, "Workbench"),
    (Page::Proof, "Proof"),
    (Page::Gadgets, "Gadgets"),
    (Page::Assignment, "Assignment"),
    (Page::Experiments, "Experiments"),
    (Page::Practice, "Practice"),
];

#[derive(Clone, Copy, PartialEq)]
enum Sheet {
    Share,
    Random,
    Shortcuts,
}

#[function_component]
pub fn Header() -> Html {
    let store = use_store();
    let (presenting, present) = (
        use_context::<Look>().unwrap_or_default().presenting,
        use_context::<Callback<bool>>().unwrap_or_default(),
    );
    let sheet = use_state_eq(|| None);
    let (keys_store, help, leave) =
        (store.clone(), sets::<(), _>(&sheet, Some(Sheet::Shortcuts)), present.clone());
    use_listener("keydown", move |event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        let is_command =
            (event.ctrl_key() || event.meta_key()) && !comes_from(event, "input[type=text]");
        match &event.key().to_ascii_lowercase()[..] {
            "z" if is_command && !event.shift_key() => keys_store.dispatch(Action::Undo),
            "z" | "y" if is_command => keys_store.dispatch(Action::Redo),
            "?" if !comes_from(event, "textarea, input[type=text]") => help.emit(()),
            "escape" => return leave.emit(false),
            _ => return,
        }
        event.prevent_default();
    });
    let name = PAGES[store.document.page as usize].1;
    use_effect_with(name, |name| browser::document().set_title(&format!("{name} · One-in-Two")));

    let link = |&(page, name): &(Page, &'static str)| {
        let store_now = store.clone();
        let onclick = move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                persist::remember_page(store_now.document.page, page);
                store_now.dispatch(go_to(page));
            }
        };
        html! {
            <a
                href={format!("?page={}", name.to_ascii_lowercase())}
                aria-current={(page == store.document.page).then_some("page")}
                {onclick}
            >
                { name }
            </a>
        }
    };
    let (menu_store, random) = (store.clone(), sets(&sheet, Some(Sheet::Random)));
    let examples = Callback::from(move |()| examples::items(&menu_store, random.clone()));
    let (menu_store, shortcuts) = (store.clone(), sets(&sheet, Some(Sheet::Shortcuts)));
    let more = Callback::from(move |()| more_items(&menu_store, shortcuts.clone()));
    let onclose = sets(&sheet, None);
    html! {
        <>
            <header>
                <h1><span class="mark" aria-hidden="true" />{ "One-in-Two" }</h1>
                <nav aria-label="Pages">{ for PAGES.iter().map(link) }</nav>
                <div class="actions">
                    { icon_button("Undo", "undo", !store.past.is_empty(), store.on(|_| Action::Undo)) }
                    { icon_button("Redo", "redo", !store.future.is_empty(), store.on(|_| Action::Redo)) }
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
            { match *sheet {
            None => Html::default(),
            Some(Sheet::Share) => html! { <Dialog title="Share" {onclose}><share::Share /></Dialog> },
            Some(Sheet::Random) => html! { <Dialog title="Random instance" onclose={onclose.clone()}>{examples::random(&store, onclose)}</Dialog> },
            Some(Sheet::Shortcuts) => html! { <Dialog title="Shortcuts" {onclose}>{shortcuts::sheet()}</Dialog> },
        } }
        </>
    }
}

pub fn open_file(store: &Store) -> Callback<web_sys::File> {
    let opened = store.on(Action::OpenText);
    Callback::from(move |file| browser::read_file(file, opened.clone()))
}

fn save_file(store: &Store) -> Callback<MouseEvent> {
    let document = store.document.clone();
    on(move || browser::download("one-in-two.json", &document.to_json()))
}

fn more_items(store: &Store, shortcuts: Callback<MouseEvent>) -> Html {
    let (document, alert) =
        (store.document.clone(), store.on(|reason| Action::Alert(Some(reason))));
    let offline = on(move || {
        let alert = alert.clone();
        let failed = Closure::once_into_js(move || {
            alert.emit(
                "The offline copy could not be fetched. Try again when you are online.".into(),
            )
        });
        browser::save_offline_copy(&document.to_json(), failed.unchecked_ref());
    });
    let theme = |(label, name): (&'static str, &'static str)| {
        button(
            label,
            "",
            on(move || {
                Memory::Browser.set("theme", name);
                browser::choose_theme(name);
            }),
        )
    };
    html! {
        <>
            { file_button("Open a file…", open_file(store)) }
            { button("Save as a file", "", save_file(store)) }
            { button("Download offline copy", "", offline) }
            <hr />
            { button("Lessons", "", store.on(|_| browse(|document| document.set(LESSON_OPEN, 1)))) }
            { button("Tour", "", store.on(|_| tour::begin())) }
            { button("Shortcuts", "", shortcuts) }
            <hr />
            { for [("Light theme", "light"), ("Dark theme", "dark"), ("System theme", "system")].map(theme) }
        </>
    }
}

/// A file dropped anywhere on the page is opened.
#[hook]
pub fn use_dropped_files(store: &Store) {
    use_listener("dragover", Event::prevent_default);
    let open = open_file(store);
    use_listener("drop", move |event| {
        if let Some(file) =
            event.unchecked_ref::<DragEvent>().data_transfer().and_then(|it| it.files()?.get(0))
        {
            event.prevent_default();
            open.emit(file);
        }
    });
}
