//! One-in-Four as a min-cost flow (paper, §5): source, row blocks, rows, columns, column blocks,
//! sink. Every arc carries at most one unit. This is the method to watch, not the fastest.

use oit_core::weights::Amount;
use oit_core::{Cell, Weights};

pub struct Flow {
    /// The first node of each of the six ranks, and then the count of nodes.
    pub ranks: [usize; 7],
    pub arcs: Vec<Arc>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arc {
    pub ends: [usize; 2],
    pub cost: Amount,
    pub used: bool,
}

/// The cheapest known way from the source to a node.
#[derive(Clone, Copy)]
struct Route {
    cost: Amount,
    last_arc: usize,
}

impl Flow {
    /// The network, with no flow in it yet.
    pub fn new(weights: &Weights) -> Self {
        let (size, blocks) = (weights.size as usize, weights.size as usize / 2);
        let ranks =
            [0, 1, 1 + blocks, 1 + 3 * blocks, 1 + 5 * blocks, 1 + 6 * blocks, 2 + 6 * blocks];
        let [source, row_blocks, rows, columns, column_blocks, sink, _] = ranks;
        let mut arcs = Vec::new();
        let mut add = |from, to, cost| arcs.push(Arc { ends: [from, to], cost, used: false });
        for block in 0..blocks {
            add(source, row_blocks + block, 0);
            add(column_blocks + block, sink, 0);
        }
        for line in 0..size {
            add(row_blocks + line / 2, rows + line, 0);
            add(columns + line, column_blocks + line / 2, 0);
            for column in (0..size).filter(|column| column / 2 != line / 2) {
                if let Some(cost) = weights.get(Cell::new(line as u32, column as u32)) {
                    add(rows + line, columns + column, cost);
                }
            }
        }
        Self { ranks, arcs }
    }

    /// Sends one more unit by the cheapest way (Bellman and Ford's), and returns its arcs.
    pub fn send(&mut self) -> Option<Vec<usize>> {
        let [source, .., sink, nodes] = self.ranks;
        let mut routes: Vec<Option<Route>> = vec![None; nodes];
        routes[source] = Some(Route { cost: 0, last_arc: 0 });
        for _ in 0..nodes {
            for (index, arc) in self.arcs.iter().map(Arc::residual).enumerate() {
                let [from, to] = arc.ends;
                let Some(so_far) = routes[from] else { continue };
                let cost = so_far.cost + arc.cost;
                if routes[to].is_none_or(|known| cost < known.cost) {
                    routes[to] = Some(Route { cost, last_arc: index });
                }
            }
        }
        let (mut path, mut node) = (Vec::new(), sink);
        while node != source {
            let index = routes[node]?.last_arc;
            path.push(index);
            [node, _] = self.arcs[index].residual().ends;
        }
        for &index in &path {
            self.arcs[index].used ^= true;
        }
        Some(path)
    }

    pub fn cost(&self) -> Amount {
        self.arcs.iter().filter(|arc| arc.used).map(|arc| arc.cost).sum()
    }
}

impl Arc {
    /// The way that one more unit can go: a used arc leads backwards, and refunds its cost.
    fn residual(&self) -> Self {
        let [from, to] = self.ends;
        if self.used { Self { ends: [to, from], cost: -self.cost, used: false } } else { *self }
    }
}
