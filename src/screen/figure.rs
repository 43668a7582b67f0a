//! What a cell should show, and the ways in which that can appear on a module.

use crate::instruction::SLOTS;
use crate::rom::{self, CharacterSet, FIRST_ROM_CODE};
use crate::text::{self, StandIn, Symbol};

/// A [`Kind`] in two bytes. Codes and shapes lie among the surrogates, which text never gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct Figure(u16);

pub(super) enum Kind {
    Character(Symbol),
    /// Just this code of the ROM, or of a slot.
    Code(u8),
    /// One of the widgets' shapes, by its number.
    Shape(u8),
}

impl Figure {
    pub const SPACE: Self = Self(text::SPACE);
    /// No cell holds this.
    pub(super) const NONE: Self = Self(0);
    const SHAPE: u8 = 0xD9;
    const CODE: u8 = 0xDB;

    pub const fn character(symbol: Symbol) -> Self {
        Self(symbol)
    }

    pub const fn ascii(byte: u8) -> Self {
        Self(byte as u16)
    }

    pub const fn code(code: u8) -> Self {
        match code {
            _ if rom::is_plain(code) => Self::ascii(code),
            // Codes 8 to 15 repeat the slots.
            ..FIRST_ROM_CODE => Self(u16::from_be_bytes([Self::CODE, code % SLOTS])),
            _ => Self(u16::from_be_bytes([Self::CODE, code])),
        }
    }

    pub const fn shape(number: u8) -> Self {
        Self(u16::from_be_bytes([Self::SHAPE, number]))
    }

    pub(super) const fn kind(self) -> Kind {
        match ((self.0 >> 8) as u8, self.0 as u8) {
            (Self::CODE, code) => Kind::Code(code),
            (Self::SHAPE, number) => Kind::Shape(number),
            _ => Kind::Character(self.0),
        }
    }

    /// Its code, if that is the same in every ROM.
    #[inline(always)]
    pub(super) fn plain_code(self) -> Option<u8> {
        rom::plain_code(self.0)
    }

    pub(super) const fn to_bytes(self) -> [u8; 2] {
        self.0.to_le_bytes()
    }

    pub(super) const fn from_bytes(bytes: [u8; 2]) -> Self {
        Self(u16::from_le_bytes(bytes))
    }
}

/// How a figure can be shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Appearance {
    /// This code has the true shape.
    Exact(u8),
    /// The true shape needs a slot. This shows until there is one.
    Glyph(StandIn),
    /// Nothing has the true shape.
    Substitute(u8),
}

/// Says how a widget's shape appears, and fills in the rows if it is a glyph.
pub(crate) type Shapes = fn(number: u8, CharacterSet, rows: &mut [u8; 8]) -> Appearance;
