//! Every integration test, linked as one program. `cargo test --test integration relief::` runs one area.
//!
//! Tests that need the reference folder are ignored. To run them too, name it in `FREIGHTFRONT_SHARED` and add
//! `-- --include-ignored`.

mod benchmark_files;
mod checker;
mod decide;
mod dispatch;
mod dispatch_search;
mod engine;
mod formulas;
mod fuzz;
mod indicators;
mod layers;
mod lesson;
mod lesson_tables;
mod metro;
mod production;
mod reader;
mod relief;
mod rivals;
mod routing;
mod searches;
mod study;
mod study_commands;
mod study_findings;
mod support;
mod textbook;
