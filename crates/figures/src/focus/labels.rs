//! The margins of a folded matrix.

use oit_core::FormulaToMatrix;

use super::lines::Lines;
use crate::diagrams::Subject;
use crate::scene::{Anchor, Face};
use crate::{Ink, Scene, View, point};

/// Each block's variable on the left and above, and each line's number on the right and below.
pub fn paint(subject: &Subject, lines: &Lines, scene: &mut Scene, view: &View, arrival: f64) {
    let (zoom, scale, whole) = (view.camera.zoom, view.scale, view.place_rect(lines.bounds()));
    let small = Face::Sans.at((0.4 * zoom).clamp(10.0 * scale, 13.0 * scale));
    let muted = Ink::Muted.tint(arrival);
    for (place, row) in (0..).zip(&lines.rows).filter(|_| zoom >= small.size) {
        let at = point(whole.max.x + 4.0 * scale, view.place(point(0, f64::from(place) + 0.5)).y);
        scene.text(at, (row + 1).to_string(), small.anchored(Anchor::Start), muted);
    }
    for (place, column) in (0..).zip(&lines.columns) {
        let at = point(view.place(point(f64::from(place) + 0.5, 0)).x, whole.max.y + 10.0 * scale);
        let number = (column + 1).to_string();
        if small.width(&number) + 2.0 <= zoom {
            scene.text(at, number, small, muted);
        }
    }
    if let Some(reduction) = subject.board.reduction() {
        paint_owners(subject, lines, scene, view, reduction, arrival);
    }
}

fn paint_owners(
    subject: &Subject,
    lines: &Lines,
    scene: &mut Scene,
    view: &View,
    reduction: &FormulaToMatrix,
    arrival: f64,
) {
    let (zoom, scale, whole) = (view.camera.zoom, view.scale, view.place_rect(lines.bounds()));
    let (text, muted) = (Ink::Text.tint(arrival), Ink::Muted.tint(arrival));
    let clause_of = |index: u32| reduction.edge(reduction.edge_at(index)).clause;
    let rows = &lines.rows;
    let names_clauses = rows.iter().any(|&row| clause_of(row) != clause_of(rows[0]));
    let italic = Face::Italic.at((0.6 * zoom).clamp(12.0 * scale, 21.0 * scale));
    let small = Face::Sans.at((0.4 * zoom).clamp(9.5 * scale, 13.0 * scale));
    for run in Lines::runs(rows, |row| row / 2).into_iter().filter(|_| zoom >= 5.0) {
        let (y, name) = (view.place(point(0, run.middle)).y, subject.block_name(run.first / 2));
        let mut x = whole.min.x - 7.0 * scale;
        if names_clauses {
            let clause = format!("C{}", clause_of(run.first) + 1);
            scene.text(point(x, y), &clause, small.anchored(Anchor::End), muted);
            x -= small.width(&clause) + 5.0 * scale;
        }
        let room = (x - whole.min.x + 52.0 * scale).max(12.0 * scale);
        scene.text(point(x, y), &name, italic.anchored(Anchor::End).fitted(&name, room), text);
    }
    for run in Lines::runs(&lines.columns, |column| column / 2).into_iter().filter(|_| zoom >= 7.0)
    {
        let (at, room) = (
            point(view.place(point(run.middle, 0)).x, whole.min.y - 11.0 * scale),
            run.length * zoom,
        );
        if names_clauses {
            let clause = format!("C{}", clause_of(run.first) + 1);
            scene.text(at, &clause, small.fitted(&clause, room), muted);
        } else {
            let name = subject.block_name(run.first / 2);
            scene.text(at, &name, italic.fitted(&name, room), text);
        }
    }
    let half = reduction.matrix.blocks();
    for run in Lines::runs(&lines.columns, |column| column / half) {
        let x = |offset: f64| view.place(point(run.middle + offset * run.length, 0)).x;
        let y = whole.min.y - 24.0 * scale;
        scene.path(
            [point(x(-0.5) + 3.0, y), point(x(0.5) - 3.0, y)],
            Ink::Faint.line(scale).faded(arrival),
        );
        let name = if run.first < half { "upper blocks" } else { "lower blocks" };
        scene.text(point(x(0.0), y - 9.0 * scale), name, Face::Sans.at(13.0 * scale), muted);
    }
}
