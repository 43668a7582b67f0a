//! Full-width katakana as the half-width forms of the ROM, in which voicing takes a second cell.

use super::table::Characters;
use super::{HALF_WIDTH_KATAKANA, Symbol};
use crate::flash::{Flash, in_flash};

const FIRST: u16 = 0x30A1;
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

/// The half-width form of a full-width katakana, and its voicing mark or 0.
pub(super) fn narrow(character: u16) -> Option<(Symbol, Symbol)> {
    let packed = Flash::get(&KATAKANA, character.wrapping_sub(FIRST).into());
    let mark = if packed >> 6 == 0 { 0 } else { VOICED_MARK - 1 + u16::from(packed >> 6) };
    (packed != 0).then_some((HALF_WIDTH_KATAKANA + u16::from(packed & 0x3F), mark))
}
