//! The version.

use super::vfd_status;

/// The header's `vfd_init` macro passes its result through this, by a name that carries the
/// header's version. On a microcontroller it is one return instruction.
#[unsafe(export_name = concat!(
    "vfd_header_needs_library_",
    env!("CARGO_PKG_VERSION_MAJOR"), "_",
    env!("CARGO_PKG_VERSION_MINOR"), "_",
    env!("CARGO_PKG_VERSION_PATCH"),
))]
extern "C" fn check_version(status: vfd_status) -> vfd_status {
    status
}
