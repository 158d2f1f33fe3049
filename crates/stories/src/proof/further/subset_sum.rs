//! On from 3D matching: the triples as a column addition, and a choice of its lines carried back.

use std::rc::Rc;

use oit_core::reductions::MatrixToTriples;
use oit_core::reductions::subset_sum::{SubsetSumToPartition, TriplesToSubsetSum};
use oit_core::words::counted;
use oit_core::{Cell, Reduction, TooLarge, brute};
use oit_exercises::answering::answer;
use oit_figures::diagrams::{Addition, Subject};
use oit_figures::{Board, Mark, Marks, Target};
use oit_formats::Document;
use oit_frame::prose::Section;
use oit_frame::prose::proof::subset_sum as prose;
use oit_frame::{Frame, Panel, Topic, panel};
use oit_narration::names::assignment_text;
use oit_narration::small_boards::{AGREE, EITHER, two_blocks};
use oit_narration::stars::circled;

use crate::proof::chapter::{Chapter, Dial, Part, Unsuitable};
use crate::proof::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "subset-sum",
    title: "Subset Sum",
    prose: prose::ALL,
    controls: &[],
    body: Chapter { respond, is_optional: true, ..Chapter::new(parts, prose::TRY) },
};

/// The reader's lines are kept as an answer under this name, each as its cell.
const ANSWER: &str = "subset-sum";
const CLEAR: Target = Target::Item(0);
const FILL: Target = Target::Item(1);

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let small = two_blocks(AGREE);
    let numbers = [
        Frame::new(
            "The eight triples of the 4 × 4 matrix, as numbers.",
            [addition(&small, Marks::default(), false)],
        ),
        Frame::new(
            "A cover uses each row, column and layer once, so its numbers add up to all 1s.",
            [addition(&small, solved(&small), false)],
        ),
    ];
    let button =
        |label: &str, target| Dial::Button { label: label.into(), target, is_pressed: None };
    let mut dials = vec![button("Clear the lines", CLEAR)];
    dials.extend(stage.model().map(|_| button("Fill in a solution", FILL)));
    let partition = partition(&two_blocks(EITHER)).map_err(|error| Unsuitable(error.reason))?;
    Ok(vec![
        Part::new(prose::NUMBERS, numbers),
        Part::new(prose::CHOOSE, [choice(stage)]).with_dials(dials),
        Part::new(prose::BACK, back(stage)),
        Part::new(prose::PARTITION, [partition]),
    ])
}

fn respond(stage: &Stage, document: &mut Document, target: Target) -> Option<Section> {
    let mut lines = answer::read(document, ANSWER);
    match target {
        CLEAR => lines.clear(),
        FILL => lines = stage.matching()?.cells().map(Target::Cell).collect(),
        Target::Cell(_) if lines.contains(&target) => lines.retain(|&line| line != target),
        Target::Cell(_) => lines.push(target),
        _ => return None,
    }
    answer::write(document, ANSWER, &lines);
    Some(prose::CHOOSE)
}

fn addition(board: &Rc<Board>, marks: Marks, is_interactive: bool) -> Panel {
    panel("Addition", Addition { subject: Subject::new(board, &Rc::new(marks)), is_interactive })
}

fn solved(small: &Board) -> Marks {
    circled(small.matrix(), brute::matchings(small.matrix())[0].cells())
}

fn chosen(stage: &Stage) -> Marks {
    let cell =
        |line| -> Option<Cell> { if let Target::Cell(cell) = line { Some(cell) } else { None } };
    circled(
        stage.board.matrix(),
        answer::read(&stage.document, ANSWER).into_iter().filter_map(cell),
    )
}

fn sums(stage: &Stage, marks: &Marks) -> Vec<u32> {
    Addition { subject: stage.subject(marks), is_interactive: false }.sums()
}

fn choice(stage: &Stage) -> Frame {
    let marks = chosen(stage);
    let sums = sums(stage, &marks);
    let places = |is_counted: fn(u32) -> bool| sums.iter().filter(|&&sum| is_counted(sum)).count();
    let caption = match (places(|sum| sum > 1), places(|sum| sum == 0)) {
        (0, 0) => "That is the target. Step on to carry your choice back.".into(),
        (0, empty) if empty == sums.len() => {
            "Your formula’s triples. Choose lines that add up to the target.".into()
        }
        (0, empty) => format!("No place is over. Still at 0: {}.", counted(empty, "place")),
        (over, _) => format!(
            "Over 1 in {}, and nothing can bring a place down. Take a line out.",
            counted(over, "place")
        ),
    };
    Frame::new(caption, [addition(&stage.board, marks.clone(), true), stage.matrix(&marks)])
}

/// The reader's lines if they reach the target, and otherwise those of some solution.
fn back(stage: &Stage) -> Vec<Frame> {
    let (reduction, own) = (stage.reduction(), chosen(stage));
    let (whose, marks) = match stage.matching() {
        _ if sums(stage, &own).iter().all(|&sum| sum == 1) => ("Your lines", own),
        Some(matching) => ("These lines", circled(&reduction.matrix, matching.cells())),
        None => {
            let caption = "No lines reach the target. They would spell a solution, and this formula has none.";
            return vec![Frame::new(caption, [addition(&stage.board, own, true)])];
        }
    };
    let cover: Vec<u32> = (0..)
        .zip(&marks.cells)
        .filter(|(_, mark)| **mark == Mark::Chosen)
        .map(|(line, _)| line)
        .collect();
    let assignment = reduction.back(&MatrixToTriples::of(&reduction.matrix).back(&cover));
    let sum = addition(&stage.board, marks.clone(), true);
    vec![
        Frame::new(
            format!(
                "{whose} reach the target with no carry, so their triples use every element once: a cover."
            ),
            [sum.clone(), stage.rails(&marks)],
        ),
        Frame::new("Forget the layers, and the cover is a matching.", [sum, stage.matrix(&marks)]),
        Frame::new(
            format!(
                "Its stars spell {}, which satisfies the formula.",
                assignment_text(reduction, &assignment)
            ),
            [stage.graph(&marks, false), stage.matrix(&marks)],
        ),
    ]
}

fn partition(small: &Rc<Board>) -> Result<Frame, TooLarge> {
    let first = TriplesToSubsetSum::new(MatrixToTriples::of(small.matrix()).target())?;
    let second = SubsetSumToPartition::new(first.target())?;
    let (subset_sum, numbers) = (first.target(), &second.target().numbers);
    let added = &numbers[numbers.len() - 1];
    let total =
        subset_sum.numbers.iter().cloned().reduce(|sum, number| sum + number).unwrap_or_default();
    let caption = format!(
        "Here the number to add is {added}. With it, the chosen lines weigh as much as the rest."
    );
    Ok(Frame::new(caption, [addition(small, solved(small), false)])
        .fact("S", total)
        .fact("T", &subset_sum.target))
}
