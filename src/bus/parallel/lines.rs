//! The lines of a parallel bus, and putting them at rest.

use core::ops::Range;
use core::slice::Iter;

use crate::bus::link::Link;
use crate::bus::port::{BytesKind, Capability, Pin, Port};
use crate::error::{Error, Result, ensure};
use crate::module::Module;

pub(super) const fn data_bits(four_bit: bool) -> Range<u8> {
    if four_bit { 4..8 } else { 0..8 }
}

/// The levels of DB7 to DB0 for each write cycle of some bytes.
pub(super) struct Words<'a, const FOUR_BIT: bool> {
    bytes: Iter<'a, u8>,
    has_low_nibbles: bool,
    low_nibble: Option<u8>,
}

impl<'a, const FOUR_BIT: bool> Words<'a, FOUR_BIT> {
    pub fn new(kind: BytesKind, bytes: &'a [u8]) -> Self {
        let has_low_nibbles = FOUR_BIT && !kind.is_high_nibble();
        Self { bytes: bytes.iter(), has_low_nibbles, low_nibble: None }
    }
}

impl<const FOUR_BIT: bool> Iterator for Words<'_, FOUR_BIT> {
    type Item = u8;

    #[inline(always)]
    fn next(&mut self) -> Option<u8> {
        if let Some(word) = self.low_nibble.take() {
            return Some(word);
        }
        let byte = *self.bytes.next()?;
        self.low_nibble = self.has_low_nibbles.then_some(byte << 4);
        Some(if FOUR_BIT { byte & 0xF0 } else { byte })
    }
}

/// E is active high, and /WR active low.
pub(super) const fn write_strobe(i80: bool, second: bool) -> Pin {
    match (i80, second) {
        (true, _) => Pin::Wr,
        (false, false) => Pin::E,
        (false, true) => Pin::E2,
    }
}

pub(in crate::bus) fn check_pins<P: Port, const I80: bool, const FOUR_BIT: bool>(
    port: &P,
    module: &Module,
) -> Result {
    let has = |pin| port.has(Capability::Pin(pin));
    let are_wired = has(Pin::Rs)
        && has(write_strobe(I80, false))
        && has(write_strobe(I80, module.memory.has_two_controllers()))
        && data_bits(FOUR_BIT).map(Pin::data).all(has);
    ensure(are_wired, Error::NotWired)
}

/// Ends whatever was cut short, and takes the data lines back.
pub(super) fn rest<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
) -> Result {
    let phase_ns = link.module.longest_phase_ns();
    // A strobe that was left active still gets its full length.
    link.pause(phase_ns);
    link.write_pin(write_strobe(I80, false), I80)?;
    if I80 && link.port.has(Capability::Pin(Pin::Rd)) {
        link.write_pin(Pin::Rd, true)?;
    }
    if !I80 && link.module.memory.has_two_controllers() {
        link.write_pin(Pin::E2, false)?;
    }
    link.pause(phase_ns);
    if link.port.has(Capability::Read) {
        if !I80 && link.port.has(Capability::Pin(Pin::Rw)) {
            link.write_pin(Pin::Rw, false)?;
        }
        set_data_direction(&mut link.port, FOUR_BIT, true)?;
    }
    Ok(())
}

#[inline(always)]
pub(super) fn set_data_direction(port: &mut impl Port, four_bit: bool, output: bool) -> Result {
    for bit in data_bits(four_bit) {
        port.set_direction(Pin::data(bit), output)?;
    }
    Ok(())
}
