//! Bytes to characters of 16 bits.
//!
//! UTF-8 never gives the surrogates, so here they stand for what does not fit otherwise.

use core::slice::Iter;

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

/// Takes the first character off some bytes.
pub(super) fn take(bytes: &mut Iter<u8>) -> Option<u16> {
    let lead = *bytes.next()?;
    let mut rest = bytes.clone();
    let single = Some(u16::from(lead) + if let 0x80..0xA0 = lead { STRAY_BYTE } else { 0 });
    if !matches!(lead, 0xC2..=0xF4) {
        return single;
    }
    let (mut plane, mut character) = (0, u16::from(lead & 0x1F));
    // After its first, the lead's high bits have a one for each byte that follows.
    let mut to_come = lead << 1;
    while to_come >= 0x80 {
        let Some(&byte @ 0x80..0xC0) = rest.next() else { return single };
        plane = (character >> 10) as u8 & 0x1F;
        (character, to_come) = (character << 6 | u16::from(byte & 0x3F), to_come << 1);
    }
    let page = (character >> 8) as u8;
    if lead >= 0xF0 {
        character = match plane {
            0 | 17.. => return single,
            1 if matches!(page, 0xF1..0xF8) => character - 0xF000 + 0xD800,
            14 if page < 0x10 => VARIATION_SELECTOR,
            _ => UNKNOWN,
        };
    } else if lead >= 0xE0 && matches!(page, ..0x08 | 0xD8..0xE0) {
        // An overlong form, or a surrogate.
        return single;
    }
    *bytes = rest;
    Some(character)
}

/// The start of a character in a stream, whose end has not come yet.
#[derive(Clone, Copy)]
pub(crate) struct Waiting {
    /// Those that have come, then [`FILLER`].
    bytes: [u8; 4],
    length: u8,
}

/// It continues any sequence that has two bytes.
const FILLER: u8 = 0x80;

impl Waiting {
    pub const NONE: Self = Self { bytes: [FILLER; 4], length: 0 };

    /// Call [`Waiting::take`] until it gives nothing before adding another.
    pub fn add(&mut self, byte: u8) {
        self.bytes[usize::from(self.length) % 4] = byte;
        self.length += 1;
    }

    /// The next character that is whole, or that can no longer become so.
    pub fn take(&mut self, is_end: bool) -> Option<u16> {
        let (mut present, mut filled) =
            (self.bytes.get(..self.length.into())?.iter(), self.bytes.iter());
        let is_lone_lead = matches!(present.as_slice(), [0xC2..=0xF4]);
        take(&mut filled);
        let takes_filler = self.bytes.len() - filled.len() > present.len();
        if !is_end && (is_lone_lead || takes_filler) {
            return None;
        }
        let (character, left) = (take(&mut present)?, present.len() as u8);
        while self.length > left {
            let [_, second, third, fourth] = self.bytes;
            self.bytes = [second, third, fourth, FILLER];
            self.length -= 1;
        }
        Some(character)
    }
}
