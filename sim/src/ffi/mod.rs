//! A simulated display module, for testing firmware on a PC. Link the CMake target `vfd::sim`.
//!
//! It watches pin edges in virtual time and reports every breach of the datasheets. Make one with
//! `vfd_sim_new`, give `vfd_sim_host` to `vfd_init`, and check what it shows.
//!
//! These rules hold for every call:
//! - One that can fail returns `VFD_OK` or a negative `VFD_ERROR_*`, and writes its outputs only on
//!   success. A `bool` is the answer to a question.
//! - A null pointer is `VFD_ERROR_NULL`. A call with no status then does nothing, and gives zeros.
//!   Any other pointer must be valid, and is not used after the call.
//! - Columns and rows count from 0, from the top left. Text is UTF-8.
//! - Use a simulation from one thread at a time.
// The `SAFETY` comments call these rules the module's contract.
#![allow(clippy::missing_safety_doc, non_camel_case_types)]

// The header lists everything in this order.
mod setup;

mod callbacks;

mod tools;

mod query;

mod fault;

/// cbindgen:ignore
mod version;

/// cbindgen:ignore
mod driver;

pub use callbacks::*;
pub use fault::*;
pub use query::*;
pub use setup::*;
pub use tools::*;

use crate::Sim;
use driver::{VFD_ERROR_NULL, VFD_ERROR_RANGE, VFD_OK, vfd_status};
use std::ffi::c_char;

/// Runs a query, or gives the default for a null pointer.
unsafe fn query<T: Default>(sim: *const Sim, query: impl FnOnce(&Sim) -> T) -> T {
    // SAFETY: the module's contract.
    unsafe { sim.as_ref() }.map(query).unwrap_or_default()
}

/// Makes a change, or gives the default for a null pointer.
unsafe fn change<T: Default>(sim: *mut Sim, change: impl FnOnce(&mut Sim) -> T) -> T {
    // SAFETY: the module's contract.
    unsafe { sim.as_mut() }.map(change).unwrap_or_default()
}

/// Stores a query's answer. To have none is a range error.
unsafe fn query_into<T>(
    sim: *const Sim,
    out: *mut T,
    ask: impl FnOnce(&Sim) -> Option<T>,
) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe {
        let Some(sim) = sim.as_ref().filter(|_| !out.is_null()) else { return VFD_ERROR_NULL };
        ask(sim).map(|value| out.write(value)).map_or(VFD_ERROR_RANGE, |()| VFD_OK)
    }
}

/// Copies whole characters and a NUL, and returns the full length, as `snprintf` does.
unsafe fn copy_text(text: &str, buffer: *mut c_char, size: usize) -> usize {
    if !buffer.is_null() && size > 0 {
        let length = (0..=text.len().min(size - 1)).rfind(|&at| text.is_char_boundary(at));
        let length = length.unwrap_or(0);
        // SAFETY: the buffer holds `size` bytes, which is more than `length`.
        unsafe {
            buffer.copy_from(text.as_ptr().cast(), length);
            buffer.add(length).write(0);
        }
    }
    text.len()
}
