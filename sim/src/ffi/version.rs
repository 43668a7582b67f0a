//! The version.

use crate::Sim;

/// The header's `vfd_sim_new` macros pass their result through this, by a name that carries the
/// header's version.
#[unsafe(export_name = concat!(
    "vfd_sim_header_needs_library_",
    env!("CARGO_PKG_VERSION_MAJOR"), "_",
    env!("CARGO_PKG_VERSION_MINOR"), "_",
    env!("CARGO_PKG_VERSION_PATCH"),
))]
extern "C" fn check_version(sim: *mut Sim) -> *mut Sim {
    sim
}
