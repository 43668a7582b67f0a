//! What a screen remembers between flushes, and its settings.

use super::glyph::{self, Glyph};
use super::slots::{Slots, bit};
use crate::error::{Error, Result, ensure};
use crate::instruction::SLOTS;
use crate::text::Symbol;
use crate::text::font::Font;

/// A glyph on its way to the module: its slot above the number of rows sent.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Load(pub u8);

impl Load {
    pub const NONE: Self = Self(u8::MAX);

    pub const fn start(slot: u8) -> Self {
        Self(slot << 4)
    }

    pub const fn slot(self) -> u8 {
        self.0 >> 4
    }

    pub const fn row(self) -> u8 {
        self.0 & 0x0F
    }

    pub const fn has_rows_left(self) -> bool {
        self.row() < 8
    }
}

/// The part of a screen that belongs to whoever has the bus.
// In this order, the counters are within reach of a Cortex-M0's shortest instructions.
#[repr(C)]
pub(crate) struct Painter<'a> {
    pub(super) glyphs: &'a mut [Glyph],
    pub(super) font: Option<Font>,
    /// Where a flush goes on: the cells make a ring, so none starves.
    pub(super) next_cell: u8,
    /// The load that a budget cut short. It belongs to `next_cell`.
    pub(super) load: Load,
    /// Where healing in steps goes on.
    pub(super) next_repair: u8,
    /// How many cells further round the ring the picture is shown.
    pub(super) offset: u8,
    pub(super) slots: Slots,
}

impl<'a> Painter<'a> {
    #[inline(always)]
    pub const fn new(font: Option<Font>) -> Self {
        Self {
            glyphs: &mut [],
            font,
            slots: Slots::new(),
            next_cell: 0,
            load: Load::NONE,
            next_repair: 0,
            offset: 0,
        }
    }

    pub fn set_glyphs(&mut self, glyphs: &'a mut [Glyph]) -> Result {
        glyph::check(glyphs)?;
        check_room(self.slots.reserved, glyphs)?;
        self.glyphs = glyphs;
        self.slots.stale = u8::MAX;
        self.rearrange();
        Ok(())
    }

    pub fn reserve_slots(&mut self, count: u8) -> Result {
        check_room(count, self.glyphs)?;
        self.slots.reserved = count;
        self.rearrange();
        Ok(())
    }

    pub fn redefine_glyph(&mut self, character: Symbol, rows: &[u8; 8]) -> Result {
        let glyph = self.glyphs.iter_mut().find(|glyph| glyph.character == character);
        if core::mem::replace(&mut glyph.ok_or(Error::Range)?.rows, *rows) != *rows {
            self.slots.stale |= self.slots.holding(character);
        }
        Ok(())
    }

    fn rearrange(&mut self) {
        self.slots.forget_misplaced(self.glyphs);
        if self.load != Load::NONE {
            self.slots.stale |= bit(self.load.slot());
            self.load = Load::NONE;
        }
    }
}

fn check_room(reserved: u8, glyphs: &[Glyph]) -> Result {
    ensure(usize::from(reserved) + glyph::count_pinned(glyphs) <= SLOTS.into(), Error::Range)
}
