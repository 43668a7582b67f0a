//! The Arduino library: its zip, and building sketches from that zip.

mod assembly;
mod builder;
mod drivers;
mod zip;

pub use builder::{Board, Builder, Installation, LEONARDO, MEGA, PACKAGES, UNO};
pub use zip::package;
