//! The reducer, as `check(actions, expected)`.

use std::rc::Rc;

use oit_core::Cell;
use oit_core::chain::Pick;
use oit_formats::stored::document::{Page, Slide};
use oit_formats::stored::{examples, lessons, link};
use oit_formats::{Diagnostic, Document, Edit};

use super::keys::SLIDE;
use super::lesson::{is_edited, reset_slide};
use super::{Action, Direction, Origin, State, Time, Work, browse, change, go_to, reduce};

/// Far enough apart that no two actions are one gesture.
const PAUSE: Time = 5_000;

/// Applies the actions to a blank formula, and compares a summary of the state.
#[track_caller]
fn check(actions: impl IntoIterator<Item = Action>, expected: &str) {
    assert_eq!(summary(&after(actions, PAUSE)), expected);
}

fn after(actions: impl IntoIterator<Item = Action>, pause: Time) -> State {
    let mut state =
        State::new(Work::new(Document::default(), Origin::Example, 0), None, Default::default());
    for (count, action) in (1..).zip(actions) {
        reduce(&mut state, action, count * pause);
    }
    state
}

/// The text and its origin, and then whatever is not at its default.
fn summary(state: &State) -> String {
    let document = &state.document;
    let mut parts = vec![format!("{:?} `{}`", state.version().work.origin, document.text)];
    parts.extend(document.draft.iter().map(|draft| format!("draft `{draft}`")));
    if document.page != Page::Workbench {
        parts.push(format!("{:?}", document.page));
    }
    parts.extend(document.step.map(|step| format!("step {step}")));
    parts.extend(document.picks.iter().map(|_| "pick".into()));
    parts.extend(document.settings.iter().map(|(key, value)| format!("{key}={value}")));
    if is_edited(document) {
        parts.push("edited".into());
    }
    let own = state
        .set_aside
        .iter()
        .filter(|aside| aside.work.origin == Origin::Own && !aside.work.document.text.is_empty());
    parts.extend(own.map(|aside| format!("aside `{}`", aside.work.document.text)));
    parts.extend(state.alert.iter().map(|alert| format!("alert: {alert}")));
    parts.join(", ")
}

fn typed(text: &str) -> Action {
    Action::Type(text.into())
}

fn linked(text: &str) -> Action {
    Action::OpenLink(Ok(Document::of(text)))
}

fn set(key: &'static str, value: &'static str) -> Action {
    change("", move |document| document.set(key, value))
}

fn pick() -> Action {
    change("", |document| document.picks.push(Pick { cell: Cell::star(0), chosen: true }))
}

fn lesson(texts: &[&str]) -> Action {
    let slide =
        |text: &&str| Slide { note: String::new(), state: Document::of(text), edited: None };
    let slides = Rc::new(texts.iter().map(slide).collect());
    change("", |document| document.lesson = slides)
}

#[test]
fn a_typo_is_a_draft_over_the_last_good_text() {
    check([typed("a | b"), typed("a | b |")], "Own `a | b`, draft `a | b |`");
    check([typed("a | b"), typed("a | b |"), typed("a | b | c")], "Own `a | b | c`");
    check(
        [typed("a"), typed("a |"), Action::Edit(Edit::AddClause)],
        "Own `a`, draft `a |`, alert: Mend or undo the typo in the text first, as this would \
         write over it.",
    );
}

#[test]
fn text_that_no_longer_reads_opens_whole() {
    check([linked("(a |")], "Link ``, draft `(a |`");
    let both = Document { draft: Some("(b &".into()), ..Document::of("(a |") };
    check([Action::OpenLink(Ok(both))], "Link `(a |`, draft `(b &`");
}

#[test]
fn undo_and_redo_walk_the_changes() {
    check([typed("a"), typed("ab"), Action::Undo], "Own `a`");
    check([typed("a"), typed("ab"), Action::Undo, Action::Redo], "Own `ab`");
    check([typed("a"), typed("ab"), Action::Undo, typed("ac"), Action::Redo], "Own `ac`");
    check([typed("a"), Action::Undo, Action::Undo], "Example ``");
    check([typed("a"), typed("ab"), go_to(Page::Proof), Action::Undo], "Own `a`");
}

#[test]
fn quick_typing_is_undone_at_once_and_quick_clicks_one_by_one() {
    let quickly = |actions: Vec<Action>| summary(&after(actions, 100));
    assert_eq!(quickly(vec![typed("a"), typed("ab"), typed("abc"), Action::Undo]), "Example ``");
    assert_eq!(
        quickly(vec![set("answer.x", "v1"), set("answer.x", "v1 v2"), Action::Undo]),
        "Example ``, answer.x=v1"
    );
}

#[test]
fn picks_last_as_long_as_their_matrix() {
    check([typed("a | b"), pick(), typed("a | b ")], "Own `a | b `, pick");
    check([typed("a | b"), pick(), typed("a | !b")], "Own `a | !b`");
}

#[test]
fn what_is_opened_becomes_ones_own_by_being_changed() {
    check([linked("p | q")], "Link `p | q`");
    check([linked("p | q"), go_to(Page::Proof)], "Link `p | q`, Proof");
    check([linked("p | q"), set("solution", "0")], "Link `p | q`, solution=0");
    check([linked("p | q"), pick()], "Own `p | q`, pick");
    check([linked("p | q"), pick(), Action::Undo], "Link `p | q`");
    check([Action::OpenText(Ok("p | q".into()))], "Own `p | q`");
    check([typed(&link::fragment(&Document::of("p | q")).unwrap())], "Link `p | q`");
}

#[test]
fn an_example_is_not_ones_own_for_carrying_ones_table() {
    let mut state = after([set(oit_stories::assignment::TABLE.key, "1"), typed("mine")], PAUSE);
    let tiny = state.with_instance(examples::find("tiny").unwrap().document());
    reduce(&mut state, Action::Open(Ok(tiny)), 3 * PAUSE);
    assert_eq!(summary(&state), "Example `(a | !b) & (b)`, weights=1, aside `mine`");
}

#[test]
fn opening_or_typing_over_sets_the_work_aside() {
    check([typed("mine"), linked("p")], "Link `p`, aside `mine`");
    check([typed("mine"), linked("p"), Action::Undo], "Own `mine`");
    check([typed("mine | own"), typed("x")], "Own `x`, aside `mine | own`");
    check([typed("mine | own"), typed("mine | ow")], "Own `mine | ow`");
    let damaged = Action::OpenLink(Err(Diagnostic::overall("Cut.")));
    check([typed("mine"), damaged], "Own `mine`, alert: Cut.");
}

#[test]
fn only_a_change_moves_the_time() {
    let state = after([typed("a"), go_to(Page::Workbench), Action::Alert(None)], PAUSE);
    assert_eq!(state.version().work.time, PAUSE);
}

#[test]
fn a_table_opens_on_its_own_page() {
    check(
        [typed("mine"), Action::OpenText(Ok("3 7\n5 2".into()))],
        "Own `mine`, Assignment, weights=3 7\n5 2, aside `mine`",
    );
}

#[test]
fn an_edit_stays_on_its_slide() {
    let edit_and = |more: Vec<Action>| {
        let start = [lesson(&["first", "second"]), Action::ShowSlide(0), typed("another | text")];
        start.into_iter().chain([Action::StepAcross(Direction::Forward)]).chain(more)
    };
    let back = || Action::StepAcross(Direction::Back);
    let edited = |slide| format!("Own `another | text`, {}={slide}, edited", SLIDE.key);
    let at_its_end = edited(0).replace(", lesson", &format!(", step {}, lesson", super::THE_END));
    check(edit_and(vec![]), "Own `second`, lesson.slide=1");
    check(edit_and(vec![back()]), &at_its_end);
    check(edit_and(vec![back(), back()]), &at_its_end);
    check(edit_and(vec![back(), change("", reset_slide)]), "Own `first`, lesson.slide=0");
    check(edit_and(vec![back(), change("", reset_slide), Action::Undo]), &at_its_end);
    let swap = change("", |document| Rc::make_mut(&mut document.lesson).swap(0, 1));
    check(
        edit_and(vec![Action::EditLesson, swap, Action::ShowSlide(1)]),
        "Example `another | text`, lesson.slide=1, edited, aside `second`",
    );
}

#[test]
fn stepping_through_a_slide_does_not_edit_it() {
    let step = browse(|document| document.step = Some(3));
    check(
        [
            lesson(&["a", "b"]),
            Action::ShowSlide(0),
            step,
            Action::ShowSlide(1),
            Action::ShowSlide(0),
        ],
        "Example `a`, lesson.slide=0",
    );
}

#[test]
fn a_lesson_sets_aside_the_work_on_screen() {
    check(
        [typed("a"), lesson(&["a", "b"]), Action::ShowSlide(1)],
        "Example `b`, lesson.slide=1, aside `a`",
    );
    check(
        [typed("mine"), lesson(&["a"]), Action::ShowSlide(0)],
        "Example `a`, lesson.slide=0, aside `mine`",
    );
}

#[test]
fn a_bundled_lesson_is_an_example_on_every_slide() {
    for (title, slides) in lessons::BUNDLED {
        let document = Document { lesson: Rc::new(slides()), ..Document::default() };
        let shown = (0..slides().len()).map(Action::ShowSlide);
        let state = after([Action::Open(Ok(document))].into_iter().chain(shown), PAUSE);
        assert!(state.version().work.contents().is_empty(), "{title}");
    }
}

#[test]
fn the_proof_steps_across_chapters() {
    let across = |directions: &[Direction]| {
        let steps = directions.iter().map(|&direction| Action::StepAcross(direction));
        after([go_to(Page::Proof)].into_iter().chain(steps), PAUSE).document
    };
    assert_eq!(across(&[Direction::Back]), across(&[]));
    assert_ne!(across(&[Direction::Forward]), across(&[]));
    assert_eq!(across(&[Direction::Forward, Direction::Back]).step, Some(u32::MAX));
    assert_eq!(across(&[Direction::Forward; 30]), across(&[Direction::Forward; 31]));
    check([Action::StepAcross(Direction::Forward)], "Example ``");
}
