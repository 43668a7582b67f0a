//! Seven-segment digits, three cells wide and two high.

use super::Align;
use super::field::{OVERFLOW, fill};
use super::shapes::{self, stroke, with_strokes};
use crate::error::{Error, Result, ensure};
use crate::flash::{Flash, in_flash};
use crate::screen::Canvas;
use crate::text::{SPACE, Symbol};

const DIGIT_WIDTH: u8 = 3;

in_flash! {
    /// Each digit's strokes: those of the upper row in the high half.
    static DIGITS: [u8; 10] = {
        use stroke::{BOTTOM as B, LEFT as L, RIGHT as R, TOP as T};
        const fn rows(upper: u8, lower: u8) -> u8 {
            upper << 4 | lower
        }
        [
            rows(L | T | R, L | B | R),
            rows(R, R),
            rows(T | B | R, L | B),
            rows(T | B | R, B | R),
            rows(L | B | R, R),
            rows(L | T | B, B | R),
            rows(L | T | B, L | B | R),
            rows(T | R, R),
            rows(L | T | B | R, L | B | R),
            rows(L | T | B | R, B | R),
        ]
    };
}

const fn width_of(character: u8) -> u8 {
    match character {
        b'0'..=b'9' | b'_' => DIGIT_WIDTH,
        b':' | b'.' | b'-' | b' ' => 1,
        _ => 0,
    }
}

/// What one cell of a character shows.
fn piece(character: u8, column: u8, is_upper: bool) -> Symbol {
    match character {
        b':' => '·' as Symbol,
        b'.' if !is_upper => b'.'.into(),
        b'-' if is_upper => with_strokes(stroke::BOTTOM),
        b'0'..=b'9' => {
            let both_rows = Flash::get(&DIGITS, (character - b'0').into());
            let in_column = match column {
                0 => stroke::LEFT,
                1 => stroke::TOP | stroke::BOTTOM,
                _ => stroke::RIGHT,
            };
            with_strokes(if is_upper { both_rows >> 4 } else { both_rows } & in_column)
        }
        _ => SPACE,
    }
}

impl Canvas<'_> {
    /// Draws digits two rows high, from `row` down, in exactly `width` cells. A digit is three cells
    /// wide, as is `_`, a blank digit; `:`, `.`, `-` and a space are one. If they do not fit, every
    /// cell shows `#`. They take up to five slots in all.
    ///
    /// # Errors
    /// [`Error::Range`] also for any other character.
    pub fn big_digits(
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
        self.use_shapes(shapes::look);
        for (cells, is_upper) in [(upper, true), (lower, false)] {
            let Some(spare) = spare else {
                cells.iter().for_each(|cell| cell.want(OVERFLOW));
                continue;
            };
            let mut pieces = text.iter().flat_map(|&character| {
                (0..width_of(character)).map(move |column| piece(character, column, is_upper))
            });
            fill(cells, align.lead(spare.into()), &mut pieces);
        }
        Ok(())
    }
}
