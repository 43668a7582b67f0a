//! A transfer in words.

use crate::controller::Controller;
use crate::{Family, Module, Transfer};

/// What a data transfer would reach next.
#[derive(Clone, Copy, Debug)]
pub(super) enum Target {
    Ddram(u8),
    Cgram(u8),
    Brightness,
}

impl Target {
    pub fn of(controller: &Controller) -> Self {
        match controller.modes {
            _ if controller.awaits_brightness => Target::Brightness,
            modes if modes.in_cgram => Target::Cgram(modes.address),
            modes => Target::Ddram(modes.address),
        }
    }
}

/// A line of the listing, without its time.
pub(super) fn describe(module: &Module, transfer: Transfer, target: Target) -> String {
    let Transfer { rs, read, byte, second, .. } = transfer;
    let (kind, meaning) = match (rs, read) {
        (false, false) => ("instruction", instruction(module, byte)),
        (false, true) => {
            let state = if byte & 0x80 == 0 { "ready" } else { "busy" };
            ("status", format!("{state}, address {:02X}", byte & 0x7F))
        }
        (true, false) => ("data", data(module, byte, target)),
        (true, true) => ("read", data(module, byte, target)),
    };
    let enable = match (module.controllers(), second) {
        (1, _) => "",
        (_, false) => "E1 ",
        (_, true) => "E2 ",
    };
    format!("{enable}{kind:<11} {byte:02X}  {meaning}")
}

fn data(module: &Module, byte: u8, target: Target) -> String {
    match (target, module.rom.character(byte)) {
        (Target::Brightness, _) => brightness(module, byte),
        (Target::Cgram(address), _) => {
            let dots = (0..5).rev().map(|bit| if byte >> bit & 1 == 1 { '#' } else { '.' });
            format!("{} in row {} of glyph {}", String::from_iter(dots), address & 7, address >> 3)
        }
        (Target::Ddram(address), Some(character)) => format!("'{character}' at {address:02X}"),
        (Target::Ddram(address), None) => format!("glyph {} at {address:02X}", byte & 7),
    }
}

fn brightness(module: &Module, byte: u8) -> String {
    format!("brightness {} %", module.family.brightness_percent(byte))
}

fn instruction(module: &Module, byte: u8) -> String {
    let by_bit = |bit: u8, set, clear| if byte >> bit & 1 == 1 { set } else { clear };
    let switch = |bit| by_bit(bit, "on", "off");
    match byte {
        0x00 => "no operation".into(),
        0x01 => "clear".into(),
        0x02..=0x03 => "home".into(),
        0x04..=0x07 => {
            format!("entry mode: {}, shift {}", by_bit(1, "increment", "decrement"), switch(0))
        }
        0x08..=0x0F => format!("display {}, cursor {}, blink {}", switch(2), switch(1), switch(0)),
        0x10..=0x1F => {
            format!("shift {} {}", by_bit(3, "display", "cursor"), by_bit(2, "right", "left"))
        }
        0x20..=0x3F => {
            let (bits, lines) = (by_bit(4, "8 bits", "4 bits"), by_bit(3, "2 lines", "1 line"));
            match module.family {
                Family::Pt6314 => {
                    format!("function set: {bits}, {lines}, {}", brightness(module, byte))
                }
                family if family.is_noritake() => format!("function set: {bits}"),
                _ => format!("function set: {bits}, {lines}"),
            }
        }
        0x40..=0x7F => format!("go to row {} of glyph {}", byte & 7, byte >> 3 & 7),
        0x80..=0xFF => format!("go to address {:02X}", byte & 0x7F),
    }
}
