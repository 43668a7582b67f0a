//! Telling text from the escape sequences of ECMA-48, a character at a time.

pub(super) const ESCAPE: u8 = 0x1B;
const BELL: u8 = 0x07;
const CANCEL: u8 = 0x18;
const SUBSTITUTE: u8 = 0x1A;

/// Where in a sequence a stream is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sequence {
    None,
    /// Just after ESC.
    Begun,
    /// Before the last byte of such as `ESC ( B`.
    Intermediate,
    /// After `ESC [`.
    Control,
    /// Within such as a window title, which BEL or `ESC \` ends.
    String,
}

impl Sequence {
    /// Moves on by a character, and says whether that is part of a sequence. Outside a string, a
    /// control or non-ASCII character ends a broken sequence, and is text.
    pub fn swallows(&mut self, character: u16) -> bool {
        self.swallows_byte(u8::try_from(character).unwrap_or(u8::MAX))
    }

    fn swallows_byte(&mut self, byte: u8) -> bool {
        *self = match (*self, byte) {
            (_, ESCAPE) => Self::Begun,
            (Self::String, BELL | CANCEL | SUBSTITUTE) => Self::None,
            (Self::String, _) => Self::String,
            (Self::None, _) | (_, ..b' ' | 0x7F..) => {
                *self = Self::None;
                return false;
            }
            (Self::Begun, b'[') => Self::Control,
            (Self::Begun, b']' | b'P' | b'X' | b'^' | b'_') => Self::String,
            (Self::Control, ..b'@') => Self::Control,
            (_, ..b'0') => Self::Intermediate,
            _ => Self::None,
        };
        true
    }
}

/// Passes what follows an ESC, up to the end of its sequence.
#[inline(never)]
pub(super) fn skip_rest(bytes: &mut core::slice::Iter<u8>) {
    let mut sequence = Sequence::Begun;
    while bytes.clone().next().is_some_and(|&byte| sequence.swallows_byte(byte)) {
        bytes.next();
    }
}
