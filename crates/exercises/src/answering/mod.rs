//! What an answer is, and the boards, questions and switches with which it is given.

pub mod answer;
pub mod form;
pub mod joining;
pub mod question;
pub mod tiles;
