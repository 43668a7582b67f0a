//! libvfd: a driver for character vacuum fluorescent displays.
//!
//! Fill in a `vfd_host` with two callbacks and call `vfd_init`. Then use the direct calls, which
//! each go to the bus at once, or a `vfd_screen`, which sends only what changed.
//!
//! These rules hold for every call:
//! - It returns `VFD_OK` or a negative `VFD_ERROR_*`, and writes its outputs only on success. An
//!   output may be null only where the call says so.
//! - A null pointer, an object that is zeroed but not initialised, or an argument out of range is
//!   an error before any pin moves. Any other pointer must be valid and, unless the call says that
//!   it is kept, is not used after the call.
//! - Only `VFD_ERROR_HOST`, and the errors that a read finds, can come after a pin has moved.
//! - You own all storage. Zero each object before its init call (a static one is), then leave its
//!   bytes alone and do not move or copy it. Nothing needs to be freed. Sizes may change between
//!   versions.
//! - In a struct that you fill in, zero means absent or unchanged. Zero the whole of it first, as
//!   a designated initialiser does, since later versions may add fields.
//! - Columns and rows count from 0, from the top left. Text is UTF-8; other bytes are read as
//!   Windows-1252.
//! - Drawing calls move no pin, and any task or interrupt may make them at any time. Other calls
//!   take the device: while one runs, another waits on the host's lock or gets `VFD_ERROR_BUSY`.
// Every entry point is unsafe for one reason, the rule above on pointers, and only passes it on.
#![allow(non_camel_case_types, non_upper_case_globals)]
#![allow(unsafe_op_in_unsafe_fn, clippy::missing_safety_doc)]

// The header lists everything in this order.
mod status;

mod host;

mod module;

mod bus;

mod device;

mod direct;

mod modes;

mod read;

mod screen;

mod glyph;

mod console;

mod widgets;

mod marquee;

mod poller;

mod basic;

mod critical_section;

/// cbindgen:ignore
mod version;

/// cbindgen:ignore
mod arduino;
mod arguments;
/// cbindgen:ignore
mod built_in_section;
mod guarded;
/// cbindgen:ignore
mod narrow;
#[cfg(all(feature = "staticlib", panic = "abort"))]
mod panic;
mod port;
/// cbindgen:ignore
#[cfg(target_arch = "avr")]
mod progmem;
/// cbindgen:ignore
mod word;

pub use self::critical_section::*;
pub use arguments::CBool;
pub use basic::*;
pub use bus::*;
pub use console::*;
pub use device::*;
pub use direct::*;
pub use glyph::*;
pub use host::*;
pub use marquee::*;
pub use modes::*;
pub use module::*;
pub use poller::*;
pub use read::*;
pub use screen::*;
pub use status::*;
pub use widgets::*;
