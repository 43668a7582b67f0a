//! The C API. The doc comments here are written for C readers, and become `include/vfd_sim.h`.
//!
//! Rust tests can use the callbacks too: their context is a `*mut Sim`.
//!
//! # Safety
//!
//! Every pointer is null, or valid for the length that goes with it. Strings end in NUL. No two
//! calls use one simulation at the same time.
#![allow(clippy::missing_safety_doc)]

// In the order of the header.
mod setup;

mod tools;

mod query;

mod fault;

mod callbacks;

pub use callbacks::*;
pub use fault::*;
pub use query::*;
pub use setup::*;
pub use tools::*;

use crate::Sim;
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

/// Stores a query's answer, and says whether there was one and somewhere to put it.
unsafe fn query_into<T>(sim: *const Sim, out: *mut T, ask: impl FnOnce(&Sim) -> Option<T>) -> bool {
    // SAFETY: the module's contract.
    unsafe { !out.is_null() && query(sim, ask).map(|value| out.write(value)).is_some() }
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
