//! Classic families that played no part in tuning the solver. Keep it so: they show what to expect
//! on a formula that it has not met.

use fastrand::Rng;
use oit_core::{Formula, Literal};

use super::builder::Builder;

/// A random graph, with a variable for each vertex and colour.
pub fn colouring(vertices: usize, edges: usize, colours: usize, seed: u64) -> Formula {
    let (mut builder, mut rng) = (Builder::default(), Rng::with_seed(seed));
    let coloured: Vec<Vec<Literal>> = (0..vertices).map(|_| builder.word(colours)).collect();
    for choices in &coloured {
        builder.any(choices);
    }
    for _ in 0..edges {
        let from = rng.u32(..vertices as u32) as usize;
        let to = (from + rng.u32(1..vertices as u32) as usize) % vertices;
        for (&one, &other) in coloured[from].iter().zip(&coloured[to]) {
            builder.any(&[!one, !other]);
        }
    }
    builder.formula
}

/// A complete graph's edges in two colours, with no clique of `red` in one or of `blue` in the other.
pub fn ramsey(vertices: usize, red: u32, blue: u32) -> Formula {
    let mut builder = Builder::default();
    let is_red: Vec<Vec<Literal>> = (0..vertices).map(|vertex| builder.word(vertex)).collect();
    for set in (0..1u32 << vertices).filter(|set| [red, blue].contains(&set.count_ones())) {
        let members = (0..vertices).filter(|vertex| set >> vertex & 1 == 1);
        let below = |high: usize| {
            members.clone().take_while(move |&low| low < high).map(move |low| [high, low])
        };
        let edges: Vec<Literal> =
            members.clone().flat_map(below).map(|[high, low]| is_red[high][low]).collect();
        if set.count_ones() == red {
            builder.any(&edges.iter().map(|&edge| !edge).collect::<Vec<_>>());
        }
        if set.count_ones() == blue {
            builder.any(&edges);
        }
    }
    builder.formula
}

/// The numbers up to `last` in some colours, with no x + y = z in one colour.
pub fn schur(last: usize, colours: usize) -> Formula {
    let mut builder = Builder::default();
    let coloured: Vec<Vec<Literal>> = (0..last).map(|_| builder.word(colours)).collect();
    for sum in 1..=last {
        builder.any(&coloured[sum - 1]);
        for (small, colour) in
            (1..=sum / 2).flat_map(|small| (0..colours).map(move |colour| (small, colour)))
        {
            builder.any(&[small, sum - small, sum].map(|number| !coloured[number - 1][colour]));
        }
    }
    builder.formula
}

/// Two copies of each number up to `pairs` in a row, with k places between the two copies of k.
pub fn langford(pairs: usize) -> Formula {
    let mut builder = Builder::default();
    let mut places = vec![Vec::new(); 2 * pairs];
    for number in 1..=pairs {
        let starts = builder.word(2 * pairs - number - 1);
        builder.any(&starts);
        builder.at_most_one(&starts);
        for (first, start) in starts.into_iter().enumerate() {
            places[first].push(start);
            places[first + number + 1].push(start);
        }
    }
    for fillers in &places {
        builder.any(fillers);
        builder.at_most_one(fillers);
    }
    builder.formula
}

/// A partial order in which every element has another below it, which no finite one has.
pub fn ordering(elements: usize) -> Formula {
    let mut builder = Builder::default();
    let is_above: Vec<Vec<Literal>> = (0..elements).map(|_| builder.word(elements)).collect();
    for (top, under_top) in is_above.iter().enumerate() {
        builder.any(under_top);
        builder.any(&[!under_top[top]]);
        for (middle, under_middle) in
            is_above.iter().enumerate().filter(|&(middle, _)| middle != top)
        {
            for bottom in (0..elements).filter(|&bottom| bottom != middle) {
                builder.any(&[!under_top[middle], !under_middle[bottom], under_top[bottom]]);
            }
        }
    }
    builder.formula
}
