//! Problems as boxes on a grid, and the reductions between them as arrows that can be pressed.

use crate::geometry::nearest;
use crate::scene::{Face, arc};
use crate::{Drawing, Handling, Ink, Point, Rect, Scene, Spot, Target, View, ZoomLimits, point};

const PITCH: Point = Point { x: 3.3, y: 1.85 };
/// From a box's centre to its corner.
const HALF: Point = Point { x: 1.12, y: 0.44 };

pub struct Map {
    /// Each is pressed as the link with its position.
    pub routes: Vec<Route>,
}

#[derive(Clone, Copy)]
pub struct Route {
    pub from: Place,
    pub to: Place,
    /// Whether it is on the paper's path.
    pub is_main: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Place {
    /// A line break in it is kept.
    pub name: &'static str,
    pub column: u8,
    pub row: u8,
}

impl Place {
    fn centre(self) -> Point {
        point(PITCH.x * f64::from(self.column), PITCH.y * f64::from(self.row))
    }
}

impl Route {
    fn name(&self) -> String {
        format!("{} to {}", self.from.name, self.to.name).replace('\n', " ")
    }
}

impl Map {
    /// From the edge of one box to that of the other. An arrow that has a way back keeps to one side.
    fn path(&self, view: &View, route: &Route) -> Vec<Point> {
        let (from, to) = (route.from.centre(), route.to.centre());
        let run = to - from;
        if run.x == 0.0 && run.y > 1.5 * PITCH.y {
            // It goes round the box that lies between.
            let ends = [from + point(0.7 * HALF.x, HALF.y + 0.08), to + point(HALF.x + 0.08, 0)]
                .map(|end| view.place(end));
            return arc(ends[0], ends[1], -0.9 * view.camera.zoom, [0.0, 1.0]);
        }
        let inside = ((HALF.x + 0.08) / run.x.abs()).min((HALF.y + 0.08) / run.y.abs());
        let has_twin =
            self.routes.iter().any(|other| other.from == route.to && other.to == route.from);
        let aside = run.unit().across() * if has_twin { -0.26 } else { 0.0 };
        [inside, 1.0 - inside].map(|share| view.place(from.towards(to, share) + aside)).into()
    }

    fn places(&self) -> Vec<Place> {
        let mut places = Vec::new();
        for place in self.routes.iter().flat_map(|route| [route.from, route.to]) {
            if !places.contains(&place) {
                places.push(place);
            }
        }
        places
    }
}

impl Drawing for Map {
    fn bounds(&self) -> Rect {
        let centres =
            self.places().into_iter().map(Place::centre).fold(Rect::default(), Rect::including);
        Rect { min: centres.min - HALF, max: centres.max + HALF }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 76.0, closest: 76.0 }
    }

    fn handling(&self) -> Handling {
        Handling::Fixed
    }

    fn paint(&self, view: &View) -> Scene {
        let (mut scene, zoom) = (Scene::default(), view.camera.zoom);
        let pen = |is_main| {
            if is_main {
                Ink::Chosen.line(3.5 * view.scale)
            } else {
                Ink::Muted.line(1.5 * view.scale)
            }
        };
        for (id, route) in (0..).zip(&self.routes) {
            if view.focus == Some(Target::Link(id)) {
                scene.path(self.path(view, route), Ink::Focus.line(14.0));
            }
            scene.arrow(self.path(view, route), pen(route.is_main));
        }
        for place in self.places() {
            let is_main = self
                .routes
                .iter()
                .any(|route| route.is_main && [route.from, route.to].contains(&place));
            let frame =
                view.place_rect(Rect { min: place.centre() - HALF, max: place.centre() + HALF });
            scene.rect(frame, Ink::Paper.fill());
            scene.rect(frame, pen(is_main).scaled(0.7));
            let lines = place.name.lines().count() as f64;
            for (number, line) in (0..).zip(place.name.lines()) {
                let at =
                    place.centre() + point(0, 0.36 * (f64::from(number) - (lines - 1.0) / 2.0));
                scene.text(view.place(at), line, Face::Sans.at(0.33 * zoom), Ink::Text);
            }
        }
        scene
    }

    fn describe(&self) -> String {
        let names: Vec<String> = self.routes.iter().map(Route::name).collect();
        format!("A map of reductions: {}.", names.join("; "))
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let distance = |(_, route): &(u32, &Route)| at.distance_to_path(&self.path(view, route));
        nearest((0..).zip(&self.routes), 22.0, distance).map(|(id, _)| Target::Link(id))
    }

    fn spots(&self, view: &View) -> Vec<Spot> {
        let spot = |(id, route): (u32, &Route)| {
            let path = self.path(view, route);
            Spot {
                target: Target::Link(id),
                at: path[(path.len() - 1) / 2].towards(path[path.len() / 2], 0.75),
                name: route.name(),
            }
        };
        (0..).zip(&self.routes).map(spot).collect()
    }

    fn spots_are_links(&self) -> bool {
        true
    }
}
