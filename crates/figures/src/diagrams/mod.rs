//! Pictures in which one part of the argument can be seen. Each draws cells of the matrix with the
//! matrix's own marks, so pointing at a cell in one lights it in all.

mod addition;
mod block_icon;
mod circle;
mod classic;
mod map;
mod pipeline;
mod ring;
mod seating;
mod stack;
mod subject;
mod trade;

pub use addition::Addition;
pub use circle::Circle;
pub use classic::Classic;
pub use map::{Map, Place, Route};
pub use pipeline::Pipeline;
pub use ring::Ring;
pub use seating::Seating;
pub use stack::Stack;
pub use subject::Subject;
pub use trade::Trade;
