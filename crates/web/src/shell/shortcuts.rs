//! The sheet that `?` opens.

use yew::prelude::*;

const GROUPS: [(&str, &[(&str, &str)]); 3] = [
    (
        "Anywhere",
        &[
            ("Ctrl Z, Ctrl Shift Z", "Undo, redo"),
            ("← →, Page Up, Page Down", "Step back and forward"),
            ("Home, End", "First and last step"),
            ("Space", "Play or pause"),
            ("Esc", "Close, or leave the presentation"),
        ],
    ),
    (
        "In a graph",
        &[
            ("Tab", "Next node or edge"),
            ("Enter", "Select a node, or negate an edge"),
            ("Shift Enter", "Join this node to the selected one"),
            ("Arrows", "Move the node"),
            ("Delete", "Remove it"),
        ],
    ),
    (
        "In a matrix or a table",
        &[
            ("Arrows", "Move between cells"),
            ("Enter", "Choose, then bar, then free the cell"),
            ("Shift Enter", "Bar the cell"),
            ("+, −, 0", "Zoom in, zoom out, fit"),
            ("Shift Arrows", "Pan"),
        ],
    ),
];

pub fn sheet() -> Html {
    let line = |&(keys, effect): &(&'static str, &'static str)| {
        html! {
            <tr><th scope="row"><kbd>{ keys }</kbd></th><td>{ effect }</td></tr>
        }
    };
    GROUPS
        .iter()
        .map(|(place, lines)| {
            html! {
                <table class="shortcuts">
                    <caption>{ place }</caption>
                    <tbody>{ for lines.iter().map(line) }</tbody>
                </table>
            }
        })
        .collect()
}
