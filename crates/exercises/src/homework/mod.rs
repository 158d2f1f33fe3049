//! Homework: each student's instances, and their grading. A hand-in holds only answers, so the grader
//! draws the instances again.

mod grade;
mod report;
mod tasks;

pub use grade::{Gradebook, Mark, Row};
use oit_formats::stored::homework;
use oit_frame::setting::Text;
pub use report::{csv, gradescope};
pub use tasks::{Assigned, MOST_EXERCISES, Task, check_id, one_of_each};

pub const FILE: Text = Text::new(homework::SETTING, "");
pub const STUDENT: Text = Text::new("homework.student", "");
