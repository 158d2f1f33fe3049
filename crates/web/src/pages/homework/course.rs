//! The page's side of a course system: whose the answers are, and sending them as they change.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use oit_exercises::answering::answer::{self, PREFIX};
use oit_exercises::homework::scorm::{Sitting, Suspended};
use oit_exercises::homework::{Assigned, STUDENT};
use yew::prelude::*;

use crate::browser;
use crate::store::answers::{Answer, Answers};
use crate::store::homework::PACKAGED;
use crate::store::{Action, Store, browse};
use crate::widgets::{Question, Same, confirm, sets, use_listener};

const SEND_AFTER_MS: u32 = 400;

/// How things stand with the system.
#[derive(Clone, PartialEq)]
pub enum Course {
    /// This is no package.
    None,
    NotFound,
    Found(Standing),
}

#[derive(Clone, PartialEq)]
pub struct Standing {
    pub student: String,
    /// The answers as the system has them, once they can no longer change.
    pub closed: Option<Vec<String>>,
    pub is_handed_in: bool,
    pub has_failed: bool,
    pub hand_in: Callback<MouseEvent>,
    /// Asks before a hand-in that is final.
    pub question: Html,
}

#[hook]
pub fn use_course(store: &Store, assigned: &Same<Assigned>) -> Course {
    let is_packaged = PACKAGED.is_set(&store.document) && browser::packed_work().is_some();
    let sitting: Rc<Option<RefCell<Sitting>>> = use_memo((), |()| {
        is_packaged
            .then(|| Sitting::start(Box::new(browser::call_course), assigned))?
            .map(RefCell::new)
    });
    let student = sitting.as_ref().as_ref().map(|sitting| sitting.borrow().student.clone());
    // Nothing is sent until the system's own answers are on screen, or a blank page would replace them.
    let has_resumed = use_state_eq(|| false);
    let (resumer, started, homework, resumed) =
        (store.clone(), sitting.clone(), assigned.clone(), has_resumed.setter());
    use_effect_with((), move |()| {
        if let Some(sitting) = &*started {
            resume(&resumer, &homework, &sitting.borrow());
            resumed.set(true);
        }
    });
    let stored = |student: &String| {
        (0..assigned.tasks.len())
            .map(|index| {
                answer::stored(&store.document, &assigned.answer_name(student, index)).to_owned()
            })
            .collect()
    };
    let answers: Option<Vec<String>> = student.as_ref().filter(|_| *has_resumed).map(stored);
    let has_failed = use_state(|| false);
    let send = {
        let (sitting, assigned, answers, failed) =
            (sitting.clone(), assigned.clone(), answers.clone(), has_failed.setter());
        Callback::from(move |is_handed_in: bool| {
            if let (Some(sitting), Some(answers)) = (&*sitting, answers.clone()) {
                let is_saved = sitting
                    .borrow_mut()
                    .save(&assigned, Suspended { time: browser::date(), is_handed_in, answers });
                failed.set(!is_saved);
            }
        })
    };
    let soon = send.clone();
    use_effect_with(answers, move |_| {
        let timer = Timeout::new(SEND_AFTER_MS, move || soon.emit(false));
        move || drop(timer)
    });
    // Browsers block a system's requests once its page is closing, so every earlier chance is taken too.
    let (hidden, leaving, left, ended) =
        (send.clone(), send.clone(), send.clone(), sitting.clone());
    use_listener("visibilitychange", move |_| hidden.emit(false));
    use_listener("beforeunload", move |_| leaving.emit(false));
    use_listener("pagehide", move |_| {
        left.emit(false);
        if let Some(sitting) = &*ended {
            sitting.borrow().finish();
        }
    });
    let is_asking = use_state_eq(|| false);
    let reason = "Your score is sent, and your answers can no longer change. An exercise with no answer earns nothing.";
    let question = Question {
        title: "Hand in for good?",
        reason: reason.into(),
        yes: "Hand in for good",
        no: "Not yet",
    };
    match (&*sitting, student) {
        (Some(sitting), Some(student)) => {
            let sitting = sitting.borrow();
            Course::Found(Standing {
                student,
                closed: sitting.is_closed(assigned).then(|| sitting.saved.answers.clone()),
                is_handed_in: sitting.saved.is_handed_in,
                has_failed: *has_failed,
                hand_in: if assigned.homework.checking {
                    send.reform(|_| true)
                } else {
                    sets(&is_asking, true)
                },
                question: html! { if *is_asking { { confirm(question, send.reform(|()| true), sets(&is_asking, false)) } } },
            })
        }
        _ if is_packaged => Course::NotFound,
        _ => Course::None,
    }
}

/// Of the system's answer and this browser's, the later holds. So one that could not be sent is not lost.
fn resume(store: &Store, assigned: &Assigned, sitting: &Sitting) {
    let mut answers = Answers::default();
    for (index, text) in sitting.saved.answers.iter().enumerate() {
        let key = format!("{PREFIX}{}", assigned.answer_name(&sitting.student, index));
        answers.0.insert(key, Answer { text: text.as_str().into(), time: sitting.saved.time });
    }
    store.dispatch(Action::Merge(answers));
    let student = sitting.student.clone();
    store.dispatch(browse(move |document| STUDENT.set(document, student)));
}
