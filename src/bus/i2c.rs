//! The 4-bit M68 bus through a PCF8574 I2C port expander.
//!
//! Each byte on the I2C bus lasts 9 us or more, which covers every phase of a cycle.

use arrayvec::ArrayVec;

use super::link::{Lines, Link};
use super::port::{BytesKind, Capability, Port};
use crate::error::{Error, Result, ensure};
use crate::module::Module;

/// Four bytes for the module make 24 on the bus, within the 32 that Arduino's Wire can hold.
const BYTES_PER_TRANSACTION: usize = 4;

type Message = ArrayVec<u8, { BYTES_PER_TRANSACTION * 6 }>;

pub(super) fn check<P: Port>(port: &P, module: &Module) -> Result {
    ensure(port.has(Capability::I2c), Error::NotWired)?;
    let backpack = port.backpack();
    ensure(backpack.is_valid(), Error::Range)?;
    ensure(backpack.enable(module.memory.has_two_controllers()) != 0, Error::NotWired)
}

pub(super) fn send<P: Port>(link: &mut Link<'_, P>, kind: BytesKind, bytes: &[u8]) -> Result {
    let backpack = link.port.backpack();
    if bytes.is_empty() {
        // The expander powers up with every output high, and E has to fall before the others.
        let enables =
            backpack.enable(false) | backpack.enable(link.module.memory.has_two_controllers());
        let low = enables | backpack.light(!link.is_backlit);
        return link.port.write_i2c(backpack.address, &[!low]);
    }
    let (enable, light) = (backpack.enable(kind.is_second()), backpack.light(link.is_backlit));
    let outputs = |word| backpack.outputs(kind.is_data(), word) | light;
    for chunk in bytes.chunks(BYTES_PER_TRANSACTION) {
        let mut message = Message::new();
        for &byte in chunk {
            add_cycle(link, &mut message, outputs(byte), enable);
            if !kind.is_high_nibble() {
                add_cycle(link, &mut message, outputs(byte << 4), enable);
            }
        }
        link.port.write_i2c(backpack.address, &message)?;
    }
    Ok(())
}

impl<P: Port> Link<'_, P> {
    pub fn require_backlight(&self) -> Result {
        ensure(self.wiring.is_by_peripheral() && !self.wiring.is_serial(), Error::Unsupported)?;
        ensure(self.port.backpack().backlight.is_some(), Error::NotWired)
    }

    pub fn switch_backlight(&mut self, on: bool) -> Result {
        self.status()?;
        let backpack = self.port.backpack();
        let is_sent = self.port.write_i2c(backpack.address, &[backpack.light(on)]).is_ok();
        if is_sent {
            self.is_backlit = on;
        }
        self.lines = if is_sent { Lines::Unknown } else { Lines::Failed };
        self.status()
    }
}

fn add_cycle<P>(link: &mut Link<'_, P>, message: &mut Message, outputs: u8, enable: u8) {
    // A message has room for three bytes in every cycle.
    let mut push = |outputs| _ = message.try_push(outputs);
    // All outputs change together, so new levels need a byte before E rises.
    if link.lines == Lines::Unknown || link.data != outputs {
        push(outputs);
    }
    (link.lines, link.data) = (Lines::Known, outputs);
    push(outputs | enable);
    push(outputs);
}
