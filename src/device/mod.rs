//! One module's tracked state, and every instruction.
//!
//! Each call sends, then checks, then records, so a failure leaves the state as it was.

mod brightness;
mod counter;
mod cursor;
#[cfg(feature = "ffi")]
mod loose_cursor;
mod modes;
mod print;
mod raw;
mod read;
#[cfg(feature = "ffi")]
mod stream;
mod sync;
mod test_pattern;
mod write;

use crate::bus::{Bus, BytesKind, Link, Port};
use crate::error::Result;
use crate::instruction::{Control, EntryMode, Function};
use crate::memory::{Address, Controllers, Memory, Shift};
use crate::module::{Module, feature};
use brightness::Light;
use counter::Counter;
pub use modes::CursorStyle;
pub use read::ControllerStatus;
#[cfg(feature = "ffi")]
pub(crate) use stream::Stream;

/// A module on a bus. Each call goes to the bus before it returns.
///
/// A call that fails leaves the modes and the cursor as they were, and the next call first brings
/// the module back in step.
// In this order, the bytes are within reach of a Cortex-M0's shortest instructions.
#[repr(C)]
pub struct Device<'m, P> {
    link: Link<'m, P>,
    function: Function,
    control: Control,
    entry: EntryMode,
    /// Brightness is 0, which the module can show only by being off.
    is_dark: bool,
    /// Where the user's next character goes.
    cursor: Address,
    /// The cursor is at the start of a row only because the row before is full.
    wrapped: bool,
    counter: Counter,
    shift: Shift,
    /// The one that was last told to show the cursor.
    cursor_controller: Controllers,
    /// What the user asked for, which [`Device::limit_light`] may hold down.
    chosen: Light,
    /// A bit for each CGRAM slot that a direct call wrote since a screen last looked.
    pub(crate) redefined_slots: u8,
    pub(crate) content: Content,
}

/// What display memory holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Content {
    /// The module has still to be waited for and cleared.
    PoweringUp,
    Blank,
    Unknown,
    /// What was last sent by the screen whose canvas is at this address.
    Canvas(usize),
}

impl<'m, P: Port> Device<'m, P> {
    /// Checks that the module, bus and port go together. No pin moves until the first call, which
    /// is usually [`Device::init`].
    ///
    /// # Errors
    /// [`UnsupportedBus`](crate::Error::UnsupportedBus), [`NotWired`](crate::Error::NotWired), or
    /// [`Range`](crate::Error::Range) for an impossible [`Backpack`](crate::Backpack).
    pub fn new(module: &'m Module, bus: Bus<P>, port: P) -> Result<Self> {
        bus.check(module, &port)?;
        Ok(Self::on(module, bus, port))
    }

    /// The three must have passed [`Bus::check`].
    pub(crate) fn on(module: &'m Module, bus: Bus<P>, port: P) -> Self {
        let link = Link::new(module, bus, port);
        Self {
            function: Self::first_function(&link),
            cursor: link.module.top_left(),
            link,
            control: Control::PLAIN,
            entry: EntryMode::PLAIN,
            is_dark: false,
            wrapped: false,
            counter: Counter::Unknown,
            shift: Shift::NONE,
            cursor_controller: Controllers::First,
            chosen: Light::FULL,
            redefined_slots: 0,
            content: Content::PoweringUp,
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
        let two_lines = !link.module.has(feature::STARTS_IN_ONE_LINE);
        Function::new(!link.wiring.is_four_bit(), two_lines)
            .with_dimming(link.module.rated_dimming())
    }

    /// [`Error::Host`](crate::Error::Host) if the port failed during this call.
    pub(crate) fn status(&self) -> Result {
        self.link.status()
    }

    /// Display memory in the present line mode.
    const fn memory(&self) -> Memory {
        if self.function.two_lines() { self.module().memory } else { Memory::ONE_LINE }
    }

    fn instruct(&mut self, instruction: u8) {
        self.send_to_all(BytesKind::INSTRUCTION, instruction);
    }

    fn send_data_to_all(&mut self, bytes: &[u8]) {
        self.link.send_data(self.module().memory.controllers(), bytes);
    }

    fn send_to_all(&mut self, kind: BytesKind, byte: u8) {
        self.link.send_byte(self.module().memory.controllers(), kind, byte);
    }
}
