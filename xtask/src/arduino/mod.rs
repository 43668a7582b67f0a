//! The Arduino library: its zip, and building sketches from that zip.

mod builder;
mod zip;

pub use builder::{Board, Builder, Installation, LEONARDO, MEGA, PACKAGES, UNO};
pub use zip::package;
