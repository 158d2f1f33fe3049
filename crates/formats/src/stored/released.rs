//! Version 1 of the document held each choice by its position. This table turns those into slugs.

use std::collections::BTreeMap;
use std::rc::Rc;

/// The release's Proof had other steps. These settings keep a link's step and a slide's last step
/// until the page, which knows the formula, can find the nearest of today's.
pub const PROOF_STEP: &str = "proof.released-step";
pub const PROOF_LAST_STEP: &str = "proof.released-last";

/// Each setting's key, and its slugs in the order of the release. It never changes.
pub const POSITIONS: [(&str, &str); 9] = [
    (
        "chapter",
        "matching graphs blocks truth-setting clause-testing both-directions counting to-3d-matching classic",
    ),
    ("gadgets.section", "bench dictionary search limits"),
    (
        "assignment.section",
        "by-hand matching hungarian one-in-two one-or-two one-in-four 3d-matching salesman",
    ),
    ("assignment.rules", "assignment one-in-two one-or-two one-in-four"),
    (
        "experiments.study",
        "fixed-stars one-flip landscape thresholds particles gap density evolution annealing",
    ),
    ("experiments.boundary", "periodic open"),
    (
        "practice.kind",
        "find-matching next-implication missing-gadget read-assignment carry-to-3dm find-error design-gadget",
    ),
    ("practice.level", "easy medium hard"),
    ("random.kind", "sat nae matrix"),
];

/// The slug that stood at `position`. The release took one past the end as the last.
pub fn slug(key: &str, position: usize) -> Option<&'static str> {
    let (_, slugs) = POSITIONS.iter().find(|(own, _)| *own == key)?;
    slugs.split(' ').take(position.saturating_add(1)).last()
}

pub(crate) fn positions_to_slugs(settings: &mut BTreeMap<String, Rc<str>>) {
    for (key, value) in settings {
        if let Some(slug) =
            value.trim().parse::<f64>().ok().and_then(|position| slug(key, position as usize))
        {
            *value = slug.into();
        }
    }
}
