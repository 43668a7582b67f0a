//! The 4-bit M68 bus through a PCF8574 I2C port expander.
//!
//! Each byte on the I2C bus lasts 9 us or more, which covers every phase of a cycle.

use arrayvec::ArrayVec;

use super::{Capability, Framing, Lines, Link, Port, Transfer};
use crate::error::{Error, Result, ensure};

/// Four bytes for the module make 24 on the bus, within the 32 that Arduino's Wire can hold.
const BYTES_PER_TRANSACTION: usize = 4;

type Message = ArrayVec<u8, { BYTES_PER_TRANSACTION * 6 }>;

/// A PCF8574 backpack: its address, and which of its outputs P0 to P7 goes to each pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backpack {
    /// The 7-bit I2C address.
    pub address: u8,
    /// The output that drives RS.
    pub rs: u8,
    /// The output that drives R/W, unless that is tied low.
    pub rw: Option<u8>,
    /// The output that drives E.
    pub e: u8,
    /// The outputs that drive DB4 to DB7.
    pub data: [u8; 4],
    /// An output to hold high, such as an LCD's backlight. Unnamed outputs are held low.
    pub backlight: Option<u8>,
}

impl Backpack {
    /// The board sold with most LCDs.
    pub const COMMON: Self = Self::common();

    /// Unlike the constant, this takes no RAM on an AVR.
    #[inline(always)]
    pub(crate) const fn common() -> Self {
        Self { address: 0x27, rs: 0, rw: Some(1), e: 2, backlight: Some(3), data: [4, 5, 6, 7] }
    }

    fn is_valid(&self) -> bool {
        let (mut used, mut valid) = (0, self.address < 0x80);
        let mut claim = |output: u8| {
            valid &= output < 8 && used & mask(output) == 0;
            used |= mask(output);
        };
        [self.rs, self.e].iter().chain(&self.data).copied().for_each(&mut claim);
        self.rw.into_iter().chain(self.backlight).for_each(claim);
        valid
    }

    /// The outputs for the high nibble of `word`, with E low.
    fn outputs(&self, rs: bool, word: u8) -> u8 {
        let mut outputs = self.backlight.map_or(0, mask) | if rs { mask(self.rs) } else { 0 };
        let mut nibble = word >> 4;
        for &output in &self.data {
            if nibble & 1 != 0 {
                outputs |= mask(output);
            }
            nibble >>= 1;
        }
        outputs
    }
}

#[inline(never)]
const fn mask(output: u8) -> u8 {
    1 << (output & 7)
}

pub(super) fn connect<P: Port>(port: &P) -> Result<Framing<P>> {
    ensure(port.has(Capability::I2c), Error::NotWired)?;
    ensure(port.backpack().is_valid(), Error::Range)?;
    Ok(transfer)
}

fn transfer<P: Port>(link: &mut Link<'_, P>, transfer: Transfer, mut bytes: &[u8]) -> Result {
    let backpack = link.port.backpack();
    let enable = mask(backpack.e);
    if transfer == Transfer::Idle {
        // The expander powers up with every output high, and E has to fall before the others.
        return link.port.write_i2c(backpack.address, &[!enable]);
    }
    let rs = transfer == Transfer::Data;
    while !bytes.is_empty() {
        let chunk;
        (chunk, bytes) = bytes.split_at(bytes.len().min(BYTES_PER_TRANSACTION));
        let mut message = Message::new();
        for &byte in chunk {
            add_cycle(link, &mut message, backpack.outputs(rs, byte), enable);
            if transfer != Transfer::SingleCycle {
                add_cycle(link, &mut message, backpack.outputs(rs, byte << 4), enable);
            }
        }
        link.port.write_i2c(backpack.address, &message)?;
    }
    Ok(())
}

fn add_cycle<P>(link: &mut Link<'_, P>, message: &mut Message, outputs: u8, enable: u8) {
    // A message has room for three bytes in every cycle.
    let mut push = |outputs| _ = message.try_push(outputs);
    // All outputs change together, so new levels need a byte before E rises.
    if link.lines == Lines::Unknown || link.data != outputs {
        push(outputs);
    }
    (link.lines, link.data) = (Lines::RsLow, outputs);
    push(outputs | enable);
    push(outputs);
}
