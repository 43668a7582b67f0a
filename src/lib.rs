//! A driver for character vacuum fluorescent displays. It has not been run on a physical module.
//!
//! This is the Rust API, over embedded-hal 1.0. C firmware includes `vfd.h` instead.
//!
//! A [`Device`] is a [`Module`] on a [`Bus`], reached through a [`Port`] such as those in [`hal`].
//! Each of its calls goes to the bus at once:
//!
//! ```
//! use embedded_hal::{delay::DelayNs, digital::OutputPin};
//! use vfd::{Bus, Device, Module, Pin, hal::Gpio};
//!
//! fn greet<P: OutputPin>([stb, sck, sio]: [P; 3], delay: impl DelayNs) -> vfd::Result {
//!     let port = Gpio::new(delay).with(Pin::Stb, stb).with(Pin::Sck, sck).with(Pin::Sio, sio);
//!     let mut device = Device::new(&Module::FUTABA_M202MD33AA, Bus::SERIAL, port)?;
//!     device.init()?;
//!     device.set_brightness(50)?;
//!     device.print("21.5°C")
//! }
//! ```
//!
//! A [`Screen`] shows whatever is drawn on its [`Canvas`], sends only what changed, and loads
//! glyphs for the characters that the ROM lacks. It needs an implementation of `critical-section`,
//! which most HALs offer.
//!
//! ```
//! use vfd::{Align, Canvas, Cells, Device, Port, Screen};
//!
//! static CELLS: Cells<20, 2> = Cells::new();
//! static CANVAS: Canvas = Canvas::new(&CELLS);
//!
//! fn show(device: Device<'static, impl Port>) -> vfd::Result {
//!     let mut screen = Screen::new(device, &CANVAS)?;
//!     CANVAS.print(0, 0, "Žluťoučký 5 €")?;
//!     CANVAS.draw_number(0, 1, 5, Align::Right, 215, 1)?;
//!     screen.flush()
//! }
//! ```
#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

mod bus;
mod care;
mod clock;
mod device;
mod error;
#[cfg(feature = "ffi")]
#[doc(hidden)]
pub mod ffi;
mod flash;
pub mod hal;
mod instruction;
mod memory;
mod module;
mod rom;
mod screen;
mod table;
mod text;
mod widgets;

pub use bus::{Backpack, Burst, Bus, BytesKind, Capability, Pin, Port};
pub use care::{Poller, PollerConfig};
pub use device::{ControllerStatus, CursorStyle, Device};
pub use error::{Error, Result};
pub use instruction::Direction;
pub use module::{Module, Timing};
pub use rom::{Rom, RomTable};
pub use screen::{Canvas, Cells, Console, Glyph, Screen};
pub use text::{Text, font};
pub use widgets::{Align, Marquee};

/// Tables for [`Module::with_rom_table`]. Firmware links only those that it names.
pub mod rom_tables {
    pub use crate::rom::{cyrillic, international};
}
