//! The Arduino library: its zip, and building sketches from that zip.

mod assembly;
mod board_checks;
mod boards;
mod builder;
mod drivers;
mod lookup;
mod names;
mod zip;

pub use board_checks::check as check_boards;
pub use builder::{Board, Builder, Installation, LEONARDO, MEGA, PACKAGES, UNO};
pub use names::check as check_names;
pub use zip::{DROP_INS, package};
