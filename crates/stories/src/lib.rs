//! What each page shows: a folder for each, with its topics, their settings and their stories.

pub mod assignment;
pub mod experiments;
pub mod gadgets;
pub mod learn;
pub mod pages;
pub mod practice;
pub mod printing;
pub mod proof;
pub mod workbench;
