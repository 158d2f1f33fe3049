//! Homework: each student's instances, and their grading. A hand-in holds only answers, so the grader
//! draws the instances again.

pub mod class;
mod grade;
mod report;
pub mod scorm;
mod suspended;
mod tasks;

pub use grade::{Gradebook, Mark, Row, Upload};
use oit_formats::stored::homework;
use oit_frame::setting::Text;
pub use report::{csv, gradescope};
pub use tasks::{Assigned, MOST_EXERCISES, Task, check_id, level_item, one_of_each};

pub const FILE: Text = Text::new(homework::SETTING, "");
pub const STUDENT: Text = Text::new(homework::STUDENT_SETTING, "");
