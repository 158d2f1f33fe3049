//! Charts. plotters lays out and draws the axes and lines, onto a scene like any other figure.

mod backend;

use std::fmt::Write;

use backend::{SceneBackend, colour};
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::{
    Cartesian2d, ChartBuilder, ChartContext, Color, IntoDrawingArea, LineSeries,
};

use crate::scene::{Anchor, Face};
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

pub fn superscript(number: u32) -> String {
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    number.to_string().chars().filter_map(raised).collect()
}

/// The decimal places that show a standard error to two digits.
pub fn places_for(error: f64) -> usize {
    (1.0 - error.log10().floor()).clamp(0.0, 6.0) as usize
}

/// A number to about four significant digits, with no trailing zeros.
pub fn number(value: f64) -> String {
    let places = (3.0 - value.abs().log10().floor()).clamp(0.0, 6.0) as usize;
    let text = format!("{value:.places$}");
    let text = if places > 0 { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    if text == "-0" { "0".into() } else { text.replace('-', "−") }
}

type Plot<'a, 'b> = ChartContext<'a, SceneBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

impl Chart {
    pub fn csv(&self) -> String {
        let quote = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
        let y_label =
            if self.powers { format!("log10 of {}", self.y_label) } else { self.y_label.clone() };
        let mut text =
            format!("series,{},{},standard error\n", quote(&self.x_label), quote(&y_label));
        for (series, (at, error)) in self.points() {
            _ = writeln!(text, "{},{},{},{error}", quote(&series.name), at.x, at.y);
        }
        text
    }

    fn points(&self) -> impl Iterator<Item = (&Series, (Point, f64))> {
        self.series.iter().flat_map(|series| series.points.iter().map(move |&it| (series, it)))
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
        match self.powers {
            true if value >= 5.0 => {
                let lead = 10f64.powf(value.fract());
                let power = superscript(value as u32);
                if lead < 1.005 { format!("10{power}") } else { format!("{lead:.1}·10{power}") }
            }
            true => number(10f64.powf(value)),
            false => number(value),
        }
    }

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

    fn reading(&self, series: &Series, (at, error): (Point, f64)) -> String {
        let error =
            if error > 0.0 { format!(" ± {error:.*}", places_for(error)) } else { String::new() };
        format!("{}: {}{error} at {}", series.name, self.spell_y(at.y), number(at.x))
    }
}

/// Shapes tell the series apart as well as colours do.
fn marker(scene: &mut Scene, at: Point, series: usize, radius: f64, ink: Ink) {
    let corners = [12, 4, 3, 5][series % 4];
    let corner = |it| {
        at + Point::on_circle(f64::from(it) / f64::from(corners))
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
        let (area, place, scale) = (self.area(view), self.placer(view), view.scale);
        if area.size().x < 20.0 || area.size().y < 20.0 || self.plot(&mut scene, view).is_none() {
            return scene;
        }
        let font = Face::Sans.at(12.5 * scale);
        scene.text(
            point(area.centre().x, view.size.y - 9.0 * scale),
            &self.x_label,
            font,
            Ink::Text,
        );
        scene.text(
            point(6.0 * scale, area.min.y - 11.0 * scale),
            &self.y_label,
            font.anchored(Anchor::Start),
            Ink::Text,
        );
        for (index, (series, key)) in self.series.iter().zip(self.legend(view)).enumerate() {
            let pen = series.ink.line(1.6 * scale).dashed(series.style == Style::Reference);
            scene.path([key, key + point(18.0 * scale, 0)], pen);
            scene.text(
                key + point(23.0 * scale, 0),
                &series.name,
                font.anchored(Anchor::Start),
                Ink::Text,
            );
            if series.style == Style::Reference {
                scene.path(series.points.iter().map(|it| place(it.0)).collect::<Vec<_>>(), pen);
            } else if series.style == Style::Marked {
                marker(&mut scene, key + point(9.0 * scale, 0), index, 3.0 * scale, series.ink);
                for &(at, error) in &series.points {
                    scene.path(
                        [place(at - point(0, error)), place(at + point(0, error))],
                        series.ink.line(1.3 * scale),
                    );
                    marker(&mut scene, place(at), index, 3.0 * scale, series.ink);
                }
            }
        }
        let pointed = if let Some(Target::Item(index)) = view.focus {
            self.points().nth(index as usize)
        } else {
            None
        };
        let pointed = pointed.map(|(series, it)| (it.0, self.reading(series, it)));
        // A flag hangs below its point, where it does not hide the bottom of a dip.
        let flags = self.flags.iter().map(|(at, text)| (*at, text.clone(), 20.0));
        for (at, text, drop) in flags.chain(pointed.map(|(at, text)| (at, text, -20.0))) {
            let (at, half) = (place(at), point(font.width(&text) / 2.0 + 4.0, 10.0 * scale));
            let centre = point(at.x.min(view.size.x - half.x).max(half.x), at.y + drop * scale);
            scene.circle(at, 6.5 * scale, Ink::Text.line(1.5 * scale));
            scene.rect(Rect { min: centre - half, max: centre + half }, Ink::Paper.tint(0.9));
            scene.text(centre, text, font, Ink::Text);
        }
        scene
    }

    fn describe(&self) -> String {
        let ends = self.series.iter().flat_map(|it| {
            it.points.first().into_iter().chain(it.points.last()).map(|&end| self.reading(it, end))
        });
        format!(
            "{} against {}. {}.",
            self.y_label,
            self.x_label,
            ends.collect::<Vec<_>>().join("; ")
        )
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let place = self.placer(view);
        let distances =
            (0..).zip(self.points()).map(|(index, (_, it))| ((place(it.0) - at).length(), index));
        distances
            .filter(|it| it.0 < 30.0)
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|it| Target::Item(it.1))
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
