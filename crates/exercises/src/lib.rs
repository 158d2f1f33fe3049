//! All that the reader answers and the site judges. The pages, the worker and the command line
//! grade with the same code.

pub mod answering;
pub mod colouring;
pub mod homework;
pub mod kinds;
pub mod levels;
pub mod studio;
