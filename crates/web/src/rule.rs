//! The problem's name and its rule. They lead the workbench until the reader closes them, and a button
//! in the header brings them back on any page. `index.html` shows the same region while the program
//! loads, so the two must keep the same elements and classes.

use oit_exercises::levels::{self, Attempt, LEVELS};
use oit_formats::stored::document::Page;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::session::use_progress;
use crate::store::keys::{LESSON_OPEN, SLIDE};
use crate::store::{Store, browse, use_store};
use crate::widgets::{TileBoard, button, icon, icon_button, on, sentence};
use crate::{browser, session};

const TEXT: &str = include_str!("../../../www/rule/text.html");
/// The storage key that is set once the reader has closed the rule.
const CLOSED: &str = "rule-closed";

pub struct Rule {
    /// Empty while the rule is closed.
    pub region: Html,
    /// For the header.
    pub button: Html,
}

#[hook]
pub fn use_rule(store: &Store) -> Rule {
    let is_closed =
        use_state_eq(|| browser::is_embedded() || session::local().preference(CLOSED).is_some());
    let asked_on = use_state(|| None);
    let region = use_node_ref();
    let button = use_node_ref();

    let page = store.document.page;
    let leads = page == Page::Workbench
        && !SLIDE.is_set(&store.document)
        && !LESSON_OPEN.is_set(&store.document);
    let is_shown = *asked_on == Some(page) || leads && !*is_closed;

    let opened = region.clone();
    use_effect_with(*asked_on, move |asked_on| {
        if asked_on.is_some() {
            focus(&opened);
        }
    });
    let show = {
        let (asked_on, region) = (asked_on.setter(), region.clone());
        move |_| {
            asked_on.set(Some(page));
            focus(&region);
        }
    };
    let close = {
        let button = button.clone();
        Callback::from(move |_| {
            // Where this cannot be stored, the next visit leads with the rule again.
            _ = session::local().set(CLOSED, "1");
            is_closed.set(true);
            asked_on.set(None);
            focus(&button);
        })
    };
    Rule {
        region: html! {
            if is_shown {
                <section class="rule" aria-label="The rule" tabindex="-1" ref={region}>
                    { Html::from_html_unchecked(TEXT.into()) }
                    <FirstPuzzle />
                    { icon_button("Close the rule", "close", true, close) }
                </section>
            }
        },
        button: html! {
            <button type="button" class="show-rule" aria-label="The rule" onclick={show} ref={button}>
                <span>{ "The rule" }</span>
                { icon("question") }
            </button>
        },
    }
}

/// Learn's first level, and the way on to the others.
#[function_component]
fn FirstPuzzle() -> Html {
    let store = use_store();
    let progress = use_progress();
    let level = &LEVELS.options[0];
    let puzzle = (*use_memo((), |()| (level.body.puzzle)())).clone();
    let attempt = use_state_eq(Attempt::default);
    let mut view = puzzle.view(&attempt);
    let is_solved = puzzle.judge(&attempt.answer).is_ok();
    let is_untouched = attempt.answer.is_empty();
    let onpress = Callback::from(move |target| {
        let next = puzzle.press(&attempt, target);
        if puzzle.judge(&next.answer).is_ok() {
            progress.mark_solved(&levels::name(level));
        }
        attempt.set(next);
    });
    let go_on = on(move || {
        session::push_page(&store, Page::Learn);
        if is_solved && LEVELS.position(&store.document) == 0 {
            store.dispatch(browse(|document| LEVELS.set(document, &LEVELS.options[1])));
        }
    });
    html! {
        <>
            <div class="rule-board"><TileBoard tiles={view.boards.remove(0)} {onpress} /></div>
            <div class="rule-next">
                <span class={is_solved.then_some("tick")} aria-live="polite">
                    if is_solved {
                        { "Solved! Now make such a board imitate SAT." }
                    } else if is_untouched {
                        { "Start here: press a star. Boards like this are as hard as SAT." }
                    } else {
                        { sentence(view.caption) }
                    }
                </span>
                { button("On to Learn", "primary", go_on) }
            </div>
        </>
    }
}

fn focus(node: &NodeRef) {
    if let Some(element) = node.cast::<HtmlElement>() {
        _ = element.focus();
    }
}
