//! Writing on the M68 and i80 buses, a pin at a time.
//!
//! This is where a small processor spends its time. Plain loops stand in for iterators, which the
//! optimiser leaves as calls when it is told to save flash.

use super::parallel::{idle, write_strobe};
use super::{Capability, Internal, Lines, Link, Outputs, Pin, Port, Transfer};
use crate::error::Result;

pub(super) fn transfer<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    transfer: Transfer,
    bytes: &[u8],
) -> Result {
    let &[first, ..] = bytes else { return idle::<P, I80, FOUR_BIT>(link) };
    let rs = transfer == Transfer::Data;
    let lines = core::mem::replace(&mut link.lines, Lines::known(rs));
    let has_rw = !I80 && link.port.has(Capability::Pin(Pin::Rw));
    let is_one_cycle = !FOUR_BIT || transfer == Transfer::SingleCycle;
    let cycle = link.module.cycle(I80).less(link.port.pin_write_ns());
    let (mut port, mut levels) = (link.port.in_registers(Internal), link.data);
    if lines != Lines::known(rs) {
        if lines == Lines::Unknown {
            levels = !first;
            if has_rw {
                port.write_pin(Pin::Rw, false)?;
            }
        }
        port.write_pin(Pin::Rs, rs)?;
    }
    for &byte in bytes {
        let (mut word, mut is_last) = (byte, is_one_cycle);
        loop {
            let changed = core::mem::replace(&mut levels, word) ^ word;
            write_if_changed(&mut port, Pin::Db7, word, changed)?;
            write_if_changed(&mut port, Pin::Db6, word, changed)?;
            write_if_changed(&mut port, Pin::Db5, word, changed)?;
            write_if_changed(&mut port, Pin::Db4, word, changed)?;
            if !FOUR_BIT {
                write_if_changed(&mut port, Pin::Db3, word, changed)?;
                write_if_changed(&mut port, Pin::Db2, word, changed)?;
                write_if_changed(&mut port, Pin::Db1, word, changed)?;
                write_if_changed(&mut port, Pin::Db0, word, changed)?;
            }
            pause(&mut port, cycle.setup_ns);
            port.write_pin(write_strobe(I80), !I80)?;
            pause(&mut port, cycle.pulse_ns);
            port.write_pin(write_strobe(I80), I80)?;
            pause(&mut port, cycle.hold_ns);
            if is_last {
                break;
            }
            (word, is_last) = (word << 4, true);
        }
    }
    link.data = levels;
    Ok(())
}

#[inline(always)]
fn write_if_changed(port: &mut impl Outputs, pin: Pin, word: u8, changed: u8) -> Result {
    let bit = 1 << pin as u8;
    if changed & bit == 0 { Ok(()) } else { port.write_pin(pin, word & bit != 0) }
}

#[inline(always)]
fn pause(port: &mut impl Outputs, ns: u16) {
    if ns != 0 {
        port.delay_ns(ns.into());
    }
}
