//! Joins the driver to the simulator, for tests and benchmarks.

mod port;
mod rig;

pub use port::{Path, SimPort};
pub use rig::{MODULES, Rig};
