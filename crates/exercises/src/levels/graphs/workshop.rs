//! Puzzles in which the reader draws a colouring gadget, so that it allows just the wanted colours.

use oit_core::bits;
use oit_core::design::colouring::{B, ColouringGadget, F, MOST_NEW, OR, T, colour_of, vertex_name};
use oit_core::reductions::textbook::FormulaToColouring;
use oit_figures::Target;
use oit_figures::textbook::colouring::whole;
use oit_frame::{Panel, panel};
use oit_narration::names::plain_text;

use crate::colouring::{Bench, Draft};
use crate::levels::cases;
use crate::levels::puzzle::{Attempt, Case, Fault, Puzzle, PuzzleView, Table, Tool};

pub struct Workshop {
    bench: Bench,
    wishes: Vec<Wish>,
    model: ColouringGadget,
    /// A start that the reader may take, with the label of the button that lays it.
    start: Option<(&'static str, ColouringGadget)>,
}

struct Wish {
    /// The literals' colours.
    inputs: Vec<u32>,
    is_wanted: bool,
}

impl Workshop {
    pub fn variable() -> Self {
        let pairs =
            [T, F, B].into_iter().flat_map(|plain| [T, F, B].map(|negated| vec![plain, negated]));
        let wish =
            |inputs: Vec<u32>| Wish { is_wanted: inputs == [T, F] || inputs == [F, T], inputs };
        Self {
            bench: Bench { literals: &["a", "¬a"], extra: [0, 0] },
            wishes: pairs.map(wish).collect(),
            model: ColouringGadget { extra: 0, edges: vec![[B, 3], [B, 4], [3, 4]] },
            start: None,
        }
    }

    pub fn or_of_two() -> Self {
        let model =
            ColouringGadget { extra: 2, edges: vec![[3, 6], [4, 7], [6, 7], [T, 6], [T, 7]] };
        Self::or(Bench { literals: &["a", "b"], extra: [0, MOST_NEW] }, model)
    }

    pub fn or_of_three() -> Self {
        let triangle = Draft::of(ColouringGadget::textbook()).resized(3).gadget;
        let start = Some(("Lay the first part", triangle));
        Self { start, ..Self::for_any_gadget() }
    }

    pub fn for_any_gadget() -> Self {
        Self::or(Bench::CLAUSE, ColouringGadget::textbook())
    }

    pub fn or_with_four() -> Self {
        let edges = vec![[6, 7], [7, 8], [8, 9], [3, 6], [T, 6], [5, 9], [T, 9], [4, 7], [F, 8]];
        Self::or(Bench { extra: [4, 4], ..Bench::CLAUSE }, ColouringGadget { extra: 4, edges })
    }

    fn or(bench: Bench, model: ColouringGadget) -> Self {
        let wish = |values: Vec<bool>| Wish {
            is_wanted: values.contains(&true),
            inputs: values.into_iter().map(colour_of).collect(),
        };
        Self {
            bench,
            wishes: bits::assignments(bench.literals.len()).map(wish).collect(),
            model,
            start: None,
        }
    }

    fn outcome(&self, gadget: &ColouringGadget, wish: &Wish) -> String {
        let verdict = cases::verdict(wish.is_wanted, wish.is_allowed_by(gadget));
        format!("{} {verdict}", self.bench.outcome(gadget, &wish.inputs))
    }

    fn tools(&self, draft: &Draft) -> Vec<Tool> {
        let ([fewest, most], extra) = (self.bench.extra, draft.gadget.extra);
        let mut tools = Vec::new();
        if fewest < most {
            tools.push(Tool {
                label: "Add a vertex",
                answer: draft.resized(most.min(extra + 1)).answer(),
            });
        }
        if extra > fewest {
            tools.push(Tool { label: "Remove one", answer: draft.resized(extra - 1).answer() });
        }
        if let Some((label, start)) = self.start.clone() {
            tools.push(Tool { label, answer: Draft::of(start).answer() });
        }
        tools
    }
}

/// The gadget for two literals to copy from, until the reader's own is right and can be put to work.
fn companion(gadget: &ColouringGadget) -> Option<Panel> {
    if gadget.table() != OR {
        let Workshop { bench, model, .. } = Workshop::or_of_two();
        return Some(Panel {
            title: "“Or” of two".into(),
            ..bench.picture(&Draft::of(model), None, false)
        });
    }
    let formula = cases::reduction("(a | b | c) & (!a | !b)").formula;
    let reduction = FormulaToColouring::with_gadget(&formula, gadget.clone()).ok()?;
    let colours = reduction.attempt(&vec![false, true, false]);
    Some(panel(plain_text(&formula), whole(&reduction, formula.clauses.len(), &colours)))
}

impl Wish {
    fn is_allowed_by(&self, gadget: &ColouringGadget) -> bool {
        gadget.colour(&self.inputs).obstacle.is_none()
    }
}

impl Puzzle for Workshop {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        let draft = self.bench.read(&attempt.answer);
        let shown = attempt.case.and_then(|case| self.wishes.get(case as usize));
        let case = |(number, wish): (u32, &Wish)| Case {
            number,
            label: wish.inputs.iter().copied().map(vertex_name).collect::<Vec<_>>().join(" "),
            findings: cases::wish(wish.is_wanted, wish.is_allowed_by(&draft.gadget)),
        };
        PuzzleView {
            lead: Some(self.bench.picture(
                &draft,
                shown.map(|wish| (&wish.inputs[..], wish.is_wanted)),
                true,
            )),
            caption: match shown.filter(|_| draft.held.is_none()) {
                Some(wish) => self.outcome(&draft.gadget, wish),
                None => self.bench.prompt(&draft),
            },
            tools: self.tools(&draft),
            figure: self.start.as_ref().and_then(|_| companion(&draft.gadget)),
            table: Some(Table::of_wishes(
                self.bench.literals.join(" "),
                (0..).zip(&self.wishes).map(case).collect(),
            )),
            ..PuzzleView::default()
        }
    }

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        Attempt {
            answer: self.bench.pressed(self.bench.read(&attempt.answer), target).answer(),
            case: attempt.case,
        }
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        let gadget = self.bench.read(answer).gadget;
        match (0..)
            .zip(&self.wishes)
            .find(|(_, wish)| wish.is_allowed_by(&gadget) != wish.is_wanted)
        {
            Some((case, wish)) => {
                Err(Fault { reason: self.outcome(&gadget, wish), case: Some(case) })
            }
            None => Ok(()),
        }
    }

    /// All the literals are F, so a vertex is stuck.
    fn telling_case(&self) -> Option<u32> {
        (self.model.extra > 0).then(|| self.wishes.len() as u32 - 1)
    }

    fn model(&self) -> Vec<Target> {
        Draft::of(self.model.clone()).answer()
    }
}
