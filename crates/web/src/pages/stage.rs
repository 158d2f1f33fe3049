//! A story's figures, its facts and its timeline.

use oit_figures::{Drawing, Target, tikz};
use oit_formats::Document;
use oit_stories::Story;
use yew::prelude::*;

use crate::browser;
use crate::figure::{Figure, Gesture};
use crate::store::use_store;
use crate::timeline::Timeline;
use crate::widgets::{Panels, Same, Slot, button, facts, on};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub story: Same<Story>,
    /// Told the panel's position and what was tapped in it.
    #[prop_or_default]
    pub ontap: Callback<(usize, Target)>,
    #[prop_or_default]
    pub steps_across: bool,
    /// The controls that stay under the figure, in Present and on a phone too.
    #[prop_or_default]
    pub dials: Option<Html>,
}

/// The document without what a story does not depend on, as a key for remembering one.
pub fn without_step(document: &Document) -> Document {
    Document { step: None, ..document.clone() }
}

pub fn step_of(document: &Document, story: &Story) -> usize {
    (document.step.unwrap_or(0) as usize).min(story.length - 1)
}

/// On a phone the page's tabs scroll sideways.
fn show_current_tab() {
    let tab = browser::document().query_selector(".page .tabs [aria-pressed=true]").ok().flatten();
    if let Some((tab, row)) =
        tab.and_then(|it| Some((it.get_bounding_client_rect(), it.parent_element()?)))
    {
        let room = row.get_bounding_client_rect();
        row.scroll_by_with_x_and_y(
            (tab.right() - room.right()).max(0.0) + (tab.left() - room.left()).min(0.0),
            0.0,
        );
    }
}

#[function_component]
pub fn Stage(Props { story, ontap, steps_across, dials }: &Props) -> Html {
    let store = use_store();
    let step = step_of(&store.document, story);
    let shot = use_memo((story.clone(), step), |(story, step)| story.frame(*step));
    let hovered = use_state_eq(|| None);
    use_effect_with(story.clone(), |_| show_current_tab());
    let item = |(index, panel): (usize, &oit_stories::Panel)| {
        let (hover, ontap) = (hovered.setter(), ontap.clone());
        let ongesture = Callback::from(move |gesture| match gesture {
            Gesture::Hover(target) => hover.set(target.map(|it| (index, it))),
            Gesture::Tap(Some(target)) => ontap.emit((index, target)),
            _ => {}
        });
        // Entries and items are numbered within their own figure, so they light nothing elsewhere.
        let focus = hovered
            .filter(|it| {
                it.0 == index
                    || !matches!(it.1, Target::Entry(_) | Target::Item(_) | Target::Triple(_))
            })
            .map(|it| it.1);
        let drawing = Same(panel.drawing.clone());
        Slot::new(
            panel.title.clone(),
            "tabbed",
            html! {
                <Figure
                    title={panel.title.clone()}
                    menu={html! { <SaveAsLatex drawing={drawing.clone()} /> }}
                    {drawing}
                    {focus}
                    {ongesture}
                />
            },
        )
    };
    let items: Vec<_> = shot.panels.iter().enumerate().map(item).collect();
    let frames = story.clone();
    html! {
        <div class="stage">
            <Panels
                class={classes!(["none", "one", "two", "three"][items.len().min(3)], shot.is_even.then_some("even"))}
                {items}
                leading={[0, 1]}
            />
            if let Some(dials) = dials { <div class="dials">{ dials.clone() }</div> }
            { facts(&shot.facts) }
            <Timeline
                length={story.length}
                {step}
                caption={shot.caption.clone()}
                chapters={story.chapters.clone()}
                steps_across={*steps_across}
                frame={Callback::from(move |it| frames.frame(it))}
            />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct LatexProps {
    drawing: Same<dyn Drawing>,
}

/// A menu item for a figure that is a table. As a component, it does no work until the menu opens.
#[function_component]
fn SaveAsLatex(LatexProps { drawing }: &LatexProps) -> Html {
    let item = |cells: Vec<Vec<String>>| {
        button(
            "Save as LaTeX",
            "",
            on(move || browser::download("matrix.tex", &tikz::array(&cells))),
        )
    };
    drawing.cells().map(item).unwrap_or_default()
}
