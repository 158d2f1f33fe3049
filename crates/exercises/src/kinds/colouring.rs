//! Exercises on colouring gadgets: draw one for a table, and break a faulty one with a formula.

use std::ops::RangeInclusive;
use std::rc::Rc;

use fastrand::Rng;
use oit_core::design::SEARCHED;
use oit_core::design::colouring::{self, ColouringGadget, FIRST_NEW, MOST_NEW, OR};
use oit_core::words::truth_letter;
use oit_core::{Formula, bits, random};
use oit_figures::Target;
use oit_formats::readers::formula;
use oit_formats::stored::colouring_gadget;
use oit_frame::{Frame, Story};

use super::draw::first_good;
use super::exercise::{Exercise, Kind};
use crate::answering::answer;
use crate::answering::form::Form;
use crate::colouring::{Bench, Draft, counterexample_frame, fault, gadget_for};
use crate::studio::layout_of;

pub const DESIGN: Kind =
    Kind::new(11, "design-coloring-gadget", "Design a colouring gadget", |level, seed| {
        Rc::new(DesignGadget::new(level.pick([1..=4, 2..=5, 2..=6]), level.pick([2, 1, 0]), seed))
    });

pub const BREAK: Kind =
    Kind::new(12, "break-coloring", "Break a colouring reduction", |level, seed| {
        Rc::new(BreakGadget::new(level.pick([3..=6, 2..=2, 1..=1]), seed))
    });

const MOST_LITERALS: u32 = 8;
/// How many edges of the textbook's gadget a faulty one has gained or lost.
const FLAWS: u32 = 3;
/// The cases T T T and F F F of a table.
const ALL_ALIKE: u8 = 0b1000_0001;

struct DesignGadget {
    table: u8,
    model: ColouringGadget,
    bench: Bench,
}

impl DesignGadget {
    /// The model's count of new vertices is among `sizes`, and the reader gets `spare` more.
    fn new(sizes: RangeInclusive<u32>, spare: u32, seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        first_good(seed, |_| {
            let table = rng.u32(1..255) as u8;
            let model = gadget_for(table).filter(|model| sizes.contains(&model.extra))?;
            let extra = MOST_NEW.min(model.extra + spare);
            Some(Self { table, model, bench: Bench { extra: [extra; 2], ..Bench::CLAUSE } })
        })
    }

    fn draft(&self, answer: &str) -> Draft {
        self.bench.read(&answer::clicks(answer))
    }

    /// "TTF, FTF".
    fn rows(&self, is_wanted: bool) -> String {
        let spell = |values: Vec<bool>| values.into_iter().map(truth_letter).collect::<String>();
        let rows = bits::assignments(3).filter(|values| self.wants(values) == is_wanted);
        rows.map(spell).collect::<Vec<_>>().join(", ")
    }

    fn wants(&self, values: &[bool]) -> bool {
        self.table >> bits::number_of(values) & 1 == 1
    }
}

impl Exercise for DesignGadget {
    fn drawn(&self) -> String {
        format!("table {}, {} vertices", self.table, self.bench.extra[1])
    }

    fn prompt(&self) -> String {
        format!(
            "The literals a, b and c are each coloured T or F. Draw edges so that the new vertices can be coloured in just \
             these cases: {}. You need not use all {} new vertices.",
            self.rows(true),
            self.bench.extra[1]
        )
    }

    fn hint(&self) -> String {
        format!(
            "A vertex that is joined to a and to B has the colour of ¬a. One that is joined to a and to T is forced to be B \
             if a is F. It can be done with {} of the vertices.",
            self.model.extra
        )
    }

    fn figures(&self, answer: &str, judged: bool) -> Story {
        let draft = self.draft(answer);
        let failing = fault(&draft.gadget, self.table).filter(|_| judged).map(|(inputs, _)| inputs);
        let picture =
            self.bench.picture(&draft, failing.as_deref().map(|inputs| (inputs, true)), true);
        let caption = match draft.held {
            Some(_) => self.bench.prompt(&draft),
            None => "Press two vertices to draw or remove an edge.".into(),
        };
        let frame = Frame::new(caption, [picture]);
        Story::of(vec![frame.fact("Allow", self.rows(true)).fact("Refuse", self.rows(false))])
    }

    fn form(&self, _: &str) -> Option<Form> {
        None
    }

    fn after_click(&self, answer: &str, target: Target) -> String {
        answer::spelled(&self.bench.pressed(self.draft(answer), target).answer())
    }

    fn mark(&self, answer: &str) -> Result<String, String> {
        match fault(&self.draft(answer).gadget, self.table) {
            Some((_, reason)) => Err(reason),
            None => Ok("All eight cases are as wanted.".into()),
        }
    }

    fn model_answer(&self) -> String {
        answer::spelled(&Draft::of(self.model.clone()).answer())
    }

    fn model_story(self: Rc<Self>) -> Story {
        let frame = |values: Vec<bool>| {
            let inputs: Vec<u32> = values.into_iter().map(colouring::colour_of).collect();
            let picture =
                self.bench.picture(&Draft::of(self.model.clone()), Some((&inputs, false)), false);
            Frame::new(self.bench.outcome(&self.model, &inputs), [picture])
        };
        Story::of(bits::assignments(3).map(frame).collect())
    }
}

struct BreakGadget {
    gadget: ColouringGadget,
    counterexample: Formula,
}

impl BreakGadget {
    /// It is right when the literals are all alike, so no formula of one variable's units breaks it.
    fn new(wrong_cases: RangeInclusive<u32>, seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        first_good(seed, |_| {
            let mut gadget = ColouringGadget::textbook();
            for _ in 0..FLAWS {
                let high = rng.u32(FIRST_NEW..gadget.vertices());
                gadget.toggle([rng.u32(0..high), high]);
            }
            let table = gadget.table();
            let mistakes = table ^ OR;
            if mistakes & ALL_ALIKE != 0 || !wrong_cases.contains(&mistakes.count_ones()) {
                return None;
            }
            let counterexample = colouring::counterexample(table, SEARCHED)?.formula();
            let mut names: Vec<u32> = (0..gadget.vertices()).collect();
            random::shuffle(&mut names[FIRST_NEW as usize..], &mut rng);
            for ends in &mut gadget.edges {
                let [one, other] = ends.map(|end| names[end as usize]);
                *ends = [one.min(other), one.max(other)];
            }
            Some(Self { gadget, counterexample })
        })
    }
}

impl Exercise for BreakGadget {
    fn drawn(&self) -> String {
        colouring_gadget::write(&self.gadget)
    }

    fn prompt(&self) -> String {
        format!(
            "Each clause gets a copy of this gadget, and a short one repeats its last literal. The gadget has a flaw. Type a \
             formula of up to {MOST_LITERALS} literals that is satisfiable though its graph cannot be coloured, or the other way round."
        )
    }

    fn hint(&self) -> String {
        "Find colours for a, b and c that the gadget treats wrongly. Then force those values with clauses of one literal.".into()
    }

    fn figures(&self, answer: &str, judged: bool) -> Story {
        let bare = Bench::CLAUSE.picture(&Draft::of(self.gadget.clone()), None, false);
        let mut frames = vec![Frame::new("The gadget.", [bare])];
        if judged && let Ok(layout) = layout_of(answer, MOST_LITERALS) {
            frames.insert(0, counterexample_frame(&self.gadget, &layout.formula).0);
        }
        Story::of(frames)
    }

    fn form(&self, _: &str) -> Option<Form> {
        Some(Form { title: "Answer", typed: Some("Your formula"), ..Form::default() })
    }

    fn after_click(&self, answer: &str, _: Target) -> String {
        answer.into()
    }

    fn mark(&self, answer: &str) -> Result<String, String> {
        let (frame, is_handled) =
            counterexample_frame(&self.gadget, &layout_of(answer, MOST_LITERALS)?.formula);
        if is_handled { Err(frame.caption) } else { Ok(frame.caption) }
    }

    fn model_answer(&self) -> String {
        let print = |clause| formula::print_clause(&self.counterexample, clause);
        self.counterexample.clauses.iter().map(print).collect::<Vec<_>>().join(" & ")
    }

    fn model_story(self: Rc<Self>) -> Story {
        self.figures(&self.model_answer(), true)
    }
}
