//! The copy of the text that lies behind the Formula box, to carry highlights and underlines.

use oit_figures::Target;
use oit_formats::Diagnostic;
use oit_instance::Model;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::browser;

/// The model's text with an element for each clause and each literal, lit if `focus` lights it.
pub fn marked(model: &Model, focus: Option<Target>) -> Html {
    let (Some(source), Some(board), Some(reduction)) =
        (model.source(), model.board(), model.reduction())
    else {
        return Html::default();
    };
    let text = &*model.text;
    let mut parts = Vec::new();
    let mut done = 0;
    for (clause, span) in (0..).zip(&source.clauses) {
        // The clauses of a split constraint share one span, which goes to the first.
        if span.start < done {
            continue;
        }
        parts.push(html! { { &text[done..span.start] } });
        done = span.start;
        let mut literals = Vec::new();
        for edge in reduction.edges_of(clause) {
            let own = &source.edges[edge as usize];
            if own.start < done || own.end > span.end {
                continue;
            }
            let is_lit = focus.is_some_and(|focus| board.lights(focus, Target::Edge(edge)));
            literals.push(html! {
                <>
                    { &text[done..own.start] }
                    <span class={is_lit.then_some("lit")} data-part={format!("edge {edge}")}>
                        { &text[own.clone()] }
                    </span>
                </>
            });
            done = own.end;
        }
        let is_lit = focus == Some(Target::Clause(clause));
        parts.push(html! {
            <span class={is_lit.then_some("lit")} data-part={format!("clause {clause}")}>
                { for literals }
                { &text[done..span.end] }
            </span>
        });
        done = span.end;
    }
    html! { <>{ for parts }{ &text[done..] }</> }
}

/// The text with the typo underlined, at least one character of it.
pub fn underlined(text: &str, typo: &Diagnostic) -> Html {
    let Some((before, rest)) = text.split_at_checked(typo.span.start) else {
        return Html::default();
    };
    let first = rest.chars().next().map_or(0, char::len_utf8);
    let Some((inside, after)) = rest.split_at_checked(typo.span.len().max(first)) else {
        return Html::default();
    };
    html! { <>{ before }<span class="typo">{ inside }</span>{ after }</> }
}

/// The literal or the clause that [`marked`] has put under the pointer.
pub fn target_under(event: PointerEvent) -> Option<Target> {
    let (x, y) = (event.client_x() as f32, event.client_y() as f32);
    browser::document().elements_from_point(x, y).iter().find_map(|element| {
        let part = element.unchecked_into::<Element>().get_attribute("data-part")?;
        let (kind, index) = part.split_once(' ')?;
        index.parse().ok().map(if kind == "edge" { Target::Edge } else { Target::Clause })
    })
}
