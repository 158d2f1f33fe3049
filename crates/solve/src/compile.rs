//! Turns the components into clauses: one for each way in which a small one can fail to match.

use oit_core::Lists;
use oit_core::refutation::{Fact, Side};
use rustc_hash::FxHashMap;

use crate::classes::Classes;
use crate::components::{Component, Ones, SIDES};
use crate::decision_tree::{self, FEW_CLASSES, Obstacle, Shape};

/// Long SAT and NAE gadgets are this sparse. A denser component is not worth the attempt.
const ONES_PER_CLASS: usize = 6;
/// These bound the time and the depth of recursion spent on one shape.
const MOST_CLASSES: usize = 400;
const MOST_ONES: usize = 4_000;

pub struct Compiled {
    /// About classes. None names a class twice.
    pub clauses: Lists,
    /// For each clause, the number of its obstacle among all that are visited.
    pub sources: Vec<u32>,
    pub obstacles: u32,
    /// Whether the clauses say everything that the components do.
    pub is_complete: bool,
}

pub fn compile(ones: &Ones, classes: &Classes) -> Compiled {
    let (mut clauses, mut facts) = (Lists::default(), Vec::new());
    let (mut sources, mut obstacles) = (Vec::new(), 0);
    let is_complete = visit_obstacles(ones, classes, |_, _, clause| {
        facts.clear();
        facts.extend(clause.iter().map(|&fact| classes.lift(fact)));
        facts.sort_unstable();
        facts.dedup();
        let is_tautology = facts.windows(2).any(|pair| pair[0] == !pair[1]);
        if !is_tautology {
            clauses.push(facts.iter().map(|fact| fact.0));
            sources.push(obstacles);
        }
        obstacles += 1;
    });
    Compiled { clauses, sources, obstacles, is_complete }
}

/// Visits sets of lines that can run short of partners, each with the clause about blocks that
/// prevents it. Returns whether those clauses say everything that the components do.
pub fn visit_obstacles(
    ones: &Ones,
    classes: &Classes,
    mut visit: impl FnMut(Side, &[u32], &[Fact]),
) -> bool {
    let mut cache = Cache::default();
    let (mut lines, mut clause) = (Vec::new(), Vec::new());
    let mut is_complete = true;
    ones.visit_components(|component| {
        let Some(obstacles) = cache.obstacles(ones, classes, component) else {
            // Say at least that each line which is kept needs a partner which is kept.
            is_complete = false;
            for side in SIDES {
                for &line in &component.lines[side] {
                    clause.clear();
                    clause.push(!Fact(line));
                    clause.extend(ones.partners(side, line).iter().copied().map(Fact));
                    visit(side, &[line], &clause);
                }
            }
            return;
        };
        for obstacle in obstacles {
            let own = &component.lines[obstacle.side];
            let other = &component.lines[obstacle.side.other()];
            lines.clear();
            lines.extend(obstacle.lines.iter().map(|&place| own[place as usize]));
            clause.clear();
            clause.extend(lines.iter().map(|&line| !Fact(line)));
            clause.extend(obstacle.starred.iter().map(|&place| Fact(other[place as usize])));
            visit(obstacle.side, &lines, &clause);
        }
    });
    is_complete
}

/// Gadgets repeat, so each shape is compiled once.
#[derive(Default)]
struct Cache {
    known: FxHashMap<Shape, Option<Vec<Obstacle>>>,
    /// The latest component's shape, and a fact about each of its classes. Both are reused.
    shape: Shape,
    classes: Vec<Fact>,
}

impl Cache {
    fn obstacles(
        &mut self,
        ones: &Ones,
        classes: &Classes,
        component: &Component,
    ) -> Option<&[Obstacle]> {
        self.read_shape(ones, classes, component)?;
        if !self.known.contains_key(&self.shape) {
            self.known.insert(self.shape.clone(), decision_tree::obstacles(&self.shape));
        }
        self.known[&self.shape].as_deref()
    }

    /// `None` if the component is too large or too dense to compile.
    fn read_shape(&mut self, ones: &Ones, classes: &Classes, component: &Component) -> Option<()> {
        let shape = &mut self.shape;
        self.classes.clear();
        for side in SIDES {
            shape.keeps[side].clear();
            for &line in &component.lines[side] {
                let keeps = classes.lift(Fact(line));
                let seen = self.classes.iter().position(|fact| fact.subject() == keeps.subject());
                let class = seen.unwrap_or(self.classes.len());
                if class > MOST_CLASSES {
                    return None;
                }
                if seen.is_none() {
                    self.classes.push(keeps);
                }
                shape.keeps[side].push(Fact::new(class as u32, self.classes[class] == keeps));
            }
        }
        shape.classes = self.classes.len();
        shape.ones.clear();
        let column_places = &component.places[Side::Columns];
        for (place, &row) in (0..).zip(&component.lines[Side::Rows]) {
            let columns = ones.partners(Side::Rows, row).iter();
            shape.ones.extend(columns.map(|&column| (place, column_places[column as usize])));
            if shape.ones.len() > MOST_ONES {
                return None;
            }
        }
        (shape.classes <= FEW_CLASSES || shape.ones.len() <= ONES_PER_CLASS * shape.classes)
            .then_some(())
    }
}
