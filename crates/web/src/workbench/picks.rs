//! The reader's picks: making one, and taking one back.

use std::rc::Rc;

use oit_core::chain::{Cause, Chain, Pick};
use oit_core::{Cell, Var};
use oit_stories::chain::Telling;
use yew::prelude::*;

use super::SEARCH;
use crate::store::{Action, SOLUTION, Store, change};
use crate::widgets::{button, icon};

/// Drops the picks that `replaces`, adds `pick`, and plays what follows from it.
fn set(store: &Store, replaces: impl Fn(&Pick) -> bool, pick: Option<Pick>) -> Action {
    let picks: Vec<Pick> =
        store.document.picks.iter().copied().filter(|it| !replaces(it)).chain(pick).collect();
    let chain = Chain::new(store.model.matrix(), store.model.reduction().is_some(), &picks);
    let step = pick.and_then(|_| {
        chain.steps.iter().position(|step| step.cause == Cause::Pick(picks.len() - 1))
    });
    Action::Cue(Box::new(move |document| {
        document.settings.retain(|key, _| key != SEARCH && key != SOLUTION);
        (document.picks, document.step) = (picks, step.map(|it| it as u32));
    }))
}

/// A tap chooses a cell, a second bars it, and a third frees it. What the chain decided stays.
pub fn tap(store: &Store, cell: Cell, bars: bool) -> Option<Action> {
    let (matrix, picks) = (store.model.matrix(), &store.document.picks);
    let index = matrix.index_of(cell)?;
    let chosen = match picks.iter().find(|pick| pick.cell == cell).map(|pick| pick.chosen) {
        None if !picks.is_empty()
            && Chain::new(matrix, store.model.reduction().is_some(), picks)
                .mark(index, usize::MAX)
                .is_some() =>
        {
            return None;
        }
        None => Some(!bars),
        Some(true) => Some(false),
        Some(false) => None,
    };
    Some(set(store, |pick| pick.cell == cell, chosen.map(|chosen| Pick { cell, chosen })))
}

pub fn set_variable(store: &Store, var: Var, chosen: bool) -> Option<Action> {
    let reduction = store.model.reduction()?;
    let cell = Cell::star(2 * reduction.ring(var).first()?);
    let is_own = |pick: &Pick| {
        pick.cell.is_star() && reduction.var_of(reduction.edge_at(pick.cell.row)) == Some(var)
    };
    Some(set(store, is_own, Some(Pick { cell, chosen })))
}

pub fn list(store: &Store, telling: &Rc<Telling>, culprits: &[usize]) -> Html {
    let chip = |position: usize| {
        let onclick = store.on(move |_| {
            change("", move |document| {
                document.picks.drain(position..document.picks.len().min(position + 1));
                document.step = None;
            })
        });
        let (name, at_fault) = (telling.pick_name(position), culprits.contains(&position));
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
    let clear =
        store.on(|_| change("", |document| (document.picks, document.step) = Default::default()));
    html! {
        <div class="row" role="group" aria-label="Your picks">
            { for (0..telling.picks.len()).map(chip) }
            { button("Clear picks", "small", clear) }
        </div>
    }
}
