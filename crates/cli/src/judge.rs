//! `one-in-two judge`.

use anyhow::{Context, Result};
use oit_core::design::{Direction, SEARCHED, Verdict};
use oit_exercises::studio;
use oit_formats::stored::design;
use serde_json::json;

use crate::arguments::Judge;
use crate::load;

pub fn run(request: &Judge) -> Result<String> {
    let text = load::own_file(&request.design, design::SETTING)?;
    let design = design::read(&text).with_context(|| request.design.display().to_string())?;
    let verdict = design.judge();
    let (word, reason) = studio::summary(&design, &verdict);
    if !request.json {
        return Ok(format!("{word}. {reason}\n"));
    }
    let lemmas = json!({
        "copies_agree": design.copies_agree(),
        "clauses_are_tested": design.gadget_cases().all(|case| case.is_right()),
    });
    let mut fields = json!({ "verdict": word.to_lowercase(), "lemmas": lemmas });
    match verdict {
        Verdict::Refuted(counterexample) => {
            fields["counterexample"] = json!(counterexample.clauses);
            fields["fails"] = json!(if counterexample.fails == Direction::YesToNo {
                "yes-to-no"
            } else {
                "no-to-yes"
            });
        }
        Verdict::Unproved => fields["searched"] = json!(SEARCHED),
        Verdict::Proved => {}
    }
    Ok(format!("{fields}\n"))
}
