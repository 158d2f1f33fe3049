//! `one-in-two gap`: the two lowest levels of the adiabatic algorithm at one moment.

use anyhow::{Result, bail};
use oit_core::{Variant, Weights};
use oit_experiments::adiabatic::{Controls, Exact, Hamiltonian};
use oit_formats::stored::document::Page;

use crate::arguments::{Boundary, Gap};
use crate::load;
use crate::output::warn;

pub fn run(request: &Gap) -> Result<String> {
    let hamiltonian = hamiltonian(request)?;
    let exact = Exact::new(&hamiltonian);
    let (spectrum, endings) = (exact.spectrum(request.at, 2), exact.final_states());
    let ties = endings.len();
    if !endings.iter().all(|places| hamiltonian.is_matching(places)) {
        warn(
            "The anneal ends in no One-in-Two matching. R and W must be large beside the weights, \
             and c between 0 and 1.",
        );
    }
    if ties > 1 {
        warn(format!(
            "H1 has {ties} ground states. The gap is to the first level that does not end as one \
             of them, and is left out if there are more than four."
        ));
    }
    let (ground, gap) = (spectrum.levels[0], spectrum.gap);
    if request.json {
        return Ok(format!(
            "{}\n",
            serde_json::json!({ "ground": ground, "gap": gap, "degeneracy": ties })
        ));
    }
    let gap = gap.map(|gap| format!("gap {gap:.6}\n")).unwrap_or_default();
    Ok(format!("ground {ground:.6}\n{gap}"))
}

fn hamiltonian(request: &Gap) -> Result<Hamiltonian> {
    let &Gap { reward, penalty, c, boundary, .. } = request;
    let controls = Controls {
        reward,
        penalty,
        c,
        periodic: boundary == Boundary::Periodic,
        as_printed: false,
    };
    let fits = |size| Hamiltonian::exact_refusal(size).map_or(Ok(()), |refusal| bail!(refusal));
    let of_weights = |weights: Weights| {
        if let Some(reason) =
            Variant::OneInTwo.refusal(&weights).filter(|_| !weights.shape.is_square())
        {
            bail!(reason);
        }
        fits(weights.size).map(|()| Hamiltonian::of_weights(&weights, controls))
    };
    let document = load::document(&request.input)?;
    // A table whose last column is 0 looks like clauses, and those would be far too large here.
    let is_square = |weights: Weights| weights.size > 1 && weights.shape.is_square();
    let is_table = oit_formats::is_table(&document.text)
        || oit_formats::is_dimacs(&document.text)
            && oit_formats::read_weights(&document.text, &mut Vec::new()).is_ok_and(is_square);
    if is_table || document.page == Page::Assignment {
        return of_weights(load::weights(&document)?);
    }
    let (_, model) = load::model(&request.input, document)?;
    if let Some(weights) = model.weights().cloned() {
        return of_weights(weights);
    }
    let matrix = load::board(&model)?.matrix();
    fits(matrix.dimension()).map(|()| Hamiltonian::of_matrix(matrix, controls))
}
