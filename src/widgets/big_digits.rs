//! Digits three cells wide and two high.

use super::Align;
use super::field::OVERFLOW;
use super::shapes::{self, stroke, with_strokes};
use crate::error::{Error, Result, ensure};
use crate::flash::{Flash, in_flash};
use crate::screen::{Canvas, Figure};

const DIGIT_WIDTH: u8 = 3;

//                              0  1  2  3  4  5  6  7  8  9
const UPPER_ROW: &[u8; 30] = b"|^|  |>=|>=||_||=<|=<^^||=||=|";
const LOWER_ROW: &[u8; 30] = b"|_|  ||_.._|  |._||_|  ||_|._|";

in_flash! {
    /// The strokes in each column of the ten digits: those of the upper row in the high half.
    static DIGITS: [u8; 30] = {
        let (mut columns, mut index) = ([0; 30], 0);
        while index < columns.len() {
            let side = if index % DIGIT_WIDTH as usize == 0 { stroke::LEFT } else { stroke::RIGHT };
            columns[index] = strokes(UPPER_ROW[index], side) << 4 | strokes(LOWER_ROW[index], side);
            index += 1;
        }
        columns
    };
}

/// Reads a cell of the drawing, in which `<`, `>` and `.` are the ends of `=` and `_`.
const fn strokes(drawn: u8, side: u8) -> u8 {
    match drawn {
        b'|' => side,
        b'^' => stroke::TOP,
        b'_' => stroke::BOTTOM,
        b'=' => stroke::TOP | stroke::BOTTOM,
        b'<' | b'>' => side | stroke::TOP | stroke::BOTTOM,
        b'.' => side | stroke::BOTTOM,
        _ => 0,
    }
}

const fn width_of(character: u8) -> u8 {
    match character {
        b'0'..=b'9' | b'_' => DIGIT_WIDTH,
        b':' | b'.' | b'-' | b' ' => 1,
        _ => 0,
    }
}

/// What one cell of a character shows.
fn piece(character: u8, column: u8, is_upper: bool) -> Figure {
    match character {
        OVERFLOW => Figure::ascii(OVERFLOW),
        b':' => Figure::character('·' as u16),
        b'.' if !is_upper => Figure::ascii(b'.'),
        b'-' if is_upper => with_strokes(stroke::BOTTOM),
        b'0'..=b'9' => {
            let both_rows = Flash::get(&DIGITS, ((character - b'0') * DIGIT_WIDTH + column).into());
            with_strokes(if is_upper { both_rows >> 4 } else { both_rows & 0x0F })
        }
        _ => Figure::SPACE,
    }
}

impl Canvas<'_> {
    /// Draws digits two rows high, from `row` down, in exactly `width` cells. A digit is three cells
    /// wide, as is `_`, a blank digit; `:`, `.`, `-` and a space are one. If they do not fit, every
    /// cell shows `#`. They take up to seven slots in all on ROM J, and eight on the others.
    ///
    /// # Errors
    /// [`Error::Range`] also for any other character.
    pub fn draw_big_digits(
        &self,
        column: u8,
        row: u8,
        width: u8,
        align: Align,
        text: impl AsRef<[u8]>,
    ) -> Result {
        let text = text.as_ref();
        let upper = self.span(column, row, width)?;
        let lower = self.span(column, row + 1, width)?;
        let mut spare = Some(width);
        for &character in text {
            ensure(width_of(character) != 0, Error::Range)?;
            spare = spare.and_then(|cells| cells.checked_sub(width_of(character)));
        }
        self.use_shapes(shapes::appearance);
        let (mut characters, mut part) = (text.iter(), 0);
        // The blanks before the text count as one wide character, and so does an overflow.
        let (mut character, mut parts) = match spare {
            Some(spare) => (b' ', align.lead(spare.into()) as u8),
            None => (OVERFLOW, width),
        };
        for (upper, lower) in upper.zip(lower) {
            if part == parts {
                character = characters.next().copied().unwrap_or(b' ');
                (part, parts) = (0, width_of(character));
            }
            self.grid.draw(upper, piece(character, part, true));
            self.grid.draw(lower, piece(character, part, false));
            part += 1;
        }
        Ok(())
    }
}
