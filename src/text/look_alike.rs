//! What to show when a character's own shape cannot be had.

use super::table::{MapBuilder, join, look_up, map_in_flash};
use super::{Symbol, accents, rom};
use crate::flash::{Flash, in_flash};
use crate::module::Rom;

in_flash! {
    static LATIN_1_SIGNS: [u8; 32] = join(&[
        // ¡¢£¤¥¦§¨©ª«¬ ®¯°±²³´µ¶·¸¹º»¼½¾¿
         " !cL*Y|S\"Ca<- R-o+23'uP.,1o>????",
    ]);
}

in_flash! {
    /// From U+0384. A letter that resembles nothing gets the Latin one for its sound.
    static GREEK: [u8; 75] = join(&[
        //΄΅Ά·ΈΉΊ Ό ΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ ΣΤΥΦΧΨΩΪΫ
         "''A.EHI?O?YOiABGDEZHOIKLMNXOPP?STYFXYOIY",
        //άέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ
         "aeniuabydeznOikluvxoppsstufxywiuouw",
    ]);
}

in_flash! {
    /// From U+0401, on the same rule.
    static CYRILLIC: [u8; 94] = join(&[
        //ЁЂЃЄЅІЇЈЉЊЋЌЍЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ
         "E?GESIIJ???KNY?A6BGDE*3NNKLMHOPPCTYFXU4WWbYbEUR",
        //абвгдежзийклмнопрстуфхцчшщъыьэюяѐёђѓєѕіїјљњћќѝў
         "a6Brge*3uuklMHonpcTyfxu4wwbybeuRee?resiij???kuy",
    ]);
}

const EXTENDED_B_PAIRS: u16 = 43;

in_flash! {
    /// From U+01DE and from U+1E00, where each capital is followed by its small letter.
    static LATIN_PAIRS: [u8; EXTENDED_B_PAIRS as usize + 125] = join(&[
        //ǞǠǢǤǦǨǪǬǮ  ǴǶǸǺǼǾȀȂȄȆȈȊȌȎȐȒȔȖȘȚȜȞ ȢȤȦȨȪȬȮȰȲ
         "AAAGGKOO???G?NAAOAAEEIIOORRUUST?H??ZAEOOOOY",
        //ḀḂḄḆḈḊḌḎḐḒḔḖḘḚḜḞḠḢḤḦḨḪḬḮḰḲḴḶḸḺḼḾṀṂṄṆṈṊṌṎṐṒṔṖṘṚṜṞṠṢṤṦṨṪṬṮṰṲṴṶṸṺṼṾẀẂẄẆẈẊẌẎẐẒẔ
         "ABBBCDDDDDEEEEEFGHHHHHIIKKKLLLLMMMNNNNOOOOPPRRRRSSSSSTTTTUUUUUVVWWWWWXXYZZZ?????",
        //ẠẢẤẦẨẪẬẮẰẲẴẶẸẺẼẾỀỂỄỆỈỊỌỎỐỒỔỖỘỚỜỞỠỢỤỦỨỪỬỮỰỲỴỶỸ
         "AAAAAAAAAAAAEEEEEEEEIIOOOOOOOOOOOOUUUUUUUYYYY",
    ]);
}

map_in_flash! {
    static OTHERS = MapBuilder::from_pairs(&[
        ("ƒƠơƯưǰҐґẖẗẘẙẛẞ", "fOoUujGrhtwysS"),
        ("ǍǎǏǐǑǒǓǔǕǖǗǘǙǚǛǜ", "AaIiOoUuUuUuUuUu"),
        ("–—‘’‚“”„•…′″‹›", "--'',\"\"\"·.'\"<>"),
        ("€₽℃℉№\\~", "EPCFN/-"),
        ("←↑→↓▲▶▼◀≈≤≥", "<^>v^>v<=<>"),
        ("█■○●★⚠✓✗", "##o**!vx"),
    ]);
}

/// The letter under the accents of one in [`LATIN_PAIRS`], or 0.
fn paired_letter(symbol: Symbol) -> u8 {
    let pair = match symbol {
        0x1DE..=0x233 => (symbol - 0x1DE) / 2,
        0x1E00..=0x1EF9 => (symbol - 0x1E00) / 2 + EXTENDED_B_PAIRS,
        _ => return 0,
    };
    // The bit that makes a letter small leaves `?` as it is.
    Flash::get(&LATIN_PAIRS, pair.into()) | (symbol as u8 & 1) << 5
}

/// The code of the ROM character most like a symbol that the ROM lacks, or of `?`.
pub(crate) fn code(rom: Rom, symbol: Symbol) -> u8 {
    // Most small Cyrillic letters are small capitals, and ROM E has the capitals.
    if let 0x430..=0x44F = symbol
        && let Some(capital) = rom::code(rom, symbol - 0x20)
    {
        return capital;
    }
    let (table, first): (&Flash, u16) = match symbol {
        ..0xC0 => (&LATIN_1_SIGNS, 0xA0),
        0xC0..0x401 => (&GREEK, 0x384),
        _ => (&CYRILLIC, 0x401),
    };
    // Each table gives 0 for a symbol that is not its own.
    let mut similar = table.get(symbol.wrapping_sub(first).into())
        | accents::plain_letter(symbol)
        | look_up(&OTHERS, symbol);
    if similar == 0 {
        similar = paired_letter(symbol);
    }
    rom::code(rom, similar.into()).unwrap_or(b'?')
}
