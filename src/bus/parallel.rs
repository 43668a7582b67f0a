//! Writing on the M68 and i80 buses.
//!
//! This is where a small processor spends its time. Plain loops stand in for iterators, which the
//! optimiser leaves as calls when it is told to save flash.

use super::{Capability, Lines, Link, Outputs, Pin, Port, Transfer, parallel_burst};
use crate::error::{Error, Result, ensure};

pub(super) const fn first_data_bit(four_bit: bool) -> u8 {
    if four_bit { 4 } else { 0 }
}

pub(super) const fn write_strobe(i80: bool) -> Pin {
    if i80 { Pin::Wr } else { Pin::E }
}

pub(super) fn transfer<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    transfer: Transfer,
    bytes: &[u8],
) -> Result {
    // Each way is a function of its own, so that none pays for saving another's registers.
    match transfer {
        Transfer::Check => check(&link.port, I80, FOUR_BIT),
        Transfer::Idle => idle::<P, I80, FOUR_BIT>(link),
        _ if link.takes_words() => parallel_burst::write::<P, I80, FOUR_BIT>(link, transfer, bytes),
        _ => write_pins::<P, I80, FOUR_BIT>(link, transfer, bytes),
    }
}

#[inline(always)]
fn check(port: &impl Port, i80: bool, four_bit: bool) -> Result {
    let mut is_wired = port.has(Capability::Pin(Pin::Rs));
    is_wired &= port.has(Capability::Pin(write_strobe(i80)));
    let mut bit = first_data_bit(four_bit);
    while bit < 8 {
        is_wired &= port.has(Capability::Pin(Pin::data(bit)));
        bit += 1;
    }
    ensure(is_wired, Error::NotWired)
}

#[inline(never)]
fn idle<P: Port, const I80: bool, const FOUR_BIT: bool>(link: &mut Link<'_, P>) -> Result {
    let (cycle, port) = (link.module.cycle(I80), &mut link.port);
    // A strobe that was left active still gets its full length.
    port.delay_ns(cycle.pulse_ns.into());
    port.write_pin(write_strobe(I80), I80)?;
    if I80 && port.has(Capability::Pin(Pin::Rd)) {
        port.write_pin(Pin::Rd, true)?;
    }
    port.delay_ns(cycle.hold_ns.into());
    if port.has(Capability::Read) {
        if !I80 && port.has(Capability::Pin(Pin::Rw)) {
            port.write_pin(Pin::Rw, false)?;
        }
        set_data_direction(port, FOUR_BIT, true)?;
    }
    Ok(())
}

#[inline(always)]
pub(super) fn set_data_direction(port: &mut impl Port, four_bit: bool, output: bool) -> Result {
    let mut bit = first_data_bit(four_bit);
    while bit < 8 {
        port.set_direction(Pin::data(bit), output)?;
        bit += 1;
    }
    Ok(())
}

#[inline(never)]
fn write_pins<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    transfer: Transfer,
    bytes: &[u8],
) -> Result {
    let rs = transfer == Transfer::Data;
    let lines = core::mem::replace(&mut link.lines, Lines::known(rs));
    let (&[first, ..], &[.., last]) = (bytes, bytes) else { return Ok(()) };
    let is_one_cycle = !FOUR_BIT || transfer == Transfer::SingleCycle;
    let last_word = if is_one_cycle { last } else { last << 4 };
    let mut levels = core::mem::replace(&mut link.data, last_word);
    let has_rw = !I80 && link.port.has(Capability::Pin(Pin::Rw));
    let cycle = link.module.cycle(I80).less(link.port.pin_write_ns());
    let mut port = link.port.in_registers();
    if lines == Lines::Unknown {
        levels = !first;
        if has_rw {
            port.write_pin(Pin::Rw, false)?;
        }
    }
    if lines != Lines::known(rs) {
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
