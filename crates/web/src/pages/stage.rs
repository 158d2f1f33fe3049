//! A story's figures, its facts and its timeline.

use oit_figures::{Drawing, Target};
use oit_formats::Document;
use oit_frame::Story;
use yew::prelude::*;

use crate::browser;
use crate::figure::{Figure, Gesture, latex_array};
use crate::look::Look;
use crate::store::keys::VIEW;
use crate::store::use_store;
use crate::timeline::Timeline;
use crate::widgets::{Panels, Same, Slot, button, facts, on};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub story: Same<Story>,
    /// Told the panel's position and what was tapped in it.
    #[prop_or_default]
    pub ontap: Callback<(usize, Target)>,
    /// The step to show while the document names none.
    #[prop_or_default]
    pub first: usize,
    #[prop_or_default]
    pub slide_end: Option<usize>,
    #[prop_or_default]
    pub steps_across: bool,
    /// The controls that stay under the figure, in Present and on a phone too.
    #[prop_or_default]
    pub dials: Option<Html>,
    /// A panel of buttons and fields, to stand before the figures.
    #[prop_or_default]
    pub form: Option<Slot>,
}

/// The document without what a story does not depend on, as a key for remembering one.
pub fn without_step(document: &Document) -> Document {
    let mut document = Document { step: None, ..document.clone() };
    document.settings.retain(|key, _| !key.starts_with(VIEW));
    document
}

pub fn step_of(document: &Document, story: &Story) -> usize {
    (document.step.unwrap_or(0) as usize).min(story.length - 1)
}

/// What the reader is pointing at, and in which panel.
#[derive(Clone, Copy, PartialEq)]
struct Hovered {
    panel: usize,
    target: Target,
}

impl Hovered {
    /// Entries and items are numbered within their own figure, so they light nothing elsewhere.
    fn seen_from(self, panel: usize) -> Option<Target> {
        let is_local =
            matches!(self.target, Target::Entry(_) | Target::Item(_) | Target::Triple(_));
        (panel == self.panel || !is_local).then_some(self.target)
    }
}

#[function_component]
pub fn Stage(props: &Props) -> Html {
    let Props { story, ontap, first, slide_end, steps_across, dials, form } = props;
    let store = use_store();
    let step = store.document.step.map_or(*first, |step| step as usize).min(story.length - 1);
    let frame = use_memo((story.clone(), step), |(story, step)| story.frame(*step));
    let hovered = use_state_eq(|| None);
    let is_from_afar = use_context::<Look>().unwrap_or_default().presenting || browser::is_narrow();
    let item = |(index, panel): (usize, &oit_frame::Panel)| {
        let (hover, ontap) = (hovered.setter(), ontap.clone());
        let ongesture = Callback::from(move |gesture| match gesture {
            Gesture::Hover(target) => {
                hover.set(target.map(|target| Hovered { panel: index, target }))
            }
            Gesture::Tap(Some(target)) => ontap.emit((index, target)),
            _ => {}
        });
        let focus = hovered.and_then(|hovered| hovered.seen_from(index));
        let drawing = Same(if is_from_afar { panel.readable() } else { &panel.drawing }.clone());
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
    let items: Vec<_> =
        form.iter().cloned().chain(frame.panels.iter().enumerate().map(item)).collect();
    let frames = story.clone();
    html! {
        <div class="stage">
            <Panels
                class={classes!(["none", "one", "two", "three"][items.len().min(3)], frame.is_even.then_some("even"))}
                {items}
                leading={[0, 1]}
            />
            if let Some(dials) = dials { <div class="dials">{ dials.clone() }</div> }
            { facts(&frame.facts) }
            <Timeline
                length={story.length}
                {step}
                caption={frame.caption.clone()}
                bookmarks={story.bookmarks.clone()}
                 rest={*first}
             slide_end={*slide_end}
                steps_across={*steps_across}
                frame={Callback::from(move |step| frames.frame(step))}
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
    let drawing = drawing.clone();
    html! { if drawing.cells().is_some() { { button("Save as LaTeX", "", on(move || latex_array(&**drawing))) } } }
}
