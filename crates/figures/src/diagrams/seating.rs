//! Hall's argument as seats: each need stands over a group of its own, until there is none left.

use oit_core::words::counted;

use crate::scene::Face;
use crate::{Drawing, Ink, Point, Rect, Scene, View, ZoomLimits, point};

const ROW_HEIGHT: f64 = 2.9;
/// With no more needs than this, nor names in a group, the names are listed under the groups.
const MOST_LISTED: usize = 6;
const NAME_HEIGHT: f64 = 0.42;

pub struct Seating {
    /// Their names. There is one group for each but the last.
    pub needs: Vec<String>,
    /// The names in each group, in the same order.
    pub groups: Vec<Vec<String>>,
}

impl Seating {
    /// How many lines of names there are under the groups.
    fn listed(&self) -> usize {
        let most = self.groups.iter().map(Vec::len).max().unwrap_or(0);
        if most.max(self.needs.len()) <= MOST_LISTED { most } else { 0 }
    }

    fn per_row(&self) -> usize {
        if self.listed() > 0 {
            return self.needs.len();
        }
        ((ROW_HEIGHT * self.needs.len() as f64).sqrt().ceil() as usize).max(1)
    }

    fn place(&self, need: usize) -> Point {
        point((need % self.per_row()) as f64, ROW_HEIGHT * (need / self.per_row()) as f64)
    }
}

impl Drawing for Seating {
    fn bounds(&self) -> Rect {
        let last = self.place(self.needs.len().saturating_sub(1));
        Rect {
            min: point(-0.5, -0.5),
            max: point(
                self.per_row() as f64 - 0.5,
                last.y + 1.8 + NAME_HEIGHT * self.listed() as f64,
            ),
        }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 56.0, closest: 70.0 }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        let (half, width) = (0.4 * view.camera.zoom, (0.05 * view.camera.zoom).clamp(0.6, 2.0));
        for (index, name) in self.needs.iter().enumerate() {
            let is_left_over = index + 1 == self.needs.len();
            let [need, group] =
                [0.0, 1.3].map(|drop| view.place(self.place(index) + point(0, drop)));
            let ink = if is_left_over { Ink::Conflict } else { Ink::Clause };
            scene.rect(Rect::around(need, half), ink.tint(if is_left_over { 0.3 } else { 0.1 }));
            scene.rect(Rect::around(need, half), ink.line(width));
            if !is_left_over {
                scene.path(
                    [need + point(0, half), group - point(0, half)],
                    Ink::Chosen.line(2.0 * width),
                );
                scene.circle(group, half, Ink::Truth.line(width));
            }
            let members = self.groups.get(index).into_iter().flatten().take(self.listed());
            for (line, member) in (0..).zip(members) {
                let place = self.place(index) + point(0, 2.0 + NAME_HEIGHT * f64::from(line));
                let font = Face::Sans.at(0.8 * half).fitted(member, 2.3 * half);
                scene.text(view.place(place), member, font, Ink::Text);
            }
            if half >= 7.0 {
                let font = Face::Sans.at(0.95 * half);
                let seat = if is_left_over { "?".into() } else { (index + 1).to_string() };
                scene.text(need, name, font.fitted(name, 1.8 * half), Ink::Text);
                scene.text(
                    group,
                    &seat,
                    font.fitted(&seat, 1.7 * half),
                    if is_left_over { Ink::Conflict } else { Ink::Truth },
                );
            }
        }
        scene
    }

    fn describe(&self) -> String {
        let needs = self.needs.len();
        format!(
            "{} over {}. The last has no group left.",
            counted(needs, "square"),
            counted(needs.saturating_sub(1), "circle")
        )
    }
}
