//! The graphs of the textbook's reductions, drawn as textbooks do: a clause's vertices stand together.
//! As in the matrix, blue edges hold the values and orange ones belong to a clause.

pub mod colouring;
pub mod vertex_sets;

use oit_core::Cell;

use crate::network::{Link, Network};
use crate::{Pen, Target};

/// In a network that is open, an edge is pressed as the entry with the numbers of its ends.
fn edge([from, to]: [u32; 2], pen: Pen) -> Link {
    Link {
        target: Some(Target::Entry(Cell::new(from, to))),
        ..Link::new(from as usize, to as usize, pen)
    }
}

/// Says what is joined to what, and keeps the links clear of other nodes.
fn finished(mut network: Network) -> Network {
    let spell = |link: &Link| link.ends.map(|end| network.nodes[end].label.as_str()).join(" to ");
    let edges: Vec<String> = network.links.iter().map(spell).collect();
    network.description = match edges.len() {
        0 => format!("{} vertices, and no edges.", network.nodes.len()),
        1..=30 => {
            format!("{} vertices, with edges from {}.", network.nodes.len(), edges.join(", "))
        }
        count => format!("{} vertices, with {count} edges.", network.nodes.len()),
    };
    for link in network.links.iter_mut().filter(|_| !network.is_open) {
        link.target = None;
    }
    network.with_links_clear()
}
