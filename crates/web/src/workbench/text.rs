//! The Formula box. A copy of its text lies behind it, to carry highlights and underlines.

use oit_figures::Target;
use oit_formats::Span;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use super::selection::Selection;
use crate::browser::{self, value_of};
use crate::store::{Action, Store, use_store};
use crate::widgets::{Same, error};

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
    let (area, backdrop, typed) = (use_node_ref(), use_node_ref(), use_mut_ref(String::new));
    let is_cut = text.len() > LONGEST_EDITED;

    // Setting the value moves the caret and lays the text out again, so it is set only when it differs.
    let (node, last_typed) = (area.clone(), typed.clone());
    use_effect_with(Same(text.clone()), move |text| {
        if let Some(area) = node
            .cast::<HtmlTextAreaElement>()
            .filter(|_| is_cut || last_typed.take() != ***text || text.is_empty())
        {
            area.set_value(&if is_cut {
                text.chars().take(LONGEST_MARKED).collect()
            } else {
                text.to_string()
            });
        }
    });
    let oninput = store.on(move |event: InputEvent| {
        typed.replace(value_of(&event));
        Action::Type(typed.borrow().clone())
    });
    let (from, to) = (area.clone(), backdrop.clone());
    let sync = move || {
        from.cast::<Element>()
            .zip(to.cast::<Element>())
            .into_iter()
            .for_each(|(from, to)| to.set_scroll_top(from.scroll_top()))
    };
    let has_backdrop = text.len() <= LONGEST_MARKED;

    let onpointermove = selection.hover.reform(|event: PointerEvent| {
        let under = browser::document()
            .elements_from_point(event.client_x() as f32, event.client_y() as f32);
        under.iter().find_map(|element| {
            decode(&element.unchecked_into::<Element>().get_attribute("data-part")?)
        })
    });
    let (model, node, is_clean) = (store.model.clone(), area.clone(), store.typo.is_none());
    let at_caret = selection.select.reform(move |()| {
        let units = node.cast::<HtmlTextAreaElement>()?.selection_start().ok()?? as usize;
        let caret = model
            .text
            .char_indices()
            .scan(0, |seen, (at, it)| Some((std::mem::replace(seen, *seen + it.len_utf16()), at)))
            .find(|it| it.0 >= units)
            .map_or(model.text.len(), |it| it.1);
        let source = model.source.as_ref().filter(|_| is_clean)?;
        let find = |spans: &[Span]| {
            spans.iter().position(|it| (it.start..=it.end).contains(&caret)).map(|it| it as u32)
        };
        find(&source.edges).map(Target::Edge).or(find(&source.clauses).map(Target::Clause))
    });
    let on_arrows = at_caret
        .filter_reform(|event: KeyboardEvent| event.key().starts_with("Arrow").then_some(()));
    let warnings = store.model.warnings.iter().filter(|_| store.typo.is_none());
    html! {
        <div class="panel text">
            <div class="bar">
                <h2><label for="formula">{ "Formula" }</label></h2>
                <div class="subtitle">{ kind(&store) }</div>
            </div>
            <div class={classes!("editor", (!has_backdrop).then_some("long"))}>
                <div ref={backdrop} class="backdrop" aria-hidden="true">
                    if has_backdrop { { marked(&store, &text, selection.focus) }{ "\n" } }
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
                    onscroll={move |_| sync()}
                    {onpointermove}
                    onpointerleave={selection.hover.reform(|_| None)}
                    onclick={at_caret.reform(|_| ())}
                    onkeyup={move |event| _ = on_arrows.emit(event)}
                />
            </div>
            { error(store.typo.as_ref()) }
            if is_cut {
                <p class="note">
                    { "This input is too long to edit here, so only its start is shown. Examples has a blank formula." }
                </p>
            }
            { for warnings.map(|it| html! { <p class="note warning">{it.to_string()}</p> }) }
        </div>
    }
}

fn kind(store: &Store) -> &'static str {
    match &*store.model {
        model if model.graph.is_some() => "a graph to colour",
        model if model.weights.is_some() => "a table of weights",
        model if model.given_as_triples => "triples",
        model if model.source.is_none() => "a bare matrix",
        _ => "| or, & and, ! not",
    }
}

fn decode(part: &str) -> Option<Target> {
    let (kind, index) = part.split_once(' ')?;
    index.parse().ok().map(if kind == "edge" { Target::Edge } else { Target::Clause })
}

fn marked(store: &Store, text: &str, focus: Option<Target>) -> Html {
    if let Some(typo) = &store.typo {
        let Span { start, end } = typo.span;
        let end = end.max(
            text.get(start..)
                .and_then(|it| it.chars().next())
                .map_or(start, |it| start + it.len_utf8()),
        );
        let (Some(before), Some(inside), Some(after)) =
            (text.get(..start), text.get(start..end), text.get(end..))
        else {
            return Html::default();
        };
        return html! { <>{ before }<span class="typo">{ inside }</span>{ after }</> };
    }
    let Some((source, reduction)) = store
        .model
        .source
        .as_ref()
        .zip(store.model.reduction())
        .filter(|_| *store.model.text == *text)
    else {
        return Html::default();
    };
    let lit = |target| {
        focus.is_some_and(|focus| store.model.board.lights(focus, target)).then_some("lit")
    };
    let (mut parts, mut done) = (Vec::new(), 0);
    // The clauses of a split constraint share one span, which goes to the first.
    for (clause, span) in (0..).zip(&source.clauses) {
        if span.start < done {
            continue;
        }
        parts.push(html! { { &text[done..span.start] } });
        done = span.start;
        let mut inner = Vec::new();
        for (edge, own) in
            reduction.edges_of(clause).map(|edge| (edge, &source.edges[edge as usize]))
        {
            if own.start >= done && own.end <= span.end {
                inner.push(html! {
                    <>
                        { &text[done..own.start] }
                        <span class={lit(Target::Edge(edge))} data-part={format!("edge {edge}")}>
                            { &text[own.clone()] }
                        </span>
                    </>
                });
                done = own.end;
            }
        }
        let is_lit = (focus == Some(Target::Clause(clause))).then_some("lit");
        parts.push(html! {
            <span class={is_lit} data-part={format!("clause {clause}")}>
                { for inner }
                { &text[done..span.end] }
            </span>
        });
        done = span.end;
    }
    html! { <>{ for parts }{ &text[done..] }</> }
}
