//! Going through some text, a cell at a time.

use core::slice::Iter;

use super::{NEWLINE, SPACE, Symbol, Text, escape, utf8};
use crate::rom::is_plain;

/// The symbols of some text, in linear time and constant memory.
#[derive(Clone)]
pub(crate) struct Symbols<'a> {
    rest: Iter<'a, u8>,
    text: Text,
    /// The second symbol of the last character, or 0.
    held: Symbol,
    keeps_hiragana: bool,
}

impl<'a> Symbols<'a> {
    pub fn new(text: Text, bytes: &'a [u8]) -> Self {
        Self { rest: bytes.iter(), text, held: 0, keeps_hiragana: false }
    }

    /// How many bytes are left, unless it is between the two symbols of a character.
    #[cfg(all(target_arch = "avr", feature = "ffi"))]
    pub fn unread_bytes(&self) -> Option<usize> {
        if self.held == 0 { Some(self.rest.len()) } else { None }
    }

    /// See [`Text::symbols_keeping`].
    pub fn keeping_hiragana(self, keeps_hiragana: bool) -> Self {
        Self { keeps_hiragana, ..self }
    }

    /// Takes the next symbols for as long as each is a byte that is its own code in every ROM.
    /// Most text is, and it needs no more work.
    pub fn take_plain(&mut self) -> &'a [u8] {
        let all = self.rest();
        let mut rest = self.ascii_ahead().iter();
        while rest.clone().next().is_some_and(|&byte| is_plain(byte)) {
            rest.next();
        }
        let count = self.skip_ascii(self.ascii_ahead().len() - rest.len());
        all.get(..count).unwrap_or_default()
    }

    /// The bytes that have not been read, if the next symbol could be the first of them.
    #[inline(always)]
    pub fn ascii_ahead(&self) -> &'a [u8] {
        if self.held == 0 && self.rest().first().is_some_and(u8::is_ascii) {
            self.rest()
        } else {
            &[]
        }
    }

    /// Passes bytes of ASCII, all but the last if something joins that, and says how many.
    pub fn skip_ascii(&mut self, mut count: usize) -> usize {
        if count != 0 && self.rest().get(count).is_some_and(|&next| may_start_joiner(next)) {
            count -= 1;
        }
        if let Some(rest) = self.rest().get(count..) {
            self.rest = rest.iter();
        }
        count
    }

    /// The bytes that have not been read.
    pub fn rest(&self) -> &'a [u8] {
        self.rest.as_slice()
    }

    /// The symbols of the next character, if that is multi-byte UTF-8. Either is 0 if there is none.
    pub fn translate_next(&mut self) -> Option<(Symbol, Symbol)> {
        let length = self.rest.len();
        let base = self.take_character()?;
        let character = self.with_joiners(base);
        // A code below 20H is a glyph, whatever follows it.
        let is_text = length - self.rest.len() >= 2 && character >= SPACE;
        Some(self.text.symbols(character)).filter(|symbols| is_text && symbols.0 != NEWLINE)
    }

    /// The next symbol, or 0 at the end.
    #[inline(never)]
    fn read(&mut self) -> Symbol {
        let mut symbol = core::mem::take(&mut self.held);
        while symbol == 0
            && let Some(base) = self.take_character()
        {
            if base == escape::ESCAPE.into() {
                escape::skip_rest(&mut self.rest);
            } else {
                symbol = (self.text.rules.read)(self, base);
            }
        }
        symbol
    }

    fn take_character(&mut self) -> Option<u16> {
        utf8::take(&mut self.rest)
    }

    /// Takes all that joins a character, and gives what that then is.
    #[inline(always)]
    pub(super) fn with_joiners(&mut self, mut character: u16) -> u16 {
        while self.rest().first().is_some_and(|&lead| may_start_joiner(lead)) {
            let before = self.rest.clone();
            let Some(joined) =
                self.take_character().and_then(|next| self.text.join(character, next))
            else {
                self.rest = before;
                break;
            };
            character = joined;
        }
        character
    }

    /// Gives a character's first symbol, and holds its second for next time.
    pub(super) fn split(&mut self, character: u16) -> Symbol {
        let first;
        (first, self.held) = self.text.symbols_keeping(character, self.keeps_hiragana);
        first
    }
}

impl Iterator for Symbols<'_> {
    type Item = Symbol;

    #[inline(always)]
    fn next(&mut self) -> Option<Symbol> {
        let is_at_end = self.held == 0 && self.rest.len() == 0;
        Some(if is_at_end { 0 } else { self.read() }).filter(|&symbol| symbol != 0)
    }
}

/// Whether a byte is its own code in every ROM, and nothing after it could change that.
pub(crate) fn stands_alone(byte: u8, next: Option<&u8>) -> bool {
    is_plain(byte) && !next.is_some_and(|&next| may_start_joiner(next))
}

/// Whether a character that starts with this byte could join the one before. Only those from
/// U+0300 to U+037F and from U+2000 up can, so most letters need no second look.
const fn may_start_joiner(lead: u8) -> bool {
    matches!(lead, 0xCC | 0xCD | 0xE2..)
}
