//! A reduction as a machine: a translator in front of one problem's solver is a solver for another.

use crate::scene::{Anchor, Face};
use crate::{Drawing, Handling, Ink, Rect, Scene, View, ZoomLimits, point};

pub struct Pipeline {
    /// What goes in, and what the translator makes of it.
    pub instances: [&'static str; 2],
    /// The problem that the whole machine solves, and the one that the solver inside it does.
    pub problems: [&'static str; 2],
}

impl Drawing for Pipeline {
    fn bounds(&self) -> Rect {
        Rect { min: point(-3.4, -0.4), max: point(3.4, 9.4) }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 52.0, closest: 52.0 }
    }

    fn handling(&self) -> Handling {
        Handling::Fixed
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        let font = Face::Sans.at(0.42 * view.camera.zoom);
        let at = |y: f64| view.place(point(0, y));
        let area = |half: f64, top: f64, bottom: f64| {
            view.place_rect(Rect { min: point(-half, top), max: point(half, bottom) })
        };
        scene.rect(area(3.3, 1.0, 7.9), Ink::Chosen.tint(0.07));
        scene.rect(area(3.3, 1.0, 7.9), Ink::Chosen.line(1.5 * view.scale).dashed(true));
        let [outer, inner] = self.problems;
        for (y, line) in [(7.05, "all this solves"), (7.5, outer)] {
            let small = Face::Sans.at(0.36 * view.camera.zoom).anchored(Anchor::End);
            scene.text(view.place(point(3.1, y)), line, small, Ink::Chosen);
        }
        for (top, title, ink) in [
            (1.6, "a fast translation".into(), Ink::Truth),
            (5.2, format!("a solver for {inner}"), Ink::Clause),
        ] {
            scene.rect(area(2.7, top, top + 1.2), Ink::Paper.fill());
            scene.rect(area(2.7, top, top + 1.2), ink.line(2.0 * view.scale));
            scene.text(at(top + 0.6), title, font, ink);
        }
        for (y, text) in [(0.0, self.instances[0]), (4.0, self.instances[1]), (9.0, "yes or no")] {
            scene.text(at(y), text, Face::Serif.at(0.52 * view.camera.zoom), Ink::Text);
        }
        for (from, to) in [(0.4, 1.55), (2.85, 3.6), (4.4, 5.15), (6.45, 8.6)] {
            scene.arrow(vec![at(from), at(to)], Ink::Text.line(1.6 * view.scale));
        }
        scene
    }

    fn describe(&self) -> String {
        let ([source, target], [outer, inner]) = (self.instances, self.problems);
        format!(
            "A fast translation turns {source} into {target}, for a solver of {inner}. Together they solve {outer}."
        )
    }
}
