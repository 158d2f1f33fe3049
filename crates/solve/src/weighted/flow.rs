//! One-in-Four as a min-cost flow (paper, §5): source, row blocks, rows, columns, column blocks,
//! sink. Every arc carries at most one unit. This is the method to watch, not the fastest.

use oit_core::{Cell, Weights};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arc {
    pub ends: [usize; 2],
    pub cost: i64,
    pub used: bool,
}

pub struct Flow {
    /// The first node of each of the six ranks, and then the count of nodes.
    pub ranks: [usize; 7],
    pub arcs: Vec<Arc>,
}

impl Flow {
    pub fn new(weights: &Weights) -> Self {
        let (size, blocks) = (weights.size as usize, weights.size as usize / 2);
        let ranks =
            [0, 1, 1 + blocks, 1 + 3 * blocks, 1 + 5 * blocks, 1 + 6 * blocks, 2 + 6 * blocks];
        let mut arcs = Vec::new();
        let mut add = |from, to, cost| arcs.push(Arc { ends: [from, to], cost, used: false });
        for block in 0..blocks {
            add(ranks[0], ranks[1] + block, 0);
            add(ranks[4] + block, ranks[5], 0);
        }
        for line in 0..size {
            add(ranks[1] + line / 2, ranks[2] + line, 0);
            add(ranks[3] + line, ranks[4] + line / 2, 0);
            for column in (0..size).filter(|column| column / 2 != line / 2) {
                weights
                    .get(Cell::new(line as u32, column as u32))
                    .into_iter()
                    .for_each(|cost| add(ranks[2] + line, ranks[3] + column, cost));
            }
        }
        Self { ranks, arcs }
    }

    /// Sends one more unit by the cheapest way (Bellman and Ford's), and returns its arcs.
    pub fn send(&mut self) -> Option<Vec<usize>> {
        let mut best: Vec<Option<(i64, usize)>> = vec![None; self.ranks[6]];
        best[0] = Some((0, 0));
        let leads = |arc: &Arc| {
            if arc.used { ([arc.ends[1], arc.ends[0]], -arc.cost) } else { (arc.ends, arc.cost) }
        };
        for _ in 0..self.ranks[6] {
            for (index, ([from, to], cost)) in self.arcs.iter().map(leads).enumerate() {
                if let Some((so_far, _)) =
                    best[from].filter(|it| best[to].is_none_or(|old| it.0 + cost < old.0))
                {
                    best[to] = Some((so_far + cost, index));
                }
            }
        }
        let (mut path, mut node) = (Vec::new(), self.ranks[5]);
        while node != 0 {
            let (_, index) = best[node]?;
            path.push(index);
            node = leads(&self.arcs[index]).0[0];
        }
        path.iter().for_each(|&index| self.arcs[index].used ^= true);
        Some(path)
    }

    pub fn cost(&self) -> i64 {
        self.arcs.iter().filter(|arc| arc.used).map(|arc| arc.cost).sum()
    }
}
