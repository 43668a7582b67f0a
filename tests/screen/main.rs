//! The screen and its text, judged by what the simulated module shows.

mod any_rom;
mod bench;
mod boost;
mod console;
mod escapes;
mod fonts;
mod frames;
mod glyphs;
mod grid;
mod healing;
mod mixing;
mod oracle;
mod property;
mod run;
mod scripts;
mod terminal;
mod text;
mod traffic;
mod two_controllers;
mod verify;
