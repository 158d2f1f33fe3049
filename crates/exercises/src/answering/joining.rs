//! Drawing a line by pressing one end and then the other, or by dragging. The first end waits in
//! the answer as a vertex, so Undo lets go of it.

use oit_figures::Target;

/// What a press leaves.
#[derive(Default)]
pub struct Pressed {
    /// The end that now waits for another.
    pub held: Option<u32>,
    /// The ends of a line to draw or to rub out, the lower first.
    pub ends: Option<[u32; 2]>,
}

pub fn held(answer: &[Target]) -> Option<u32> {
    answer.iter().find_map(|&target| match target {
        Target::Vertex(vertex) => Some(vertex),
        _ => None,
    })
}

/// A line, whether pressed or dragged out, comes as the entry with the numbers of its ends.
pub fn press(held: Option<u32>, target: Target) -> Pressed {
    let [from, to] = match (held, target) {
        (None, Target::Vertex(vertex)) => return Pressed { held: Some(vertex), ends: None },
        (Some(from), Target::Vertex(to)) => [from, to],
        (_, Target::Entry(line)) => [line.row, line.column],
        _ => return Pressed::default(),
    };
    Pressed { held: None, ends: (from != to).then_some([from.min(to), from.max(to)]) }
}
