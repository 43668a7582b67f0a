//! Full-width kana as the half-width katakana of the ROM, in which voicing takes a second cell.

use core::ops::Range;

use super::Symbol;
use crate::flash::{Flash, in_flash};
use crate::table::Characters;

pub(crate) const HIRAGANA: Range<u16> = 0x3041..0x3097;
const FIRST: u16 = 0x30A1;
/// Each hiragana comes this far before the katakana of its sound.
const HIRAGANA_TO_KATAKANA: u16 = 0x60;
/// What U+FF61, the first half-width katakana, counts from.
const HALF_WIDTH_KATAKANA: Symbol = 0xFF60;
const COUNT: usize = 92;
const VOICED_MARK: Symbol = 0xFF9E;

in_flash! {
    /// Six bits of half-width form, under 1 for voiced or 2 for semi-voiced.
    static KATAKANA: [u8; COUNT] = pack(concat!(
        "ｧｱｨｲｩｳｪｴｫｵｶｶﾞｷｷﾞｸｸﾞｹｹﾞｺｺﾞｻｻﾞｼｼﾞｽｽﾞｾｾﾞｿｿﾞﾀﾀﾞﾁﾁﾞｯﾂﾂﾞﾃﾃﾞﾄﾄﾞ",
        "ﾅﾆﾇﾈﾉﾊﾊﾞﾊﾟﾋﾋﾞﾋﾟﾌﾌﾞﾌﾟﾍﾍﾞﾍﾟﾎﾎﾞﾎﾟﾏﾐﾑﾒﾓｬﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜﾜｲｴｦﾝｳﾞｶｹﾜﾞｲﾞｴﾞｦﾞ･ｰ",
    ));
}

const fn pack(half_width: &str) -> [u8; COUNT] {
    let (mut bytes, mut length, mut characters) = ([0; COUNT], 0, Characters::of(half_width));
    while let Some(character) = characters.next() {
        if character >= VOICED_MARK {
            bytes[length - 1] |= ((character - VOICED_MARK + 1) as u8) << 6;
        } else {
            bytes[length] = (character - HALF_WIDTH_KATAKANA) as u8;
            length += 1;
        }
    }
    assert!(length == COUNT);
    bytes
}

pub(crate) const fn is_hiragana(character: u16) -> bool {
    HIRAGANA.start <= character && character < HIRAGANA.end
}

/// The half-width katakana for a full-width kana, and its voicing mark. Either is 0 if there is none.
pub(super) fn narrow(character: u16) -> (Symbol, Symbol) {
    let katakana = character + if is_hiragana(character) { HIRAGANA_TO_KATAKANA } else { 0 };
    let packed = Flash::get(&KATAKANA, katakana.wrapping_sub(FIRST).into());
    if packed == 0 {
        return (0, 0);
    }
    let mark = if packed >> 6 == 0 { 0 } else { VOICED_MARK - 1 + u16::from(packed >> 6) };
    (HALF_WIDTH_KATAKANA + u16::from(packed & 0x3F), mark)
}
