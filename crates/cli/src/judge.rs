//! `one-in-two judge`.

use anyhow::{Context, Result};
use oit_core::design::{Direction, SEARCHED, Verdict};
use oit_core::limits;
use oit_exercises::studio::{SUBJECT, Subject};
use oit_exercises::{colouring, studio};
use oit_formats::stored::design;
use serde_json::json;

use crate::arguments::Judge;
use crate::load;

pub fn run(request: &Judge) -> Result<String> {
    let name = || request.design.display().to_string();
    let bytes = load::bytes(&request.design, limits::INPUT_BYTES as u64 + 1)?;
    let text = oit_formats::decode(&bytes).with_context(name)?;
    let document = oit_formats::open(&text).with_context(name)?;
    let (verdict, (word, reason), lemmas) = match SUBJECT.get(&document).value {
        Subject::Matrix => {
            let file = document.settings.get(design::SETTING).map_or(&text[..], |file| file);
            let design = design::read(file).with_context(name)?;
            let verdict = design.judge();
            let lemmas = json!({
                "copies_agree": design.copies_agree(),
                "clauses_are_tested": design.gadget_cases().all(|case| case.is_right()),
            });
            (verdict.clone(), studio::summary(&design, &verdict), lemmas)
        }
        Subject::Colouring => {
            let gadget = studio::gadget_in(&document).with_context(name)?;
            let verdict = gadget.judge();
            let lemmas = json!({ "clauses_are_tested": verdict == Verdict::Proved });
            (verdict.clone(), colouring::summary(&gadget, &verdict), lemmas)
        }
    };
    if !request.json {
        return Ok(format!("{word}. {reason}\n"));
    }
    let mut fields = json!({ "verdict": word.to_lowercase(), "lemmas": lemmas });
    match verdict {
        Verdict::Refuted(counterexample) => {
            fields["counterexample"] = json!(counterexample.clauses);
            let is_lost = counterexample.fails == Direction::YesToNo;
            fields["fails"] = json!(if is_lost { "yes-to-no" } else { "no-to-yes" });
        }
        Verdict::Unproved => fields["searched"] = json!(SEARCHED),
        Verdict::Proved => {}
    }
    Ok(format!("{fields}\n"))
}
