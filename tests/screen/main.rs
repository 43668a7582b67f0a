//! The screen and its text, judged by what the simulated module shows.

mod bench;
mod console;
mod fonts;
mod glyphs;
mod grid;
mod healing;
mod mixing;
mod oracle;
mod property;
mod run;
mod scripts;
mod text;
mod traffic;
mod verify;
