//! A refutation by counting, in a sentence and a picture.

use oit_core::Literal;
use oit_core::refutation::Fact;
use oit_core::words::{counted, grouped, listed};
use oit_figures::Board;
use oit_figures::diagrams::Seating;
use oit_frame::{Story, panel};
use oit_narration::focus::Focus;
use oit_narration::names::clause_name;
use oit_narration::{Aside, Marking};
use oit_solve::Shortfall;

/// `clash` is how the verdict marks the matrix.
pub fn count(board: &Board, shortfall: &Shortfall, clash: &Marking) -> Story<Marking> {
    let name = |&(_, line): &(_, u32)| match board.reduction() {
        Some(reduction) => clause_name(reduction.edge(reduction.edge_at(line)).clause),
        None => (line + 1).to_string(),
    };
    let spelled = |fact: &Fact| match board
        .reduction()
        .and_then(|reduction| Some((reduction, reduction.var_of(reduction.edge_at(fact.0))?)))
    {
        Some((reduction, var)) => reduction.formula.spell(Literal { var, negated: !fact.value() }),
        None => format!("“block {} is {}”", fact.subject() + 1, fact.value()),
    };
    let members = |group: &Vec<Fact>| {
        let mut names: Vec<String> = group.iter().map(spelled).collect();
        names.sort();
        names
    };
    let seating = Seating {
        needs: shortfall.needs.iter().map(name).collect(),
        groups: shortfall.groups.iter().map(members).collect(),
    };
    let left_over = seating.needs.last().cloned().unwrap_or_default();
    let rival = Aside {
        panel: panel("Too few groups", seating),
        note: format!("Squares are {}s, and circles are groups.", noun(board)),
    };
    let largest =
        shortfall.groups.iter().max_by_key(|group| group.len()).map(|group| listed(members(group)));
    let captions = [
        count_caption(board, shortfall),
        format!(
            "A group is literals of which no two can be true, such as {}.",
            largest.unwrap_or_default()
        ),
        format!(
            "However they are shared out, one {} is left with no true literal. Here it is {left_over}.",
            noun(board)
        ),
    ];
    let marking = Marking { rival: Some(rival), focus: Some(Focus::Whole), ..clash.clone() };
    Story::new(captions.len(), move |step| Marking {
        caption: captions[step].clone(),
        ..marking.clone()
    })
}

pub fn count_caption(board: &Board, shortfall: &Shortfall) -> String {
    format!(
        "These {} need {} true literals, but theirs fall into {} that allow one each.",
        counted(shortfall.needs.len(), noun(board)),
        grouped(shortfall.needs.len()),
        counted(shortfall.groups.len(), "group")
    )
}

fn noun(board: &Board) -> &'static str {
    if board.reduction().is_some() { "clause" } else { "part" }
}
