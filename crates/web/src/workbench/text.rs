//! The Formula box, and under it how its text was read.

use std::rc::Rc;

use oit_figures::Target;
use oit_formats::Span;
use oit_instance::Model;
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use super::selection::Selection;
use super::{backdrop, reading};
use crate::browser::value_of;
use crate::store::{Action, Store, use_store};
use crate::widgets::{Same, error, other_readings, warnings};

/// Longer texts get no backdrop, and much longer ones are shown only in part.
const LONGEST_MARKED: usize = 8_000;
const LONGEST_EDITED: usize = 1 << 20;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub selection: Selection,
}

#[function_component]
pub fn TextBox(Props { selection }: &Props) -> Html {
    let store = use_store();
    let text = store.document.draft.clone().unwrap_or(store.document.text.clone());
    let (area, behind, typed) = (use_node_ref(), use_node_ref(), use_mut_ref(String::new));
    let is_cut = text.len() > LONGEST_EDITED;
    let has_backdrop = text.len() <= LONGEST_MARKED;

    // Setting the value moves the caret and lays the text out again, so it is set only when it differs.
    let (node, last_typed) = (area.clone(), typed.clone());
    use_effect_with(Same(text.clone()), move |text| {
        let Some(area) = node.cast::<HtmlTextAreaElement>() else { return };
        if is_cut {
            area.set_value(&text.chars().take(LONGEST_MARKED).collect::<String>());
        } else if last_typed.take() != ***text || text.is_empty() {
            area.set_value(text);
        }
    });
    let oninput = store.on(move |event: InputEvent| {
        typed.replace(value_of(&event));
        Action::Type(typed.borrow().clone())
    });
    let (from, to) = (area.clone(), behind.clone());
    let onscroll = move |_| {
        if let Some((from, to)) = from.cast::<Element>().zip(to.cast::<Element>()) {
            to.set_scroll_top(from.scroll_top());
        }
    };
    let (model, node, is_clean) = (store.model.clone(), area.clone(), store.typo.is_none());
    let at_caret = selection
        .select
        .reform(move |()| target_at_caret(&model, &node.cast()?).filter(|_| is_clean));
    let on_arrows = at_caret
        .filter_reform(|event: KeyboardEvent| event.key().starts_with("Arrow").then_some(()));
    let marks = || match &store.typo {
        Some(typo) => backdrop::underlined(&text, typo),
        None if store.model.text == text => backdrop::marked(&store.model, selection.focus),
        None => Html::default(),
    };
    let is_formula = store.model.source().is_some_and(|source| source.is_formula_text());
    html! {
        <div class="panel text">
            <div class="bar">
                <h2><label for="formula">{ "Formula" }</label></h2>
                if is_formula { <div class="subtitle">{ "| or, & and, ! not" }</div> }
            </div>
            <div class={classes!("editor", (!has_backdrop).then_some("long"))}>
                <div ref={behind} class="backdrop" aria-hidden="true" translate="no">
                    if has_backdrop { { marks() }{ "\n" } }
                </div>
                <textarea
                    ref={area}
                    id="formula"
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                    readonly={is_cut}
                    placeholder="Type a formula, or draw one below"
                    aria-invalid={store.typo.is_some().to_string()}
                    {oninput}
                    {onscroll}
                    onpointermove={selection.hover.reform(backdrop::target_under)}
                    onpointerleave={selection.hover.reform(|_| None)}
                    onclick={at_caret.reform(|_| ())}
                    onkeyup={move |event| _ = on_arrows.emit(event)}
                />
            </div>
            { remarks(&store, &text) }
            if is_cut {
                <p class="note">
                    { "This input is too long to edit here, so only its start is shown. Examples has a blank formula." }
                </p>
            }
        </div>
    }
}

/// Why the text cannot be read, or else how it was.
fn remarks(store: &Store, text: &Rc<str>) -> Html {
    let Some(typo) = &store.typo else {
        let rewrite = store.on(|text| Action::Rewrite(text, Vec::new()));
        let model = &store.model;
        return html! { <>{ reading::view(model) }{ warnings(&model.warnings, &model.text, &rewrite) }</> };
    };
    html! {
        <>
            { error(Some(typo)) }
            if !typo.other_readings.is_empty() {
                <p class="choices">{ other_readings(typo, text, &store.on(Action::Type)) }</p>
            }
        </>
    }
}

fn target_at_caret(model: &Model, area: &HtmlTextAreaElement) -> Option<Target> {
    // The browser counts in UTF-16.
    let units = area.selection_start().ok()?? as usize;
    let mut seen = 0;
    let before = model.text.chars().take_while(|glyph| {
        seen += glyph.len_utf16();
        seen <= units
    });
    let caret: usize = before.map(char::len_utf8).sum();
    let find = |spans: &[Span]| {
        let index = spans.iter().position(|span| (span.start..=span.end).contains(&caret))?;
        Some(index as u32)
    };
    let source = model.source()?;
    find(&source.edges).map(Target::Edge).or(find(&source.clauses).map(Target::Clause))
}
