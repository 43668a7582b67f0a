//! The fast paths of the M68 and i80 buses: ready-made words, for a burst or the whole bus.

use arrayvec::ArrayVec;

use super::parallel::{idle, write_strobe};
use super::{Burst, Capability, LONGEST_TRANSFER, Link, Pin, Port, Transfer};
use crate::error::Result;
use crate::module::Cycle;

/// Not an array, which would have to be zeroed by the C library.
type Nibbles = ArrayVec<[u8; 2], LONGEST_TRANSFER>;

pub(super) fn transfer<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    transfer: Transfer,
    bytes: &[u8],
) -> Result {
    if bytes.is_empty() {
        return idle::<P, I80, FOUR_BIT>(link);
    }
    let mut nibbles = Nibbles::new();
    let mut words = bytes;
    if FOUR_BIT {
        #[allow(clippy::needless_range_loop, reason = "an iterator takes twice as long on an AVR")]
        for index in 0..bytes.len() {
            if nibbles.try_push([bytes[index] & 0xF0, bytes[index] << 4]).is_err() {
                break;
            }
        }
        words = nibbles.as_flattened();
        if transfer == Transfer::SingleCycle {
            words = words.get(..1).unwrap_or(words);
        }
    }
    let Cycle { setup_ns, pulse_ns, hold_ns } = link.module.cycle(I80);
    let rs = transfer == Transfer::Data;
    let burst = || Burst { words, setup_ns, pulse_ns, hold_ns, rs };
    if link.port.has(Capability::Burst) {
        link.port.write_burst(burst())
    } else {
        play::<P, I80>(&mut link.port, &burst())
    }
}

/// Does with whole-bus writes what a burst callback would.
#[inline(never)]
fn play<P: Port, const I80: bool>(port: &mut P, burst: &Burst<'_>) -> Result {
    let idle_strobes = if I80 { 1 << Pin::Wr as u8 | 1 << Pin::Rd as u8 } else { 0 };
    let controls = u16::from(burst.rs) << Pin::Rs as u8 | idle_strobes;
    for &word in burst.words {
        let levels = controls | u16::from(word);
        step(port, levels, burst.setup_ns)?;
        step(port, levels ^ 1 << write_strobe(I80) as u8, burst.pulse_ns)?;
        step(port, levels, burst.hold_ns)?;
    }
    Ok(())
}

#[inline(always)]
fn step(port: &mut impl Port, levels: u16, ns: u16) -> Result {
    port.write_bus(levels)?;
    if ns > port.pin_write_ns() {
        port.delay_ns((ns - port.pin_write_ns()).into());
    }
    Ok(())
}
