//! Bytes to characters of 16 bits.
//!
//! UTF-8 never gives the surrogates, so here they stand for what does not fit otherwise.

/// A character beyond 16 bits that needs no telling apart from the others.
pub(super) const UNKNOWN: u16 = 0xFFFD;
/// Plus its value, a byte from 80H to 9FH that is not part of a UTF-8 sequence. Any other such
/// byte is read as Latin-1.
pub(super) const STRAY_BYTE: u16 = 0xD800;
/// Stands for the tags and variation selectors of plane 14, which are as invisible as this one.
const VARIATION_SELECTOR: u16 = 0xFE0F;

/// What stands for a character from U+1F100 to U+1F7FF, where flags and most emoji are.
pub(super) const fn emoji(character: char) -> u16 {
    character as u16 - 0xF000 + 0xD800
}

/// The first character of some bytes.
#[derive(Clone, Copy)]
pub(crate) struct Decoded {
    pub character: u16,
    /// Its bytes: at least 1.
    pub length: u8,
    /// The bytes end within a sequence, so more of them could change the answer.
    pub cut_short: bool,
}

/// Decodes the character that `lead` starts.
pub(crate) fn decode(lead: u8, rest: &[u8]) -> Decoded {
    let character = u16::from(lead) + if let 0x80..0xA0 = lead { STRAY_BYTE } else { 0 };
    let single = Decoded { character, length: 1, cut_short: false };
    if !matches!(lead, 0xC2..=0xF4) {
        return single;
    }
    let length = 2 + u8::from(lead >= 0xE0) + u8::from(lead >= 0xF0);
    let mut character = u16::from(lead & 0x1F);
    for index in 0..length - 1 {
        match rest.get(usize::from(index)) {
            Some(&byte) if is_continuation(byte) && (index != 0 || may_follow(lead, byte)) => {
                character = character << 6 | u16::from(byte & 0x3F);
            }
            other => return Decoded { cut_short: other.is_none(), ..single },
        }
    }
    if length == 4 {
        character = match (lead, rest, character) {
            (0xF0, [0x9F, ..], 0xF100..0xF800) => character - 0xF000 + 0xD800,
            (0xF3, [0xA0, ..], _) => VARIATION_SELECTOR,
            _ => UNKNOWN,
        };
    }
    Decoded { character, length, cut_short: false }
}

const fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// Rules out overlong forms, surrogates and values past U+10FFFF.
const fn may_follow(lead: u8, second: u8) -> bool {
    !matches!((lead, second), (0xE0, ..0xA0) | (0xED, 0xA0..) | (0xF0, ..0x90) | (0xF4, 0x90..))
}

/// The start of a character in a stream, whose end has not come yet.
#[derive(Clone, Copy)]
pub(crate) struct Waiting {
    bytes: [u8; 4],
    length: u8,
}

impl Waiting {
    pub const NONE: Self = Self { bytes: [0; 4], length: 0 };

    /// Call [`Waiting::take`] until it gives nothing before adding another.
    pub fn add(&mut self, byte: u8) {
        self.bytes[usize::from(self.length) % 4] = byte;
        self.length += 1;
    }

    /// The next character that is whole, or that can no longer become so.
    pub fn take(&mut self, is_end: bool) -> Option<u16> {
        let [lead, rest @ ..] = self.bytes.get(..self.length.into())? else { return None };
        let next = decode(*lead, rest);
        if next.cut_short && !is_end {
            return None;
        }
        for _ in 0..next.length {
            let [_, second, third, fourth] = self.bytes;
            self.bytes = [second, third, fourth, 0];
            self.length -= 1;
        }
        Some(next.character)
    }
}
