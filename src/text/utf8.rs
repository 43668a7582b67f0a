//! Bytes to characters. Whatever is not UTF-8 is read as Windows-1252.

use super::table::Characters;
use super::{UNKNOWN, rom};
use crate::flash::{Flash, in_flash};

in_flash! {
    /// 80H to 9FH, where it differs from Latin-1.
    static WINDOWS_1252: [u8; 64] = pack("€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ");
}

const fn pack(text: &str) -> [u8; 64] {
    let (mut bytes, mut length, mut characters) = ([0; 64], 0, Characters::of(text));
    while let Some(character) = characters.next() {
        [bytes[length], bytes[length + 1]] = character.to_le_bytes();
        length += 2;
    }
    assert!(length == bytes.len());
    bytes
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

/// Decodes the character that `lead` starts. One beyond 16 bits becomes [`UNKNOWN`].
pub(crate) fn decode(lead: u8, rest: &[u8]) -> Decoded {
    let mut single = Decoded { character: lead.into(), length: 1, cut_short: false };
    if let 0x80..0xA0 = lead {
        let byte = |half| Flash::get(&WINDOWS_1252, usize::from(lead - 0x80) * 2 + half);
        single.character = u16::from_le_bytes([byte(0), byte(1)]);
    }
    if !matches!(lead, 0xC2..=0xF4) {
        return single;
    }
    let length = 2 + u8::from(lead >= 0xE0) + u8::from(lead >= 0xF0);
    // Narrower second bytes rule out overlong forms, surrogates and values past U+10FFFF.
    let mut lowest = if lead == 0xE0 {
        0xA0
    } else if lead == 0xF0 {
        0x90
    } else {
        0x80
    };
    let mut highest = if lead == 0xED {
        0x9F
    } else if lead == 0xF4 {
        0x8F
    } else {
        0xBF
    };
    let mut character = u16::from(lead & 0x1F);
    for index in 0..length - 1 {
        match rest.get(usize::from(index)) {
            Some(&byte) if lowest <= byte && byte <= highest => {
                character = character << 6 | u16::from(byte & 0x3F);
            }
            other => return Decoded { cut_short: other.is_none(), ..single },
        }
        (lowest, highest) = (0x80, 0xBF);
    }
    if length == 4 {
        let is_bell = lead == 0xF0 && rest.first() == Some(&0x9F) && character == 0xF514;
        character = if is_bell { rom::BELL } else { UNKNOWN };
    }
    Decoded { character, length, cut_short: false }
}
