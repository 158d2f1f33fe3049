//! Numbers the variables in order of first use, and names the helpers last, so that none clashes.

use std::collections::BTreeMap;

use oit_core::{Literal, Var};

use super::name::Name;

#[derive(Default)]
pub struct Variables {
    by_name: BTreeMap<String, Var>,
    /// A helper's name is empty.
    names: Vec<String>,
    /// Whether the name 1 stands for `x1`.
    are_numbered: bool,
    /// The helper that must be true, if one was asked for.
    pub truth: Option<Var>,
}

impl Variables {
    pub fn new(are_numbered: bool) -> Self {
        Self { are_numbered, ..Self::default() }
    }

    /// The variable that `typed` names, negated if it has a bar.
    pub fn literal(&mut self, typed: &str) -> Literal {
        let Name { mut plain, is_barred } = Name::of(typed);
        if self.are_numbered {
            plain.insert(0, 'x');
        }
        let var = *self.by_name.entry(plain).or_insert_with_key(|name| {
            self.names.push(name.clone());
            Var(self.names.len() as u32 - 1)
        });
        Literal { var, negated: is_barred }
    }

    pub fn helper(&mut self) -> Var {
        self.names.push(String::new());
        Var(self.names.len() as u32 - 1)
    }

    pub fn truth(&mut self) -> Var {
        let truth = self.truth.unwrap_or_else(|| self.helper());
        *self.truth.insert(truth)
    }

    pub fn count_helpers(&self) -> usize {
        self.names.len() - self.by_name.len()
    }

    /// Empty for a helper.
    pub fn name(&self, var: Var) -> &str {
        &self.names[var.index()]
    }

    pub fn has(&self, name: &str) -> bool {
        self.by_name.contains_key(name)
    }

    /// Each variable that the user named.
    pub fn named(&self) -> impl Iterator<Item = (&str, Var)> {
        self.by_name.iter().map(|(name, &var)| (&name[..], var))
    }

    /// Every name, with `h1`, `h2`, … for the helpers.
    pub fn into_names(mut self) -> Vec<String> {
        let free = (1..).map(|number| format!("h{number}"));
        let free = free.filter(|name| !self.by_name.contains_key(name));
        for (helper, name) in self.names.iter_mut().filter(|name| name.is_empty()).zip(free) {
            *helper = name;
        }
        self.names
    }
}
