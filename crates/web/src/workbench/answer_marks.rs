//! A checked answer as a caption, and as marks on the figures.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::words::listed;
use oit_core::{Matching, Triples};
use oit_figures::{Board, Ink, Mark, Marks};
use oit_instance::{Model, Solution};
use oit_jobs::{Clash, Verdict};
use oit_narration::{Marking, names};
use oit_stories::workbench::why;

const MOST_CLAUSES_NAMED: usize = 9;
const MOST_LINES_MARKED: usize = 2_000;

/// `None` if the verdict has nothing to show.
pub fn marking(
    model: &Model,
    verdict: &Verdict,
    solution: &Solution,
    clash: Option<&Clash>,
) -> Option<Marking> {
    Some(match (verdict, model.board().zip(solution.matching.as_ref()), clash) {
        (_, Some((board, matching)), _) => matched(board, matching),
        (Verdict::Cover(chosen), ..) => covered(model.triples()?, chosen),
        (Verdict::Refuted { .. }, _, Some(clash)) => clashing(model, clash),
        (Verdict::Refuted { .. }, ..) => {
            let caption =
                "There is no solution, and a separate checker has replayed the proof of that.";
            captioned(caption, Marks::default())
        }
        _ => return None,
    })
}

fn matched(board: &Board, matching: &Matching) -> Marking {
    let caption = if board.reduction().is_some() {
        "The green picks are a matching. Its stars spell an assignment on the graph, and its \
         cells are a cover of the triples."
    } else {
        "The green picks are a matching, and its cells are a cover of the triples."
    };
    captioned(caption, Marks::of_matching(board.matrix(), matching).since(&Marks::default()))
}

fn covered(triples: &Triples, chosen: &[u32]) -> Marking {
    let mut cells = vec![Mark::Dim; triples.triples.len()];
    for &triple in chosen {
        cells[triple as usize] = Mark::Chosen;
    }
    let caption = "The marked triples use every row, column and layer once.";
    captioned(caption, Marks { cells, ..Marks::default() })
}

fn clashing(model: &Model, clash: &Clash) -> Marking {
    let marking = clashing_lines(model, clash);
    match model.board().zip(clash.count.as_ref()) {
        Some((board, count)) => Marking { caption: why::count_caption(board, count), ..marking },
        None => marking,
    }
}

fn clashing_lines(model: &Model, Clash { rows, columns, .. }: &Clash) -> Marking {
    let Some(reduction) = model.reduction() else {
        let lines =
            rows.iter().copied().map(Group::Row).chain(columns.iter().copied().map(Group::Column));
        let names = listed(lines.clone().map(names::group_name));
        let bands = lines.take(MOST_LINES_MARKED).map(|line| (line, Ink::Conflict)).collect();
        let caption = format!("No choice of stars leaves picks for all of {names}.");
        return captioned(caption, Marks { bands, ..Marks::default() });
    };
    let failing = reduction.clauses_on(rows, columns);
    let names = || listed(failing.iter().map(|clause| format!("C{}", clause + 1)));
    let why = "no choice of stars that the rings allow can match them all";
    let caption = match failing.len() {
        1 => format!(
            "The gadget of {} cannot be matched under any stars that the rings allow.",
            names()
        ),
        count if count > MOST_CLAUSES_NAMED => {
            format!("The {count} outlined gadgets clash: {why}.")
        }
        _ => format!("The gadgets of {} clash: {why}.", names()),
    };
    captioned(caption, Marks { failing, ..Marks::default() })
}

fn captioned(caption: impl Into<String>, marks: Marks) -> Marking {
    Marking { caption: caption.into(), marks: Rc::new(marks), ..Marking::default() }
}
