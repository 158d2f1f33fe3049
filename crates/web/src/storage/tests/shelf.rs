//! Lessons, homework and answers, and the file that holds them all.

use oit_exercises::answering::answer;
use oit_exercises::homework::{FILE, STUDENT, one_of_each};
use oit_formats::stored::document::Slide;
use oit_formats::stored::homework::{GENERATORS, Homework, answers_name};

use super::*;
use crate::storage::{Kind, Shelf, backup};
use crate::store::homework::{self, Role};
use crate::store::keys::LESSON_OPEN;
use crate::store::{browse, sharing};

fn homework(seed: &str) -> Homework {
    let (title, exercises) = ("Week".into(), one_of_each("easy"));
    Homework {
        title,
        seed: seed.into(),
        generators: GENERATORS,
        hints: true,
        checking: true,
        ask_for: String::new(),
        exercises,
    }
}

fn slides(note: &str) -> Rc<Vec<Slide>> {
    Rc::new(vec![Slide { note: note.into(), state: Document::of("p"), edited: None }])
}

fn exercise(seed: &str, student: &str, number: usize) -> String {
    format!("homework.{}.{number}", answers_name(&homework(seed).fingerprint(), student))
}

impl Site {
    fn shelf(&self) -> Shelf {
        Shelf::new(&self.area())
    }

    /// The first note of each lesson in the list.
    fn lessons(&self) -> Vec<String> {
        self.shelf()
            .records(Kind::Lesson)
            .iter()
            .map(|record| record.slides().unwrap()[0].note.clone())
            .collect()
    }

    /// The seed of each homework in the list.
    fn seeds(&self) -> Vec<String> {
        self.shelf()
            .records(Kind::Homework)
            .iter()
            .map(|record| Homework::read(&record.body).unwrap().seed)
            .collect()
    }

    fn load_sample(&self, sample: &str) {
        for (key, value) in serde_json::from_str::<BTreeMap<String, String>>(sample).unwrap() {
            self.local.set(&key, &value).unwrap();
        }
    }

    fn items(&self) -> BTreeMap<String, String> {
        self.local.items.borrow().clone()
    }
}

impl OpenTab {
    fn answer(&mut self, name: &str, text: &str) -> &mut Self {
        let (name, text) = (name.to_owned(), text.to_owned());
        self.act(change("", move |document| answer::store(document, &name, &text)))
    }

    fn shows(&self, name: &str) -> &str {
        answer::stored(&self.state.document, name)
    }

    /// What the browser's `storage` event brings.
    fn hear(&mut self) -> &mut Self {
        let answers = self.tab.read_answers();
        self.act(Action::Merge(answers))
    }

    fn sit(&mut self, seed: &str, student: &'static str) -> &mut Self {
        self.act(Action::OpenLink(Ok(homework(seed).class_view())));
        self.act(change("", move |document| STUDENT.set(document, student)))
    }

    fn write_lesson(&mut self, note: &str) -> &mut Self {
        let mut document = Document { lesson: Rc::default(), ..(*self.state.document).clone() };
        LESSON_OPEN.set(&mut document, 1);
        self.act(Action::Open(Ok(document)));
        self.edit_lesson(note)
    }

    fn edit_lesson(&mut self, note: &str) -> &mut Self {
        let slides = slides(note);
        self.act(change("", |document| document.lesson = slides))
    }

    fn set_homework(&mut self, seed: &str) -> &mut Self {
        let mut document = (*self.state.document).clone();
        homework::close(&mut document);
        FILE.set(&mut document, homework(seed).write());
        homework::take_role(&mut document, Role::Set);
        self.act(Action::Open(Ok(document)))
    }

    fn edit_homework(&mut self, seed: &str) -> &mut Self {
        let file = homework(seed).write();
        self.act(change("", |document| FILE.set(document, file)))
    }
}

#[test]
fn answers_from_two_tabs_merge_and_undo_takes_back_only_its_own() {
    let site = Site::with_room(ROOMY);
    let (mut first, mut second) = (site.visit(), site.visit());
    let [one, two] = [1, 2].map(|number| exercise("7", "ada", number));
    first.sit("7", "ada").answer(&one, "v1");
    second.sit("7", "ADA").answer(&two, "v2");
    let later = site.visit();
    assert_eq!([later.shows(&one), later.shows(&two)], ["v1", "v2"]);
    first.hear().act(Action::Undo);
    let later = site.visit();
    assert_eq!([later.shows(&one), later.shows(&two), first.shows(&two)], ["", "v2", "v2"]);
    assert_eq!(
        site.shelf()
            .records(Kind::Student)
            .iter()
            .filter(|record| !record.header.student.is_empty())
            .count(),
        1
    );
    assert!(site.earlier().is_empty());
}

#[test]
fn a_class_link_displaces_neither_a_lesson_nor_a_formula() {
    let site = Site::with_room(ROOMY);
    site.visit().write("mine").write_lesson("Rings").close();
    let student = site.follow(Ok(homework("7").class_view()));
    assert!(homework::is_alone(&student.state.document));
    assert_eq!((student.text(), &*student.state.document.lesson[0].note), ("mine", "Rings"));
    assert!(homework::is_alone(&site.visit().state.document));
    assert_eq!(
        (site.lessons(), site.earlier(), site.seeds()),
        (vec!["Rings".into()], vec!["mine".into()], vec![])
    );
    assert_eq!(sharing::for_reader(&student.state.document), homework("7").class_view());
}

#[test]
fn a_links_answer_shows_without_replacing_ones_own() {
    let site = Site::with_room(ROOMY);
    site.visit().answer("learn.ring", "c1.3");
    let mut link = Document { page: Page::Learn, ..Document::default() };
    answer::store(&mut link, "learn.ring", "c2.4");
    answer::store(&mut link, "learn.agree", "c3.1");
    let mut tab = site.follow(Ok(link)).reload();
    assert_eq!(tab.shows("learn.ring"), "c2.4");
    let later = site.visit();
    assert_eq!([later.shows("learn.ring"), later.shows("learn.agree")], ["c1.3", "c3.1"]);
    tab.act(Action::KeepAnswers);
    assert_eq!(site.visit().shows("learn.ring"), "c2.4");
}

#[test]
fn a_link_holds_no_id_or_answer_that_is_out_of_view() {
    let mut tab = Site::with_room(ROOMY).visit();
    tab.answer("learn.ring", "c1.3").sit("7", "bob").answer(&exercise("7", "bob", 1), "v1");
    tab.sit("7", "ada").answer(&exercise("7", "ada", 1), "v2");
    let shared = sharing::for_reader(&tab.state.document).to_json();
    assert!(
        shared.contains("\"ada\"")
            && shared.contains("v2")
            && !shared.contains("v1")
            && !shared.contains("c1.3")
    );
    let shared = sharing::for_reader(&tab.act(go_to(Page::Proof)).state.document).to_json();
    assert!(!shared.contains("homework.") && !shared.contains("answer."), "{shared}");
}

#[test]
fn an_edit_of_a_homework_that_was_taken_makes_a_new_version() {
    let site = Site::with_room(ROOMY);
    let mut tab = site.visit();
    tab.set_homework("draft").edit_homework("sent");
    assert_eq!(site.seeds(), ["sent"]);
    site.follow(Ok(homework("sent").class_view()));
    tab.edit_homework("second").reload().edit_homework("third").set_homework("other");
    assert_eq!(site.seeds(), ["other", "third", "sent"]);
    assert_eq!(
        site.shelf().versions(&homework("third").write()),
        ["third", "sent"].map(|seed| homework(seed).write())
    );
}

#[test]
fn a_visit_resumes_on_its_slide_and_two_tabs_keep_both_their_edits() {
    let site = Site::with_room(ROOMY);
    let mut first = site.visit();
    first
        .write_lesson("One")
        .act(Action::ShowSlide(0))
        .act(browse(|document| document.step = Some(2)));
    let mut second = site.visit();
    assert_eq!(second.state.document, first.state.document);
    second.act(Action::EditLesson).edit_lesson("Two");
    first.act(Action::EditLesson).edit_lesson("Three");
    assert_eq!(site.lessons(), ["Three", "Two"]);
}

#[test]
fn with_no_room_an_answer_is_reported_and_is_in_the_backup() {
    let mut tab = Site::with_room(0).visit();
    let unsaved: Vec<_> = tab
        .answer("learn.ring", "c1.3")
        .unsaved
        .iter()
        .map(|unsaved| unsaved.version.work.clone())
        .collect();
    assert_eq!((unsaved.len(), tab.reload().shows("learn.ring")), (1, "c1.3"));
    let other = Site::with_room(ROOMY);
    backup::merge(&other.area(), &backup::write(&tab.site.area(), &unsaved)).unwrap();
    assert_eq!(other.visit().shows("learn.ring"), "c1.3");
}

#[test]
fn a_backup_overwrites_nothing_and_a_bad_one_changes_nothing() {
    let (phone, laptop) = (Site::with_room(ROOMY), Site::with_room(ROOMY));
    laptop.visit().answer("learn.ring", "older").write_lesson("Laptop");
    phone.clock.set(laptop.now());
    phone
        .visit()
        .answer("learn.ring", "later")
        .answer("learn.agree", "c1.3")
        .write("phone")
        .write_lesson("Phone");
    let file = backup::write(&phone.area(), &[]);
    let before = laptop.items();
    for bad in [
        file.replace("Phone", "Phony"),
        file[..file.len() / 2].into(),
        file.clone() + &" ".repeat(40 << 20),
    ] {
        assert!(
            backup::merge(&laptop.area(), &bad)
                .unwrap_err()
                .message
                .contains("Nothing was changed")
        );
    }
    assert_eq!(laptop.items(), before);
    let cramped = Site::with_room(400);
    assert!(backup::merge(&cramped.area(), &file).is_err() && cramped.items().is_empty());
    let merged = backup::merge(&laptop.area(), &file).unwrap();
    assert_eq!(Vec::from_iter(merged.later.keys()), ["answer.learn.ring"]);
    let tab = laptop.visit();
    assert_eq!([tab.shows("learn.ring"), tab.shows("learn.agree")], ["older", "c1.3"]);
    assert_eq!(
        (laptop.lessons(), laptop.earlier()),
        (vec!["Phone".into(), "Laptop".into()], vec!["phone".into()])
    );
}

#[test]
fn the_forks_of_format_2_give_up_their_lessons_homework_and_answers() {
    let site = Site::with_room(ROOMY).at("/course/week-3/");
    site.load_sample(include_str!("../../../../../tests/frozen/storage-2-forks.json"));
    let tab = site.visit();
    let ada = |number| exercise("7", "ada", number);
    assert_eq!(
        [tab.shows(&ada(1)), tab.shows(&ada(2)), tab.shows("learn.ring")],
        ["c1.1", "c2.2", "c1.3 c3.5"]
    );
    assert_eq!((site.lessons(), site.seeds()), (vec!["Rings".into()], vec!["8".into()]));
    assert_eq!(
        site.shelf().last_student(&homework("7").fingerprint()).unwrap().header.student,
        "ada"
    );
    // The older of two answers to one exercise stays in its piece.
    let pieces = Library::new(site.area()).earlier(&Document::default());
    assert!(pieces.iter().any(|work| answer::stored(&work.document, "learn.ring") == "c1.3"));
    let migrated = site.items();
    site.visit();
    assert_eq!(site.items(), migrated);
}

#[test]
fn a_lesson_of_format_1_is_listed() {
    let site = Site::with_room(ROOMY);
    let document = r#"{"one-in-two":1,"text":"a","lesson":[{"note":"Old","state":{"text":"b"}}]}"#;
    site.local.set("one-in-two:earlier", document).unwrap();
    site.visit();
    assert_eq!((site.lessons(), site.earlier()), (vec!["Old".into()], vec!["a".into()]));
}

#[test]
fn the_frozen_shelf_and_backup_open() {
    let (stored, restored) = (Site::with_room(ROOMY), Site::with_room(ROOMY));
    stored.load_sample(include_str!("../../../../../tests/frozen/storage-3.json"));
    backup::merge(&restored.area(), include_str!("../../../../../tests/frozen/backup-1.json"))
        .unwrap();
    for site in [stored, restored] {
        let tab = site.visit();
        assert_eq!([tab.shows("learn.ring"), tab.shows(&exercise("7", "ada", 1))], ["c1.3", "v1"]);
        assert_eq!(
            (site.lessons(), site.seeds(), site.earlier()),
            (vec!["Rings".into()], vec!["8".into(), "7".into()], vec!["mine".into()])
        );
        assert_eq!(
            (
                site.shelf().versions(&homework("8").write()).len(),
                progress::solved(&site.area()).len()
            ),
            (2, 1)
        );
    }
}

/// What the user has made, as they would remember it.
#[derive(Default)]
struct Made {
    answers: BTreeMap<String, String>,
    lessons: Vec<String>,
    seeds: Vec<String>,
    sittings: Vec<(&'static str, &'static str)>,
}

impl Made {
    /// Each thing is in its own list, and a new tab shows each answer as it was last given.
    fn check(&self, site: &Site) {
        let tab = site.visit();
        for (name, text) in &self.answers {
            assert_eq!(tab.shows(name), text, "{name}");
        }
        let (lessons, seeds) = (site.lessons(), site.seeds());
        assert!(
            self.lessons.iter().all(|note| lessons.contains(note)),
            "{:?} in {lessons:?}",
            self.lessons
        );
        assert!(
            self.seeds.iter().all(|seed| seeds.contains(seed)),
            "{:?} in {seeds:?}",
            self.seeds
        );
        for (seed, student) in &self.sittings {
            let record = site
                .shelf()
                .read(Kind::Student, &answers_name(&homework(seed).fingerprint(), student))
                .unwrap();
            assert_eq!((record.body, &*record.header.student), (homework(seed).write(), *student));
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 120,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn each_thing_is_where_its_list_says(steps in proptest::collection::vec((0..3_usize, 0..14, 0..4_usize), 0..30)) {
        let (site, mut made) = (Site::with_room(ROOMY), Made::default());
        let mut tabs = [site.visit(), site.visit(), site.visit()];
        let mut file = backup::write(&site.area(), &[]);
        for (number, (which, step, choice)) in steps.into_iter().enumerate() {
            let (tab, fresh) = (&mut tabs[which], format!("v{number}"));
            let (seed, student) = (["a", "b"][choice % 2], ["ada", "bob"][choice / 2]);
            let level = format!("learn.{choice}");
            match step {
                0 | 1 => {
                    tab.answer(&level, &fresh);
                    made.answers.insert(level, fresh);
                }
                2 | 3 => {
                    let name = exercise(seed, student, number % 2 + 1);
                    tab.sit(seed, student).answer(&name, &fresh);
                    made.answers.insert(name, fresh);
                    made.sittings.push((seed, student));
                }
                4 | 5 => {
                    if let (4, Some(old)) = (step, tab.state.document.lesson.first()) {
                        made.lessons.retain(|note| *note != old.note);
                    } else {
                        tab.write_lesson("new");
                    }
                    tab.edit_lesson(&fresh);
                    made.lessons.push(fresh);
                }
                6 => {
                    tab.set_homework(&fresh);
                    site.shelf().mark_taken(&homework(&fresh).write()).unwrap();
                    tab.edit_homework(&format!("{fresh} again"));
                    made.seeds.extend([format!("{fresh} again"), fresh]);
                }
                7 => {
                    let mut link = Document { page: Page::Learn, lesson: slides(&fresh), ..Document::of(&fresh) };
                    answer::store(&mut link, &level, &fresh);
                    tab.close();
                    *tab = site.follow(Ok(link));
                    prop_assert_eq!(tab.shows(&level), &fresh);
                    made.answers.entry(level).or_insert(fresh.clone());
                    made.lessons.push(fresh);
                }
                8 => *tab = tab.reload(),
                9 => _ = tab.hear(),
                10 => _ = tab.write(&fresh).act(go_to(Page::Proof)),
                11 => file = backup::write(&site.area(), &[]),
                12 => {
                    backup::merge(&site.area(), &file).unwrap();
                    prop_assert_eq!(backup::merge(&site.area(), &file).unwrap().added, 0);
                }
                _ => {
                    tab.close();
                    *tab = site.visit();
                }
            }
            made.check(&site);
        }
        let elsewhere = Site { clock: site.clock.clone(), ..Site::with_room(ROOMY) };
        backup::merge(&elsewhere.area(), &backup::write(&site.area(), &[])).unwrap();
        made.check(&elsewhere);
        prop_assert_eq!(elsewhere.earlier(), site.earlier());
    }
}
