//! The strip under the graph, with what can be done to the selected node or edge.

use oit_core::families::{Call, Form};
use oit_core::rules::Rule;
use oit_core::{ClauseKind, FormulaToMatrix, Var};
use oit_figures::Target;
use oit_formats::formula::Edit;
use oit_stories::explain::edge_name;
use oit_stories::gadgets::{describe_rule, family_member, forms_beside};
use yew::prelude::*;

use super::graph::respond;
use super::{Selection, picks};
use crate::figure::Gesture;
use crate::store::{Action, Store};
use crate::widgets::{Menu, button, icon_button, on, select, text_field};

const MOST_LISTED: usize = 300;

pub fn view(store: &Store, selection: &Selection) -> Html {
    let gesture = |gesture: Gesture| {
        let (store, selection) = (store.clone(), selection.clone());
        on(move || {
            respond(&store, &selection, gesture).into_iter().for_each(|it| store.dispatch(it))
        })
    };
    let fields = match (selection.selected, store.model.reduction(), &store.model.graph) {
        (Some(Target::Var(var)), Some(reduction), None) => variable(store, reduction, var),
        (Some(Target::Clause(index)), Some(reduction), None) => clause(store, reduction, index),
        (Some(edge @ Target::Edge(index)), Some(reduction), None) => html! {
            <>
                <span class="grow">{ edge_name(reduction, index) }</span>
                { button("Negate", "outlined small", gesture(Gesture::Tap(Some(edge)))) }
            </>
        },
        (Some(Target::Vertex(vertex)), _, Some((graph, _))) if vertex < graph.vertices => {
            html! { <span class="grow">{ format!("Vertex {}", vertex + 1) }</span> }
        }
        (Some(Target::Link(link)), _, Some((graph, _))) if (link as usize) < graph.edges.len() => {
            html! { <span class="grow">{ "This edge" }</span> }
        }
        (.., Some(_)) => {
            return html! {
                <span class="note">{ "Drag one vertex onto another to join them." }</span>
            };
        }
        _ => {
            return html! {
                <span class="note">
                    { "Drag a variable onto a clause. Click an edge to negate it." }
                </span>
            };
        }
    };
    html! {
        <>
            { fields }
            { for selection.selected.map(|it| icon_button("Delete", "delete", true, gesture(Gesture::Delete(it)))) }
        </>
    }
}

fn variable(store: &Store, reduction: &FormulaToMatrix, var: Var) -> Html {
    let value = |(label, value): (&'static str, bool)| {
        let store = store.clone();
        button(
            label,
            "outlined small",
            on(move || {
                picks::set_variable(&store, var, value)
                    .into_iter()
                    .for_each(|it| store.dispatch(it))
            }),
        )
    };
    let clauses: Vec<String> = ["Join to…".into()]
        .into_iter()
        .chain((1..=reduction.count_clauses()).take(MOST_LISTED).map(|it| format!("C{it}")))
        .collect();
    html! {
        <>
            { text_field("Name", reduction.formula.name(var).to_owned(), store.on(move |name| Action::Edit(Edit::Rename(var, name)))) }
            if !reduction.ring(var).is_empty() {
                { for [("True", true), ("False", false)].map(value) }
            }
            { select(Some("Join to a clause"), &clauses, 0, store.on(move |choice: usize| Action::Edit(Edit::Connect(var, choice.max(1) - 1)))) }
            <span
                class="grow"
            />
        </>
    }
}

fn clause(store: &Store, reduction: &FormulaToMatrix, index: u32) -> Html {
    let (own, clause) = (reduction.clause(index).clone(), index as usize);
    let (Call { form: &Form { name, .. }, numbers }, arity) = (own.kind.call(), own.literals.len());
    let (forms, position) = forms_beside(&own.kind);
    let titles: Vec<&str> = forms.iter().map(|form| form.title).collect();
    let retype = store.on(move |choice: usize| {
        let numbers = family_member(forms[choice], arity).kind.call().numbers;
        Action::Edit(Edit::Retype { clause, name: forms[choice].name.into(), numbers })
    });
    let renumber =
        store.on(move |numbers| Action::Edit(Edit::Retype { clause, name: name.into(), numbers }));
    let rules =
        if own.kind == ClauseKind::SAT || arity == 0 { Vec::new() } else { Rule::all_for(&own) };
    let (now, has_rules) = (store.clone(), !rules.is_empty());
    let simplifications = Callback::from(move |()| {
        let name = |place: usize| {
            now.model
                .reduction()
                .map(|it| it.formula.spell(own.literals[place]))
                .unwrap_or_default()
        };
        let item = |&rule: &Rule| {
            let simpler = rule.simplify(&own);
            button(
                describe_rule(rule, &name),
                "",
                now.on(move |_| Action::Edit(Edit::Replace(clause, simpler.clone()))),
            )
        };
        rules.iter().map(item).collect()
    });
    html! {
        <>
            <span>{ format!("C{}", index + 1) }</span>
            { select(Some("Kind of clause"), &titles, position, retype) }
            if !numbers.is_empty() { { text_field("Numbers", numbers, renumber) } }
            <span class="grow" />
            if has_rules { <Menu label="Simplify" items={simplifications} /> }
        </>
    }
}
