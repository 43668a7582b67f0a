//! What to show when a character's own shape cannot be had.

use super::{Likeness, StandIn, Symbol, accents, kana};
use crate::flash::{Flash, in_flash};
use crate::rom::CharacterSet;
use crate::table::{MapBuilder, join, look_up, map_in_flash};

/// Added to an ASCII look-alike that would be read as something else.
const POOR: u8 = 0x80;

/// Adds [`POOR`] to each look-alike that has `!` under it.
const fn graded<const SIZE: usize>(rows: &[[&str; 2]]) -> [u8; SIZE] {
    let (mut bytes, mut length, mut row) = ([0; SIZE], 0, 0);
    while row < rows.len() {
        let (similar, grades, mut index) = (rows[row][0].as_bytes(), rows[row][1].as_bytes(), 0);
        assert!(rows[row][0].is_ascii() && similar.len() == grades.len());
        while index < similar.len() {
            bytes[length] = similar[index] | if grades[index] == b'!' { POOR } else { 0 };
            (length, index) = (length + 1, index + 1);
        }
        row += 1;
    }
    assert!(length == SIZE, "the rows are too short");
    bytes
}

in_flash! {
    static LATIN_1_SIGNS: [u8; 32] = graded(&[
        // ¡¢£¤¥¦§¨©ª«¬ ®¯°±²³´µ¶·¸¹º»¼½¾¿
        [" !cL*Y|S\"Ca<- R-o+23'uP.,1o>????",
         "   !!! ! !    ! !!!!  !  !      "],
    ]);
}

in_flash! {
    /// From U+0384. A letter that resembles nothing gets the Latin one for its sound.
    static LIKE_GREEK: [u8; 75] = graded(&[
        //΄΅Ά·ΈΉΊ Ό ΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ ΣΤΥΦΧΨΩΪΫ
        ["''A.EHI?O?YOiABGDEZHOIKLMNXOPP?STYFXYOIY",
         "           !   !!   !  !  ! !  !  ! !!  "],
        //άέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ
        ["aeniuabydeznOikluvxoppsstufxywiuouw",
         "      ! ! ! !  !  ! !  !  ! !      "],
    ]);
}

in_flash! {
    /// From U+0401, on the same rule.
    static LIKE_CYRILLIC: [u8; 94] = graded(&[
        //ЁЂЃЄЅІЇЈЉЊЋЌЍЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ
        ["E?GESIIJ???KNY?A6BGDE*3NNKLMHOPPCTYFXU4WWbYbEUR",
         "  !!        !     !! ! !! !   !    ! !  !!! !!!"],
        //абвгдежзийклмнопрстуфхцчшщъыьэюяѐёђѓєѕіїјљњћќѝў
        ["a6Brge*3uuklMHonpcTyfxu4wwbybeuRee?resiij???kuy",
         "    ! !  ! !        ! !  !!! !!!    !          "],
    ]);
}

map_in_flash! {
    /// Letters that are Latin ones in five by seven dots. Reading text leaves them as they are,
    /// since that is done at every redraw, and this only for the cells that change.
    static SAME_AS_LATIN = MapBuilder::from_pairs(&[
        ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον", "ABEZHIKMNOPTYXov"),
        ("АВЕКМНОРСТХаеорсухІіЅѕЈј", "ABEKMHOPCTXaeopcyxIiSsJj"),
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
        ("{|}™", "(I)T"),
        ("⁰⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉₊₋", "0456789+-0123456789+-"),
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

/// The ROM character most like a symbol that the ROM lacks.
pub(super) fn stand_in(characters: CharacterSet, symbol: Symbol) -> StandIn {
    let (similar, likeness) = similar_character(characters, symbol);
    match characters.code(similar).or((similar == '·' as u16).then_some(b'.')) {
        Some(b'?') | None => StandIn { code: b'?', likeness: Likeness::None },
        Some(code) => StandIn { code, likeness },
    }
}

/// Gives 0 if there is none.
fn similar_character(characters: CharacterSet, symbol: Symbol) -> (Symbol, Likeness) {
    if let letter @ 1.. = look_up(&SAME_AS_LATIN, symbol) {
        return (letter.into(), Likeness::Same);
    }
    // Most small Cyrillic letters are small capitals, and some ROMs have the capitals.
    if matches!(symbol, 0x430..=0x44F) && characters.code(symbol - 0x20).is_some() {
        return (symbol - 0x20, Likeness::Fair);
    }
    if let (katakana @ 1.., mark) = kana::narrow(symbol) {
        return (katakana, if mark == 0 { Likeness::Fair } else { Likeness::Poor });
    }
    let (table, first): (&Flash, u16) = match symbol {
        ..0xC0 => (&LATIN_1_SIGNS, 0xA0),
        0xC0..0x401 => (&LIKE_GREEK, 0x384),
        _ => (&LIKE_CYRILLIC, 0x401),
    };
    // Each table gives 0 for a symbol that is not its own.
    let graded = table.get(symbol.wrapping_sub(first).into())
        | accents::plain_letter(symbol)
        | paired_letter(symbol);
    if !matches!(graded, 0 | b'?') {
        let is_poor = graded & POOR != 0 || is_own_letter(symbol);
        return ((graded & !POOR).into(), if is_poor { Likeness::Poor } else { Likeness::Fair });
    }
    // From the currency signs on come symbols, for which no ASCII is a fair likeness.
    let likeness = if symbol < '€' as u16 { Likeness::Fair } else { Likeness::Poor };
    (look_up(&OTHERS, symbol).into(), likeness)
}

/// Whether a Latin letter is more than another with an accent: Æ, Þ, ß, æ, þ, Œ or œ.
const fn is_own_letter(symbol: Symbol) -> bool {
    matches!(symbol, 0xC6 | 0xDE | 0xDF | 0xE6 | 0xFE | 0x152 | 0x153)
}
