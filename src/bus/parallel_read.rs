//! Reading on the M68 and i80 buses.

use super::parallel::{first_data_bit, set_data_direction};
use super::{Link, Pin, Port};
use crate::error::Result;

pub(super) fn read<P: Port>(link: &mut Link<'_, P>, data: bool) -> Result<u8> {
    let (i80, four_bit) = (link.is_i80(), link.is_four_bit());
    let cycle = link.module.cycle(i80);
    let strobe = if i80 { Pin::Rd } else { Pin::E };

    // A write takes effect as its strobe ends, but a read as it starts: leave a whole cycle.
    // It comes first because releasing a line is no pin write, so no hold time covers it.
    link.pause(cycle.pulse_ns);
    set_data_direction(&mut link.port, four_bit, false)?;
    link.port.write_pin(Pin::Rs, data)?;
    if !i80 {
        link.port.write_pin(Pin::Rw, true)?;
    }
    let mut byte = 0;
    for _ in 0..=u8::from(four_bit) {
        link.pause(cycle.setup_ns);
        link.port.write_pin(strobe, !i80)?;
        // Every module's pulse is at least its read delay.
        link.pause(cycle.pulse_ns);
        for bit in (first_data_bit(four_bit)..8).rev() {
            byte = byte << 1 | u8::from(link.port.read_pin(Pin::data(bit))?);
        }
        link.port.write_pin(strobe, i80)?;
        link.pause(cycle.hold_ns);
    }
    if !i80 {
        link.port.write_pin(Pin::Rw, false)?;
    }
    set_data_direction(&mut link.port, four_bit, true)?;
    Ok(byte)
}
