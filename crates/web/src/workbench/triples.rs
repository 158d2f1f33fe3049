//! The 3D matching panel, as a picture or as a list.

use oit_core::words::{counted, grouped};
use oit_figures::Mark;
use oit_figures::rails::MOST_LINES;
use oit_formats::export;
use yew::prelude::*;

use super::PanelProps;
use super::matrix::downloads;
use crate::figure::{Figure, Gesture};
use crate::store::use_store;
use crate::widgets::{Same, icon_button, sets, switch};

const PAGE_LENGTH: usize = 120;

#[function_component]
pub fn TriplesPanel(PanelProps { marks, selection, .. }: &PanelProps) -> Html {
    let store = use_store();
    let (as_list, page) = (use_state_eq(|| false), use_state_eq(|| 0));
    let rails =
        use_memo((Same(store.model.clone()), marks.clone()), |(model, marks)| model.rails(marks));
    let chosen = selection.clone();
    let ongesture = Callback::from(move |gesture| match gesture {
        Gesture::Hover(target) => chosen.hover.emit(target),
        Gesture::Tap(target) => chosen.select.emit(target),
        _ => {}
    });

    let triples = &rails.triples.triples;
    let (first, last_page) = (
        (*page * PAGE_LENGTH).min(triples.len().saturating_sub(1) / PAGE_LENGTH * PAGE_LENGTH),
        triples.len().saturating_sub(1) / PAGE_LENGTH,
    );
    let item = |(index, &triple): (usize, &oit_core::Triple)| {
        let (target, is_chosen) =
            (rails.origin.target(index, triple), marks.get(index) == Mark::Chosen);
        let class = classes!(
            is_chosen.then_some("chosen"),
            rails.origin.lights(selection.focus, index, triple).then_some("lit")
        );
        let [row, column, layer] = triple.coordinates().map(|it| it + 1);
        html! {
            <li
                {class}
                onpointerenter={selection.hover.reform(move |_| Some(target))}
                onclick={selection.select.reform(move |_| Some(target))}
            >
                { format!("({row}, {column}, {layer})") }
                if is_chosen { <span role="img" aria-label="chosen">{ " ✓" }</span> }
            </li>
        }
    };
    let cover = as_list.then(|| {
        html! {
            <ol
                class="triples"
                tabindex="0"
                aria-label="Triples"
                onpointerleave={selection.hover.reform(|_| None)}
            >
                { for triples.iter().enumerate().skip(first).take(PAGE_LENGTH).map(item) }
            </ol>
        }
    });
    let setter = as_list.setter();
    let menu = html! {
        <>
            { downloads(&store, "triples", |model, format| export::triples(model.triples(), format)) }
            <hr />
        </>
    };
    html! {
        <Figure
            title="3D matching"
            drawing={Same(rails.clone() as _)}
            focus={selection.focus}
            {ongesture}
            {cover}
            {menu}
            subtitle={html! { {counted(triples.len(), "triple")} }}
        >
            <div class="tools">
                { switch("List", *as_list, Callback::from(move |it| setter.set(it))) }
                <span class="grow" />
                if *as_list && last_page > 0 {
                    { icon_button("Earlier triples", "previous", first > 0, sets(&page, (first / PAGE_LENGTH).saturating_sub(1))) }
                    <span class="note">{ format!("from {}", grouped(first + 1)) }</span>
                    { icon_button("Later triples", "next", first / PAGE_LENGTH < last_page, sets(&page, first / PAGE_LENGTH + 1)) }
                } else {
                    <span class="note">
                        { counted(rails.triples.size, "element") }
                        { " a side" }
                        if triples.len() > MOST_LINES { { "; zoom in for all" } }
                    </span>
                }
            </div>
        </Figure>
    }
}
