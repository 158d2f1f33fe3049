//! Finds every way in which one small component can fail to match.
//!
//! A decision tree runs over the component's classes. A branch ends when some lines have too few
//! partners, or when a matching exists however the other classes fall.

use std::collections::BTreeSet;

use oit_core::Lists;
use oit_core::bipartite::Matcher;
use oit_core::refutation::{Fact, Side};

use crate::components::{BySide, SIDES};

/// Up to this many classes the whole tree is affordable.
pub const FEW_CLASSES: usize = 10;
/// Up to this many it may have a leaf for each pair, as "at most one" does. Beyond, it must be close to a path.
const MOST_PAIRED: usize = 64;

/// A component with its lines and its classes numbered from 0, so that copies of a gadget are equal.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Shape {
    pub classes: usize,
    /// For each line, the fact under which it is kept.
    pub keeps: BySide<Vec<Fact>>,
    /// Each 1's row and column.
    pub ones: Vec<(u32, u32)>,
}

/// Lines of a shape that cannot all be kept while their `starred` partners are not.
pub struct Obstacle {
    pub side: Side,
    pub lines: Vec<u32>,
    pub starred: Vec<u32>,
}

/// Obstacles that together say exactly when the shape fails, unless the tree is too large.
pub fn obstacles(shape: &Shape) -> Option<Vec<Obstacle>> {
    let by_row = Lists::grouping(shape.keeps[Side::Rows].len(), shape.ones.iter().copied());
    let by_column = by_row.transposed(shape.keeps[Side::Columns].len());
    let mut tree = Tree {
        partners: BySide::of(by_row, by_column),
        keeps: &shape.keeps,
        values: vec![None; shape.classes],
        nodes_left: match shape.classes {
            classes @ ..=FEW_CLASSES => 2 << classes,
            classes @ ..=MOST_PAIRED => 2 * classes * classes,
            classes => 8 * classes,
        },
        clauses: BTreeSet::new(),
        obstacles: Vec::new(),
    };
    tree.grow()?;
    Some(tree.obstacles)
}

struct Tree<'a> {
    partners: BySide<Lists>,
    keeps: &'a BySide<Vec<Fact>>,
    /// The classes' values on the present branch.
    values: Vec<Option<bool>>,
    nodes_left: usize,
    /// What the obstacles so far say, so that none is said twice.
    clauses: BTreeSet<BTreeSet<Fact>>,
    obstacles: Vec<Obstacle>,
}

impl Tree<'_> {
    /// `None` if the nodes run out.
    fn grow(&mut self) -> Option<()> {
        self.nodes_left = self.nodes_left.checked_sub(1)?;
        let obstacles = SIDES.into_iter().filter_map(|side| self.obstacle(side));
        if let Some(obstacle) = obstacles.min_by_key(|obstacle| obstacle.lines.len()) {
            let side = obstacle.side;
            let dropped = obstacle.lines.iter().map(|&line| !self.keeps[side][line as usize]);
            let kept = obstacle.starred.iter().map(|&line| self.keeps[side.other()][line as usize]);
            if self.clauses.insert(dropped.chain(kept).collect()) {
                self.obstacles.push(obstacle);
            }
        } else if let Some(class) = SIDES.into_iter().find_map(|side| self.branching_class(side)) {
            for value in [true, false] {
                self.values[class] = Some(value);
                self.grow()?;
            }
            self.values[class] = None;
        }
        Some(())
    }

    /// Lines that are surely kept, and have too few partners that may be.
    fn obstacle(&self, side: Side) -> Option<Obstacle> {
        let lines = self.shortage(
            side,
            |line| self.is_certain(line),
            |_, partner| self.is_possible(partner),
        )?;
        let partners = lines.iter().flat_map(|&line| self.partners[side].get(line)).copied();
        let keeps = &self.keeps[side.other()];
        let starred: BTreeSet<u32> =
            partners.filter(|&partner| !self.is_possible(keeps[partner as usize])).collect();
        Some(Obstacle { side, lines, starred: starred.into_iter().collect() })
    }

    /// An open class that stands in the way of a matching that is safe whatever happens.
    /// A row and a column that the same fact keeps make a safe pair.
    fn branching_class(&self, side: Side) -> Option<usize> {
        let is_safe =
            |line, partner| line == partner || self.is_certain(line) && self.is_certain(partner);
        let lines = self.shortage(side, |line| self.is_possible(line), is_safe)?;
        let own = lines.iter().map(|&line| self.keeps[side][line as usize]);
        let partners = lines.iter().flat_map(|&line| self.partners[side].get(line));
        let involved =
            own.chain(partners.map(|&partner| self.keeps[side.other()][partner as usize]));
        involved.map(|fact| fact.subject() as usize).find(|&class| self.values[class].is_none())
    }

    /// Some lines that need a partner and cannot all have one, through the usable cells. Lines are
    /// judged by the facts that keep them.
    fn shortage(
        &self,
        side: Side,
        needs_partner: impl Fn(Fact) -> bool,
        is_usable: impl Fn(Fact, Fact) -> bool,
    ) -> Option<Vec<u32>> {
        let (own, other) = (&self.keeps[side], &self.keeps[side.other()]);
        let cells = self.partners[side].pairs();
        let cells =
            cells.filter(|&(line, partner)| is_usable(own[line as usize], other[partner as usize]));
        let table = Lists::grouping(own.len().max(other.len()), cells);
        let mut matcher = Matcher::new(&table);
        let mut lines = (0..own.len() as u32).filter(|&line| needs_partner(own[line as usize]));
        lines.find_map(|line| matcher.augment(line).err()).map(|shortage| shortage.rows)
    }

    fn is_certain(&self, fact: Fact) -> bool {
        self.values[fact.subject() as usize] == Some(fact.value())
    }

    fn is_possible(&self, fact: Fact) -> bool {
        !self.is_certain(!fact)
    }
}
