//! Letters and their accents: joining a combining mark to its letter, and taking it off again.

use super::utf8::UNKNOWN;
use crate::flash::{Flash, in_flash};
use crate::table::{Characters, MapBuilder, join, look_up, map_in_flash};

const FIRST_LATIN: u16 = 0xC0;
const LATIN_COUNT: usize = 192;
const FIRST_MARK: u16 = 0x300;
/// Stand-ins for the marks that letters here carry: U+0300 to U+030C, then U+0326 to U+0328.
/// A mark's number is its place in this list; a space is none.
const MARKS: &[u8; 16] = b"`'^~- u.: o=vc,;";
const NO_MARK: u8 = 5;
const HORN: u16 = 0x31B;
const DOT_BELOW: u16 = 0x323;
const LONG_SOLIDUS: u16 = 0x338;
const SMALL_LETTER: u16 = 0x20;

in_flash! {
    static LATIN_LETTERS: [u8; LATIN_COUNT] = join(&[
        //ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ
         "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy",
        //ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĔĕĖėĘęĚěĜĝĞğĠġĢģĤĥĦħĨĩĪīĬĭĮįİıĲĳĴĵĶķĸĹĺĻļĽľĿ
         "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiJjJjKkkLlLlLlL",
        //ŀŁłŃńŅņŇňŉŊŋŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŦŧŨũŪūŬŭŮůŰűŲųŴŵŶŷŸŹźŻżŽžſ
         "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
    ]);
}

in_flash! {
    /// Two mark numbers in each byte.
    static LATIN_MARKS: [u8; LATIN_COUNT / 2] = pack_marks(join(&[
        //ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ
         "`'^~:o ,`'^:`'^: ~`'^~:  `'^:'  `'^~:o ,`'^:`'^: ~`'^~:  `'^:' :",
        //ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĔĕĖėĘęĚěĜĝĞğĠġĢģĤĥĦħĨĩĪīĬĭĮįİıĲĳĴĵĶķĸĹĺĻļĽľĿ
         "--uu;;''^^..vvvv  --uu..;;vv^^uu..,,^^  ~~--uu;;.   ^^,, '',,vv ",
        //ŀŁłŃńŅņŇňŉŊŋŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŦŧŨũŪūŬŭŮůŰűŲųŴŵŶŷŸŹźŻżŽžſ
         "   '',,vv   --uu==  '',,vv''^^,,vv,,vv  ~~--uuoo==;;^^^^:''..vv ",
    ]));
}

map_in_flash! {
    /// From mark number and letter to the low bits of the joined letter.
    static OTHER_LETTERS = pack_others(&[
        (b'c', "SsTt", "ȘșȚț"),
        (b'\'', "ΑΕΗΙΟΥΩαεηιουωϊϋ¨", "ΆΈΉΊΌΎΏάέήίόύώΐΰ΅"),
        (b':', "ΙΥιυЕеІі", "ΪΫϊϋЁёЇї"),
        (b'u', "ИиУу", "ЙйЎў"),
    ]);
}

const fn mark_number(stand_in: u8) -> u8 {
    let mut number = 0;
    while MARKS[number] != stand_in {
        number += 1;
    }
    number as u8
}

const fn pack_marks(stand_ins: [u8; LATIN_COUNT]) -> [u8; LATIN_COUNT / 2] {
    let (mut bytes, mut index) = ([0; LATIN_COUNT / 2], 0);
    while index < LATIN_COUNT {
        bytes[index / 2] |= mark_number(stand_ins[index]) << (index % 2 * 4);
        index += 1;
    }
    bytes
}

/// What the stored byte of a joined letter counts from.
const fn origin(letter: u16) -> u16 {
    if letter < 0x80 { 0x200 } else { 0x380 }
}

const fn pack_others(groups: &[(u8, &str, &str)]) -> MapBuilder {
    let (mut map, mut index) = (MapBuilder::new(), 0);
    while index < groups.len() {
        let (mark, letters, joined) = groups[index];
        let (mut letters, mut joined) = (Characters::of(letters), Characters::of(joined));
        while let (Some(letter), Some(result)) = (letters.next(), joined.next()) {
            map.insert((mark_number(mark) as u16) << 12 | letter, (result - origin(letter)) as u8);
        }
        index += 1;
    }
    map
}

pub(super) const fn is_mark(character: u16) -> bool {
    matches!(character, FIRST_MARK..=0x36F)
}

/// The unaccented ASCII form of a letter of Latin-1 or Latin Extended-A, or 0.
pub(super) fn plain_letter(character: u16) -> u8 {
    Flash::get(&LATIN_LETTERS, character.wrapping_sub(FIRST_LATIN).into())
}

/// A character with a combining mark added. Where no such letter is known, a Latin one loses all
/// its accents, as it would when written as one character, and any other stays as it is.
pub(super) fn compose(base: u16, mark: u16) -> u16 {
    if mark == LONG_SOLIDUS {
        // Dropping this mark from a relation or an arrow would reverse its meaning.
        if base == '=' as u16 {
            return '≠' as u16;
        }
        return if matches!(base, 0x3C..=0x3E | 0x2190..0x2300) { UNKNOWN } else { base };
    }
    // Vietnamese letters that may take a second mark. Dropping the first would change the vowel.
    let capital = match (mark, base & !SMALL_LETTER) {
        (HORN, 0x4F) => 'Ơ' as u16,
        (HORN, 0x55) => 'Ư' as u16,
        (DOT_BELOW, 0x41) => 'Ạ' as u16,
        (DOT_BELOW, 0x45) => 'Ẹ' as u16,
        (DOT_BELOW, 0x4F) => 'Ọ' as u16,
        _ => 0,
    };
    if capital != 0 {
        return capital + u16::from(base & SMALL_LETTER != 0);
    }
    let number = match mark.wrapping_sub(FIRST_MARK) as u8 {
        low @ 0x00..=0x0C => low,
        low @ 0x26..=0x28 => low - 0x26 + 0x0D,
        _ => NO_MARK,
    };
    if number != NO_MARK && base < 0x1000 {
        for index in 0..LATIN_COUNT as u8 {
            let letter = FIRST_LATIN + u16::from(index);
            let marks = Flash::get(&LATIN_MARKS, (index / 2).into());
            let its_mark = if index % 2 == 0 { marks & 0x0F } else { marks >> 4 };
            if its_mark == number && u16::from(plain_letter(letter)) == base {
                return letter;
            }
        }
        let joined = look_up(&OTHER_LETTERS, u16::from(number) << 12 | base);
        if joined != 0 {
            return origin(base) + u16::from(joined);
        }
    }
    match plain_letter(base) {
        0 => base,
        letter => letter.into(),
    }
}
