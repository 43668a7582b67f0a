//! What a screen remembers between flushes, and its settings.

use core::num::NonZeroU8;

use super::Canvas;
use super::figure::Figure;
use super::glyph::{self, Glyph};
use super::slots::{Slots, bit};
use crate::error::{Error, Result, ensure};
use crate::instruction::{Direction, SLOTS};
use crate::text::HIRAGANA;
use crate::text::font::Font;

/// A glyph on its way to the module: its slot and how many rows are sent, in one byte.
#[derive(Clone, Copy)]
pub(super) struct Load(NonZeroU8);

impl Load {
    const PRESENT: NonZeroU8 = NonZeroU8::new(0x80).unwrap();

    pub fn new(slot: u8, rows_sent: u8) -> Self {
        Self(Self::PRESENT | slot << 4 | rows_sent)
    }

    pub const fn slot(self) -> u8 {
        (self.0.get() >> 4) % SLOTS
    }

    pub const fn rows_sent(self) -> u8 {
        self.0.get() & 0x0F
    }
}

/// The part of a screen that belongs to whoever has the bus.
// In this order, the bytes are within reach of a Cortex-M0's shortest instructions.
#[repr(C)]
pub(crate) struct ScreenState<'a> {
    pub(super) glyphs: &'a mut [Glyph],
    pub(super) font: Option<Font>,
    /// Where a flush that was cut short goes on, so that no cell starves.
    pub(super) next_cell: u8,
    /// The load that a budget cut short. It belongs to `next_cell`.
    pub(super) load: Option<Load>,
    /// Where healing in steps goes on.
    pub(super) next_repair: u8,
    /// The side to which the picture is moved by a column.
    pub(super) offset: Option<Direction>,
    /// Cells that were not drawn in may need other codes, so the next flush looks at them all.
    pub(super) is_unsettled: bool,
    pub(super) slots: Slots,
}

impl<'a> ScreenState<'a> {
    pub fn new(canvas: &Canvas, font: Option<Font>) -> Self {
        let is_split = |&character: &u16| canvas.grid.text.symbols(character).1 != 0;
        if let Some(font) = font
            && HIRAGANA.filter(is_split).any(|character| font(character, &mut [0; 8]))
        {
            canvas.grid.keep_hiragana();
        }
        Self {
            glyphs: &mut [],
            font,
            next_cell: 0,
            load: None,
            next_repair: 0,
            offset: None,
            is_unsettled: true,
            slots: Slots::new(),
        }
    }

    pub fn set_glyphs(&mut self, canvas: &Canvas, glyphs: &'a mut [Glyph]) -> Result {
        check_room(self.slots.reserved, glyphs)?;
        if glyph::check(glyphs, canvas.grid.text)? {
            canvas.grid.keep_hiragana();
        }
        self.glyphs = glyphs;
        self.slots.stale = u8::MAX;
        self.slots.forget_misplaced(self.glyphs);
        self.unsettle();
        Ok(())
    }

    pub fn reserve_slots(&mut self, count: u8) -> Result {
        check_room(count, self.glyphs)?;
        self.slots.reserved = count;
        self.slots.forget_misplaced(self.glyphs);
        self.unsettle();
        Ok(())
    }

    pub fn redefine_glyph(&mut self, figure: Figure, rows: &[u8; 8]) -> Result {
        let glyph = self.glyphs.iter_mut().find(|glyph| glyph.figure == figure);
        if core::mem::replace(&mut glyph.ok_or(Error::Range)?.rows, *rows) != *rows
            && let Some(slot) = self.slots.find(figure)
        {
            self.slots.stale |= bit(slot);
            self.is_unsettled = true;
        }
        Ok(())
    }

    /// Makes the next flush look at every cell, and load again what was half loaded.
    pub(super) fn unsettle(&mut self) {
        self.is_unsettled = true;
        if let Some(load) = self.load.take() {
            self.slots.stale |= bit(load.slot());
        }
    }
}

fn check_room(reserved: u8, glyphs: &[Glyph]) -> Result {
    let pinned = glyphs.iter().filter(|glyph| glyph.is_pinned()).count();
    ensure(usize::from(reserved) + pinned <= SLOTS.into(), Error::Range)
}
