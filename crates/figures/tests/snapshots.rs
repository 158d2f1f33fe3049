//! Each kind of figure, on an instance small enough to read. After a deliberate change, run with
//! `INSTA_UPDATE=always` and look at the difference.

use std::rc::Rc;

use insta::assert_snapshot;
use oit_core::garey_johnson::Part;
use oit_core::reductions::MatrixToTriples;
use oit_core::{
    Cell, Clause, ClauseKind, Formula, FormulaToMatrix, Literal, Matching, Matrix, Reduction, Var,
};
use oit_figures::chart::{Chart, Series, Style};
use oit_figures::cube::Cube;
use oit_figures::diagrams::{Classic, Ring, Stack, Subject, Trade};
use oit_figures::focus::{Folded, Lines};
use oit_figures::grid::{Entry, Grid};
use oit_figures::matrix::MatrixFigure;
use oit_figures::network::Network;
use oit_figures::rails::Rails;
use oit_figures::{Board, Drawing, Ink, Mark, Marks, View, graph, layout, point, svg, tikz};

fn svg_of(drawing: &dyn Drawing) -> String {
    svg::write(drawing, &View::snug(drawing, point(440, 260)))
}

/// The one clause `a | !b`, with these names.
fn clause_of(names: [&str; 2]) -> Rc<Board> {
    let literals =
        vec![Literal { var: Var(0), negated: false }, Literal { var: Var(1), negated: true }];
    let formula = Formula {
        names: names.map(String::from).into(),
        clauses: vec![Clause { kind: ClauseKind::SAT, literals }],
    };
    Rc::new(Board::Reduced(FormulaToMatrix::new(&formula).unwrap()))
}

fn factor_graph_of(board: &Rc<Board>) -> Network {
    let positions = layout::factor_graph(board.reduction().unwrap());
    graph::factor_graph(board, &positions, &Marks::default(), false)
}

/// Two blocks and three 1s, with a matching chosen.
fn solved_blocks() -> Subject {
    let matrix = Matrix::new(4, vec![Cell::new(0, 3), Cell::new(1, 2), Cell::new(2, 1)]);
    let marks = Marks::of_matching(&matrix, &Matching(vec![0, 2, 1, 3]));
    Subject::new(&Rc::new(Board::Bare(matrix)), &Rc::new(marks))
}

fn rails_of(Subject { board, marks }: Subject) -> Rails {
    Rails::new(&MatrixToTriples::of(board.matrix()).triples, Some(&board), &marks)
}

#[test]
fn matrix() {
    assert_snapshot!(svg_of(&MatrixFigure::new(&clause_of(["a", "b"]), &Rc::default())));
}

#[test]
fn factor_graph() {
    assert_snapshot!(svg_of(&factor_graph_of(&clause_of(["a", "<b>"]))));
}

#[test]
fn factor_graph_in_tikz() {
    let graph = factor_graph_of(&clause_of(["α", "b_50%"]));
    assert_snapshot!(tikz::write(&graph, &View::snug(&graph, point(440, 260))));
}

#[test]
fn rails() {
    assert_snapshot!(svg_of(&rails_of(solved_blocks())));
}

#[test]
fn cube() {
    assert_snapshot!(svg_of(&Cube {
        content: rails_of(solved_blocks()),
        layer: Some(2),
        flat: false
    }));
}

#[test]
fn grid() {
    let entry = |cell: Cell| match (cell.row, cell.column) {
        (0, 0) => Entry::new("*", Ink::Text, Mark::Chosen),
        (0, 1) => Entry::new("12.5", Ink::Text, Mark::Barred),
        (_, column) => Entry::bit(column == 1, Ink::Truth, Mark::Plain),
    };
    let mut grid = Grid::new(2, entry);
    grid.shade_row(1, Ink::Focus.tint(0.3));
    assert_snapshot!(svg_of(&grid));
}

#[test]
fn chart() {
    let chart = Chart {
        x_label: "Size".into(),
        y_label: "Cost".into(),
        series: vec![
            Series::exact("Measured", Ink::Hue(0), Style::Marked, [point(1, 1), point(2, 3)]),
            Series::exact("Theory", Ink::Muted, Style::Reference, [point(1, 2), point(2, 2)]),
        ],
        ..Chart::default()
    };
    assert_snapshot!(svg_of(&chart));
}

/// The clause `a | !b`, matched with both variables false.
fn traded() -> Subject {
    let board = clause_of(["a", "b"]);
    let matching = board.reduction().unwrap().forward(&vec![false, false]);
    Subject::new(&board, &Rc::new(Marks::of_matching(board.matrix(), &matching)))
}

#[test]
fn ring() {
    assert_snapshot!(svg_of(&Ring::new(traded(), Var(0)).unwrap()));
}

#[test]
fn trade() {
    assert_snapshot!(svg_of(&Trade::new(traded(), 0).unwrap()));
}

#[test]
fn folded() {
    let lines = Lines::of_variable(traded().board.reduction().unwrap(), Var(1));
    assert_snapshot!(svg_of(&Folded { strikes: true, ..Folded::new(traded(), lines) }));
}

#[test]
fn folded_rails() {
    assert_snapshot!(svg_of(&rails_of(traded()).folded(&[0, 1, 4, 5])));
}

#[test]
fn stack() {
    assert_snapshot!(svg_of(&Stack::new(solved_blocks())));
}

#[test]
fn the_classic_triples_are_covered_just_when_the_clause_holds() {
    let board = clause_of(["a", "b"]);
    for assignment in oit_core::bits::assignments(2) {
        let reduction = board.reduction().unwrap();
        let figure = Classic::new(reduction, &assignment, Part::Garbage).unwrap();
        assert_eq!(
            figure.describe().contains("leave 0 elements"),
            reduction.formula.holds(&assignment)
        );
    }
}
