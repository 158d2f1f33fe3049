mod common;

use common::walk;
use oit_core::random;
use oit_formats::Document;
use oit_formats::readers::formula;
use oit_formats::stored::{examples, released};
use oit_instance::Model;
use oit_stories::proof::{CHAPTERS, REPEATS, Stage, Stretch, Telling, Unsuitable};
use oit_stories::{assignment, experiments, gadgets, practice};

fn stage(document: &Document) -> Result<Stage, Unsuitable> {
    Stage::new(&Model::read(document.text.clone(), None).unwrap(), document)
}

fn tell(slug: &str, document: &Document) -> Telling {
    CHAPTERS.find(slug).unwrap().body.tell(&stage(document).unwrap()).unwrap()
}

/// The words that a reader sees: no tags, and no definitions that only a pointer brings up.
fn words(html: &str) -> usize {
    let shown =
        html.split("<span class=\"meaning\"").enumerate().map(|(index, piece)| match index {
            0 => piece,
            _ => piece.split_once("</span>").unwrap().1,
        });
    let text: String = shown
        .flat_map(|piece| piece.split('<'))
        .map(|piece| piece.rsplit('>').next().unwrap())
        .collect();
    text.split_whitespace().filter(|word| word.contains(char::is_alphanumeric)).count()
}

#[test]
fn every_chapter_suits_any_instance_or_says_why_not() {
    let unruly = (0..24).map(|seed| formula::print(&random::unruly_formula(seed)));
    let texts = examples::EXAMPLES.iter().map(|example| example.text.to_owned()).chain(unruly);
    let mut told = 0;
    for (number, text) in texts.enumerate() {
        let mut document = Document::of(&text);
        REPEATS.set(&mut document, number % 2 == 1);
        for chapter in CHAPTERS.options {
            match stage(&document).and_then(|stage| chapter.body.tell(&stage)) {
                Ok(telling) => {
                    walk(&telling.story);
                    told += 1;
                }
                Err(Unsuitable(reason)) => assert!(reason.ends_with('.'), "{reason}"),
            }
        }
    }
    assert!(told > 200, "{told}");
}

#[test]
fn the_main_path_is_short_whatever_the_formula() {
    for name in ["small", "first", "ring", "all-four"] {
        let document = examples::find(name).unwrap().document();
        let (mut steps, mut count) = (0, 0);
        for chapter in CHAPTERS.options.iter().filter(|chapter| !chapter.body.is_optional) {
            let Telling { story, sections, .. } = tell(chapter.slug, &document);
            steps += story.length;
            count += (0..story.length).map(|step| words(&story.frame(step).caption)).sum::<usize>();
            for section in sections.iter().chain([&chapter.body.try_it]) {
                count += words(section.title) + words(section.html);
            }
        }
        println!("{name}: {steps} steps, {count} words");
        assert!(steps <= 50 && count <= 1_800, "{name}: {steps} steps, {count} words");
    }
}

#[test]
fn with_its_repeats_a_chapter_tells_all_of_its_prose() {
    let mut document = examples::opening();
    REPEATS.set(&mut document, true);
    for chapter in CHAPTERS.options {
        let mut told = tell(chapter.slug, &document).sections;
        told.push(chapter.body.try_it);
        assert_eq!(told, chapter.prose, "{}", chapter.slug);
    }
}

#[test]
fn a_figure_keeps_its_side_through_a_chapter() {
    let mut document = examples::find("first").unwrap().document();
    REPEATS.set(&mut document, true);
    for chapter in CHAPTERS.options {
        let story = tell(chapter.slug, &document).story;
        let mut sides = std::collections::BTreeMap::new();
        for frame in
            (0..story.length).map(|step| story.frame(step)).filter(|frame| frame.panels.len() > 1)
        {
            for (side, panel) in frame.panels.into_iter().enumerate() {
                assert_eq!(
                    *sides.entry(panel.title.clone()).or_insert(side),
                    side,
                    "{}: {}",
                    chapter.slug,
                    panel.title
                );
            }
        }
    }
}

#[test]
fn both_directions_are_shown_on_mixed_values() {
    for name in ["small", "first"] {
        let caption = tell("both-directions", &examples::find(name).unwrap().document())
            .story
            .frame(0)
            .caption;
        assert!(caption.contains("= T") && caption.contains("= F"), "{caption}");
    }
}

#[test]
fn a_released_step_opens_in_the_section_that_it_was_in() {
    let section_at = |chapter: u32, step: u32| {
        let json = format!(
            r#"{{"one-in-two":1,"text":"(a | !b) & (b)","page":"proof","step":{step},"settings":{{"chapter":"{chapter}","proof.variable":"1"}}}}"#
        );
        let document = Document::from_json(&json).unwrap();
        let slug = CHAPTERS.get(&document).slug;
        let telling = tell(slug, &document);
        let step = Stretch::of_released(slug, &stage(&document).unwrap(), &telling).first.unwrap();
        (slug, telling.sections[telling.story.bookmark_at(step)].name)
    };
    assert_eq!(section_at(0, 0), ("matching", "plain"));
    assert_eq!(section_at(0, 6), ("matching", "rule"));
    assert_eq!(section_at(2, 4), ("blocks", "rings"));
    assert_eq!(section_at(3, 12), ("truth-setting", "true"));
    assert_eq!(section_at(3, 13), ("truth-setting", "false"));
    assert_eq!(section_at(7, 9_999), ("to-3d-matching", "both-ways"));
}

#[test]
fn every_released_position_still_has_its_topic() {
    let has = |key: &str, slug: &str| match key {
        "chapter" => CHAPTERS.find(slug).is_some(),
        "gadgets.section" => gadgets::SECTIONS.find(slug).is_some(),
        "assignment.section" => assignment::SECTIONS.find(slug).is_some(),
        "assignment.rules" => assignment::RULES.find(slug).is_some(),
        "experiments.study" => experiments::STUDIES.find(slug).is_some(),
        "practice.kind" => practice::SECTIONS.find(slug).is_some(),
        "practice.level" => oit_exercises::kinds::LEVEL.find(slug).is_some(),
        // The frozen links open these two in the browser.
        _ => ["experiments.boundary", "random.kind"].contains(&key),
    };
    for (key, slugs) in released::POSITIONS {
        for slug in slugs.split(' ') {
            assert!(has(key, slug), "{key}: {slug}");
        }
    }
}
