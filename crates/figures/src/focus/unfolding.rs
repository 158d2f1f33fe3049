//! The whole matrix, opening out again from a fold.

use super::folded::{Entrance, Folded};
use super::lines::Lines;
use crate::diagrams::Subject;
use crate::matrix::MatrixFigure;
use crate::{Drawing, Margins, Point, Rect, Scene, Target, View, ZoomLimits};

/// Once it has opened, it is `whole` in every way.
pub struct Unfolding {
    pub from: Lines,
    pub whole: MatrixFigure,
}

impl Drawing for Unfolding {
    fn paint(&self, view: &View) -> Scene {
        if view.progress >= 1.0 {
            return self.whole.paint(view);
        }
        // It is the fold played backwards.
        let subject = Subject::new(&self.whole.board, &self.whole.marks);
        let folded =
            Folded { entrance: Some(Entrance::Whole), ..Folded::new(subject, self.from.clone()) };
        let camera = View::whole(&folded, view.size, view.scale).camera;
        folded.paint(&View { camera, progress: 1.0 - view.progress, ..*view })
    }

    fn moves(&self) -> bool {
        true
    }

    fn bounds(&self) -> Rect {
        self.whole.bounds()
    }

    fn describe(&self) -> String {
        self.whole.describe()
    }

    fn cells(&self) -> Option<Vec<Vec<String>>> {
        self.whole.cells()
    }

    fn margins(&self) -> Margins {
        self.whole.margins()
    }

    fn zoom_limits(&self) -> ZoomLimits {
        self.whole.zoom_limits()
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        self.whole.hit(view, at)
    }

    fn neighbour(&self, from: Option<Target>, step: [i32; 2]) -> Option<Target> {
        self.whole.neighbour(from, step)
    }

    fn locate(&self, target: Target) -> Option<Point> {
        self.whole.locate(target)
    }

    fn action(&self) -> Vec<Point> {
        self.whole.action()
    }
}
