//! The region "Cases": what a level wants, and what the reader's answer allows.

use oit_exercises::levels::{Case, Finding, Table};
use yew::prelude::*;

use crate::widgets::sentence;

/// `onshow` is told the case to put on the board, or `None` when that one is pressed again.
pub fn view(table: &Table, shown: Option<u32>, onshow: &Callback<Option<u32>>) -> Html {
    let line = |Case { number, label, findings }: &Case| {
        let is_shown = shown == Some(*number);
        let next = (!is_shown).then_some(*number);
        html! {
            <tr class={is_shown.then_some("current")} onclick={onshow.reform(move |_| next)}>
                <th scope="row">
                    <button type="button" aria-pressed={is_shown.to_string()}>{ sentence(label) }</button>
                </th>
                { for findings.iter().map(finding) }
            </tr>
        }
    };
    let heading = |heading: &String| html! { <th scope="col">{ sentence(heading) }</th> };
    html! {
        <section class="cases" aria-label="Cases">
            <p class="note"><b>{ "Cases" }</b>{ " ✗ marks a mistake. Press a case to try it." }</p>
            <table aria-label="Choices of stars">
                <thead><tr>{ for table.headings.iter().map(heading) }</tr></thead>
                <tbody>{ for table.cases.iter().map(line) }</tbody>
            </table>
        </section>
    }
}

fn finding(Finding { text, is_right }: &Finding) -> Html {
    let sign = is_right.map(|is_right| match is_right {
        true => html! { <span class="tick" role="img" aria-label="right">{ " ✓" }</span> },
        false => html! { <span role="img" aria-label="wrong">{ " ✗" }</span> },
    });
    html! { <td class={(*is_right == Some(false)).then_some("wrong")}>{ text }{ sign }</td> }
}
