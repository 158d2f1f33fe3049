//! The page's sections, and what each needs before it can tell its story.

use std::rc::Rc;

use oit_core::{Matching, Variant, Weights};
use oit_formats::Document;
use oit_solve::weighted::Standing;

use super::settings::{Answers, SECTION, delta, posed, rules};
use super::{by_hand, hungarian, matching, one_in_four, one_in_two, one_or_two, salesman, triples};
use crate::{Shot, Story};

/// The largest tables that can be drawn, and whose every step can be told.
const MOST_DRAWN: u32 = 120;
const MOST_TOLD: u32 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    ByHand,
    Matching,
    Hungarian,
    OneInTwo,
    OneOrTwo,
    OneInFour,
    Triples,
    Salesman,
}

/// The story of the section that the document shows. `weights` has the document's goal already.
pub fn story(weights: &Rc<Weights>, answers: &Answers, document: &Document) -> Story {
    try_story(weights, answers, document)
        .unwrap_or_else(|excuse| Story::of(vec![Shot::new(excuse, [])]))
}

fn try_story(
    weights: &Rc<Weights>,
    answers: &Answers,
    document: &Document,
) -> Result<Story, String> {
    let section = Section::of(document);
    let variant = section.variant(weights, document);
    if weights.size == 0 {
        return Err("There is no table to show yet.".into());
    } else if weights.size > section.most_rows() {
        return Err(format!(
            "This section draws tables of up to {} rows and columns. The optima are still worked out for yours.",
            section.most_rows()
        ));
    } else if let Some(reason) = variant.refusal(weights) {
        return Err(reason);
    }
    let posed = posed(weights, variant, document);
    let solution = || solution(answers, variant);
    Ok(match section {
        Section::ByHand => {
            by_hand::story(&posed, variant, answers[variant as usize].as_ref(), document)
        }
        Section::Matching => matching::story(weights, document),
        Section::Hungarian => hungarian::story(weights),
        Section::OneInTwo => {
            let Best { matching, title } = solution()?;
            one_in_two::story(weights, &posed, matching, title)
        }
        Section::OneOrTwo => {
            let Best { matching, title } = solution()?;
            one_or_two::story(&posed, delta(weights, document), matching, title)
        }
        Section::OneInFour => one_in_four::story(weights),
        Section::Triples => triples::story(&posed, solution()?.matching),
        Section::Salesman => salesman::story(&posed, solution()?.matching),
    })
}

impl Section {
    pub const ALL: [Self; 8] = [
        Self::ByHand,
        Self::Matching,
        Self::Hungarian,
        Self::OneInTwo,
        Self::OneOrTwo,
        Self::OneInFour,
        Self::Triples,
        Self::Salesman,
    ];

    pub fn of(document: &Document) -> Self {
        Self::ALL[SECTION.whole(document) as usize]
    }

    /// The problem that it is about.
    pub fn variant(self, weights: &Weights, document: &Document) -> Variant {
        match self {
            Self::ByHand => rules(weights, document),
            Self::Matching | Self::Hungarian => Variant::Assignment,
            Self::OneInTwo | Self::Triples | Self::Salesman => Variant::OneInTwo,
            Self::OneOrTwo => Variant::OneOrTwo,
            Self::OneInFour => Variant::OneInFour,
        }
    }

    fn most_rows(self) -> u32 {
        if matches!(self, Self::ByHand | Self::OneInTwo | Self::OneOrTwo) {
            MOST_DRAWN
        } else {
            MOST_TOLD
        }
    }
}

struct Best<'a> {
    matching: &'a Matching,
    /// What a caption may call it.
    title: &'static str,
}

fn solution(answers: &Answers, variant: Variant) -> Result<Best<'_>, String> {
    match &answers[variant as usize] {
        Some(Standing { best: Some(best), finished, .. }) => {
            let title = if *finished { "The optimum" } else { "The best so far" };
            Ok(Best { matching: &best.matching, title })
        }
        Some(Standing { finished: true, .. }) => Err(format!(
            "{} has no solution on this table: too many cells are forbidden.",
            variant.name()
        )),
        _ => Err("There is no solution to show yet.".into()),
    }
}
