//! Emoji sequences and flags, each of which is one character to a reader.

use super::utf8::{UNKNOWN, emoji};

const JOINER: u16 = 0x200D;
/// A sequence so far, which ends in a joiner. Text decodes nothing as this.
const OPEN_SEQUENCE: u16 = 0xD800;

#[inline(never)]
const fn is_pictograph(character: u16) -> bool {
    matches!(character, 0x2190..0x2C00 | 0xD900..0xE000 | UNKNOWN)
}

const fn is_flag_letter(character: u16) -> bool {
    emoji('🇦') <= character && character <= emoji('🇿')
}

const fn is_skin_tone(character: u16) -> bool {
    emoji('🏻') <= character && character <= emoji('🏿')
}

/// What `base` becomes if `next` goes on with its sequence.
pub(super) const fn join(base: u16, next: u16) -> Option<u16> {
    match next {
        // Variation selectors, and the keycap.
        0xFE00..=0xFE0F | 0x20E3 => Some(base),
        JOINER if is_pictograph(base) => Some(OPEN_SEQUENCE),
        _ if is_skin_tone(next) && is_pictograph(base) => Some(base),
        _ if base == OPEN_SEQUENCE && is_pictograph(next) => Some(UNKNOWN),
        _ if is_flag_letter(base) && is_flag_letter(next) => Some(UNKNOWN),
        _ => None,
    }
}
