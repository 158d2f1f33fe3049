//! Turns a small component into clauses: one for each way in which it can fail to match.
//!
//! A decision tree runs over the component's classes. A branch ends when some lines have too few
//! partners, or when a matching exists however the other classes fall.

use std::collections::BTreeSet;

use oit_core::Lists;
use oit_core::bipartite::Matcher;
use oit_core::refutation::{Fact, Side};
use rustc_hash::FxHashMap;

use crate::classes::Classes;
use crate::components::{Component, Ones, SIDES};

/// Up to this many classes the whole tree is affordable. With more, it must be close to a path.
const FEW_CLASSES: usize = 10;
/// Long SAT and NAE gadgets are this sparse. A denser component is not worth the attempt.
const CELLS_PER_CLASS: usize = 6;
/// Bounds the time and the depth of recursion spent on one shape.
const MOST_CLASSES: usize = 400;
const MOST_CELLS: usize = 4_000;

/// Lines that cannot all be kept while `starred` partners are not. Numbers are places in a shape.
pub struct Obstacle {
    pub side: Side,
    pub lines: Vec<u32>,
    pub starred: Vec<u32>,
}

/// Gadgets repeat, so each shape is compiled once.
#[derive(Default)]
pub struct Compiler {
    known: FxHashMap<Vec<u32>, Option<Vec<Obstacle>>>,
    /// The counts of rows and columns, the fact that keeps each line, and each 1's two places.
    key: Vec<u32>,
    classes: Vec<Fact>,
}

impl Compiler {
    /// Obstacles that together say exactly when the component fails, if there are few enough.
    pub fn compile(
        &mut self,
        ones: &Ones,
        classes: &Classes,
        component: &Component,
        column_places: &[u32],
    ) -> Option<&[Obstacle]> {
        self.key.clear();
        self.classes.clear();
        self.key.extend(component.iter().map(|lines| lines.len() as u32));
        for &line in component.iter().flatten() {
            let keeps = classes.lift(Fact(line));
            let seen = self.classes.iter().position(|it| it.subject() == keeps.subject());
            let place = seen.unwrap_or(self.classes.len());
            self.classes.extend(seen.is_none().then_some(keeps));
            self.key.push(Fact::new(place as u32, self.classes[place] == keeps).0);
            if place > MOST_CLASSES {
                return None;
            }
        }
        for (place, &row) in (0..).zip(&component[0]) {
            let columns = ones.partners(Side::Rows, row).iter();
            self.key.extend(columns.flat_map(|&column| [place, column_places[column as usize]]));
            if self.key.len() > 2 * MOST_CELLS {
                return None;
            }
        }
        let cells = (self.key.len() - 2 - component[0].len() - component[1].len()) / 2;
        if self.classes.len() > FEW_CLASSES && cells > CELLS_PER_CLASS * self.classes.len() {
            return None;
        }
        if !self.known.contains_key(&self.key) {
            let mut tree = Tree::new(&self.key, self.classes.len());
            self.known.insert(self.key.clone(), tree.grow().map(|()| tree.obstacles));
        }
        self.known[&self.key].as_deref()
    }
}

struct Tree {
    partners: [Lists; 2],
    keeps: [Vec<Fact>; 2],
    values: Vec<Option<bool>>,
    nodes_left: usize,
    clauses: BTreeSet<BTreeSet<Fact>>,
    obstacles: Vec<Obstacle>,
}

impl Tree {
    fn new(key: &[u32], classes: usize) -> Self {
        let (rows, columns) = (key[0] as usize, key[1] as usize);
        let (keeps, cells) = key[2..].split_at(rows + columns);
        let by_row = Lists::grouping(rows, cells.chunks(2).map(|cell| (cell[0], cell[1])));
        let by_column = by_row.transposed(columns);
        Self {
            partners: [by_row, by_column],
            keeps: [&keeps[..rows], &keeps[rows..]]
                .map(|it| it.iter().copied().map(Fact).collect()),
            values: vec![None; classes],
            nodes_left: if classes <= FEW_CLASSES { 2 << classes } else { 8 * classes },
            clauses: BTreeSet::new(),
            obstacles: Vec::new(),
        }
    }

    fn grow(&mut self) -> Option<()> {
        self.nodes_left = self.nodes_left.checked_sub(1)?;
        if let Some(obstacle) =
            SIDES.into_iter().filter_map(|side| self.obstacle(side)).min_by_key(|it| it.lines.len())
        {
            let side = obstacle.side as usize;
            let dropped = obstacle.lines.iter().map(|&line| !self.keeps[side][line as usize]);
            let kept = obstacle.starred.iter().map(|&line| self.keeps[1 - side][line as usize]);
            if self.clauses.insert(dropped.chain(kept).collect()) {
                self.obstacles.push(obstacle);
            }
        } else if let Some(class) = self.doubt(0).or_else(|| self.doubt(1)) {
            for value in [true, false] {
                self.values[class] = Some(value);
                self.grow()?;
            }
            self.values[class] = None;
        }
        Some(())
    }

    fn value(&self, fact: Fact) -> Option<bool> {
        self.values[fact.subject() as usize].map(|value| value == fact.value())
    }

    /// Lines that are surely kept, and have too few partners that may be.
    fn obstacle(&self, side: Side) -> Option<Obstacle> {
        let possible = |fact| self.value(fact) != Some(false);
        let certain = |fact| self.value(fact) == Some(true);
        let lines = self.shortage(side as usize, &certain, &|_, partner| possible(partner))?;
        let partners = lines.iter().flat_map(|&line| self.partners[side as usize].get(line));
        let keeps = &self.keeps[side.other() as usize];
        let starred = partners.copied().filter(|&partner| !possible(keeps[partner as usize]));
        let starred = starred.collect::<BTreeSet<_>>().into_iter().collect();
        Some(Obstacle { side, lines, starred })
    }

    /// An open class that stands in the way of a matching that is safe whatever happens.
    /// A row and a column that the same fact keeps make a safe pair.
    fn doubt(&self, side: usize) -> Option<usize> {
        let certain = |fact| self.value(fact) == Some(true);
        let safe = |line, partner| line == partner || certain(line) && certain(partner);
        let lines = self.shortage(side, &|fact| self.value(fact) != Some(false), &safe)?;
        let own = lines.iter().map(|&line| self.keeps[side][line as usize]);
        let partners = lines.iter().flat_map(|&line| self.partners[side].get(line));
        let mut involved = own.chain(partners.map(|&it| self.keeps[1 - side][it as usize]));
        involved.find(|&fact| self.value(fact).is_none()).map(|fact| fact.subject() as usize)
    }

    /// Some `needy` lines that cannot all be matched through `usable` cells.
    fn shortage(
        &self,
        side: usize,
        needy: &dyn Fn(Fact) -> bool,
        usable: &dyn Fn(Fact, Fact) -> bool,
    ) -> Option<Vec<u32>> {
        let (own, other) = (&self.keeps[side], &self.keeps[1 - side]);
        let cells = self.partners[side].pairs();
        let cells = cells.filter(|&(line, it)| usable(own[line as usize], other[it as usize]));
        let table = Lists::grouping(own.len().max(other.len()), cells);
        let mut matcher = Matcher::new(&table);
        let mut lines = (0..own.len() as u32).filter(|&line| needy(own[line as usize]));
        lines.find_map(|line| matcher.augment(line).err()).map(|shortage| shortage.rows)
    }
}
