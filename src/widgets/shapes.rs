//! The pieces that bars and big digits are made of. They get slots as any other glyph does.

use crate::rom::{CharacterSet, Rom};
use crate::screen::{Appearance, Figure};
use crate::text::{Likeness, StandIn};

pub(super) const CELL_WIDTH: u8 = 5;
/// The eighth row is an underline on some modules and absent on others, so it stays dark.
pub(super) const CELL_HEIGHT: u8 = 7;

// A shape's number is its kind above a count of dots or a set of strokes.
const FROM_LEFT: u8 = 0x00;
const FROM_BOTTOM: u8 = 0x10;
const STROKES: u8 = 0x20;

const ALL_DOTS: u8 = 0x1F;
/// ROM J has bars of one to five columns from the left here, then of four to one from the right.
const ROM_J_BARS: u8 = 0x10;
const ROM_J_THREE_FROM_LEFT: u8 = ROM_J_BARS + 2;
const ROM_J_THREE_FROM_RIGHT: u8 = ROM_J_BARS + 6;

/// A cell lit for so many columns from its left.
pub(super) const fn lit_from_left(columns: u8) -> Figure {
    if columns == 0 { Figure::SPACE } else { Figure::shape(FROM_LEFT | columns) }
}

/// A cell lit for so many rows from its bottom.
pub(super) const fn lit_from_bottom(rows: u8) -> Figure {
    match rows {
        0 => Figure::SPACE,
        CELL_HEIGHT.. => lit_from_left(CELL_WIDTH),
        _ => Figure::shape(FROM_BOTTOM | rows),
    }
}

/// What a cell of a big digit holds. A side alone is an upright, and with a level stroke it is just
/// that stroke's end. Both hug the digit's middle cell, which leaves a gap between digits.
pub(super) mod stroke {
    pub const TOP: u8 = 1 << 0;
    pub const BOTTOM: u8 = 1 << 1;
    pub const LEFT: u8 = 1 << 2;
    pub const RIGHT: u8 = 1 << 3;
}

pub(super) const fn with_strokes(strokes: u8) -> Figure {
    if strokes == 0 { Figure::SPACE } else { Figure::shape(STROKES | strokes) }
}

pub(super) fn appearance(number: u8, characters: CharacterSet, rows: &mut [u8; 8]) -> Appearance {
    let (kind, count) = (number & 0xF0, number & 0x0F);
    let is_rom_j = characters.rom == Rom::J;
    if kind == FROM_LEFT && is_rom_j {
        return Appearance::Exact(ROM_J_BARS - 1 + count);
    }
    for (row, dots) in (0..CELL_HEIGHT).zip(rows) {
        *dots = match kind {
            FROM_LEFT => ALL_DOTS & !(ALL_DOTS >> (count & 7)),
            FROM_BOTTOM if row + count >= CELL_HEIGHT => ALL_DOTS,
            FROM_BOTTOM => 0,
            _ => stroke_dots(count, row),
        };
    }
    match kind {
        STROKES => appearance_of_strokes(count, characters),
        FROM_LEFT if count <= 2 => glyph_or(upright(characters)),
        FROM_BOTTOM if count <= 3 => glyph_or(b'_'),
        _ if is_rom_j => glyph_or(ROM_J_BARS + CELL_WIDTH - 1),
        // A ROM's block lights the eighth row too, so it would stand out. It is only a stand-in.
        _ => glyph_or(characters.code('█' as u16).unwrap_or(b'#')),
    }
}

// No `match` here or below: it could become a table, which on AVR would take RAM.
fn appearance_of_strokes(strokes: u8, characters: CharacterSet) -> Appearance {
    let (top, bottom) = (strokes & stroke::TOP != 0, strokes & stroke::BOTTOM != 0);
    if characters.rom == Rom::J && !top && !bottom {
        let is_left = strokes == stroke::LEFT;
        Appearance::Exact(if is_left { ROM_J_THREE_FROM_RIGHT } else { ROM_J_THREE_FROM_LEFT })
    } else if characters.rom != Rom::J && strokes == stroke::RIGHT | stroke::BOTTOM {
        // With the uprights in slots too, the tip of the 2's foot would need a ninth.
        Appearance::Exact(b' ')
    } else if top {
        glyph_or(if bottom { b'=' } else { b'-' })
    } else {
        glyph_or(if bottom { b'_' } else { upright(characters) })
    }
}

const fn glyph_or(code: u8) -> Appearance {
    Appearance::Glyph(StandIn { code, likeness: Likeness::Poor })
}

fn upright(characters: CharacterSet) -> u8 {
    characters.code('|' as u16).unwrap_or(b'I')
}

const fn stroke_dots(strokes: u8, row: u8) -> u8 {
    let is_lit = strokes & (stroke::TOP | stroke::BOTTOM) == 0
        || strokes & stroke::TOP != 0 && row < 2
        || strokes & stroke::BOTTOM != 0 && row >= CELL_HEIGHT - 2;
    if !is_lit {
        0
    } else if strokes & stroke::LEFT != 0 {
        0b00111
    } else if strokes & stroke::RIGHT != 0 {
        0b11100
    } else {
        ALL_DOTS
    }
}
