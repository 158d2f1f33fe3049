//! Lessons: a sequence of states of any page, each with a note.

use std::rc::Rc;

use oit_formats::document::Slide;
use oit_formats::{Document, lessons};
use pulldown_cmark::{Event as Markdown, Parser, Tag};
use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::browser::value_of;
use crate::shell::{LESSON_OPEN, TOUR_STOP};
use crate::store::{Action, LAST_STEP, SLIDE, Store, browse, change, use_store};
use crate::widgets::{button, icon_button, on};

/// Deeper Markdown is flattened, as the page's own recursion has to end somewhere.
const DEEPEST: usize = 12;

#[function_component]
pub fn Lesson() -> Html {
    let store = use_store();
    let present = use_context::<Callback<bool>>().unwrap_or_default();
    let (slides, document) = (&store.document.lesson, &store.document);
    if let Some((index, slide)) =
        document.setting(SLIDE).and_then(|it: usize| Some((it, slides.get(it)?)))
    {
        let edit = store.on(|_| {
            browse(|document| {
                document.settings.remove(SLIDE);
                document.set(LESSON_OPEN, 1);
            })
        });
        return html! {
            <section class="slide" aria-label="Lesson">
                <div class="prose grow" aria-live="polite">{ note(&slide.note) }</div>
                <div class="row">
                    { icon_button("Previous slide", "previous", index > 0, store.on(move |_| Action::ShowSlide(index - 1))) }
                    <span>{ format!("{} / {}", index + 1, slides.len()) }</span>
                    { icon_button("Next slide", "next", index + 1 < slides.len(), store.on(move |_| Action::ShowSlide(index + 1))) }
                    { button("Edit", "small off-stage", edit) }
                </div>
            </section>
        };
    }
    if !document.settings.contains_key(LESSON_OPEN) {
        return Html::default();
    }
    let add = store.on(|_| {
        change("", |document| {
            let state = view_of(document);
            Rc::make_mut(&mut document.lesson).push(Slide { note: String::new(), state });
        })
    });
    let begin = store.on(|()| Action::ShowSlide(0));
    let bundled = |(title, slides): (&'static str, fn() -> Vec<Slide>)| {
        let document = store.document.clone();
        button(
            title,
            "small outlined",
            store.on(move |_| {
                Action::Open(Ok(Document { lesson: Rc::new(slides()), ..(*document).clone() }))
            }),
        )
    };
    html! {
        <section class="drawer" aria-label="Lesson">
            <div class="bar">
                <h2 class="grow">{ "Lesson" }</h2>
                { icon_button("Close the lesson", "close", true, store.on(|_| browse(|it| _ = it.settings.remove(LESSON_OPEN)))) }
            </div>
            <div class="row">
                { button("Add this view", "outlined", add) }
                if !slides.is_empty() {
                    { button("Start", "primary", on(move || { begin.emit(()); present.emit(true) })) }
                }
            </div>
            <p class="note">
                { "Set up any page as you want it, and add it. Its timeline runs to the end, unless you step on and end it sooner. Share gives the whole lesson as one link." }
            </p>
            <ol>
                { for slides.iter().enumerate().map(|(index, slide)| entry(&store, index, slide)) }
            </ol>
            <div class="row">{ for lessons::BUNDLED.map(bundled) }</div>
        </section>
    }
}

/// What is on screen, without the lesson and the tour.
fn view_of(document: &Document) -> Document {
    let mut view = Document { lesson: Rc::default(), ..document.clone() };
    view.settings.retain(|key, _| !key.starts_with("lesson.") && key != TOUR_STOP);
    view
}

/// The step at which a slide ends, and an offer to end it at the step on screen.
fn ending(store: &Store, index: usize, state: &Document) -> Html {
    let set = |last: Option<u32>| {
        store.on(move |_| {
            change("", move |document| {
                let state = &mut Rc::make_mut(&mut document.lesson)[index].state;
                match last {
                    Some(last) => state.set(LAST_STEP, last),
                    None => _ = state.settings.remove(LAST_STEP),
                }
            })
        })
    };
    let story = |document: &Document| Document { step: None, ..view_of(document) };
    let last: Option<u32> = state.setting(LAST_STEP);
    let here = store.document.step.filter(|&it| {
        Some(it) >= state.step && Some(it) != last && story(state) == story(&store.document)
    });
    html! {
        <div class="row">
            if let Some(last) = last {
                <span class="note">{ format!("Ends at step {}", last.saturating_add(1)) }</span>
                { button("Run to the end", "small", set(None)) }
            }
            if here.is_some() { { button("End it at this step", "small outlined", set(here)) } }
        </div>
    }
}

fn entry(store: &Store, index: usize, slide: &Slide) -> Html {
    let revise = |gesture, revise: fn(&mut Vec<Slide>, usize)| {
        store.on(move |_| {
            change(gesture, move |document| revise(Rc::make_mut(&mut document.lesson), index))
        })
    };
    let oninput = store.on(move |event: InputEvent| {
        let note = value_of(&event);
        change("note", move |document| Rc::make_mut(&mut document.lesson)[index].note = note)
    });
    html! {
        <li>
            <div class="bar">
                { button(format!("{}. {:?}", index + 1, slide.state.page), "link grow", store.on(move |_| Action::ShowSlide(index))) }
                { icon_button("Move up", "up", index > 0, revise("", |slides, it| slides.swap(it, it - 1))) }
                { icon_button("Move down", "down", index + 1 < store.document.lesson.len(), revise("", |slides, it| slides.swap(it, it + 1))) }
                { icon_button("Remove the slide", "delete", true, revise("", |slides, it| _ = slides.remove(it))) }
            </div>
            <textarea
                aria-label={format!("Note {}", index + 1)}
                placeholder="A note, in Markdown"
                rows="3"
                value={slide.note.clone()}
                {oninput}
            />
            { ending(store, index, &slide.state) }
        </li>
    }
}

/// A note is built from a fixed set of tags with no attributes but a web link's address. HTML in
/// it stays text, and an image is only its description, so it can neither run nor load anything.
fn note(markdown: &str) -> Html {
    let mut open = vec![VTag::new("div")];
    let mut skipped = 0;
    for event in Parser::new(markdown) {
        let finished: Html = match event {
            Markdown::Start(tag) => {
                if open.len() < DEEPEST {
                    open.push(element(&tag))
                } else {
                    skipped += 1
                }
                continue;
            }
            Markdown::End(_) if skipped > 0 => {
                skipped -= 1;
                continue;
            }
            Markdown::End(_) => open.pop().map(Html::from).unwrap_or_default(),
            Markdown::Text(text) | Markdown::Html(text) | Markdown::InlineHtml(text) => {
                text.to_string().into()
            }
            Markdown::Code(text) => html! { <code>{ text.to_string() }</code> },
            Markdown::HardBreak => html! { <br /> },
            _ => " ".into(),
        };
        open.last_mut().into_iter().for_each(|parent| parent.add_child(finished.clone()));
    }
    open.pop().map(Html::from).unwrap_or_default()
}

fn element(tag: &Tag) -> VTag {
    VTag::new(match tag {
        Tag::Link { dest_url, .. }
            if dest_url.starts_with("https://") || dest_url.starts_with("http://") =>
        {
            let mut link = VTag::new("a");
            link.add_attribute("href", dest_url.to_string());
            link.add_attribute("target", "_blank");
            link.add_attribute("rel", "noopener noreferrer");
            return link;
        }
        Tag::Paragraph | Tag::HtmlBlock => "p",
        Tag::Heading { .. } => "h2",
        Tag::BlockQuote(_) => "blockquote",
        Tag::CodeBlock(_) => "pre",
        Tag::List(Some(_)) => "ol",
        Tag::List(None) => "ul",
        Tag::Item => "li",
        Tag::Emphasis => "em",
        Tag::Strong => "strong",
        _ => "span",
    })
}
