//! What the chores are made of. The benchmark uses some of it too.

mod debian;
pub mod dist;
pub mod pack;
pub mod serve;
mod single_file;
pub mod system;
pub mod test;
mod toolchain;
