//! Puzzles in which the reader picks vertices: an independent set, or a vertex cover.

use oit_core::words::counted;
use oit_figures::textbook::vertex_sets::Vertices;
use oit_figures::{Ink, Point, Target};
use oit_frame::panel;

use crate::answering::answer::toggled;
use crate::answering::question::{self, Question, Reply};
use crate::levels::puzzle::{Attempt, Fault, Puzzle, PuzzleView};

pub struct Choose {
    vertices: Vertices,
    edges: Vec<[u32; 2]>,
    /// A right choice. Any other is as large.
    model: &'static [u32],
    /// For a cover, the edges that the graph lacks.
    complement: Option<Vec<[u32; 2]>>,
    questions: Vec<Question>,
}

impl Choose {
    /// In the Petersen graph.
    pub fn independent_set() -> Self {
        let place = |vertex: u32| {
            Point::on_circle(f64::from(vertex) / 5.0) * if vertex < 5 { 122.0 } else { 60.0 }
        };
        let edges = (0..5).flat_map(|vertex| {
            [[vertex, (vertex + 1) % 5], [vertex, vertex + 5], [vertex + 5, (vertex + 2) % 5 + 5]]
        });
        Self {
            vertices: Vertices::at((0..10).map(place)),
            edges: edges.collect(),
            model: &[0, 2, 8, 9],
            complement: None,
            questions: Vec::new(),
        }
    }

    pub fn vertex_cover() -> Self {
        let (occurrences, edges) = super::conflicts(super::THREE_CLAUSES);
        let objection = "The swapped graph circles them. Had two of them been joined before, your cover would have missed that edge.";
        let question = Question {
            text: "Swap edges and non-edges. The three vertices that you left out are then joined…"
                .into(),
            choices: vec![Reply::wrong("not at all", objection), Reply::right("each to each")],
        };
        Self {
            vertices: Vertices::of_literals(&occurrences),
            edges,
            model: &[0, 3, 4, 6],
            complement: occurrences.agreements().ok().map(|graph| graph.edges),
            questions: vec![question],
        }
    }

    fn picks(&self, answer: &[Target]) -> Vec<u32> {
        (0..self.vertices.count())
            .filter(|&vertex| answer.contains(&Target::Vertex(vertex)))
            .collect()
    }

    /// Whether an edge joins two picks of an independent set, or has none of a cover.
    fn is_broken(&self, picks: &[u32], ends: [u32; 2]) -> bool {
        ends.iter().all(|end| picks.contains(end) == self.complement.is_none())
    }

    fn fault(&self, picks: &[u32]) -> Option<String> {
        let (count, wanted) = (picks.len(), self.model.len());
        let broken: Vec<[u32; 2]> =
            self.edges.iter().copied().filter(|&ends| self.is_broken(picks, ends)).collect();
        let names = broken.first().map(|ends| ends.map(|end| self.vertices.name(end)));
        Some(match (names, &self.complement) {
            (Some([one, other]), None) => {
                format!("{one} and {other} are joined. Press a pick to take it back.")
            }
            (Some([one, other]), Some(_)) => format!(
                "{count} of {wanted} picked. Still untouched: {}, such as that from {one} to {other}.",
                counted(broken.len(), "edge")
            ),
            (None, _) if count < wanted => format!("{count} of {wanted} picked."),
            (None, _) if count > wanted => {
                format!("That takes {count} vertices, and you have only {wanted}.")
            }
            (None, _) => return None,
        })
    }
}

impl Puzzle for Choose {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        let picks = self.picks(&attempt.answer);
        let pen = |ends| match (self.is_broken(&picks, ends), &self.complement) {
            (true, None) => Ink::Conflict.line(4.5),
            (false, Some(_)) => self.vertices.pen(ends).faded(0.3),
            _ => self.vertices.pen(ends),
        };
        let caption = match (self.fault(&picks), &self.complement) {
            _ if picks.is_empty() => "Press a vertex to pick it.".into(),
            (Some(fault), _) => fault,
            (None, None) => "Four picks, and no two are joined.".into(),
            (None, Some(_)) => {
                "Every edge is touched, and one vertex of each clause is left out.".into()
            }
        };
        let left_out: Vec<u32> = (0..self.vertices.count())
            .filter(|vertex| picks.len() >= self.model.len() && !picks.contains(vertex))
            .collect();
        PuzzleView {
            lead: Some(panel("Graph", self.vertices.network(&self.edges, &pen, &picks, false))),
            questions: self.questions.clone(),
            caption,
            figure: self.complement.as_ref().map(|edges| {
                panel("Edges and non-edges swapped", self.vertices.clique(edges, &left_out))
            }),
            ..PuzzleView::default()
        }
    }

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        let answer = match target {
            Target::Vertex(vertex) if vertex < self.vertices.count() => {
                toggled(&attempt.answer, target)
            }
            _ => question::click(&self.questions, &attempt.answer, target),
        };
        Attempt { answer, case: None }
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        self.fault(&self.picks(answer)).map_or(Ok(()), Err)?;
        Ok(question::judge(&self.questions, answer)?)
    }

    fn model(&self) -> Vec<Target> {
        self.model
            .iter()
            .copied()
            .map(Target::Vertex)
            .chain(question::model(&self.questions))
            .collect()
    }
}
