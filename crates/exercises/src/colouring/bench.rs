//! Where a colouring gadget is drawn and tried.

use oit_core::Cell;
use oit_core::design::colouring::{
    ColouringGadget, FIRST_LITERAL, FIRST_NEW, MOST_NEW, Obstacle, vertex_name,
};
use oit_core::words::listed;
use oit_figures::textbook::colouring::Sketch;
use oit_figures::{Ink, Target};
use oit_frame::{Panel, panel};

use crate::answering::joining::{self, Pressed};

#[derive(Clone, Copy)]
pub struct Bench {
    pub literals: &'static [&'static str],
    /// The fewest and the most new vertices. With none at all, edges join the given ones.
    pub extra: [u32; 2],
}

/// A gadget that is being drawn. As an answer, it is an entry for each edge, the item with the
/// number of its last new vertex, and any vertex that is held.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    pub gadget: ColouringGadget,
    pub held: Option<u32>,
}

impl Draft {
    pub fn of(gadget: ColouringGadget) -> Self {
        Self { gadget, held: None }
    }

    pub fn answer(&self) -> Vec<Target> {
        let edges = self.gadget.edges.iter().map(|&[from, to]| Target::Entry(Cell::new(from, to)));
        let last = self.gadget.extra.checked_sub(1).map(Target::Item);
        last.into_iter().chain(edges).chain(self.held.map(Target::Vertex)).collect()
    }

    /// With this many new vertices, and none of the edges of those that go.
    pub fn resized(&self, extra: u32) -> Self {
        let mut gadget = ColouringGadget { extra, ..self.gadget.clone() };
        gadget.edges.retain(|ends| ends[1] < FIRST_NEW + extra);
        Self::of(gadget)
    }
}

impl Bench {
    /// For a clause of three.
    pub const CLAUSE: Self = Self { literals: &["a", "b", "c"], extra: [0, MOST_NEW] };

    /// Passes over whatever does not fit.
    pub fn read(&self, answer: &[Target]) -> Draft {
        let [fewest, most] = self.extra;
        let mut gadget = ColouringGadget { extra: fewest, edges: Vec::new() };
        for &target in answer {
            if let Target::Item(last) = target {
                gadget.extra = last.saturating_add(1).clamp(fewest, most);
            }
        }
        for &target in answer {
            if let Some(ends) = joining::press(None, target).ends
                && self.may_join(&gadget, ends)
                && !gadget.edges.contains(&ends)
            {
                gadget.edges.push(ends);
            }
        }
        Draft { held: joining::held(answer).filter(|&vertex| self.has(&gadget, vertex)), gadget }
    }

    /// An edge that may not be drawn leaves one end held, so that [`Self::prompt`] can say why.
    pub fn pressed(&self, Draft { mut gadget, held }: Draft, target: Target) -> Draft {
        let held = match joining::press(held, target) {
            Pressed { ends: Some(ends), .. } if self.may_join(&gadget, ends) => {
                gadget.toggle(ends);
                None
            }
            Pressed { ends: Some([_, end]), .. } => held.or(Some(end)),
            Pressed { held, .. } => held,
        };
        Draft { held: held.filter(|&vertex| self.has(&gadget, vertex)), gadget }
    }

    fn has(&self, gadget: &ColouringGadget, vertex: u32) -> bool {
        vertex < FIRST_LITERAL + self.literals.len() as u32
            || (FIRST_NEW..gadget.vertices()).contains(&vertex)
    }

    fn may_join(&self, gadget: &ColouringGadget, [low, high]: [u32; 2]) -> bool {
        let first_own = if self.extra[1] == 0 { FIRST_LITERAL } else { FIRST_NEW };
        self.has(gadget, low) && self.has(gadget, high) && high >= first_own
    }

    fn name(&self, vertex: u32) -> String {
        let literal = self.literals.get(vertex.wrapping_sub(FIRST_LITERAL) as usize);
        literal.map_or_else(|| vertex_name(vertex), |&name| name.into())
    }

    /// What to do next.
    pub fn prompt(&self, Draft { gadget, held }: &Draft) -> String {
        match *held {
            Some(vertex) if vertex < FIRST_NEW && self.extra[1] > 0 => format!(
                "Now press a new vertex, such as u1. Other clauses share {}, so each edge needs a new vertex at one end.",
                self.name(vertex)
            ),
            Some(vertex) => format!("Now press the vertex to join to {}.", self.name(vertex)),
            None if gadget.extra == 0 && self.extra[1] > 0 => {
                "Add a vertex. Then press two vertices to draw or remove an edge.".into()
            }
            None => "Press two vertices to draw or remove an edge. Press a case to try it.".into(),
        }
    }

    /// What happens when the literals have these colours.
    pub fn outcome(&self, gadget: &ColouringGadget, inputs: &[u32]) -> String {
        let setting = |(name, &colour): (&&str, &u32)| format!("{name} = {}", vertex_name(colour));
        let event = match gadget.colour(inputs).obstacle {
            None if gadget.extra == 0 => "no edge joins two vertices of one colour".into(),
            None => "the new vertices can be coloured, as shown".into(),
            Some(Obstacle::Clash([from, to])) => format!(
                "the edge from {} to {} joins two of one colour",
                self.name(from),
                self.name(to)
            ),
            Some(Obstacle::Stuck { vertex, is_forced }) => format!(
                "{} {} is left with no colour",
                if is_forced {
                    "the colours shown are forced, and"
                } else {
                    "every way to colour gets stuck. In this one,"
                },
                self.name(vertex)
            ),
        };
        format!("With {}, {event}.", listed(self.literals.iter().zip(inputs).map(setting)))
    }

    /// `case` has the literals' colours, and whether they should be allowed.
    pub fn picture(
        &self,
        Draft { gadget, held }: &Draft,
        case: Option<(&[u32], bool)>,
        is_open: bool,
    ) -> Panel {
        let attempt = case.map(|(inputs, _)| gadget.colour(inputs));
        let ink =
            if case.is_some_and(|(_, is_wanted)| is_wanted) { Ink::Conflict } else { Ink::Muted };
        let sketch = Sketch {
            gadget,
            literals: self.literals,
            colours: attempt.as_ref().map_or(&[], |attempt| &attempt.colours),
            obstacle: attempt.as_ref().and_then(|attempt| Some((attempt.obstacle?, ink))),
            is_open,
            held: *held,
        };
        panel("Gadget", sketch.network())
    }
}
