//! A whole lesson on paper, and as Beamer frames.

use std::rc::Rc;

use oit_figures::{beamer, latex};
use oit_formats::stored::document::Slide;
use oit_formats::writers;
use oit_frame::Frame;
use oit_stories::printing::{self, Answer, Told};
use pulldown_cmark::{Event, Tag, TagEnd};
use yew::prelude::*;

use super::answers::use_answers;
use super::note::{self, Typeset};
use crate::browser;
use crate::handout::{self, Handout};
use crate::store::keys::{ALONE, LAST_STEP};
use crate::store::{Action, Store, use_store};
use crate::widgets::{Same, button, on};

/// A longer slide keeps only the end of each of its parts.
const MOST_FOR_BEAMER: usize = 24;
const MOST_PRINTED: usize = 2;

pub fn buttons(store: &Store, typeset: &Rc<Typeset>) -> Html {
    html! { <Buttons lesson={Same(store.document.lesson.clone())} typeset={Same(typeset.clone())} /> }
}

#[derive(Properties, PartialEq)]
struct Props {
    lesson: Same<Vec<Slide>>,
    typeset: Same<Typeset>,
}

#[function_component]
fn Buttons(Props { lesson, typeset }: &Props) -> Html {
    let store = use_store();
    let answers = use_answers(lesson);
    let save = {
        let (lesson, answers) = (lesson.clone(), answers.clone());
        on(move || {
            let all =
                lesson.iter().zip(&*answers).flat_map(|(slide, answer)| slides(slide, answer));
            match writers::to_string(|out| Ok(beamer::write(out, all)?)) {
                Ok(text) => browser::download("lesson.tex", &text),
                Err(reason) => store.dispatch(Action::Alert(Some(reason.to_string()))),
            }
        })
    };
    let (lesson, typeset) = (lesson.clone(), typeset.clone());
    html! {
        <>
            <Handout label="Print the lesson" pages={Callback::from(move |()| pages(&lesson, &answers, &typeset))} />
            { button("Save for Beamer", "small outlined", save) }
        </>
    }
}

fn pages(lesson: &[Slide], answers: &[Answer], typeset: &Typeset) -> Html {
    let page = |(slide, answer): (&Slide, &Answer)| {
        html! {
            <>
                { note::view(&slide.note, typeset) }
                if let Some(formula) = formula(slide) { <div>{ formula }</div> }
                { for frames(slide, answer, MOST_PRINTED).iter().map(handout::figure) }
            </>
        }
    };
    html! { <article class="prose lesson">{ for lesson.iter().zip(answers).map(page) }</article> }
}

fn formula(slide: &Slide) -> Option<String> {
    printing::formula(&slide.state).filter(|_| !ALONE.is_set(&slide.state))
}

/// The steps that a clicker would pass through, or just the last of each part if there are too many.
fn frames(Slide { state, .. }: &Slide, answer: &Answer, most: usize) -> Vec<Frame> {
    let told = printing::told(state, answer).filter(|_| !ALONE.is_set(state));
    let Some(Told { story, stretch }) = told else { return Vec::new() };
    let given = |step: Option<u32>| step.map(|step| step as usize);
    let last =
        given(LAST_STEP.get(state)).or(stretch.last).unwrap_or(usize::MAX).min(story.length - 1);
    let first = given(state.step).or(stretch.first).unwrap_or(0).min(last);
    let ends_part =
        |step: usize| step == last || story.bookmarks.iter().any(|next| next.start == step + 1);
    (first..=last)
        .filter(|&step| last - first < most || ends_part(step))
        .map(|step| story.frame(step))
        .collect()
}

fn slides(slide: &Slide, answer: &Answer) -> Vec<beamer::Slide> {
    let Note { title, mut body } = Note::read(&slide.note);
    body += &latex::escaped(&formula(slide).unwrap_or_default());
    let title = title.unwrap_or_else(|| format!("{:?}", slide.state.page));
    let mut frames = frames(slide, answer, MOST_FOR_BEAMER);
    if frames.is_empty() {
        frames.push(Frame::default());
    }
    frames.into_iter().map(|frame| printing::slide(frame, &title, body.clone())).collect()
}

/// A note's first heading as text, and the rest as LaTeX.
#[derive(Debug, PartialEq)]
struct Note {
    title: Option<String>,
    body: String,
}

impl Note {
    fn read(markdown: &str) -> Self {
        /// Beamer allows no deeper lists.
        const DEEPEST: usize = 3;
        let mut note = Self { title: None, body: String::new() };
        let (mut lists, mut cells) = (0, 0);
        let mut events = note::events(markdown);
        while let Some(event) = events.next() {
            if matches!(event, Event::Start(Tag::Heading { .. })) && note.title.is_none() {
                let inside = events
                    .by_ref()
                    .take_while(|event| !matches!(event, Event::End(TagEnd::Heading(_))));
                note.title = Some(inside.map(plain).collect());
                continue;
            }
            let list = |is_ordered| if is_ordered { "enumerate" } else { "itemize" };
            note.body += &match event {
                Event::InlineMath(source) | Event::DisplayMath(source) => latex::maths(&source),
                Event::Start(Tag::Strong | Tag::Heading { .. }) => r"\textbf{".into(),
                Event::Start(Tag::Emphasis) => r"\emph{".into(),
                Event::End(TagEnd::Strong | TagEnd::Emphasis) => "}".into(),
                Event::End(TagEnd::Heading(_)) => r"}\par ".into(),
                Event::End(TagEnd::Paragraph | TagEnd::CodeBlock | TagEnd::HtmlBlock) => {
                    r"\par ".into()
                }
                Event::Start(Tag::List(first)) => {
                    lists += 1;
                    if lists > DEEPEST {
                        String::new()
                    } else {
                        format!(r"\begin{{{}}}", list(first.is_some()))
                    }
                }
                Event::End(TagEnd::List(is_ordered)) => {
                    lists -= 1;
                    if lists >= DEEPEST {
                        String::new()
                    } else {
                        format!(r"\end{{{}}}", list(is_ordered))
                    }
                }
                Event::Start(Tag::Item) => r"\item{} ".into(),
                Event::Start(Tag::Table(columns)) => {
                    format!(r"\begin{{tabular}}{{{}}}", "l".repeat(columns.len()))
                }
                Event::Start(Tag::TableCell) => {
                    cells += 1;
                    if cells > 1 { " & " } else { "{}" }.into()
                }
                Event::End(end @ (TagEnd::TableHead | TagEnd::TableRow)) => {
                    cells = 0;
                    if end == TagEnd::TableHead { r"\\\hline " } else { r"\\ " }.into()
                }
                Event::End(TagEnd::Table) => r"\end{tabular}\par ".into(),
                other => latex::escaped(&plain(other)),
            };
        }
        note
    }
}

fn plain(event: Event) -> String {
    match event {
        Event::Text(text)
        | Event::Code(text)
        | Event::Html(text)
        | Event::InlineHtml(text)
        | Event::InlineMath(text) => text.to_string(),
        Event::SoftBreak | Event::HardBreak => " ".into(),
        _ => String::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::Note;

    #[test]
    fn a_note_keeps_its_maths_and_tables_and_runs_nothing_else() {
        let note =
            Note::read("## 50% done\n**So** $2^n$ \\input\n\n| a | b |\n|---|---|\n| 1 | 2 |");
        let body = r"\textbf{So} $2^n$ ${\backslash}$input\par \begin{tabular}{ll}{}a & b\\\hline {}1 & 2\\ \end{tabular}\par ";
        assert_eq!(note, Note { title: Some("50% done".into()), body: body.into() });
    }
}
