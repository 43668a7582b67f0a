//! The cells that drawing and flushing share, in reading order.

use critical_section::{CriticalSection, Mutex, with};

use super::figure::Figure;
use super::marks::Marks;
use crate::error::{Error, Result};
use crate::text::{Symbols, Text, stands_alone};

type Shared<T> = Mutex<core::cell::Cell<T>>;

const fn shared<T>(value: T) -> Shared<T> {
    Mutex::new(core::cell::Cell::new(value))
}

/// A figure as bytes, since C's buffer need not be aligned.
#[repr(transparent)]
pub(crate) struct Cell(Shared<[u8; 2]>);

impl Cell {
    pub const fn new() -> Self {
        Self(shared(Figure::SPACE.to_bytes()))
    }

    fn get(&self, section: CriticalSection) -> Figure {
        Figure::from_bytes(self.0.borrow(section).get())
    }
}

/// What goes with the cells.
pub(crate) struct Ledger {
    pub(super) marks: Marks,
    open_frames: Shared<u8>,
    keeps_hiragana: Shared<bool>,
    /// A Rust [`Screen`](crate::Screen) takes the marks, so any other has to do without.
    is_followed: Shared<bool>,
}

impl Ledger {
    pub const fn new() -> Self {
        Self {
            marks: Marks::new(),
            open_frames: shared(0),
            keeps_hiragana: shared(false),
            is_followed: shared(false),
        }
    }

    /// Says whether a screen followed the marks until now.
    pub(super) fn set_followed(&self, is_followed: bool) -> bool {
        with(|section| self.is_followed.borrow(section).replace(is_followed))
    }
}

/// The storage of a [`Canvas`](crate::Canvas): two bytes a cell, and a few more.
pub struct Cells<const COLUMNS: usize, const ROWS: usize> {
    pub(super) rows: [[Cell; COLUMNS]; ROWS],
    pub(super) ledger: Ledger,
}

impl<const COLUMNS: usize, const ROWS: usize> Cells<COLUMNS, ROWS> {
    /// Blank cells.
    pub const fn new() -> Self {
        Self { rows: [const { [const { Cell::new() }; COLUMNS] }; ROWS], ledger: Ledger::new() }
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Default for Cells<COLUMNS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}

/// Cells to draw in, by index.
#[derive(Clone, Copy)]
pub(crate) struct Grid<'a> {
    pub cells: &'a [Cell],
    pub(super) ledger: &'a Ledger,
    pub(super) text: Text,
}

impl<'a> Grid<'a> {
    pub const fn new(cells: &'a [Cell], ledger: &'a Ledger, text: Text) -> Self {
        Self { cells, ledger, text }
    }

    pub const fn count(&self) -> u8 {
        self.cells.len() as u8
    }

    /// The symbols of text that is to be drawn here.
    pub fn symbols<'b>(&self, bytes: &'b [u8]) -> Symbols<'b> {
        Symbols::new(self.text, bytes).keeping_hiragana(self.keeps_hiragana())
    }

    pub(super) fn keeps_hiragana(&self) -> bool {
        with(|section| self.ledger.keeps_hiragana.borrow(section).get())
    }

    pub(super) fn keep_hiragana(&self) {
        with(|section| self.ledger.keeps_hiragana.borrow(section).set(true));
    }

    pub fn draw(&self, index: u8, figure: Figure) {
        if let Some(cell) = self.cells.get(usize::from(index)) {
            with(|section| {
                if cell.get(section) != figure {
                    cell.0.borrow(section).set(figure.to_bytes());
                    self.ledger.marks.set(section, index);
                }
            });
        }
    }

    /// Draws text from `index` up to `end` for as long as it is simple ASCII, and gives the next
    /// index. Most of a redrawn screen is as it was, and gets only one comparison.
    #[inline(never)]
    pub(super) fn draw_ascii(&self, mut index: u8, end: u8, text: &[u8]) -> u8 {
        let Some(cells) = self.cells.get(index.into()..end.into()) else { return index };
        let mut bytes = text.iter();
        for cell in cells {
            let Some(&byte @ ..0x80) = bytes.next() else { break };
            if with(|section| cell.get(section)) != Figure::ascii(byte) {
                if !stands_alone(byte, bytes.clone().next()) {
                    break;
                }
                self.draw(index, Figure::ascii(byte));
            }
            index += 1;
        }
        index
    }

    /// What is drawn in a cell, even by a frame that is still open.
    #[inline(never)]
    pub fn figure(&self, index: u8) -> Figure {
        let cell = self.cells.get(usize::from(index));
        cell.map_or(Figure::SPACE, |cell| with(|section| cell.get(section)))
    }

    /// What is drawn in a cell, unless a frame is open.
    pub(super) fn finished_figure(&self, index: u8) -> Option<Figure> {
        let cell = self.cells.get(usize::from(index))?;
        with(|section| (!self.is_in_frame(section)).then(|| cell.get(section)))
    }

    pub(super) fn is_in_frame(&self, section: CriticalSection) -> bool {
        self.ledger.open_frames.borrow(section).get() != 0
    }

    /// Opens frames, or closes them if `change` is negative.
    pub(super) fn count_frames(&self, change: i8) -> Result {
        with(|section| {
            let open = self.ledger.open_frames.borrow(section);
            open.set(open.get().checked_add_signed(change).ok_or(Error::Range)?);
            Ok(())
        })
    }
}
