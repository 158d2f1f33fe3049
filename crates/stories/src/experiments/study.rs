//! What an experiment is, and what the experiments' figures share.

use oit_experiments::{Reading, Task, mean_and_error};
use oit_figures::chart::{Chart, Series, Style, places_for};
use oit_figures::{Ink, point};
use oit_formats::Document;
use oit_frame::control::{Control, Count};
use oit_frame::{Frame, panel};

pub const SEED: Count = Count::seed("experiments.seed");

pub struct Study {
    /// The control to keep beside the figure.
    pub dial: fn(&Document) -> Option<&'static dyn Control>,
    /// Whether it runs on the reader's table.
    pub takes_table: fn(&Document) -> bool,
    /// The quick tasks come first, so that something shows at once.
    pub tasks: fn(&Document) -> Result<Vec<Task>, String>,
    /// More tasks, in the light of all the readings so far.
    pub follow_up: fn(&Document, &[Reading]) -> Vec<Task>,
    pub findings: fn(&Document, &[Reading]) -> Findings,
}

impl Study {
    /// No dial, no table and no tasks.
    pub(super) const PLAIN: Self = Self {
        dial: |_| None,
        takes_table: |_| false,
        tasks: |_| Ok(Vec::new()),
        follow_up: |_, _| Vec::new(),
        findings: |_, _| Findings::default(),
    };
}

#[derive(Default)]
pub struct Findings {
    pub frame: Frame,
    /// The numbers behind the figures.
    pub csv: String,
}

impl Findings {
    pub(super) fn of(caption: impl Into<String>, charts: Vec<(&str, Chart)>) -> Self {
        let csv = charts.iter().map(|(_, chart)| chart.csv()).collect::<Vec<_>>().join("\n");
        Self {
            frame: Frame::new(
                caption,
                charts.into_iter().map(|(title, chart)| panel(title, chart)).collect::<Vec<_>>(),
            ),
            csv,
        }
    }
}

/// A different stream of random numbers for each task of a run.
pub fn seed(document: &Document, round: u32, point: u32) -> u64 {
    u64::from(SEED.get(document)) << 40 | u64::from(round) << 20 | u64::from(point)
}

/// The mean and the standard error at each x.
pub fn series(readings: &[Reading], (chart, series): (usize, usize), name: &str) -> Series {
    let mut own: Vec<&Reading> = readings
        .iter()
        .filter(|reading| (reading.chart, reading.series) == (chart, series))
        .collect();
    own.sort_by(|a, b| a.x.total_cmp(&b.x));
    let summary = |samples: &[&Reading]| {
        let (mean, error) =
            mean_and_error(&samples.iter().map(|sample| sample.y).collect::<Vec<_>>());
        (point(samples[0].x, mean), error)
    };
    let points = own.chunk_by(|a, b| a.x == b.x).map(summary).collect();
    Series { name: name.into(), ink: Ink::Hue(series as u8), style: Style::Marked, points }
}

/// `span` is the least x and y to show, and then the most.
pub fn chart(x_label: &str, y_label: &str, span: [(f64, f64); 2], series: Vec<Series>) -> Chart {
    Chart {
        x_label: x_label.into(),
        y_label: y_label.into(),
        span: span.map(|(x, y)| point(x, y)).into(),
        series,
        ..Chart::default()
    }
}

/// The last point of a series, as "1.64 ± 0.01".
pub fn last_value(series: &Series) -> String {
    series.points.last().map_or("…".into(), |(at, error)| {
        let places = places_for(*error).min(3);
        format!("{:.places$} ± {error:.places$}", at.y)
    })
}
