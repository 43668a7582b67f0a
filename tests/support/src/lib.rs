//! Joins the driver to the simulator, for tests and benchmarks.

mod modules;
mod port;
mod rig;

pub use modules::MODULES;
pub use port::{Path, SimPort};
pub use rig::{Rig, skip_power_up_strobe};
