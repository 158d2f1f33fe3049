//! A page's panels. On a phone some become tabs, and Present shows one or two of them.

use yew::prelude::*;

use super::sets;
use crate::look::Look;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub class: Classes,
    /// Each panel's name, its class, and itself. Those whose class has "tabbed" share a phone's tabs.
    pub items: Vec<(AttrValue, &'static str, Html)>,
    /// The panels to present until the presenter chooses. The first is also the first tab.
    pub leading: [usize; 2],
}

#[function_component]
pub fn Panels(Props { class, items, leading }: &Props) -> Html {
    let presenting = use_context::<Look>().unwrap_or_default().presenting;
    let (tab, staged) = (use_state_eq(|| leading[0]), use_state_eq(|| leading.to_vec()));
    let setters = (tab.setter(), staged.setter());
    use_effect_with(*leading, move |leading| {
        setters.0.set(leading[0]);
        setters.1.set(leading.to_vec());
    });
    let open = if *tab < items.len() { *tab } else { 0 };
    let mut shown: Vec<usize> = staged.iter().copied().filter(|&it| it < items.len()).collect();
    shown.extend(shown.is_empty().then_some(0));
    let chooser = |(index, (name, class, _)): (usize, &(AttrValue, &'static str, Html))| {
        let (is_on, onclick) = match (presenting, shown.contains(&index)) {
            (true, true) => {
                (true, sets(&staged, shown.iter().copied().filter(|&it| it != index).collect()))
            }
            (true, false) => (false, sets(&staged, vec![shown[shown.len() - 1], index])),
            (false, _) => (open == index, sets(&tab, index)),
        };
        (presenting || class.contains("tabbed")).then(|| {
            html! {
                <button type="button" aria-pressed={is_on.to_string()} {onclick}>
                    { name.clone() }
                </button>
            }
        })
    };
    let slot = |(index, (_, class, panel)): (usize, &(AttrValue, &'static str, Html))| {
        html! {
            <div
                class={classes!("slot", *class, (open == index).then_some("on-tab"), shown.contains(&index).then_some("on-stage"))}
            >
                { panel.clone() }
            </div>
        }
    };
    let choosers: Vec<Html> = items.iter().enumerate().filter_map(chooser).collect();
    html! {
        <div class={classes!("panels", class.clone())}>
            if choosers.len() > 1 {
                <div class="tabs chooser" role="group" aria-label="Panels">{ for choosers }</div>
            }
            { for items.iter().enumerate().map(slot) }
        </div>
    }
}
