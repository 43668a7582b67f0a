//! One module's tracked state, and every instruction.

mod cursor;
mod modes;
mod print;
mod raw;
mod read;
mod sync;
mod test_pattern;
mod write;

use crate::bus::{Bus, Link, Port, Transfer};
use crate::error::Result;
use crate::instruction::{Control, EntryMode, Function, Position};
use crate::module::{Module, feature};
pub use modes::CursorStyle;
pub use read::ControllerStatus;

/// A module on a bus. Each call goes to the bus before it returns.
///
/// A call that fails leaves the modes and the cursor as they were, and the next call first brings
/// the module back in step.
// In this order, every field is within reach of a Cortex-M0's shortest instructions.
#[repr(C)]
pub struct Device<'m, P> {
    link: Link<'m, P>,
    function: Function,
    control: Control,
    entry: EntryMode,
    /// Some of [`flag`].
    pub(crate) flags: u8,
    /// Where the user's next character goes.
    cursor: Position,
    /// The cursor is at the start of a row only because the row before is full.
    wrapped: bool,
    /// Where the module's address counter is.
    counter: Position,
    /// Left shifts of the picture, modulo 80.
    shift: u8,
    /// A bit for each CGRAM slot that a direct call wrote since a screen last looked.
    pub(crate) redefined_slots: u8,
    pub(crate) content: Content,
}

/// The bits of [`Device::flags`], which share a byte to save RAM.
pub(crate) mod flag {
    /// Brightness is 0, which the module can show only by being off.
    pub const DARK: u8 = 1 << 0;
    /// The idle policy set the brightness, and the user has not set it since.
    pub const IDLE_DIMMED: u8 = 1 << 1;
    /// The idle policy switched the display off, and the user has not switched it since.
    pub const IDLE_OFF: u8 = 1 << 2;
}

/// Who last wrote display memory: one of the constants, or the address of a screen's canvas.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Content(pub usize);

impl Content {
    const POWERING_UP: Self = Self(0);
    pub const BLANK: Self = Self(1);
    pub const UNKNOWN: Self = Self(2);
}

impl<'m, P: Port> Device<'m, P> {
    /// Checks that the module, bus and port go together. No pin moves until the first call, which
    /// is usually [`Device::init`].
    ///
    /// # Errors
    /// [`UnsupportedBus`](crate::Error::UnsupportedBus), [`NotWired`](crate::Error::NotWired), or
    /// [`Range`](crate::Error::Range) for an impossible [`Backpack`](crate::Backpack).
    pub fn new(module: &'m Module, bus: Bus<P>, port: P) -> Result<Self> {
        Ok(Self::on(Link::new(module, bus, port)?))
    }

    #[inline(always)]
    pub(crate) fn on(link: Link<'m, P>) -> Self {
        Self {
            function: Self::first_function(&link),
            cursor: link.module.segment_start(0),
            link,
            control: Control::PLAIN,
            entry: EntryMode::PLAIN,
            flags: 0,
            wrapped: false,
            counter: Position::UNKNOWN,
            shift: 0,
            redefined_slots: 0,
            content: Content::POWERING_UP,
        }
    }

    /// The module that this device drives.
    pub const fn module(&self) -> &'m Module {
        self.link.module
    }

    /// The port.
    pub const fn port(&self) -> &P {
        &self.link.port
    }

    /// The port, to change. Moving its pins may put the module out of step.
    pub const fn port_mut(&mut self) -> &mut P {
        &mut self.link.port
    }

    /// Gives the port back.
    pub fn release(self) -> P {
        self.link.port
    }

    #[inline(always)]
    fn first_function(link: &Link<'m, P>) -> Function {
        Function::new(!link.is_four_bit(), !link.module.has(feature::STARTS_IN_ONE_LINE))
    }

    /// [`Error::Host`](crate::Error::Host) if the port failed during this call.
    #[inline(always)]
    pub(crate) fn status(&self) -> Result {
        self.link.status()
    }

    #[inline(always)]
    fn instruct(&mut self, instruction: u8) {
        self.link.send_byte(instruction, Transfer::Instruction);
    }
}
