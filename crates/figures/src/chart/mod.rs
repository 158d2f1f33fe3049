//! Charts. plotters lays out and draws the axes and lines, onto a scene like any other figure.

mod backend;
mod numbers;

use backend::{SceneBackend, colour};
pub use numbers::{number, places_for, superscript};
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::{
    Cartesian2d, ChartBuilder, ChartContext, Color, IntoDrawingArea, LineSeries,
};

use crate::geometry::nearest;
use crate::scene::{Anchor, Face, Font};
use crate::{Drawing, Handling, Ink, Point, Rect, Scene, Target, View, point};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Chart {
    pub x_label: String,
    pub y_label: String,
    /// Whether the y axis is logarithmic. Values are then given as their logarithms to base ten.
    pub powers: bool,
    /// Points that are always in view, so that the axes hold still while results come in.
    pub span: Vec<Point>,
    pub series: Vec<Series>,
    /// Places to ring and name.
    pub flags: Vec<(Point, String)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub name: String,
    pub ink: Ink,
    pub style: Style,
    /// Each with its standard error, or 0.
    pub points: Vec<(Point, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Line,
    /// A line with a mark on each point.
    Marked,
    /// A dashed line, for what theory predicts.
    Reference,
}

impl Series {
    /// Points that have no error.
    pub fn exact(
        name: &str,
        ink: Ink,
        style: Style,
        points: impl IntoIterator<Item = Point>,
    ) -> Self {
        Self {
            name: name.into(),
            ink,
            style,
            points: points.into_iter().map(|at| (at, 0.0)).collect(),
        }
    }
}

type Plot<'a, 'b> = ChartContext<'a, SceneBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

impl Chart {
    /// A row for each point of each series.
    pub fn csv(&self) -> String {
        let quote = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
        let y_label =
            if self.powers { format!("log10 of {}", self.y_label) } else { self.y_label.clone() };
        let mut text =
            format!("series,{},{},standard error\n", quote(&self.x_label), quote(&y_label));
        for (series, (at, error)) in self.points() {
            text += &format!("{},{},{},{error}\n", quote(&series.name), at.x, at.y);
        }
        text
    }

    fn points(&self) -> impl Iterator<Item = (&Series, (Point, f64))> {
        self.series
            .iter()
            .flat_map(|series| series.points.iter().map(move |&sample| (series, sample)))
    }

    fn extent(&self) -> Rect {
        let reach =
            self.points().flat_map(|(_, (at, error))| [at - point(0, error), at + point(0, error)]);
        let mut all = self
            .span
            .iter()
            .copied()
            .chain(reach)
            .filter(|at| at.x.is_finite() && at.y.is_finite());
        let first = Rect::around(all.next().unwrap_or_default(), 0.0);
        let tight = all.fold(first, Rect::including);
        let pad = |size: f64, share: f64| if size > 1e-9 { size * share } else { 0.5 };
        let pad = point(pad(tight.size().x, 0.02), pad(tight.size().y, 0.05));
        Rect { min: tight.min - pad, max: tight.max + pad }
    }

    /// Where each series' name goes, in rows above the plot.
    fn legend(&self, view: &View) -> Vec<Point> {
        let mut next = point(54, 10) * view.scale;
        let place = |series: &Series| {
            let width = (Face::Sans.at(12.0).width(&series.name) + 32.0) * view.scale;
            if next.x + width > view.size.x && next.x > 54.0 * view.scale {
                next = point(54.0 * view.scale, next.y + 16.0 * view.scale);
            }
            next.x += width;
            next - point(width, 0)
        };
        self.series.iter().map(place).collect()
    }

    /// The pixels inside the axes.
    fn area(&self, view: &View) -> Rect {
        let top = self.legend(view).last().map_or(0.0, |last| last.y) + 32.0 * view.scale;
        let (min, max) = (point(54.0 * view.scale, top), view.size - point(14, 42) * view.scale);
        Rect { min: point(min.x.round(), min.y.round()), max: point(max.x.round(), max.y.round()) }
    }

    /// From values to pixels, as plotters maps them.
    fn placer(&self, view: &View) -> impl Fn(Point) -> Point + use<> {
        let (area, extent) = (self.area(view), self.extent());
        move |at| {
            let offset = at - extent.min;
            point(
                area.min.x + offset.x / extent.size().x * (area.size().x - 1.0),
                area.max.y - 1.0 - offset.y / extent.size().y * (area.size().y - 1.0),
            )
        }
    }

    fn spell_y(&self, value: f64) -> String {
        if !self.powers {
            return number(value);
        }
        if value < 5.0 {
            return number(10f64.powf(value));
        }
        let (lead, power) = (10f64.powf(value.fract()), superscript(value as u32));
        if lead < 1.005 { format!("10{power}") } else { format!("{lead:.1}·10{power}") }
    }

    /// The axes, the mesh and the solid lines, which are plotters' part.
    fn plot(&self, scene: &mut Scene, view: &View) -> Option<()> {
        let (area, extent) = (self.area(view), self.extent());
        let root = SceneBackend { scene, size: view.size, scale: view.scale }.into_drawing_area();
        let mut plot: Plot = ChartBuilder::on(&root)
            .margin_top(area.min.y as u32)
            .margin_right((view.size.x - area.max.x) as u32)
            .x_label_area_size((view.size.y - area.max.y) as u32)
            .y_label_area_size(area.min.x as u32)
            .build_cartesian_2d(extent.min.x..extent.max.x, extent.min.y..extent.max.y)
            .ok()?;
        let whole_powers = |y: &f64| {
            if self.powers && y.fract().abs() > 1e-6 { String::new() } else { self.spell_y(*y) }
        };
        plot.configure_mesh()
            .x_labels((area.size().x / 60.0 / view.scale).max(3.0) as usize)
            .y_labels((area.size().y / 36.0 / view.scale).max(3.0) as usize)
            .max_light_lines(0)
            .bold_line_style(colour(Ink::Faint).mix(0.55))
            .axis_style(colour(Ink::Muted))
            .x_label_formatter(&|x| number(*x))
            .y_label_formatter(&whole_powers)
            .draw()
            .ok()?;
        for series in self.series.iter().filter(|series| series.style != Style::Reference) {
            let points = series.points.iter().map(|(at, _)| (at.x, at.y));
            plot.draw_series(LineSeries::new(points, colour(series.ink).stroke_width(2))).ok()?;
        }
        Some(())
    }

    /// The legend, the dashed lines, and the marks with their error bars.
    fn paint_series(&self, scene: &mut Scene, view: &View) {
        let (place, scale) = (self.placer(view), view.scale);
        let font = label_font(view).anchored(Anchor::Start);
        for (index, (series, key)) in self.series.iter().zip(self.legend(view)).enumerate() {
            let pen = series.ink.line(1.6 * scale).dashed(series.style == Style::Reference);
            scene.path([key, key + point(18.0 * scale, 0)], pen);
            scene.text(key + point(23.0 * scale, 0), &series.name, font, Ink::Text);
            match series.style {
                Style::Line => {}
                Style::Reference => {
                    let path: Vec<Point> = series.points.iter().map(|&(at, _)| place(at)).collect();
                    scene.path(path, pen);
                }
                Style::Marked => {
                    marker(scene, key + point(9.0 * scale, 0), index, 3.0 * scale, series.ink);
                    for &(at, error) in &series.points {
                        let bar = [at - point(0, error), at + point(0, error)].map(&place);
                        scene.path(bar, series.ink.line(1.3 * scale));
                        marker(scene, place(at), index, 3.0 * scale, series.ink);
                    }
                }
            }
        }
    }

    /// One point in words.
    fn reading(&self, series: &Series, (at, error): (Point, f64)) -> String {
        let error =
            if error > 0.0 { format!(" ± {error:.*}", places_for(error)) } else { String::new() };
        format!("{}: {}{error} at {}", series.name, self.spell_y(at.y), number(at.x))
    }
}

fn label_font(view: &View) -> Font {
    Face::Sans.at(12.5 * view.scale)
}

/// Rings a pixel, and writes `text` that many pixels below it.
fn paint_flag(scene: &mut Scene, view: &View, at: Point, text: &str, drop: f64) {
    let (font, scale) = (label_font(view), view.scale);
    let half = point(font.width(text) / 2.0 + 4.0, 10.0 * scale);
    let centre = point(at.x.min(view.size.x - half.x).max(half.x), at.y + drop * scale);
    scene.circle(at, 6.5 * scale, Ink::Text.line(1.5 * scale));
    scene.rect(Rect { min: centre - half, max: centre + half }, Ink::Paper.tint(0.9));
    scene.text(centre, text, font, Ink::Text);
}

/// Shapes tell the series apart as well as colours do.
fn marker(scene: &mut Scene, at: Point, series: usize, radius: f64, ink: Ink) {
    let corners = [12, 4, 3, 5][series % 4];
    let corner = |corner| {
        at + Point::on_circle(f64::from(corner) / f64::from(corners))
            * (radius * if corners == 12 { 1.0 } else { 1.35 })
    };
    scene.polygon((0..corners).map(corner).collect::<Vec<_>>(), ink.fill());
}

impl Drawing for Chart {
    fn bounds(&self) -> Rect {
        Rect::around(Point::default(), 1.0)
    }

    fn handling(&self) -> Handling {
        Handling::Fixed
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        let area = self.area(view);
        if area.size().x < 20.0 || area.size().y < 20.0 || self.plot(&mut scene, view).is_none() {
            return scene;
        }
        let (font, scale) = (label_font(view), view.scale);
        let below = point(area.centre().x, view.size.y - 9.0 * scale);
        scene.text(below, &self.x_label, font, Ink::Text);
        let above = point(6.0 * scale, area.min.y - 11.0 * scale);
        scene.text(above, &self.y_label, font.anchored(Anchor::Start), Ink::Text);
        self.paint_series(&mut scene, view);
        let place = self.placer(view);
        for (at, text) in &self.flags {
            // A flag hangs below its point, where it does not hide the bottom of a dip.
            paint_flag(&mut scene, view, place(*at), text, 20.0);
        }
        if let Some(Target::Item(index)) = view.focus
            && let Some((series, (at, error))) = self.points().nth(index as usize)
        {
            paint_flag(&mut scene, view, place(at), &self.reading(series, (at, error)), -20.0);
        }
        scene
    }

    fn describe(&self) -> String {
        let mut ends = Vec::new();
        for series in &self.series {
            for &end in series.points.first().into_iter().chain(series.points.last()) {
                ends.push(self.reading(series, end));
            }
        }
        format!("{} against {}. {}.", self.y_label, self.x_label, ends.join("; "))
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let place = self.placer(view);
        let pixels = (0..).zip(self.points().map(|(_, (value, _))| place(value)));
        let (index, _) = nearest(pixels, 30.0, |&(_, pixel)| (pixel - at).length())?;
        Some(Target::Item(index))
    }

    fn neighbour(&self, from: Option<Target>, [right, down]: [i32; 2]) -> Option<Target> {
        let last = (self.points().count() as u32).checked_sub(1)?;
        let next = if let Some(Target::Item(index)) = from {
            index.saturating_add_signed(right + down)
        } else {
            0
        };
        Some(Target::Item(next.min(last)))
    }
}
