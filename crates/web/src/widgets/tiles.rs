//! A small board of buttons. The arrow keys move between those that can be pressed.

use oit_core::Cell;
use oit_core::words::truth_letter;
use oit_exercises::answering::tiles::{Glyph, PairLabel, Tile, Tiles};
use oit_figures::{Ink, Target};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlButtonElement};
use yew::prelude::*;

use super::buttons::icon;
use super::text::sentence;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub tiles: Tiles,
    pub onpress: Callback<Target>,
    /// The cell that the reader is pointing at, here or in a figure.
    #[prop_or_default]
    pub lit: Option<Target>,
    #[prop_or_default]
    pub onhover: Callback<Option<Target>>,
}

#[function_component]
pub fn TileBoard(props: &Props) -> Html {
    let Tiles { title, row_labels, column_labels, rows } = &props.tiles;
    let line =
        |tiles: &Vec<Tile>| html! { <div>{ for tiles.iter().map(|tile| view(tile, props)) }</div> };
    html! {
        <div class={classes!("board", format!("of-{}", rows.len()))} role="group" aria-label={props.tiles.summary()}>
            if !title.is_empty() { <p class="note">{ sentence(title) }</p> }
            <div class="across" aria-hidden="true">{ for column_labels.iter().map(label) }</div>
            <div class="down" aria-hidden="true">{ for row_labels.iter().map(label) }</div>
            <div class="tiles" onkeydown={move_focus} onpointerleave={props.onhover.reform(|_| None)}>
                { for rows.iter().map(line) }
            </div>
        </div>
    }
}

fn label(PairLabel { name, note, lines }: &PairLabel) -> Html {
    html! {
        <div>
            <small translate="no">{ &lines[0] }</small>
            <span><var translate="no">{ name }</var>if !note.is_empty() { <i>{ note }</i> }</span>
            <small translate="no">{ &lines[1] }</small>
        </div>
    }
}

fn view(tile: &Tile, props: &Props) -> Html {
    let (target, own) = (tile.target, Target::Cell(tile.cell));
    let Cell { row, column } = tile.cell;
    let class = classes!(
        "tile",
        format!("ink-{}", tile.ink.name()),
        matches!(tile.glyph, Glyph::Star(_) | Glyph::Dot).then_some("in-block"),
        if row % 2 == 0 { "top" } else { "bottom" },
        if column % 2 == 0 { "left" } else { "right" },
        tile.is_chosen.then_some("picked"),
        tile.is_struck[0].then_some("row-taken"),
        tile.is_struck[1].then_some("column-taken"),
        tile.band.map(|ink| if ink == Ink::Conflict { "at-fault" } else { "starved" }),
        (props.lit == Some(own)).then_some("pointed-at"),
    );
    let glyph = match tile.glyph {
        Glyph::Star(value) => {
            html! { <span>{ icon("star") }<sub translate="no">{ truth_letter(value) }</sub></span> }
        }
        Glyph::Dot => html! { <span>{ "·" }</span> },
        Glyph::One => html! { <span>{ "1" }</span> },
        Glyph::Zero => html! { <span class="zero" /> },
    };
    let onpress = props.onpress.filter_reform(move |_: MouseEvent| target);
    let onhover = props.onhover.filter_reform(move |event: PointerEvent| {
        (event.pointer_type() == "mouse").then_some(Some(own))
    });
    html! {
        <button
            type="button"
            {class}
            aria-label={tile.name()}
            disabled={target.is_none()}
            onclick={move |event| _ = onpress.emit(event)}
            onpointerenter={move |event| _ = onhover.emit(event)}
        >
            { glyph }
            if !tile.note.is_empty() { <small data-note={tile.note.clone()}>{ &tile.note }</small> }
        </button>
    }
}

fn move_focus(event: KeyboardEvent) {
    let [right, down] = match event.key().as_str() {
        "ArrowLeft" => [-1, 0],
        "ArrowRight" => [1, 0],
        "ArrowUp" => [0, -1],
        "ArrowDown" => [0, 1],
        _ => return,
    };
    event.prevent_default();
    if let Some(next) =
        event.target_dyn_into::<Element>().and_then(|tile| open_neighbour(&tile, right, down))
    {
        _ = next.focus();
    }
}

/// The nearest tile that can be pressed, of those that lie that way. One in line comes first.
fn open_neighbour(tile: &Element, right: i32, down: i32) -> Option<HtmlButtonElement> {
    let open = tile.closest(".tiles").ok()??.query_selector_all("button:enabled").ok()?;
    let from = tile.get_bounding_client_rect();
    let distance = |other: &HtmlButtonElement| {
        let to = other.get_bounding_client_rect();
        let (x, y) = ((to.x() - from.x()) as i32, (to.y() - from.y()) as i32);
        let (ahead, aside) = (x * right + y * down, (x * down + y * right).abs());
        (ahead > 0).then_some((aside, ahead))
    };
    let buttons = (0..open.length()).filter_map(|index| open.get(index)?.dyn_into().ok());
    buttons.filter(|other| distance(other).is_some()).min_by_key(distance)
}
