//! The pieces that bars and big digits are made of. They get slots as any other glyph does.

use crate::module::Rom;
use crate::screen::{Look, SHAPE};
use crate::text::{SPACE, Symbol};

pub(super) const CELL_WIDTH: u8 = 5;
/// The eighth row is an underline on some modules and absent on others, so it stays dark.
pub(super) const CELL_HEIGHT: u8 = 7;

// A shape's number is its kind above a count of dots.
const FROM_LEFT: u8 = 0x00;
const FROM_BOTTOM: u8 = 0x10;
const SEGMENT: u8 = 0x20;

const ALL_DOTS: u8 = 0x1F;
/// ROM J has the bars of one to five columns from here on.
const ROM_J_BARS: u8 = 0x10;
const ROM_A00_BLOCK: u8 = 0xFF;

/// A cell lit for so many columns from its left.
pub(super) const fn lit_from_left(columns: u8) -> Symbol {
    if columns == 0 { SPACE } else { SHAPE | (FROM_LEFT | columns) as Symbol }
}

/// A cell lit for so many rows from its bottom.
pub(super) const fn lit_from_bottom(rows: u8) -> Symbol {
    match rows {
        0 => SPACE,
        CELL_HEIGHT.. => lit_from_left(CELL_WIDTH),
        _ => SHAPE | (FROM_BOTTOM | rows) as Symbol,
    }
}

/// The strokes of a seven-segment digit. The two level ones can share a cell.
pub(super) mod stroke {
    pub const TOP: u8 = 1 << 0;
    pub const BOTTOM: u8 = 1 << 1;
    pub const LEFT: u8 = 1 << 2;
    pub const RIGHT: u8 = 1 << 3;
}

pub(super) const fn with_strokes(strokes: u8) -> Symbol {
    if strokes == 0 { SPACE } else { SHAPE | (SEGMENT | strokes) as Symbol }
}

pub(super) fn look(number: u8, rom: Rom, rows: &mut [u8; 8]) -> Look {
    let (kind, count) = (number & 0xF0, number & 0x0F);
    let block = match rom {
        Rom::J => ROM_J_BARS + CELL_WIDTH - 1,
        Rom::A00 => ROM_A00_BLOCK,
        Rom::E => b'#',
    };
    for (row, dots) in (0..CELL_HEIGHT).zip(rows) {
        *dots = match kind {
            FROM_LEFT => ALL_DOTS & !(ALL_DOTS >> (count & 7)),
            FROM_BOTTOM if row + count >= CELL_HEIGHT => ALL_DOTS,
            FROM_BOTTOM => 0,
            _ => stroke_dots(count, row),
        };
    }
    match (kind, count, rom) {
        (FROM_LEFT, _, Rom::J) => Look::Exact(ROM_J_BARS - 1 + count),
        (FROM_LEFT, CELL_WIDTH, Rom::A00) => Look::Exact(block),
        (FROM_LEFT, ..=2, _) => Look::Glyph(b'|'),
        (FROM_BOTTOM, ..=3, _) => Look::Glyph(b'_'),
        (FROM_LEFT | FROM_BOTTOM, ..) => Look::Glyph(block),
        (_, stroke::TOP, _) => Look::Glyph(b'-'),
        (_, stroke::BOTTOM, _) => Look::Glyph(b'_'),
        (_, stroke::LEFT.., _) => Look::Glyph(b'|'),
        _ => Look::Glyph(b'='),
    }
}

/// Upright strokes hug the digit's middle cell, which leaves a gap between digits.
const fn stroke_dots(strokes: u8, row: u8) -> u8 {
    let is_end = row == 0 || row == CELL_HEIGHT - 1;
    match strokes {
        stroke::LEFT if is_end => 0b00011,
        stroke::LEFT => 0b00111,
        stroke::RIGHT if is_end => 0b11000,
        stroke::RIGHT => 0b11100,
        _ if strokes & stroke::TOP != 0 && row < 2 => ALL_DOTS,
        _ if strokes & stroke::BOTTOM != 0 && row >= CELL_HEIGHT - 2 => ALL_DOTS,
        _ => 0,
    }
}
