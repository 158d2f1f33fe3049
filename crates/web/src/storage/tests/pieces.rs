//! The workbench's pieces.

use super::*;

#[test]
fn an_idle_tab_writes_nothing() {
    let site = Site::with_room(ROOMY);
    let mut idle = site.visit();
    site.visit().write("mine").close();
    let writes = site.local.writes.get();
    idle.close();
    site.visit().reload().close();
    assert_eq!(site.local.writes.get(), writes);
    assert_eq!(site.visit().text(), "mine");
}

#[test]
fn work_in_two_tabs_survives_in_both() {
    let site = Site::with_room(ROOMY);
    let mut first = site.visit();
    first.write("a | b");
    let mut second = site.visit();
    assert_eq!(second.text(), "a | b");
    second.write("a | c").close();
    first.write("a | d").close();
    assert_eq!(site.earlier(), ["a | d", "a | c"]);
    assert_eq!(second.reload().text(), "a | c");
}

#[test]
fn looking_at_old_work_does_not_put_it_before_new() {
    let site = Site::with_room(ROOMY);
    let mut first = site.visit();
    first.write("a | b");
    let mut second = site.visit();
    first.write("a | c");
    second.act(go_to(Page::Proof)).close();
    assert_eq!(site.earlier(), ["a | c"]);
}

#[test]
fn editing_reloading_and_adding_leave_one_record() {
    let site = Site::with_room(ROOMY);
    site.visit().write("a").write("a | b").write("a | c").reload().write("a | d").close();
    site.visit().write("a | d |").write("a | d | e").close();
    assert_eq!(site.earlier(), ["a | d | e"]);
}

#[test]
fn a_duplicated_tab_does_not_write_over_its_original() {
    let site = Site::with_room(ROOMY);
    let mut original = site.visit().write("a | b").reload();
    original.duplicate().write("a | c").close();
    original.close();
    assert_eq!(site.earlier(), ["a | c", "a | b"]);
}

#[test]
fn deployments_keep_apart() {
    let site = Site::with_room(ROOMY);
    site.visit().write("mine");
    progress::mark_solved(&site.area(), "ring").unwrap();
    for other in ["/", "/course/old/", "/course/one-in-two.html"].map(|path| site.at(path)) {
        assert_eq!(other.visit().text(), &*examples::EXAMPLES[0].document().text);
        assert!(other.earlier().is_empty() && progress::solved(&other.area()).is_empty());
    }
    assert_eq!(site.at("/course/index.html").visit().text(), "mine");
}

#[test]
fn examples_and_links_push_out_nothing_of_ones_own() {
    let site = Site::with_room(ROOMY);
    let mut tab = site.visit();
    tab.act(change("", |document| document.set("weights", "1"))).write("mine");
    for example in examples::EXAMPLES {
        let document = tab.state.with_instance(example.document());
        tab.act(Action::Open(Ok(document)));
    }
    assert_eq!(site.earlier(), ["mine"]);
    site.follow(Ok(Document::of("own"))).write("owned");
    site.follow(Ok(Document::of("owned")));
    for number in 0..50 {
        site.follow(Ok(Document::of(&format!("x{number}"))));
    }
    let earlier = site.earlier();
    assert_eq!((&*earlier[0], &*earlier[19]), ("x49", "x30"));
    assert_eq!(earlier[20..], ["owned", "mine"]);
}

#[test]
fn a_large_file_is_stored_once() {
    let (site, file) = (Site::with_room(5_000), large("a", 3_000));
    site.visit().open_file(&file).close();
    assert!(site.follow(Ok(examples::EXAMPLES[1].document())).unsaved.is_empty());
    assert!(site.visit().open_file(&file).open_file("3 7\n5 2").unsaved.is_empty());
    assert_eq!(site.earlier(), [file]);
}

#[test]
fn links_make_room_for_ones_own_work_but_not_in_vain() {
    let (site, link) = (Site::with_room(5_000), large("link", 3_000));
    site.follow(Ok(Document::of(&link)));
    assert_eq!(site.visit().open_file(&large("huge", 6_000)).unsaved.len(), 1);
    assert_eq!(site.earlier(), [&*link]);
    let file = large("file", 3_000);
    assert!(site.visit().open_file(&file).unsaved.is_empty());
    assert_eq!(site.follow(Ok(Document::of(&link))).unsaved.len(), 1);
    assert_eq!(site.earlier(), [file]);
}

#[test]
fn unsaved_work_is_reported_until_there_is_room() {
    let (site, second) = (Site::with_room(5_000), large("second", 3_000));
    site.visit().open_file(&large("first", 3_000));
    let mut tab = site.visit().open_file(&second).reload();
    tab.act(Action::OpenLink(Ok(Document::of("small"))));
    let [Unsaved { version, refusal: Refusal::Full }] = &tab.unsaved[..] else { panic!() };
    assert_eq!(*version.work.document.text, second);

    let library = Library::new(site.area());
    library.forget(library.all().last().unwrap());
    assert!(tab.act(go_to(Page::Proof)).unsaved.is_empty());
    assert_eq!(site.earlier(), ["small", &second]);
}

#[test]
fn with_no_room_only_what_was_made_is_reported_and_only_until_dismissed() {
    let mut tab = Site::with_room(0).follow(Ok(examples::EXAMPLES[1].document()));
    assert!(tab.act(go_to(Page::Proof)).unsaved.is_empty());
    let id = tab.write("a").unsaved[0].version.id;
    tab.tab.dismiss(id);
    assert!(tab.write("ab").unsaved.is_empty());
    assert_eq!(tab.open_file("b").unsaved.len(), 1);
}

#[test]
fn a_damaged_link_replaces_nothing() {
    let site = Site::with_room(ROOMY);
    site.visit().write("mine");
    let mut tab = site.follow(Err(Diagnostic::overall("Cut.")));
    assert_eq!((tab.text(), tab.state.alert.as_deref()), ("", Some("Cut.")));
    tab.close();
    assert_eq!(site.visit().text(), "mine");
    assert_eq!(tab.act(Action::Undo).text(), "mine");
}

#[test]
fn back_from_another_link_finds_the_work_and_not_its_old_address() {
    let site = Site::with_room(ROOMY);
    let mut tab = site.visit();
    let entry = tab.write("old").entry();
    tab.act(go_to(Page::Gadgets)).write("new").close();
    let link = |text| Some(Ok(Document::of(text)));
    let away = site.load((*tab.session).clone(), Arrival { link: link("p"), ..Arrival::default() });
    let arrival = Arrival { entry: Some(entry), link: link("old"), ..Arrival::default() };
    let back = site.load((*away.session).clone(), arrival);
    assert_eq!((back.text(), back.state.document.page), ("new", Page::Workbench));
}

#[test]
fn a_reload_that_has_lost_its_entry_still_finds_the_work() {
    let site = Site::with_room(ROOMY);
    let mut tab = site.visit();
    tab.write("new").close();
    let reload = |link| {
        let arrival = Arrival { link: Some(link), is_reload: true, ..Arrival::default() };
        site.load((*tab.session).clone(), arrival)
    };
    assert_eq!(reload(Ok(Document::of("old"))).text(), "new");
    assert!(reload(Err(Diagnostic::overall("Cut."))).state.alert.is_some());
}

#[test]
fn every_deployment_gets_the_released_work_once() {
    let site = Site::with_room(ROOMY);
    site.release("work", &["last"]);
    site.release("earlier", &["newer", "last", "older"]);
    for site in [site.clone(), site.at("/other/")] {
        assert_eq!(site.visit().text(), "last");
        assert_eq!(site.earlier(), ["last", "newer", "older"]);
        let library = Library::new(site.area());
        library.forget(&library.all()[1]);
        site.visit().write("last | more");
        assert_eq!(site.visit().text(), "last | more");
        assert_eq!(site.earlier(), ["last | more", "older"]);
    }
    // A deployment that still runs the release writes over its keys.
    site.release("work", &["later"]);
    site.release("earlier", &[]);
    site.visit();
    assert_eq!(site.earlier(), ["later", "last | more", "older"]);
}

#[test]
fn released_work_with_no_room_for_a_copy_still_opens_and_can_be_forgotten() {
    for (room, length) in [(5_000, 3_000), (ROOMY, 200_000)] {
        let (site, text) = (Site::with_room(room), large("a", length));
        site.release("work", &[&text]);
        site.release("earlier", &["older"]);
        let mut tab = site.visit();
        assert!(tab.text() == text && tab.act(go_to(Page::Proof)).unsaved.is_empty());
        assert_eq!(site.earlier(), [&text, "older"]);
        let library = Library::new(site.area());
        library.forget(&library.all()[0]);
        assert_eq!(site.earlier(), ["older"]);
        assert_eq!(site.local.get("one-in-two:work"), None);
    }
}

#[test]
fn a_tab_that_was_open_in_the_release_reloads_with_its_own_work() {
    let site = Site::with_room(ROOMY);
    site.release("work", &["theirs"]);
    let session = Memory { room: ROOMY, ..Memory::default() };
    session.set("one-in-two:work", &Document::of("mine").to_json()).unwrap();
    let entry = Entry { page: Page::Workbench, visit: String::new() };
    let mut tab = site.load(session, Arrival { entry: Some(entry), ..Arrival::default() });
    assert_eq!(site.earlier(), ["mine", "theirs"]);
    assert_eq!(tab.write("mine | own").reload().text(), "mine | own");
}

#[test]
fn released_progress_and_theme_hold_everywhere() {
    let site = Site::with_room(ROOMY);
    site.local.set("one-in-two:practice-1", "1 0 3\nnonsense\n\n20 2 6\n").unwrap();
    site.local.set("one-in-two:theme", "dark").unwrap();
    progress::mark_solved(&site.area(), "ring").unwrap();
    site.area().set("theme", "light").unwrap();
    let other = site.at("/other/").area();
    assert_eq!(Vec::from_iter(progress::solved(&other)), ["practice.1.0.3", "practice.20.2.6"]);
    assert_eq!(progress::solved(&site.area()).len(), 3);
    assert_eq!(other.preference("theme").as_deref(), Some("dark"));
    assert_eq!(site.area().preference("theme").as_deref(), Some("light"));
}

#[test]
fn records_that_cannot_be_read_are_left_alone() {
    let site = Site::with_room(400);
    let newer = "{\"time\":1,\"origin\":\"link\"}\n{\"one-in-two\":99}";
    site.area().set("work:newer", newer).unwrap();
    site.area().set("work:broken", "{").unwrap();
    assert_eq!(site.visit().open_file(&large("a", 300)).unsaved.len(), 1);
    assert_eq!(site.area().names_after("work:"), ["broken", "newer"]);
}

#[test]
fn the_frozen_sample_opens() {
    let site = Site::with_room(ROOMY).at("/course/week-3/");
    let sample = include_str!("../../../../../tests/frozen/storage-2.json");
    for (key, value) in serde_json::from_str::<BTreeMap<String, String>>(sample).unwrap() {
        site.local.set(&key, &value).unwrap();
    }
    let document = site.visit().state.document;
    assert_eq!((&*document.text, document.page), ("(é | !b) & (b)", Page::Practice));
    assert_eq!(oit_exercises::answering::answer::read(&document, "practice.1.0.0").len(), 2);
    assert_eq!(site.earlier(), ["(é | !b) & (b)", "from | a_link", "(as | made)"]);
    let all = Library::new(site.area()).all();
    let origins: Vec<Origin> = all.iter().map(|work| work.origin).collect();
    assert_eq!(origins, [Origin::Own, Origin::Link, Origin::Example, Origin::Own]);
    let lesson = crate::storage::Shelf::new(&site.area()).records(crate::storage::Kind::Lesson)[0]
        .slides()
        .unwrap();
    assert_eq!(&*lesson[0].edited.as_ref().unwrap().text, "(as | left)");
    assert_eq!(Vec::from_iter(progress::solved(&site.area())), ["practice.1.0.3"]);
    assert_eq!(site.area().preference("theme").as_deref(), Some("dark"));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// Three tabs act in any order. The text that each last wrote is kept, or that tab says so.
    #[test]
    fn nothing_is_lost_in_silence(
        room in 0..3_000_usize,
        steps in proptest::collection::vec((0..3_usize, 0..7), 0..40),
    ) {
        let site = Site::with_room(room);
        let mut tabs = [site.visit(), site.visit(), site.visit()];
        // What each tab is editing, and what has been set aside or closed without a warning.
        let mut editing: [Option<String>; 3] = Default::default();
        let mut owed = Vec::new();
        for (number, (which, step)) in steps.into_iter().enumerate() {
            let (tab, text) = (&mut tabs[which], format!("v{number}_"));
            if matches!(step, 2 | 3 | 6) {
                owed.extend(editing[which].take().filter(|_| tab.unsaved.is_empty()));
            }
            match step {
                0 | 1 => editing[which] = Some(tab.write(&text).text().to_owned()),
                2 => _ = tab.act(Action::OpenLink(Ok(Document::of(&large(&text, 200))))),
                3 => editing[which] = Some(tab.open_file(&text).text().to_owned()),
                4 => _ = tab.act(go_to([Page::Proof, Page::Gadgets][number % 2])),
                5 => *tab = tab.reload(),
                _ => {
                    tab.close();
                    *tab = site.visit();
                }
            }
            let kept = site.earlier();
            let open = editing.iter().zip(&tabs).filter(|(_, tab)| tab.unsaved.is_empty());
            for text in open.filter_map(|(text, _)| text.as_ref()).chain(&owed) {
                prop_assert!(kept.contains(text), "{text} is not in {kept:?}");
            }
        }
    }
}
