//! The strip under the graph, with what can be done to the selected node or edge.

use oit_core::families::Call;
use oit_core::rules::Rule;
use oit_core::{ClauseKind, FormulaToMatrix, Var};
use oit_figures::Target;
use oit_formats::Edit;
use oit_narration::names::edge_name;
use oit_stories::gadgets::{describe_rule, family_member, forms_beside};
use yew::prelude::*;

use super::selection::Selection;
use super::{editing, picks};
use crate::figure::Gesture;
use crate::store::{Action, Store};
use crate::widgets::{Menu, button, icon_button, on, select, sentence, text_field};

const MOST_LISTED: usize = 300;

pub fn view(store: &Store, selection: &Selection) -> Html {
    let gesture = |gesture: Gesture| {
        let (store, selection) = (store.clone(), selection.clone());
        on(move || editing::respond(&store, &selection, gesture))
    };
    let name = |name: String| html! { <span class="grow">{ sentence(name) }</span> };
    let graph = store.model.graph();
    let fields = match (selection.selected, store.model.reduction(), graph) {
        (Some(Target::Var(var)), Some(reduction), None) => variable(store, reduction, var),
        (Some(Target::Clause(index)), Some(reduction), None) => clause(store, reduction, index),
        (Some(edge @ Target::Edge(index)), Some(reduction), None) => html! {
            <>
                { name(edge_name(reduction, index)) }
                { button("Negate", "outlined small", gesture(Gesture::Tap(Some(edge)))) }
            </>
        },
        (Some(Target::Vertex(vertex)), _, Some(graph)) if vertex < graph.vertices => {
            name(format!("Vertex {}", graph.name(vertex)))
        }
        (Some(Target::Link(link)), _, Some(graph)) if (link as usize) < graph.edges.len() => {
            name("This edge".into())
        }
        (.., Some(_)) => return advice("Drag one vertex onto another to join them."),
        (.., None) => return advice("Drag a variable onto a clause. Click an edge to negate it."),
    };
    html! {
        <>
            { fields }
            if let Some(target) = selection.selected {
                { icon_button("Delete", "delete", true, gesture(Gesture::Delete(target))) }
            }
        </>
    }
}

fn advice(text: &'static str) -> Html {
    html! { <span class="note">{ text }</span> }
}

fn variable(store: &Store, reduction: &FormulaToMatrix, var: Var) -> Html {
    let rename = store.on(move |name| Action::Edit(Edit::Rename(var, name)));
    let set = |value: bool| {
        let store = store.clone();
        on(move || picks::set_variable(&store, var, value))
    };
    let mut choices = vec![String::from("Join to…")];
    choices.extend(
        (1..=reduction.count_clauses()).take(MOST_LISTED).map(|number| format!("C{number}")),
    );
    let join =
        store.on(move |choice: usize| Action::Edit(Edit::Connect(var, choice.saturating_sub(1))));
    html! {
        <>
            { text_field("Name", reduction.formula.name(var).to_owned(), rename) }
            if !reduction.ring(var).is_empty() {
                { button("True", "outlined small", set(true)) }
                { button("False", "outlined small", set(false)) }
            }
            { select(Some("Join to a clause"), &choices, 0, join) }
            <span class="grow" />
        </>
    }
}

fn clause(store: &Store, reduction: &FormulaToMatrix, index: u32) -> Html {
    let (own, clause) = (reduction.clause(index), index as usize);
    let Call { form, numbers } = own.kind.call();
    let arity = own.literals.len();
    let (forms, current) = forms_beside(&own.kind);
    let titles: Vec<&str> = forms.iter().map(|form| form.title).collect();
    let retype = store.on(move |choice: usize| {
        let numbers = family_member(forms[choice], arity).kind.call().numbers;
        Action::Edit(Edit::Retype { clause, name: forms[choice].name.into(), numbers })
    });
    let renumber = store
        .on(move |numbers| Action::Edit(Edit::Retype { clause, name: form.name.into(), numbers }));
    html! {
        <>
            <span>{ format!("C{}", index + 1) }</span>
            { select(Some("Kind of clause"), &titles, current, retype) }
            if !numbers.is_empty() { { text_field("Numbers", numbers, renumber) } }
            <span class="grow" />
            { simplify_menu(store, reduction, index) }
        </>
    }
}

/// The rules that apply to a clause, or nothing if none does.
fn simplify_menu(store: &Store, reduction: &FormulaToMatrix, index: u32) -> Html {
    let clause = reduction.clause(index).clone();
    if clause.kind == ClauseKind::SAT || clause.literals.is_empty() {
        return Html::default();
    }
    let rules = Rule::all_for(&clause);
    if rules.is_empty() {
        return Html::default();
    }
    let store = store.clone();
    let items = Callback::from(move |()| {
        let Some(reduction) = store.model.reduction() else { return Html::default() };
        let literal = |place: usize| reduction.formula.spell(clause.literals[place]);
        let item = |&rule: &Rule| {
            let simpler = rule.simplify(&clause);
            let apply =
                store.on(move |_| Action::Edit(Edit::Replace(index as usize, simpler.clone())));
            button(describe_rule(rule, &literal), "", apply)
        };
        rules.iter().map(item).collect()
    });
    html! { <Menu label="Simplify" {items} /> }
}
