//! Which characters each ROM has. Shapes whose meaning is doubtful are left out.

use crate::table::{MapBuilder, look_up, map_in_flash};

map_in_flash! {
    static ROM_J = MapBuilder::from_runs(&[
        (0x19, "♪℃℉▼▶◀▲"),
        (0x5C, "¥"),
        (0x7E, "→←"),
        // ö and ü are here too, but A00 has them only further down.
        (0x80, "Ä Åáå Ö ØøÜ \\≠~§"),
        (0x90, "Ææ£ ●○◆◇¦Ç ≤≥↵↑↓"),
        (0xA1, "。「」、·"),
        (0xDE, "゛゜"),
        (0xDE, "\u{3099}\u{309A}"),
        (0xDF, "°"),
        (0xE0, "αäβεµσρ √  ˣ¢ ñö"),
        (0xE2, "ß"),
        (0xF2, "θ∞ΩüΣπ  千万円÷ █"),
    ]);
}

map_in_flash! {
    static ROM_E = MapBuilder::from_runs(&[
        (0x10, "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"),
        (0x5C, "\\"),
        (0x7E, "~⌂"),
        (0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ"),
        (0x90, "α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩"),
        (0xA0, "‖       ƒ   ЮЯ"),
        (0xB8, "ω"),
        // Letters of one script that the ROM has drawn for another.
        (0x87, "Π"),
        (0x92, "Г"),
        (0xCB, "Ё   ЇĐ"),
        (0xCF, "Ϊ"),
        (0xEB, "ё   ї   ό"),
    ]);
}

map_in_flash! {
    static INTERNATIONAL = MapBuilder::from_runs(&[
        (0x5C, "\\"),
        (0x7B, "{|}→←"),
        (0x80, "ΓΔΘΛΞΠΣΦΨΩБДЖЗИЛЦЧШЩЪЫЬЭЮЯЙЃЉЊЌЏ"),
        (0xA0, "íïãáàúùéèćłĎýžőòÍÏÃÁÀÚÙÉÈčŁđÝøæó"),
        (0xC0, "îåąâűůêėęçřĐÿńÆõÎÅĄÂŰŮÊĖĘśŘ´ŸŃÑô"),
        (0xE0, "ìäβ ûÜěëğšŢ¿źňñöÌÄăĂÛüĚËĞşŤþżŇ€█"),
        (0x80, "Г    П Ф"),
        (0xE2, "ß"),
    ]);
}

map_in_flash! {
    static ROM_CYRILLIC = MapBuilder::from_runs(&[
        (0x5C, "¥"),
        (0x7E, "↵"),
        (0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнпт"),
        (0xC0, "чшъыьэюя«»„”№¿ƒ£"),
        (0xD9, "↑↓    ·"),
        (0xE0, "ДЦЩдфцщ´¨~éçĳ  ○¼⅓½¾         §¶█"),
        (0xA1, "ΓË     Π Φ"),
        (0xB5, "ë"),
    ]);
}

/// The bell, U+1F514, as text decodes it. It is the one character beyond 16 bits that a ROM has.
pub(crate) const BELL: u16 = 0xDD14;

/// Noritake's International font G57206, in the models whose names end in A.
pub extern "C" fn international(character: u16) -> u8 {
    look_up(&INTERNATIONAL, character)
}

/// The Cyrillic ROM of many LCDs, as in Winstar's WH1602B-YYH-CTK.
pub extern "C" fn cyrillic(character: u16) -> u8 {
    if character == BELL { 0xED } else { look_up(&ROM_CYRILLIC, character) }
}

pub(super) fn japanese(character: u16) -> u8 {
    match character {
        0x7B..=0x7D => character as u8,
        // Half-width katakana.
        0xFF61..=0xFF9F => (character - 0xFF61) as u8 + 0xA1,
        _ => look_up(&ROM_J, character),
    }
}

pub(super) extern "C" fn european(character: u16) -> u8 {
    match character {
        0xA8 | 0xAC | 0xAF | 0xB4 | 0xB8 => 0,
        0x7B..=0x7D | 0xA1..=0xFF => character as u8,
        BELL => 0x98,
        _ => look_up(&ROM_E, character),
    }
}
