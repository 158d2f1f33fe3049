//! `one-in-two figure`. A drawing shows only what fits its pixels, so the text stays short however
//! large the instance is.

use std::rc::Rc;

use anyhow::{Result, bail};
use oit_core::words::grouped;
use oit_figures::matrix::MatrixFigure;
use oit_figures::network::{MOST_LINKS, Network};
use oit_figures::rails::Rails;
use oit_figures::{Drawing, View, graph, point, svg, tikz};
use oit_formats::Document;
use oit_formats::stored::document::DECORATED;
use oit_instance::Model;

use crate::arguments::{Figure, FigureFormat, FigureView};
use crate::load;
use crate::output::warn;

/// The most pixels each way.
const SIZE: u32 = 680;

pub fn run(request: &Figure) -> Result<String> {
    let (document, model) = load::instance(&request.input)?;
    let drawing: Box<dyn Drawing> = match request.view {
        FigureView::Graph => {
            let network = network(&document, &model)?;
            if network.links.len() > MOST_LINKS {
                warn(format!("Past {} edges, only the nodes are drawn.", grouped(MOST_LINKS)));
            }
            Box::new(network)
        }
        FigureView::Matrix => Box::new(MatrixFigure::new(load::board(&model)?, &Rc::default())),
        FigureView::Triples => {
            Box::new(Rails::new(load::triples(&model)?, model.board(), &Rc::default()))
        }
    };
    let view = View::snug(&*drawing, point(SIZE, SIZE));
    Ok(match request.format {
        FigureFormat::Svg => svg::write(&*drawing, &view),
        FigureFormat::Tikz => tikz::write(&*drawing, &view),
    })
}

/// The graph that is being coloured, or the formula's factor graph.
fn network(document: &Document, model: &Model) -> Result<Network> {
    let positions = model.positions(&document.positions);
    if let Some(graph) = model.graph() {
        return Ok(graph::coloured_graph(graph, &positions, &[], &[]));
    }
    let (Some(board), Some(_)) = (model.board(), model.reduction()) else {
        bail!("This input came from no formula, so it has no factor graph.");
    };
    Ok(graph::factor_graph(board, &positions, &Default::default(), document.is_on(DECORATED)))
}
