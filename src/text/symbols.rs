//! Going through some text, a cell at a time.

use super::{Symbol, Text, escape};
use crate::rom::is_plain;

/// The symbols of some text, in linear time and constant memory.
#[derive(Clone)]
pub(crate) struct Symbols<'a> {
    rest: &'a [u8],
    text: Text,
    /// The second symbol of the last character, or 0.
    held: Symbol,
    keeps_hiragana: bool,
}

impl<'a> Symbols<'a> {
    pub const fn new(text: Text, bytes: &'a [u8]) -> Self {
        Self { rest: bytes, text, held: 0, keeps_hiragana: false }
    }

    /// See [`Text::symbols_keeping`].
    pub const fn keeping_hiragana(self, keeps_hiragana: bool) -> Self {
        Self { keeps_hiragana, ..self }
    }

    /// Takes the next symbols for as long as each is a byte that is its own code in every ROM.
    /// Most text is, and it needs no more work.
    pub fn take_plain(&mut self) -> &'a [u8] {
        if self.held != 0 {
            return &[];
        }
        let mut length = 0;
        for &byte in self.rest {
            if !is_plain(byte) {
                length -= usize::from(length != 0 && super::may_start_joiner(byte));
                break;
            }
            length += 1;
        }
        let (plain, rest) = self.rest.split_at(length.min(self.rest.len()));
        self.rest = rest;
        plain
    }
}

impl Iterator for Symbols<'_> {
    type Item = Symbol;

    fn next(&mut self) -> Option<Symbol> {
        let mut symbol = core::mem::take(&mut self.held);
        while symbol == 0 {
            match *self.rest {
                [] => return None,
                [escape::ESCAPE, ..] => self.rest = escape::skip(self.rest),
                [byte, next, ..] if is_plain(byte) && !super::may_start_joiner(next) => {
                    (symbol, self.rest) = (byte.into(), &self.rest[1..]);
                }
                _ => {
                    let character = self.text.take_character(&mut self.rest);
                    (symbol, self.held) = self.text.symbols_keeping(character, self.keeps_hiragana);
                }
            }
        }
        Some(symbol)
    }
}
