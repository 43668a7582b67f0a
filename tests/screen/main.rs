//! The screen and its text, judged by what the simulated module shows.

mod bench;
mod grid;
mod oracle;
mod property;
