//! The optima of the Assignment page's table: a worker for each problem, and what they have found.

use std::rc::Rc;

use oit_core::weights::Goal;
use oit_core::words::counted;
use oit_core::{Variant, Weights};
use oit_formats::Document;
use oit_jobs::{Job, Report, Standing};
use oit_stories::assignment::{self, Answers, DELTA, FREE_STARS, SECTIONS};
use yew::prelude::*;

use crate::widgets::{Same, button, error, on};
use crate::worker_pool::{WorkerPool, use_worker_pool};

/// From the easiest to the hardest. One-or-Two is shown only in its own section.
const LISTED: [Variant; 3] = [Variant::Assignment, Variant::OneInFour, Variant::OneInTwo];

pub struct Optima {
    table: Rc<Weights>,
    has_free_stars: bool,
    /// In the order of [`Variant::ALL`].
    pools: [WorkerPool; 4],
}

/// Solves each problem again whenever the table that it is asked of changes.
#[hook]
pub fn use_optima(document: &Rc<Document>, table: &Rc<Weights>) -> Optima {
    let pools = [
        use_optimum(document, table, Variant::Assignment),
        use_optimum(document, table, Variant::OneInTwo),
        use_optimum(document, table, Variant::OneOrTwo),
        use_optimum(document, table, Variant::OneInFour),
    ];
    Optima { table: table.clone(), has_free_stars: FREE_STARS.get(document), pools }
}

#[hook]
fn use_optimum(document: &Rc<Document>, table: &Rc<Weights>, variant: Variant) -> WorkerPool {
    let is_shown = LISTED.contains(&variant)
        || SECTIONS.get(document).body.variant(table, document) == variant;
    let is_wanted =
        is_shown && table.size > 0 && (table.shape.is_square() || !variant.has_blocks());
    let has_stars = matches!(variant, Variant::OneInTwo | Variant::OneOrTwo);
    let delta = (variant == Variant::OneOrTwo).then(|| DELTA.get(document));
    let key = (Same(table.clone()), is_wanted, has_stars && FREE_STARS.get(document), delta);
    let pool = use_worker_pool(key.clone());
    let (starter, document) = (pool.clone(), document.clone());
    use_effect_with(key, move |(table, ..)| {
        if is_wanted {
            starter
                .start(vec![Job::Optimise(assignment::posed(table, variant, &document), variant)]);
        }
    });
    pool
}

impl Optima {
    pub fn answers(&self) -> Answers {
        Variant::ALL.map(|variant| self.standing(variant))
    }

    /// The Result, with `caveats` under its figures.
    pub fn view(&self, caveats: Html) -> Html {
        let pools = self.pools.clone();
        let stop = on(move || {
            for pool in &pools {
                pool.stop();
            }
        });
        let heading = if self.table.goal == Goal::Minimize { "Optimum" } else { "Maximum" };
        html! {
            <>
                <div role="status" aria-label="Result">
                    <table class="optima">
                        <thead>
                            <tr>
                                <th scope="col">{ "Problem" }</th>
                                <th scope="col">{ heading }</th>
                                <th scope="col">{ "Work" }</th>
                            </tr>
                        </thead>
                        <tbody>{ for LISTED.map(|variant| self.row(variant)) }</tbody>
                    </table>
                    { caveats }
                </div>
                { error(self.pools.iter().find_map(WorkerPool::failure)) }
                if self.pools.iter().any(WorkerPool::is_busy) {
                    <div class="row">
                        <progress aria-label="Solving" />
                        { button("Stop", "outlined small", stop) }
                    </div>
                }
            </>
        }
    }

    fn row(&self, variant: Variant) -> Html {
        let free = match variant {
            Variant::OneInFour => ", free blocks",
            Variant::OneInTwo if self.has_free_stars => ", free stars",
            _ => "",
        };
        let has_failed = self.pools[variant as usize].failure().is_some();
        let [total, effort] = match self.standing(variant) {
            _ if variant.has_blocks() && !self.table.shape.is_square() => {
                ["–".into(), "needs a square table".into()]
            }
            _ if has_failed || self.table.size == 0 => ["–".into(), String::new()],
            Some(standing) => [self.total(&standing), effort(&standing)],
            None => ["…".into(), String::new()],
        };
        html! {
            <tr>
                <th scope="row">{ variant.name() }<span class="note">{ free }</span></th>
                <td>{ total }</td>
                <td class="note">{ effort }</td>
            </tr>
        }
    }

    /// The optimum, or the range that it is known to lie in.
    fn total(&self, standing: &Standing) -> String {
        let best = standing.best.as_ref().map(|best| best.cost);
        if standing.finished {
            return best.map_or("none".into(), |cost| self.table.spell(cost));
        }
        let [bound, best] = [standing.bound, best]
            .map(|cost| cost.map_or("?".into(), |cost| self.table.spell(cost)));
        match self.table.goal {
            Goal::Minimize => format!("{bound} to {best}"),
            Goal::Maximize => format!("{best} to {bound}"),
        }
    }

    fn standing(&self, variant: Variant) -> Option<Standing> {
        let standing = |report: &Report| {
            if let Report::Standing(standing) = report { Some(standing.clone()) } else { None }
        };
        self.pools[variant as usize].find(standing)
    }
}

fn effort(standing: &Standing) -> String {
    let paths = counted(standing.augmentations, "augmenting path");
    if standing.nodes == 0 {
        paths
    } else {
        format!("{paths}, {}", counted(standing.nodes, "subproblem"))
    }
}
