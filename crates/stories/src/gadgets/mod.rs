//! The Gadgets page: one clause on the bench, the dictionary, the search, and the count that bounds
//! them all.

mod bench;
mod clauses;
pub mod dictionary;
mod limits;
pub mod search;

pub use bench::{Bench, CLAUSE, MOST_LITERALS, VALUES};
pub use clauses::{describe_rule, family_member, forms_beside, spell};
pub use limits::limits;
use oit_frame::prose::gadgets as prose;
use oit_frame::{Registry, Topic};

/// Each section has controls of its own, which the page draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Bench,
    Dictionary,
    Search,
    Limits,
}

pub const SECTIONS: Registry<Section> = Registry::new(
    "gadgets.section",
    "Section",
    &[
        BENCH,
        Topic {
            slug: "dictionary",
            title: "Dictionary",
            prose: &[prose::DICTIONARY],
            controls: &[],
            body: Section::Dictionary,
        },
        SEARCH,
        Topic {
            slug: "limits",
            title: "Limits",
            prose: &[prose::LIMITS],
            controls: &[],
            body: Section::Limits,
        },
    ],
);

/// Other sections lead to these two.
pub const BENCH: Topic<Section> = Topic {
    slug: "bench",
    title: "Bench",
    prose: &[prose::BENCH],
    controls: &[],
    body: Section::Bench,
};
pub const SEARCH: Topic<Section> = Topic {
    slug: "search",
    title: "Search",
    prose: &[prose::SEARCH],
    controls: &[],
    body: Section::Search,
};
