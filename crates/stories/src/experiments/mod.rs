//! The Experiments page. A [`Study`] turns its controls into tasks, and their readings into figures.

mod adiabatic;
mod layers;
mod random;

pub use adiabatic::{TABLE, table_text};
pub use layers::move_particle;
use oit_experiments::{Reading, Task, mean_and_error};
use oit_figures::chart::{Chart, Series, Style, places_for};
use oit_figures::{Ink, point};
use oit_formats::Document;

use crate::{Control, Shot, panel};

pub const STUDY: Control = Control::choice(
    "experiments.study",
    "Experiment",
    &[
        "Fixed stars",
        "One flip",
        "Landscape",
        "Thresholds",
        "Particles",
        "Gap",
        "Density",
        "Evolution",
        "Annealing",
    ],
);
const SEED: Control = Control::seed("experiments.seed");

/// In the order of [`STUDY`]. The prose for each is in `www/experiments.md`.
pub const STUDIES: [Study; 9] = [
    random::FIXED_STARS,
    random::FLIP,
    random::LANDSCAPE,
    random::THRESHOLDS,
    layers::PARTICLES,
    adiabatic::GAP,
    layers::DENSITY,
    adiabatic::EVOLUTION,
    adiabatic::ANNEALING,
];

pub struct Study {
    pub controls: &'static [Control],
    /// The control to keep beside the figure.
    pub dial: fn(&Document) -> Option<Control>,
    /// Whether it runs on the reader's table.
    pub takes_table: fn(&Document) -> bool,
    /// The quick tasks come first, so that something shows at once.
    pub tasks: fn(&Document) -> Result<Vec<Task>, String>,
    /// More tasks, in the light of all the readings so far.
    pub follow_up: fn(&Document, &[Reading]) -> Vec<Task>,
    pub findings: fn(&Document, &[Reading]) -> Findings,
}

impl Study {
    const PLAIN: Self = Self {
        controls: &[],
        dial: |_| None,
        takes_table: |_| false,
        tasks: |_| Ok(Vec::new()),
        follow_up: |_, _| Vec::new(),
        findings: |_, _| Findings::default(),
    };
}

#[derive(Default)]
pub struct Findings {
    pub shot: Shot,
    /// The numbers behind the figures.
    pub csv: String,
}

impl Findings {
    fn of(caption: impl Into<String>, charts: Vec<(&str, Chart)>) -> Self {
        let csv = charts.iter().map(|it| it.1.csv()).collect::<Vec<_>>().join("\n");
        Self {
            shot: Shot::new(
                caption,
                charts.into_iter().map(|(title, chart)| panel(title, chart)).collect::<Vec<_>>(),
            ),
            csv,
        }
    }
}

/// A different stream of random numbers for each task of a run.
fn seed(document: &Document, round: u32, point: u32) -> u64 {
    u64::from(SEED.whole(document)) << 40 | u64::from(round) << 20 | u64::from(point)
}

/// The mean and the standard error at each x.
fn series(readings: &[Reading], (chart, series): (usize, usize), name: &str) -> Series {
    let mut own: Vec<&Reading> =
        readings.iter().filter(|it| (it.chart, it.series) == (chart, series)).collect();
    own.sort_by(|a, b| a.x.total_cmp(&b.x));
    let summary = |samples: &[&Reading]| {
        let (mean, error) = mean_and_error(&samples.iter().map(|it| it.y).collect::<Vec<_>>());
        (point(samples[0].x, mean), error)
    };
    let points = own.chunk_by(|a, b| a.x == b.x).map(summary).collect();
    Series { name: name.into(), ink: Ink::Hue(series as u8), style: Style::Marked, points }
}

/// `span` is the least x and y to show, and then the most.
fn chart(x_label: &str, y_label: &str, span: [(f64, f64); 2], series: Vec<Series>) -> Chart {
    Chart {
        x_label: x_label.into(),
        y_label: y_label.into(),
        span: span.map(|(x, y)| point(x, y)).into(),
        series,
        ..Chart::default()
    }
}

/// The last point of a series, as "1.64 ± 0.01".
fn last_value(series: &Series) -> String {
    series.points.last().map_or("…".into(), |(at, error)| {
        let places = places_for(*error).min(3);
        format!("{:.places$} ± {error:.places$}", at.y)
    })
}
