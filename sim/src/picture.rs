//! What the glass shows.

use crate::geometry::MAX_CELLS;
use crate::{Modes, RowEight, Sim};
use std::fmt;

/// The dots of one cell: eight rows from the top, with bit 4 on the left.
pub type Dots = [u8; 8];

const FULL_ROW: u8 = 0x1F;

/// What the glass shows. Two pictures are equal if they look the same, whatever codes and CGRAM
/// slots make them. A blinking cell is held in the phase that shows its character.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Picture {
    columns: u8,
    rows: u8,
    /// One for each row.
    brightness_percent: [u8; 4],
    /// One for each controller.
    blinking: [Option<(u8, u8)>; 2],
    cells: [Dots; MAX_CELLS],
}

impl Picture {
    /// Cells in a row.
    pub fn columns(&self) -> u8 {
        self.columns
    }

    /// Rows.
    pub fn rows(&self) -> u8 {
        self.rows
    }

    /// 25 to 200, or 0 while the display is off. If rows differ, it is the brightest one's.
    pub fn brightness_percent(&self) -> u8 {
        self.brightness_percent.into_iter().fold(0, u8::max)
    }

    /// The brightness of each row. Only the halves of a 40x4 can differ.
    pub fn row_brightness_percent(&self) -> &[u8] {
        &self.brightness_percent[..self.rows.into()]
    }

    /// The (column, row) of the cell that blinks: the upper one, if two do.
    pub fn blinking(&self) -> Option<(u8, u8)> {
        self.blinking_cells().next()
    }

    /// Every cell that blinks: at most one for each controller.
    pub fn blinking_cells(&self) -> impl Iterator<Item = (u8, u8)> + use<> {
        self.blinking.into_iter().flatten()
    }

    /// The lit dots of every cell, in reading order, with the underline cursor.
    pub fn cells(&self) -> &[Dots] {
        &self.cells[..usize::from(self.columns) * usize::from(self.rows)]
    }

    /// The lit dots of one cell. Panics if there is no such cell.
    pub fn dots(&self, column: u8, row: u8) -> Dots {
        assert!(column < self.columns && row < self.rows, "no cell at ({column}, {row})");
        self.cells[usize::from(row * self.columns + column)]
    }
}

/// Draws the dots, so that a failed comparison can be read.
impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "brightness {} %, blinking {:?}", self.brightness_percent(), self.blinking())?;
        if self.cells().len() > MAX_CELLS / 2 {
            writeln!(
                f,
                "by row {:?} %, by controller {:?}",
                self.brightness_percent, self.blinking
            )?;
        }
        for cells in self.cells().chunks(self.columns.into()) {
            for y in 0..8 {
                let bits: Vec<_> = cells.iter().map(|dots| format!("{:05b}", dots[y])).collect();
                writeln!(f, "{}", bits.join(" ").replace('0', ".").replace('1', "#"))?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

impl Sim {
    /// What the glass shows now.
    pub fn picture(&self) -> Picture {
        let geometry = self.module.geometry;
        let mut picture = Picture {
            columns: geometry.columns,
            rows: geometry.rows,
            brightness_percent: [0, 1, 2, 3].map(|row| self.lit_percent(geometry.controller(row))),
            blinking: [None; 2],
            cells: [Dots::default(); MAX_CELLS],
        };
        for (dots, (column, row)) in picture.cells.iter_mut().zip(geometry.cells()) {
            if let Some(code) = self.code(column, row) {
                *dots = self.shape_in_row(code, row);
            }
        }
        for (number, chip) in (0..).zip(&self.chips) {
            let Modes { underline, blink, .. } = chip.controller.modes;
            let cursor = self.cursor_of(number).filter(|_| self.lit_percent(number.into()) > 0);
            if let Some((column, row)) = cursor.filter(|_| underline) {
                picture.cells[usize::from(row * geometry.columns + column)][7] = FULL_ROW;
            }
            picture.blinking[usize::from(number)] = cursor.filter(|_| blink);
        }
        picture
    }

    /// The dots that a code lights on this glass, from the ROM or from CGRAM as it is now.
    pub fn shape(&self, code: u8) -> Dots {
        self.shape_in_row(code, 0)
    }

    /// Each controller has a CGRAM of its own.
    pub(crate) fn shape_in_row(&self, code: u8, row: u8) -> Dots {
        if code >= 0x10 {
            let mut dots = self.module.rom.dots(code);
            if self.module.row_eight != RowEight::Dots {
                dots[7] = 0;
            }
            return dots;
        }
        let start = usize::from(code & 7) * 8;
        let cgram = &self.chips[self.module.geometry.controller(row)].controller.cgram;
        self.on_glass(std::array::from_fn(|y| cgram[start + y]))
    }

    /// The dots that a glyph with these rows would light on this glass.
    pub fn on_glass(&self, rows: Dots) -> Dots {
        let mut dots = rows.map(|row| row & FULL_ROW);
        dots[7] = match self.module.row_eight {
            RowEight::Dots => dots[7],
            RowEight::Underline if dots[7] & 0x10 != 0 => FULL_ROW,
            RowEight::UnderlineFromBit2 if dots[7] & 0x04 != 0 => FULL_ROW,
            RowEight::Underline | RowEight::UnderlineFromBit2 | RowEight::Hidden => 0,
        };
        dots
    }
}
