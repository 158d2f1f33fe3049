//! One level, to be played: its goal, its puzzle, its cases and its coach. They are cells of a grid
//! with the class `page learn`. The answer is in the document, whose step is the case on the board.

use std::rc::Rc;

use oit_exercises::answering::answer;
use oit_exercises::levels::{Attempt, Fault, LEVELS, Level, Puzzle, PuzzleView, Tool};
use oit_figures::Target;
use oit_frame::Panel;
use web_sys::Element;
use yew::prelude::*;

use super::cases;
use crate::browser;
use crate::figure::{Figure, Gesture};
use crate::pages::layout::{prose, prose_body};
use crate::store::{Store, browse, change, use_store};
use crate::widgets::{Same, TileBoard, button, on, questions, sentence, sets};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The level's. Give the component a `key` that changes with it.
    pub slug: &'static str,
    /// The name under which the document keeps the answer.
    pub name: AttrValue,
    #[prop_or(true)]
    pub hints: bool,
    /// Whether the reader may ask for a right answer, once the hints have run out.
    #[prop_or(true)]
    pub answers: bool,
    #[prop_or(true)]
    pub checking: bool,
    /// Shows a right answer in the place of the reader's, which stays as it is.
    #[prop_or_default]
    pub is_revealed: bool,
    /// Somebody else's answer, to be shown in the same way.
    #[prop_or_default]
    pub given: Option<String>,
    #[prop_or_default]
    pub onedit: Callback<()>,
    #[prop_or_default]
    pub onsolved: Callback<()>,
    /// Buttons for when it is solved.
    #[prop_or_default]
    pub onward: Option<Html>,
    /// Stands at the foot of the coach.
    #[prop_or_default]
    pub footer: Html,
}

#[function_component]
pub fn Playground(props: &Props) -> Html {
    let store = use_store();
    let level = &LEVELS.find(props.slug).unwrap_or(&LEVELS.options[0]).body;
    let puzzle = (*use_memo((), |()| (level.puzzle)())).clone();
    let attempt = Attempt {
        answer: if props.is_revealed {
            puzzle.model()
        } else if let Some(given) = &props.given {
            answer::clicks(given)
        } else {
            answer::read(&store.document, &props.name)
        },
        case: store.document.step.or(puzzle.first_case()),
    };
    let view = use_memo(attempt.clone(), |attempt| puzzle.view(attempt));
    let moves = Moves {
        store: store.clone(),
        name: props.name.clone(),
        puzzle: puzzle.clone(),
        attempt: attempt.clone(),
        onedit: props.onedit.clone(),
        is_frozen: props.given.is_some(),
    };

    // A verdict lapses when the answer changes.
    let checked = use_state_eq(|| None);
    let is_checked = props.is_revealed || checked.as_ref() == Some(&attempt.answer);
    let verdict = is_checked.then(|| puzzle.judge(&attempt.answer));
    let is_solved = verdict == Some(Ok(()));
    let onshow = store.on(|case| browse(move |document| document.step = case));
    let check = {
        let (puzzle, onsolved, onshow) = (puzzle.clone(), props.onsolved.clone(), onshow.clone());
        let (checked, answer) = (checked.setter(), attempt.answer.clone());
        on(move || {
            checked.set(Some(answer.clone()));
            let verdict = puzzle.judge(&answer);
            if verdict.is_ok() {
                onsolved.emit(());
            }
            onshow.emit(verdict.map_or_else(|fault| fault.case, |()| puzzle.telling_case()));
        })
    };

    let hints = use_state_eq(|| 0);
    let advice = use_node_ref();
    use_effect_with((*hints, is_checked), {
        let advice = advice.clone();
        move |&(hints, is_checked)| bring_into_view(&advice, hints > 0 || is_checked)
    });

    let pointed = use_state_eq(|| None);
    let set_pointed = pointed.setter();
    let pointer = Pointer {
        at: *pointed,
        onhover: Callback::from(move |target| set_pointed.set(target)),
        onpress: moves.press(),
    };
    let (main, aside) = areas(&view, &pointer);
    // A phone has room for just one of the two.
    let is_flipped = use_state_eq(|| main.is_none() && aside.is_some());
    let shows_aside = *is_flipped && browser::is_narrow() && aside.is_some();
    let has_board_aside = view.lead.is_some() && !view.boards.is_empty();
    let other = if shows_aside == has_board_aside { "Picture" } else { "Board" };

    let tool =
        |Tool { label, answer }: &Tool| button(*label, "small outlined", moves.set(answer.clone()));
    let hint = |section| html! { <div class="try prose">{ prose_body(section) }</div> };
    html! {
        <>
            <div class="goal exercise">{ prose(&level.goal) }</div>
            <section class="panel puzzle" aria-label="Puzzle">
                { if shows_aside { aside.clone() } else { main.clone() } }
                { questions(&view.questions, &attempt.answer, &pointer.onpress) }
                <p class="caption" role="status" aria-label="Step">{ sentence(&view.caption) }</p>
                if !view.tools.is_empty() { <div class="row">{ for view.tools.iter().map(tool) }</div> }
            </section>
            if view.table.is_some() || aside.is_some() {
                <div class={classes!("evidence", view.table.is_none().then_some("wide"))}>
                    { view.table.as_ref().map(|table| cases::view(table, attempt.case, &onshow)) }
                    if !browser::is_narrow() { { aside.clone() } }
                </div>
            }
            <div class="coach">
                <div class="row moves">
                    if props.checking { { button("Check", if is_solved { "outlined" } else { "primary" }, check) } }
                    if props.hints && *hints < level.hints.len() {
                        { button("Hint", "outlined", sets(&hints, *hints + 1)) }
                    } else if props.hints && props.answers {
                        { button("Show an answer", "outlined", moves.set(puzzle.model())) }
                    }
                    { button("Start over", "", moves.set(Vec::new())) }
                    if aside.is_some() && (main.is_some() || !shows_aside) {
                        { button(other, "outlined flip", sets(&is_flipped, !*is_flipped)) }
                    }
                </div>
                <div class="advice" ref={advice}>
                    <div role="status" aria-label="Result">
                        { verdict.as_ref().map(|verdict| result(level, verdict)) }
                    </div>
                    if is_solved { <div class="row">{ props.onward.clone() }</div> }
                    <div class="hints" aria-live="polite">
                        if !is_solved { { for level.hints[..*hints].iter().map(hint) } }
                    </div>
                </div>
                { props.footer.clone() }
            </div>
        </>
    }
}

/// What the reader is pointing at, and where their presses go.
struct Pointer {
    at: Option<Target>,
    onhover: Callback<Option<Target>>,
    onpress: Callback<Target>,
}

/// What is played on, and what stands beside it.
fn areas(
    view: &PuzzleView,
    Pointer { at, onhover, onpress }: &Pointer,
) -> (Option<Html>, Option<Html>) {
    let figure = |panel: &Panel, onpress: Callback<Target>| {
        let onhover = onhover.clone();
        let ongesture = move |gesture| match gesture {
            Gesture::Hover(target) => onhover.emit(target),
            Gesture::Tap(Some(target)) | Gesture::Delete(target @ Target::Entry(_)) => {
                onpress.emit(target)
            }
            _ => {}
        };
        let (title, drawing) = (panel.title.clone(), Same(panel.drawing.clone()));
        html! { <Figure key={title.clone()} title={title.clone()} {drawing} focus={*at} {ongesture} /> }
    };
    let boards = (!view.boards.is_empty()).then(|| html! {
        <div class={classes!("boards", (view.boards.len() > 1).then_some("several"))}>
            { for view.boards.iter().map(|tiles| html! { <TileBoard tiles={tiles.clone()} lit={*at} {onhover} {onpress} /> }) }
        </div>
    });
    let picture = view.figure.as_ref().map(|panel| figure(panel, Callback::noop()));
    match &view.lead {
        Some(lead) => (Some(figure(lead, onpress.clone())), boards.or(picture)),
        None => (boards, picture),
    }
}

fn result(level: &Level, verdict: &Result<(), Fault>) -> Html {
    let (class, word, reason) = match verdict {
        Ok(()) => (
            "verdict yes",
            "Solved",
            html! { <div class="prose">{ prose_body(&level.found) }</div> },
        ),
        Err(fault) => ("verdict no", "Not yet", html! { <p>{ sentence(&fault.reason) }</p> }),
    };
    html! { <><p {class}>{ word }</p>{ " " }{ reason }</> }
}

/// On a phone, a verdict or a hint arrives below the fold.
fn bring_into_view(advice: &NodeRef, is_new: bool) {
    let Some(advice) = advice.cast::<Element>().filter(|_| is_new && browser::is_narrow()) else {
        return;
    };
    let height = browser::window().inner_height().ok().and_then(|height| height.as_f64());
    let hidden = advice.get_bounding_client_rect().bottom() - height.unwrap_or(0.0);
    browser::window().scroll_by_with_x_and_y(0.0, hidden.max(0.0));
}

/// The ways to change the attempt that is showing. Each change is one step for Undo.
#[derive(Clone)]
struct Moves {
    store: Store,
    name: AttrValue,
    puzzle: Rc<dyn Puzzle>,
    attempt: Attempt,
    onedit: Callback<()>,
    is_frozen: bool,
}

impl Moves {
    fn press(&self) -> Callback<Target> {
        let moves = self.clone();
        Callback::from(move |target| moves.make(moves.puzzle.press(&moves.attempt, target)))
    }

    fn set(&self, answer: Vec<Target>) -> Callback<MouseEvent> {
        let moves = self.clone();
        on(move || moves.make(Attempt { answer: answer.clone(), case: moves.attempt.case }))
    }

    fn make(&self, Attempt { answer, case }: Attempt) {
        let (name, is_edit) = (self.name.clone(), answer != self.attempt.answer && !self.is_frozen);
        if is_edit {
            self.onedit.emit(());
        }
        self.store.dispatch(change("", move |document| {
            if is_edit {
                answer::write(document, &name, &answer);
            }
            document.step = case;
        }));
    }
}
