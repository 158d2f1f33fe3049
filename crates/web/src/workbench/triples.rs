//! The 3D matching panel, as a picture or as a list.

use std::rc::Rc;

use oit_core::words::{counted, grouped};
use oit_core::{Triple, Triples};
use oit_figures::rails::Rails;
use oit_figures::{Mark, Marks};
use oit_formats::writers;
use oit_narration::focus::Focus;
use yew::prelude::*;

use super::downloads;
use super::selection::Selection;
use crate::figure::{Figure, Gesture, absent};
use crate::store::use_store;
use crate::widgets::{Same, icon_button, sets, switch};

const PAGE_LENGTH: usize = 120;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub marks: Same<Marks>,
    pub selection: Selection,
    pub part: Focus,
}

#[function_component]
pub fn TriplesPanel(Props { marks, selection, part }: &Props) -> Html {
    let store = use_store();
    let as_list = use_state_eq(|| false);
    let wanted_page = use_state_eq(|| 0);
    let rails =
        use_memo((Same(store.model.clone()), marks.clone(), *part), |(model, marks, part)| {
            let whole = Rails::new(model.triples()?, model.board(), marks);
            Some(Rc::new(match model.board().and_then(|board| part.lines(board)) {
                Some(lines) => whole.folded(&lines.rows),
                None => whole,
            }))
        });
    let (Some(rails), Some(triples)) = (&*rails, store.model.triples()) else {
        return absent("3D matching", "The Assignment page lifts a table of weights into triples.");
    };
    let ongesture = {
        let selection = selection.clone();
        Callback::from(move |gesture| match gesture {
            Gesture::Hover(target) => selection.hover.emit(target),
            Gesture::Tap(target) => selection.select.emit(target),
            _ => {}
        })
    };
    let count = triples.triples.len();
    let last_page = count.saturating_sub(1) / PAGE_LENGTH;
    let page = last_page.min(*wanted_page);
    let set_as_list = as_list.setter();
    let exported = triples.clone();
    let menu = html! {
        <>
            { downloads::items(&store, "triples", None, Callback::from(move |format| writers::triples(&exported, format))) }
            <hr />
        </>
    };
    html! {
           <Figure
               title="3D matching"
               drawing={Same(rails.clone() as _)}
    reveal={selection.selected}
               focus={selection.focus}
               {ongesture}
               cover={as_list.then(|| list(rails, triples, marks, selection, page))}
               {menu}
               subtitle={Html::from(counted(count, "triple"))}
           >
               <div class="tools">
                   { switch("List", *as_list, Callback::from(move |is_on| set_as_list.set(is_on))) }
                   <span class="grow" />
                   if *as_list && last_page > 0 {
                       { icon_button("Earlier triples", "previous", page > 0, sets(&wanted_page, page.saturating_sub(1))) }
                       <span class="note">{ format!("from {}", grouped(page * PAGE_LENGTH + 1)) }</span>
                       { icon_button("Later triples", "next", page < last_page, sets(&wanted_page, page + 1)) }
                   } else {
                       <span class="note">
                           { counted(triples.size, "element") }
                           { " a side" }
                       </span>
                   }
               </div>
           </Figure>
       }
}

fn list(
    rails: &Rails,
    triples: &Triples,
    marks: &Marks,
    selection: &Selection,
    page: usize,
) -> Html {
    let item = |(index, &triple): (usize, &Triple)| {
        let target = rails.target(index);
        let is_chosen = marks.get(index) == Mark::Chosen;
        let is_lit = rails.is_lit(selection.focus, index);
        let [row, column, layer] = triple.coordinates().map(|coordinate| coordinate + 1);
        html! {
            <li
                class={classes!(is_chosen.then_some("chosen"), is_lit.then_some("lit"))}
                onpointerenter={selection.hover.reform(move |_| Some(target))}
                onclick={selection.select.reform(move |_| Some(target))}
            >
                { format!("({row}, {column}, {layer})") }
                if is_chosen { <span role="img" aria-label="chosen">{ " ✓" }</span> }
            </li>
        }
    };
    let shown = triples.triples.iter().enumerate().skip(page * PAGE_LENGTH).take(PAGE_LENGTH);
    html! {
        <ol
            class="triples"
            tabindex="0"
            aria-label="Triples"
            onpointerleave={selection.hover.reform(|_| None)}
        >
            { for shown.map(item) }
        </ol>
    }
}
