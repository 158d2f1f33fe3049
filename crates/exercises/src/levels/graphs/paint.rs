//! The puzzle in which the reader colours a graph. The entry (v, c) gives vertex v the colour c.

use oit_core::Cell;
use oit_core::design::colouring::{B, ColouringGadget, F, FIRST_NEW, Obstacle, T, vertex_name};
use oit_figures::textbook::colouring::Sketch;
use oit_figures::{Ink, Target};
use oit_frame::panel;

use crate::answering::answer::{entry_in, with_entry};
use crate::levels::puzzle::{Attempt, Fault, Puzzle, PuzzleView};

pub struct Paint(ColouringGadget);

impl Paint {
    /// Each vertex's colour is forced by those before it.
    pub fn new() -> Self {
        let [u1, u2, u3, u4, u5] = [6, 7, 8, 9, 10];
        let edges = vec![
            [T, u4],
            [F, u4],
            [T, u5],
            [u4, u5],
            [u4, u2],
            [u2, u5],
            [u3, u4],
            [u2, u3],
            [u1, u2],
            [u1, u3],
        ];
        let ordered =
            edges.into_iter().map(|[one, other]: [u32; 2]| [one.min(other), one.max(other)]);
        Self(ColouringGadget { extra: 5, edges: ordered.collect() })
    }

    fn colours(&self, answer: &[Target]) -> Vec<Option<u32>> {
        let colour = |vertex| {
            if vertex <= B {
                Some(vertex)
            } else {
                entry_in(answer, vertex).filter(|&colour| colour <= B)
            }
        };
        (0..self.0.vertices()).map(colour).collect()
    }

    fn clash(&self, colours: &[Option<u32>]) -> Option<[u32; 2]> {
        let clashes = |&[from, to]: &[u32; 2]| {
            colours[to as usize].is_some() && colours[from as usize] == colours[to as usize]
        };
        self.0.edges.iter().copied().find(clashes)
    }
}

impl Puzzle for Paint {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        let colours = self.colours(&attempt.answer);
        let obstacle = self.clash(&colours).map(|ends| (Obstacle::Clash(ends), Ink::Conflict));
        let sketch = Sketch {
            gadget: &self.0,
            literals: &[],
            colours: &colours,
            obstacle,
            is_open: false,
            held: None,
        };
        let caption = match self.judge(&attempt.answer) {
            _ if attempt.answer.is_empty() => {
                "Press a blank vertex to colour it T. Press again for F, and again for B.".into()
            }
            Ok(()) => "Every vertex differs from its neighbours.".into(),
            Err(fault) => fault.reason,
        };
        PuzzleView {
            lead: Some(panel("Graph", sketch.network())),
            caption,
            ..PuzzleView::default()
        }
    }

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        match target {
            Target::Vertex(vertex) if (FIRST_NEW..self.0.vertices()).contains(&vertex) => {
                let next = self.colours(&attempt.answer)[vertex as usize]
                    .map_or(T, |colour| (colour + 1) % 3);
                Attempt { answer: with_entry(&attempt.answer, Cell::new(vertex, next)), case: None }
            }
            _ => attempt.clone(),
        }
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        let colours = self.colours(answer);
        if let Some([one, other]) = self.clash(&colours).map(|ends| ends.map(vertex_name)) {
            return Err(format!("{one} and {other} are joined, and have one colour. Press again for the next colour.").into());
        }
        match (FIRST_NEW..self.0.vertices()).find(|&vertex| colours[vertex as usize].is_none()) {
            Some(blank) => Err(format!("{} has no colour yet.", vertex_name(blank)).into()),
            None => Ok(()),
        }
    }

    fn model(&self) -> Vec<Target> {
        let entry =
            |(vertex, colour): (u32, Option<u32>)| Some(Target::Entry(Cell::new(vertex, colour?)));
        (0..).zip(self.0.colour(&[]).colours).skip(FIRST_NEW as usize).filter_map(entry).collect()
    }
}
