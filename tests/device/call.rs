//! The direct calls as values, so that one list can drive both the device and the reference.

use vfd::{CursorStyle, Device, Direction, Port, Result};

use crate::bench::BELL;

#[derive(Clone, Debug)]
pub enum Call {
    Init,
    Resync,
    Clear,
    Home,
    SetCursor(u8, u8),
    SetCursorUnclipped(u8, u8),
    ShiftCursor(i8),
    ShiftDisplay(i8),
    /// Letters, digits, `\n` and `\r`.
    Print(String),
    Write(Vec<u8>),
    WriteWrapped(Vec<u8>),
    DefineGlyph(u8, [u8; 8]),
    Brightness(u8),
    Boost(u8),
    Display(bool),
    Style {
        underline: bool,
        blink: bool,
    },
    Entry {
        increment: bool,
        auto_shift: bool,
    },
    OneLine(bool),
    WaitReady,
    ReadCode(u8, u8),
    ReadGlyph(u8),
}

impl Call {
    /// Makes the call, and gives what it read.
    pub fn make(&self, device: &mut Device<'_, impl Port>) -> Result<Vec<u8>> {
        match *self {
            Self::Init => device.init(),
            Self::Resync => device.resync(),
            Self::Clear => device.clear(),
            Self::Home => device.home(),
            Self::SetCursor(column, row) => device.set_cursor(column, row),
            Self::SetCursorUnclipped(column, row) => device.set_cursor_unclipped(column, row),
            Self::ShiftCursor(columns) => device.shift_cursor(columns),
            Self::ShiftDisplay(columns) => device.shift_display(columns),
            Self::Print(ref text) => device.print(text),
            Self::Write(ref codes) => device.write(codes),
            Self::WriteWrapped(ref codes) => device.write_wrapped(codes),
            Self::DefineGlyph(slot, ref rows) => device.define_glyph(slot, rows),
            Self::Brightness(percent) => device.set_brightness(percent),
            Self::Boost(percent) => device.boost_brightness(percent),
            Self::Display(on) => device.set_display(on),
            Self::Style { underline, blink } => {
                device.set_cursor_style(CursorStyle { underline, blink })
            }
            Self::Entry { increment, auto_shift } => {
                let direction = if increment { Direction::Right } else { Direction::Left };
                device.set_entry_mode(direction, auto_shift)
            }
            Self::OneLine(one_line) => device.set_one_line(one_line),
            Self::WaitReady => device.wait_ready(100),
            Self::ReadCode(column, row) => return Ok(vec![device.read_code(column, row)?]),
            Self::ReadGlyph(slot) => return Ok(device.read_glyph(slot)?.to_vec()),
        }
        .map(|()| Vec::new())
    }
}

/// A run that uses every instruction. A module refuses those that it lacks.
pub fn realistic_run() -> Vec<Call> {
    vec![
        Call::Brightness(50),
        Call::DefineGlyph(3, BELL),
        Call::Print("Oven\n21".into()),
        Call::Write(vec![3, 0xDF]),
        Call::Style { underline: true, blink: false },
        Call::Style { underline: false, blink: true },
        Call::SetCursor(14, 0),
        Call::WriteWrapped(b"abc".to_vec()),
        Call::ShiftDisplay(-2),
        Call::ShiftCursor(3),
        Call::Entry { increment: false, auto_shift: true },
        Call::Print("xy".into()),
        Call::ReadCode(1, 0),
        Call::DefineGlyph(7, [1, 2, 4, 8, 16, 8, 4, 0]),
        Call::ReadGlyph(3),
        Call::WaitReady,
        Call::Resync,
        Call::SetCursor(14, 3),
        Call::Print("4".into()),
        Call::Home,
        Call::Display(false),
        Call::OneLine(true),
        Call::SetCursorUnclipped(30, 0),
        Call::Write(b"z".to_vec()),
        Call::OneLine(false),
        Call::Display(true),
        Call::Clear,
        Call::Print("End".into()),
    ]
}
