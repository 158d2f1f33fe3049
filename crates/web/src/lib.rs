//! The site. One [`store`] holds the document, and every view derives from it.

mod app;
mod browser;
mod clicker;
mod figure;
mod handout;
mod lesson;
mod look;
mod pages;
mod rule;
mod session;
mod shell;
mod storage;
mod store;
mod timeline;
mod widgets;
mod workbench;
mod worker_pool;

pub use app::start;
