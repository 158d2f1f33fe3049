//! The reader's picks: making one, and taking one back.

use std::rc::Rc;

use oit_core::chain::{Cause, Chain, Pick};
use oit_core::{Cell, Var};
use oit_figures::Board;
use oit_narration::chain::Implications;
use oit_stories::workbench;
use yew::prelude::*;

use crate::store::{Action, Store, change};
use crate::widgets::{button, icon};

/// A tap chooses a cell, a second bars it, and a third frees it. What the chain decided stays.
pub fn tap(store: &Store, cell: Cell, bars: bool) {
    let picks = &store.document.picks;
    let Some(board) = store.model.board() else { return };
    let Some(index) = board.matrix().index_of(cell) else { return };
    let is_decided = || !picks.is_empty() && chain(board, picks).mark(index, usize::MAX).is_some();
    let next = match picks.iter().find(|pick| pick.cell == cell) {
        None if is_decided() => return,
        None => Some(Pick { cell, chosen: !bars }),
        Some(pick) if pick.chosen => Some(Pick { cell, chosen: false }),
        Some(_) => None,
    };
    replace(store, |pick| pick.cell == cell, next);
}

/// Picks the first star of a variable's first block, in place of any pick among its stars.
pub fn set_variable(store: &Store, var: Var, value: bool) {
    let Some(reduction) = store.model.reduction() else { return };
    let Some(block) = reduction.ring(var).first() else { return };
    let is_own = |pick: &Pick| {
        pick.cell.is_star() && reduction.var_of(reduction.edge_at(pick.cell.row)) == Some(var)
    };
    replace(store, is_own, Some(Pick { cell: Cell::star(2 * block), chosen: value }));
}

/// A chip for each pick, which takes it back. `culprits` are the positions of those at fault.
pub fn list(store: &Store, implications: &Rc<Implications>, culprits: &[usize]) -> Html {
    let chip = |position: usize| {
        let onclick = store.on(move |_| {
            change("", move |document| {
                if position < document.picks.len() {
                    document.picks.remove(position);
                }
                document.step = None;
            })
        });
        let (name, at_fault) = (implications.pick_name(position), culprits.contains(&position));
        let label = format!("Take back {name}{}", if at_fault { ", at fault" } else { "" });
        html! {
            <button
                type="button"
                class={classes!("chip", at_fault.then_some("at-fault"))}
                aria-label={label}
                {onclick}
            >
                { name }
                { icon("close") }
            </button>
        }
    };
    let clear = store.on(|_| {
        change("", |document| {
            document.picks.clear();
            document.step = None;
        })
    });
    html! {
        <div class="row" role="group" aria-label="Your picks">
            { for (0..implications.picks.len()).map(chip) }
            { button("Clear picks", "small", clear) }
        </div>
    }
}

/// Drops the picks that are `replaced`, adds `pick`, and plays what follows from it.
fn replace(store: &Store, replaced: impl Fn(&Pick) -> bool, pick: Option<Pick>) {
    let Some(board) = store.model.board() else { return };
    let mut picks = store.document.picks.clone();
    picks.retain(|old| !replaced(old));
    let cause = Cause::Pick(picks.len());
    picks.extend(pick);
    let step = chain(board, &picks).steps.iter().position(|step| step.cause == cause);
    store.dispatch(Action::Cue(Box::new(move |document| {
        workbench::ask_nothing(document);
        document.picks = picks;
        document.step = step.map(|step| step as u32);
    })));
}

fn chain(board: &Board, picks: &[Pick]) -> Chain {
    Chain::new(board.matrix(), board.reduction().is_some(), picks)
}
