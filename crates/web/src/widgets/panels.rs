//! A page's panels. On a phone some become tabs, and Present shows one or two of them.

use yew::prelude::*;

use super::text::sentence;
use crate::look::Look;
use crate::store::keys::{STAGED, TAB};
use crate::store::{browse, use_store};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub class: Classes,
    pub items: Vec<Slot>,
    /// The panels to present until the presenter chooses. The first is also the first tab.
    pub leading: [usize; 2],
}

/// A panel, and its place among the others.
#[derive(Clone, PartialEq)]
pub struct Slot {
    pub name: AttrValue,
    /// Those whose class has "tabbed" share a phone's tabs.
    pub class: &'static str,
    pub panel: Html,
}

impl Slot {
    pub fn new(name: impl Into<AttrValue>, class: &'static str, panel: Html) -> Self {
        Self { name: name.into(), class, panel }
    }
}

#[function_component]
pub fn Panels(Props { class, items, leading }: &Props) -> Html {
    let presenting = use_context::<Look>().unwrap_or_default().presenting;
    let store = use_store();
    let open = TAB.get(&store.document).filter(|&tab| tab < items.len()).unwrap_or(leading[0]);
    let is_tabbed = |index: &usize| items[*index].class.contains("tabbed");
    let open = (open..items.len()).find(is_tabbed).unwrap_or(0);
    let staged: Vec<usize> =
        STAGED.get(&store.document).split(' ').filter_map(|place| place.parse().ok()).collect();
    let mut shown = if staged.is_empty() { leading.to_vec() } else { staged };
    shown.retain(|&index| index < items.len());
    if shown.is_empty() {
        shown.push(0);
    }

    let mut choosers = Vec::new();
    let mut slots = Vec::new();
    for (index, Slot { name, class, panel }) in items.iter().enumerate() {
        let (is_open, is_shown) = (open == index, shown.contains(&index));
        if presenting {
            let places: Vec<String> = toggled(&shown, index).iter().map(usize::to_string).collect();
            let stage = store.on(move |_| {
                let places = places.join(" ");
                browse(move |document| STAGED.set(document, places))
            });
            choosers.push(chooser(name, is_shown, stage));
        } else if class.contains("tabbed") {
            choosers.push(chooser(
                name,
                is_open,
                store.on(move |_| browse(move |document| TAB.set(document, index))),
            ));
        }
        let class =
            classes!("slot", *class, is_open.then_some("on-tab"), is_shown.then_some("on-stage"));
        slots.push(html! { <div {class}>{ panel.clone() }</div> });
    }
    html! {
        <div class={classes!("panels", class.clone())}>
            if choosers.len() > 1 {
                <div class="tabs chooser" role="group" aria-label="Panels">{ for choosers }</div>
            }
            { for slots }
        </div>
    }
}

fn chooser(name: &AttrValue, is_on: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={is_on.to_string()} {onclick}>{ sentence(name) }</button> }
}

/// Takes a panel off the stage, or puts it beside the last one chosen.
fn toggled(shown: &[usize], index: usize) -> Vec<usize> {
    if shown.contains(&index) {
        shown.iter().copied().filter(|&other| other != index).collect()
    } else {
        shown.last().copied().into_iter().chain([index]).collect()
    }
}
