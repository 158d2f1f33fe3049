//! One sitting at a homework inside a course system, by the rules of SCORM 1.2.

use oit_formats::course::marks::spell;

use super::suspended::{ROOM, most_room};
pub use super::suspended::{Suspended, fits};
use super::tasks::Assigned;

/// Calls a function of the system's API. `None` if there is no system, or if the call throws.
pub type Api = Box<dyn Fn(&str, &[&str]) -> Option<String>>;

const SCORE: &str = "cmi.core.score.raw";
const STATUS: &str = "cmi.core.lesson_status";
const STATE: &str = "cmi.suspend_data";

pub struct Sitting {
    api: Api,
    pub student: String,
    /// Whether the student is only looking back, so that nothing is written.
    pub is_review: bool,
    /// What the system has.
    pub saved: Suspended,
    /// The score that the system has. A lower one is never sent.
    pub score: Option<f64>,
    is_completed: bool,
}

/// Refuses a homework whose answers might not fit.
pub fn check_room(assigned: &Assigned) -> Result<(), String> {
    match most_room(assigned) {
        ..=ROOM => Ok(()),
        needed => Err(format!(
            "A course system keeps 4,096 characters for each student, and these answers might take {needed}. \
             Set fewer or easier exercises, or split the homework in two."
        )),
    }
}

impl Sitting {
    /// `None` if no system answers, or it does not say who the student is. Starting sends no score.
    pub fn start(api: Api, assigned: &Assigned) -> Option<Self> {
        let has_started = api("LMSInitialize", &[""])? == "true";
        let get = |name: &str| api("LMSGetValue", &[name]).unwrap_or_default();
        let (student, status) = (get("cmi.core.student_id"), get(STATUS));
        // A page that is reloaded finds the system started already, and is told "false".
        if student.trim().is_empty() || !has_started && status.is_empty() {
            return None;
        }
        let sitting = Self {
            student,
            is_review: matches!(&*get("cmi.core.lesson_mode"), "review" | "browse"),
            saved: Suspended::read(&get(STATE), &assigned.fingerprint).unwrap_or_default(),
            score: get(SCORE).trim().parse().ok(),
            is_completed: matches!(&*status, "completed" | "passed" | "failed"),
            api,
        };
        if !sitting.is_review {
            sitting.set("cmi.core.exit", "suspend");
            if !sitting.is_completed {
                sitting.set(STATUS, "incomplete");
            }
        }
        Some(sitting)
    }

    /// Whether the answers can no longer change. Without checking, a second score would be a way to check.
    pub fn is_closed(&self, assigned: &Assigned) -> bool {
        self.is_review || self.saved.is_handed_in && !assigned.homework.checking
    }

    /// Sends what has changed, and the score where that is due. Returns whether the system took it.
    pub fn save(&mut self, assigned: &Assigned, mut state: Suspended) -> bool {
        state.is_handed_in |= self.saved.is_handed_in;
        let is_same = |index: usize| {
            state.answers[index] == self.saved.answers.get(index).map_or("", String::as_str)
        };
        let is_news =
            state.is_handed_in != self.saved.is_handed_in || !(0..state.answers.len()).all(is_same);
        if !is_news || self.is_closed(assigned) {
            return true;
        }
        let text = state.write(&assigned.fingerprint);
        let mut is_saved = text.len() <= ROOM && self.set(STATE, &text);
        let (mut score, mut is_completed) = (self.score, self.is_completed);
        if assigned.homework.checking || state.is_handed_in {
            let is_right =
                |&index: &usize| assigned.mark(&self.student, index, &state.answers[index]).is_ok();
            let (right, count) =
                ((0..state.answers.len()).filter(is_right).count(), state.answers.len());
            let best = (100.0 * right as f64 / count as f64).max(score.unwrap_or(0.0));
            score = Some(best);
            // A system need not know these two.
            self.set("cmi.core.score.min", "0");
            self.set("cmi.core.score.max", "100");
            is_saved &= self.set(SCORE, &spell(best));
            if !is_completed && (state.is_handed_in || right == count) {
                is_completed = true;
                is_saved &= self.set(STATUS, "completed");
            }
        }
        is_saved &= self.call("LMSCommit", &[""]);
        if is_saved {
            (self.saved, self.score, self.is_completed) = (state, score, is_completed);
        }
        is_saved
    }

    pub fn finish(&self) {
        self.call("LMSFinish", &[""]);
    }

    fn set(&self, name: &str, value: &str) -> bool {
        self.call("LMSSetValue", &[name, value])
    }

    fn call(&self, function: &str, arguments: &[&str]) -> bool {
        (self.api)(function, arguments).is_some_and(|reply| reply == "true")
    }
}
