//! Puzzles in which the reader draws edges between literals, so that just the wanted picks are independent.

use oit_core::Cell;
use oit_core::words::listed;
use oit_figures::network::Network;
use oit_figures::textbook::vertex_sets::Vertices;
use oit_figures::{Ink, Target};
use oit_frame::panel;

use crate::answering::joining;
use crate::levels::cases;
use crate::levels::puzzle::{Attempt, Case, Fault, Puzzle, PuzzleView, Table};

pub struct Forbid {
    vertices: Vertices,
    /// The textbook's edges. Picks are wanted if these allow them.
    conflicts: Vec<[u32; 2]>,
    given: Vec<[u32; 2]>,
    /// The picks in each case.
    cases: Vec<Vec<u32>>,
    /// What is wrong with picks that are not wanted.
    objection: &'static str,
}

impl Forbid {
    pub fn one_clause() -> Self {
        let (occurrences, conflicts) = super::conflicts("(a | b | c)");
        let cases = [&[0][..], &[1], &[2], &[0, 1], &[0, 2], &[1, 2]].map(Vec::from).into();
        let objection = "that is two picks from one clause";
        Self {
            vertices: Vertices::of_literals(&occurrences),
            conflicts,
            given: Vec::new(),
            cases,
            objection,
        }
    }

    /// Each clause has its own edges already.
    pub fn two_clauses() -> Self {
        let (occurrences, conflicts) = super::conflicts("(a | b | c) & (!b | !a)");
        let given =
            conflicts.iter().copied().filter(|&[from, to]| (from < 3) == (to < 3)).collect();
        let cases = (0..3).flat_map(|first| [vec![first, 4], vec![first, 3]]).collect();
        let objection = "they cannot both be true";
        Self { vertices: Vertices::of_literals(&occurrences), conflicts, given, cases, objection }
    }

    fn drawn(&self, answer: &[Target]) -> Vec<[u32; 2]> {
        let mut edges = Vec::new();
        for ends in answer.iter().filter_map(|&target| joining::press(None, target).ends) {
            if ends[1] < self.vertices.count()
                && !self.given.contains(&ends)
                && !edges.contains(&ends)
            {
                edges.push(ends);
            }
        }
        edges
    }

    fn held(&self, answer: &[Target]) -> Option<u32> {
        joining::held(answer).filter(|&vertex| vertex < self.vertices.count())
    }

    fn names(&self, picks: &[u32]) -> Vec<&str> {
        picks.iter().map(|&pick| self.vertices.name(pick)).collect()
    }

    fn outcome(&self, drawn: &[[u32; 2]], picks: &[u32]) -> String {
        let (is_wanted, is_allowed) = (allows(&self.conflicts, picks), allows(drawn, picks));
        let event = match (is_allowed, is_wanted) {
            (false, _) => "an edge joins them".into(),
            (true, true) => "no edge is in the way".into(),
            (true, false) => format!("no edge is in the way, yet {}", self.objection),
        };
        format!(
            "With {} picked, {event}. {}",
            listed(self.names(picks)),
            cases::verdict(is_wanted, is_allowed)
        )
    }
}

fn allows(edges: &[[u32; 2]], picks: &[u32]) -> bool {
    !edges.iter().any(|ends| ends.iter().all(|end| picks.contains(end)))
}

fn answer_of(edges: &[[u32; 2]]) -> Vec<Target> {
    edges.iter().map(|&[from, to]| Target::Entry(Cell::new(from, to))).collect()
}

impl Puzzle for Forbid {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        let (drawn, held) = (self.drawn(&attempt.answer), self.held(&attempt.answer));
        let picks = attempt
            .case
            .and_then(|case| self.cases.get(case as usize))
            .map_or(&[][..], |picks| picks);
        let caption = match held {
            Some(vertex) => {
                format!("Now press the vertex to join to {}.", self.vertices.name(vertex))
            }
            None if picks.is_empty() => {
                "Press two vertices to draw or remove an edge. Press a case to try it.".into()
            }
            None if drawn.is_empty() => {
                self.outcome(&drawn, picks) + " Press two vertices to join them."
            }
            None => self.outcome(&drawn, picks),
        };
        let pen = |ends| match allows(&[ends], picks) {
            true => self.vertices.pen(ends),
            false if allows(&self.conflicts, picks) => Ink::Conflict.line(4.5),
            false => self.vertices.pen(ends).scaled(2.2),
        };
        let mut network =
            self.vertices.network(&[&self.given[..], &drawn].concat(), &pen, picks, true);
        for &pick in picks.iter().filter(|_| !allows(&drawn, picks)) {
            network.nodes[pick as usize].note = "not both".into();
        }
        let case = |(number, picks): (u32, &Vec<u32>)| Case {
            number,
            label: self.names(picks).join(", "),
            findings: cases::wish(allows(&self.conflicts, picks), allows(&drawn, picks)),
        };
        PuzzleView {
            lead: Some(panel("Graph", Network { spotlight: held.map(Target::Vertex), ..network })),
            caption,
            table: Some(Table::of_wishes("Picks", (0..).zip(&self.cases).map(case).collect())),
            ..PuzzleView::default()
        }
    }

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        let pressed = joining::press(self.held(&attempt.answer), target);
        let mut edges = self.drawn(&attempt.answer);
        match pressed.ends {
            Some(ends) if edges.contains(&ends) => edges.retain(|&other| other != ends),
            ends => edges.extend(ends),
        }
        let mut answer = answer_of(&self.drawn(&answer_of(&edges)));
        answer.extend(pressed.held.map(Target::Vertex));
        Attempt { answer, case: attempt.case }
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        let drawn = self.drawn(answer);
        for (case, picks) in (0..).zip(&self.cases) {
            if allows(&drawn, picks) != allows(&self.conflicts, picks) {
                return Err(Fault { reason: self.outcome(&drawn, picks), case: Some(case) });
            }
        }
        Ok(())
    }

    /// Two clauses open on the picks that contradict each other.
    fn first_case(&self) -> Option<u32> {
        (!self.given.is_empty()).then_some(0)
    }

    fn model(&self) -> Vec<Target> {
        answer_of(&self.drawn(&answer_of(&self.conflicts)))
    }
}
