//! With each block's rows swapped, a permutation is a set of round trips (paper, §1.1).

use oit_core::words::{counted, listed};
use oit_core::{Cell, Matching, Variant, Weights};
use oit_figures::network::{Form, Link, Network, Node};
use oit_figures::{Ink, Point, point};
use oit_frame::{Frame, Story, panel};

use super::table::{grid, picks};

pub fn story(weights: &Weights, best: &Matching) -> Story {
    let lengths = trip_lengths(best);
    let as_trips = format!(
        "Swap each block’s rows, and read a pick at (i, j) as a trip from city i to city j. The \
         picks make {} through {} cities.",
        counted(lengths.len(), "round trip"),
        listed(&lengths)
    );
    let short_trips = "Both stars of a block would be a round trip between two cities. One-in-Two \
                       joins each pair one way only, which forbids these short trips. The salesman \
                       forbids every trip that misses a city.";
    let table = panel("Table", grid(weights, Variant::OneInTwo, &picks(best)));
    Story::of(vec![
        Frame::new("Start from the best One-in-Two solution.", [table]),
        swapped(&as_trips, weights, best),
        swapped(short_trips, weights, &Matching((0..weights.size).collect())),
    ])
}

/// How many cities each round trip visits.
fn trip_lengths(matching: &Matching) -> Vec<usize> {
    let next = |city: u32| matching.0[city as usize ^ 1];
    let trip = |start: u32| {
        std::iter::successors(Some(start), move |&city| {
            Some(next(city)).filter(|&city| city != start)
        })
    };
    let starts =
        (0..matching.0.len() as u32).filter(|&start| trip(start).all(|city| city >= start));
    starts.map(|start| trip(start).count()).collect()
}

fn swapped(caption: &str, weights: &Weights, matching: &Matching) -> Frame {
    let mut table = grid(weights, Variant::OneInTwo, &picks(matching));
    let before = table.entries.clone();
    for (cell, entry) in table.entries_mut() {
        let old_row = cell.row ^ 1;
        *entry = before[(old_row * weights.size + cell.column) as usize].clone();
        entry.from = Some(point(cell.column, old_row) + point(0.5, 0.5));
    }
    Frame::new(caption, [panel("Rows swapped", table), panel("Round trips", map(matching))])
}

/// The cities on a circle, with each block's two close together.
fn map(matching: &Matching) -> Network {
    let size = matching.0.len() as u32;
    let city = |city: u32| {
        let offset = if city.is_multiple_of(2) { -0.2 } else { 0.2 };
        let turn = (f64::from(city / 2) + offset) / f64::from(size / 2);
        let radius = 50.0 + 12.0 * f64::from(size);
        Node::new(Point::on_circle(turn) * radius, Form::Circle, city + 1, Ink::Muted)
    };
    let trip = |cell: Cell| {
        let pen = if !cell.is_star() {
            Ink::Chosen.line(2.0)
        } else if matching.contains(Cell::star(cell.row ^ 1)) {
            Ink::Conflict.line(2.0).dashed(true)
        } else {
            Ink::Text.line(2.0)
        };
        Link {
            directed: true,
            bend: -12.0,
            ..Link::new(cell.row as usize ^ 1, cell.column as usize, pen)
        }
    };
    let spelt = |cell: Cell| format!("{} to {}", (cell.row ^ 1) + 1, cell.column + 1);
    Network {
        nodes: (0..size).map(city).collect(),
        links: matching.cells().map(trip).collect(),
        description: format!("Trips: {}.", listed(matching.cells().map(spelt))),
        ..Network::default()
    }
}
