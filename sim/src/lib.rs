//! A simulated character display module, written from the makers' datasheets.
//!
//! It watches pin edges in virtual nanoseconds, runs the instructions they spell, and reports every
//! timing or protocol [`Violation`]. It shares no code and no table with the driver that it checks.
//!
//! ```
//! use vfd_sim::{Module, Pin, Sim, Wiring};
//!
//! let mut sim = Sim::new(Module::NEWHAVEN_M0220MD, Wiring::M68Bit8)?;
//! sim.delay_ns(100_000);
//! sim.write_burst(false, &[0x38, 0x0C], 80, 230, 230)?;
//! sim.write_burst(true, b"Hi", 80, 230, 230)?;
//! assert_eq!(sim.row_codes(0)[..3], *b"Hi ");
//! assert_eq!(sim.violations(), []);
//!
//! sim.delay_ns(1000);
//! sim.write_pin(Pin::E, true)?;
//! sim.write_pin(Pin::E, false)?;
//! assert_eq!(sim.violations()[0].rule.name(), "PWEH");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod brightness;
/// cbindgen:ignore
#[cfg(feature = "replay")]
#[doc(hidden)]
pub mod capture;
mod controller;
mod fault;
#[doc(hidden)]
pub mod ffi;
mod font;
mod geometry;
mod host;
mod lines;
/// cbindgen:ignore
mod models;
mod module;
mod parallel;
mod picture;
mod pin;
mod port;
mod query;
mod render;
mod replay;
mod rom;
mod serial;
mod settings;
mod sim;
mod text;
mod violation;
mod wiring;

pub use controller::Modes;
pub use fault::{Failure, Fault};
pub use geometry::Geometry;
pub use host::{BytesKind, HostError};
pub use module::{Family, Module, ParallelTiming, RowEight};
pub use picture::{Dots, Picture};
pub use pin::Pin;
pub use render::Terminal;
pub use replay::TraceError;
pub use rom::Rom;
pub use settings::{Options, Readings};
pub use sim::{Counts, SetupError, Sim, Transfer};
pub use text::Mismatch;
pub use violation::{Rule, Violation};
pub use wiring::{Backpack, Wiring};
