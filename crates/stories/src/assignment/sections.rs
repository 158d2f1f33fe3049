//! The page's sections, and what each needs before it can tell its story.

use std::rc::Rc;

use oit_core::{Matching, Variant, Weights};
use oit_formats::Document;
use oit_frame::prose::assignment as prose;
use oit_frame::{Frame, Registry, Story, Topic};
use oit_solve::weighted::Standing;

use super::settings::{Answers, delta, posed, rules};
use super::{by_hand, hungarian, matching, one_in_four, one_in_two, one_or_two, salesman, triples};

/// The largest tables that can be drawn, and whose every step can be told.
const MOST_DRAWN: u32 = 120;
const MOST_TOLD: u32 = 16;

pub struct Section {
    /// The problem that it is about. With none, the reader's rules say.
    variant: Option<Variant>,
    most_rows: u32,
    story: fn(&Question) -> Result<Story, String>,
    pub dials: Dials,
}

/// The controls under a section's figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dials {
    None,
    Picks,
    Cheap,
    Delta,
}

pub const SECTIONS: Registry<Section> = Registry::new(
    "assignment.section",
    "Section",
    &[
        topic(
            "by-hand",
            "By hand",
            &[prose::BY_HAND],
            Section {
                variant: None,
                most_rows: MOST_DRAWN,
                dials: Dials::Picks,
                story: |asked| {
                    Ok(by_hand::story(&asked.posed, asked.variant, asked.standing, asked.document))
                },
            },
        ),
        topic(
            "matching",
            "Matching",
            &[prose::MATCHING],
            Section {
                dials: Dials::Cheap,
                ..told(Variant::Assignment, |asked| {
                    Ok(matching::story(asked.weights, asked.document))
                })
            },
        ),
        topic(
            "hungarian",
            "Hungarian method",
            &[prose::HUNGARIAN],
            told(Variant::Assignment, |asked| Ok(hungarian::story(asked.weights))),
        ),
        topic(
            "one-in-two",
            "One-in-Two",
            &[prose::ONE_IN_TWO],
            Section {
                most_rows: MOST_DRAWN,
                ..told(Variant::OneInTwo, |asked| {
                    let Best { matching, title } = asked.best()?;
                    Ok(one_in_two::story(asked.weights, &asked.posed, matching, title))
                })
            },
        ),
        topic(
            "one-or-two",
            "One-or-Two",
            &[prose::ONE_OR_TWO],
            Section {
                most_rows: MOST_DRAWN,
                dials: Dials::Delta,
                ..told(Variant::OneOrTwo, |asked| {
                    let Best { matching, title } = asked.best()?;
                    Ok(one_or_two::story(
                        &asked.posed,
                        delta(asked.weights, asked.document),
                        matching,
                        title,
                    ))
                })
            },
        ),
        topic(
            "one-in-four",
            "One-in-Four",
            &[prose::ONE_IN_FOUR],
            told(Variant::OneInFour, |asked| Ok(one_in_four::story(asked.weights))),
        ),
        topic(
            "3d-matching",
            "3D matching",
            &[prose::TRIPLES],
            told(Variant::OneInTwo, |asked| {
                Ok(triples::story(&asked.posed, asked.best()?.matching))
            }),
        ),
        topic(
            "salesman",
            "Salesman",
            &[prose::SALESMAN],
            told(Variant::OneInTwo, |asked| {
                Ok(salesman::story(&asked.posed, asked.best()?.matching))
            }),
        ),
    ],
);

const fn topic(
    slug: &'static str,
    title: &'static str,
    prose: &'static [oit_frame::prose::Section],
    body: Section,
) -> Topic<Section> {
    Topic { slug, title, prose, controls: &[], body }
}

/// A section that tells every step, and has no dials.
const fn told(variant: Variant, story: fn(&Question) -> Result<Story, String>) -> Section {
    Section { variant: Some(variant), most_rows: MOST_TOLD, story, dials: Dials::None }
}

/// The story of the section that the document shows. `weights` has the document's goal already.
pub fn story(weights: &Rc<Weights>, answers: &Answers, document: &Document) -> Story {
    try_story(weights, answers, document)
        .unwrap_or_else(|excuse| Story::of(vec![Frame::new(excuse, [])]))
}

fn try_story(
    weights: &Rc<Weights>,
    answers: &Answers,
    document: &Document,
) -> Result<Story, String> {
    let section = &SECTIONS.get(document).body;
    let variant = section.variant(weights, document);
    if weights.size == 0 {
        return Err("There is no table to show yet.".into());
    } else if weights.size > section.most_rows {
        return Err(format!(
            "This section draws tables of up to {} rows and columns. The optima are still worked out for yours.",
            section.most_rows
        ));
    } else if let Some(reason) = variant.refusal(weights) {
        return Err(reason);
    }
    let (posed, standing) = (posed(weights, variant, document), answers[variant as usize].as_ref());
    (section.story)(&Question { weights, posed, variant, standing, document })
}

impl Section {
    /// The problem that it is about.
    pub fn variant(&self, weights: &Weights, document: &Document) -> Variant {
        self.variant.unwrap_or_else(|| rules(weights, document))
    }
}

/// One problem asked of the table, and its answer so far.
struct Question<'a> {
    weights: &'a Rc<Weights>,
    posed: Weights,
    variant: Variant,
    standing: Option<&'a Standing>,
    document: &'a Document,
}

struct Best<'a> {
    matching: &'a Matching,
    /// What a caption may call it.
    title: &'static str,
}

impl Question<'_> {
    fn best(&self) -> Result<Best<'_>, String> {
        match self.standing {
            Some(Standing { best: Some(best), finished, .. }) => {
                let title = if *finished { "The optimum" } else { "The best so far" };
                Ok(Best { matching: &best.matching, title })
            }
            Some(Standing { finished: true, .. }) => Err(format!(
                "{} has no solution on this table: too many cells are forbidden.",
                self.variant.name()
            )),
            _ => Err("There is no solution to show yet.".into()),
        }
    }
}
