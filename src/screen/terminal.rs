//! The controls and ANSI sequences that a terminal obeys.

use super::{Canvas, Console};
use crate::text::Sequence;

const BACKSPACE: u16 = 0x08;
const FORM_FEED: u16 = 0x0C;

/// The numbers of a control sequence, as far as it has come.
#[derive(Clone, Copy)]
pub(super) struct Parameters {
    /// No sequence that is obeyed has a third. Each stops growing at 255.
    values: [u8; 2],
    separators: u8,
    /// It has something besides numbers, and so is not one that is obeyed.
    is_foreign: bool,
}

impl Parameters {
    pub const NONE: Self = Self { values: [0; 2], separators: 0, is_foreign: false };

    fn add(&mut self, byte: u8) {
        match (byte, self.values.get_mut(usize::from(self.separators))) {
            (b'0'..=b'9', Some(value)) => {
                *value = value.saturating_mul(10).saturating_add(byte - b'0');
            }
            (b'0'..=b'9', None) => {}
            (b';', _) => self.separators = self.separators.saturating_add(1),
            _ => self.is_foreign = true,
        }
    }
}

impl<'a> Console<'a> {
    /// A console that also obeys backspace, form feed, and the ANSI sequences that move the cursor
    /// (`ESC [` and `A` to `H`, `d` or `f`) or erase the line or the screen (`K` and `J`).
    pub const fn terminal(canvas: &'a Canvas<'a>) -> Self {
        Self { obey: Some(obey), ..Self::new(canvas) }
    }

    fn run(&mut self, command: u8) {
        let [first, second] = self.parameters.values;
        // A count or a position that is left out, or 0, means 1.
        let (count, column, row) = (first.max(1), self.column, self.row);
        match command {
            b'A' => self.go_to(column, row.saturating_sub(count)),
            b'B' => self.go_to(column, row.saturating_add(count)),
            b'C' => self.go_to(column.saturating_add(count), row),
            b'D' => self.go_to(column.saturating_sub(count), row),
            b'E' => self.go_to(0, row.saturating_add(count)),
            b'F' => self.go_to(0, row.saturating_sub(count)),
            b'G' => self.go_to(count - 1, row),
            b'd' => self.go_to(column, count - 1),
            b'H' | b'f' => self.go_to(second.saturating_sub(1), count - 1),
            b'J' => self.erase(first, 0, self.canvas.grid.count()),
            b'K' => {
                let start = row.wrapping_mul(self.canvas.columns());
                self.erase(first, start, start + self.canvas.columns());
            }
            _ => {}
        }
    }

    /// The cursor stops at the edges.
    fn go_to(&mut self, column: u8, row: u8) {
        self.column = column.min(self.canvas.columns() - 1);
        self.row = row.min(self.canvas.rows() - 1);
    }

    /// Of the cells from `start` to `end`, blanks those from the cursor on, those up to it, or all.
    fn erase(&self, part: u8, start: u8, end: u8) {
        let cursor = self.row.wrapping_mul(self.canvas.columns()) + self.column;
        let cursor_on_row = cursor - u8::from(self.column == self.canvas.columns());
        match part {
            0 => self.canvas.blank(cursor..end),
            1 => self.canvas.blank(start..cursor_on_row + 1),
            2 => self.canvas.blank(start..end),
            _ => {}
        }
    }
}

/// Sees every character, after it has moved the console's sequence on from `before`.
fn obey(console: &mut Console, before: Sequence, character: u16) {
    match (before, console.sequence, character) {
        (Sequence::Control, Sequence::Control, _) => console.parameters.add(character as u8),
        (_, Sequence::Control, _) => console.parameters = Parameters::NONE,
        (Sequence::Control, _, 0x40..0x7F) if !console.parameters.is_foreign => {
            console.run(character as u8);
        }
        (_, Sequence::None, BACKSPACE) => console.column = console.column.saturating_sub(1),
        (_, Sequence::None, FORM_FEED) => {
            console.canvas.clear();
            console.go_to(0, 0);
        }
        _ => {}
    }
}
