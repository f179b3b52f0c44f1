//! Reading and writing the files that people bring, for any problem.

pub mod benchmark;
pub mod edit;
pub mod read;
pub mod write;
