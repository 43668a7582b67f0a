//! A screen on the ASCII-only ROM, and on the ROM tables.

use vfd::{Align, Module, Rom, Screen, font, rom_tables};
use vfd_rigs::Rig;
use vfd_sim::{Module as Twin, Picture, Rom as TwinRom, Wiring};

use crate::bench::*;
use crate::fonts::letters;
use crate::oracle::drawn;

const ASCII: Module = Module::GENERIC_PT6314.with_rom(Rom::Ascii);

fn rig(module: Module, rom: TwinRom) -> Rig {
    let twin = Twin::GENERIC_PT6314.with_rom(rom);
    Rig::new("PT6314", Box::leak(Box::new(module)), twin, Wiring::M68Bit8).unwrap()
}

/// The ASCII ROM on a module with each ROM that the simulator has, then the two tables.
fn rigs() -> impl Iterator<Item = Rig> {
    TwinRom::ALL.iter().map(|&(_, rom)| rig(ASCII, rom)).chain([
        rig(ASCII.with_rom_table(rom_tables::international), TwinRom::International),
        rig(ASCII.with_rom_table(rom_tables::cyrillic), TwinRom::Cyrillic),
    ])
}

#[test]
fn every_script_and_the_usual_signs_have_their_true_shapes() {
    let signs = "€←↑→↓↵℃℉♪▲▼◀▶●○◆◇≤≥≠√∞█♥“”№";
    for rig in rigs() {
        let (mut screen, rom) = (screen_on(&rig), rig.port.sim.module().rom);
        for character in (' '..='~').chain(letters()).chain(signs.chars()) {
            screen.canvas().print(0, 0, character.to_string()).unwrap();
            screen.flushed();
            assert_eq!(screen.count_substitutes(), 0, "{character} on {rom:?}");
            let code = screen.sim().code(0, 0).unwrap();
            // A shape of the ROM is checked with its table, and the rest against the font's picture.
            if code < 0x10 && character != 'μ' {
                assert_eq!(
                    Some(screen.sim().picture().dots(0, 0)),
                    drawn(character),
                    "{character}"
                );
            }
        }
    }
}

#[test]
fn a_line_of_everyday_text_is_whole() {
    const TEXT: &str = "21°C 5µs 10kΩ →\nKöln Mañana Süß";
    for rig in rigs() {
        let mut screen = screen_on(&rig);
        screen.canvas().print(0, 0, TEXT).unwrap();
        screen.flushed();
        screen.assert_shows(TEXT);
    }
}

#[test]
fn one_font_is_enough_for_its_script_and_for_the_degree_sign() {
    let cases: [(font::Font, _); 3] =
        [(font::latin, "°äöüßñ÷µ"), (font::greek, "ΣΩαεπσµ"), (font::symbols, "°\\~←→█")];
    for (font, text) in cases {
        let rig = rig(ASCII, TwinRom::Ascii);
        let mut screen = Screen::with_font(rig.start(), canvas_for(&rig), Some(font)).unwrap();
        screen.canvas().print(0, 0, text).unwrap();
        screen.flushed();
        screen.assert_shows(text);
    }
}

#[test]
fn bars_and_big_digits_have_the_dots_that_they_have_on_rom_a00() {
    let pictures = |rig: &Rig| {
        let (mut screen, mut pictures) = (screen_on(rig), Vec::<Picture>::new());
        let canvas = screen.canvas();
        for value in 0..=14 {
            canvas.draw_bar(0, 0, 3, value, 15).unwrap();
            canvas.draw_vertical_bar(4, 0, 2, value, 14).unwrap();
            screen.flushed();
            pictures.push(screen.sim().picture());
        }
        for digits in ["01234", "56789"] {
            canvas.draw_big_digits(0, 0, 20, Align::Left, digits).unwrap();
            screen.flushed();
            pictures.push(screen.sim().picture());
        }
        assert_eq!(screen.count_substitutes(), 0);
        pictures
    };
    let right = pictures(&with_rom(&usual_rig(), TwinRom::A00));
    assert_eq!([0, 1, 2].map(|column| right[7].dots(column, 0)[0]), [0x1F, 0x18, 0x00]);
    rigs().for_each(|rig| assert_eq!(pictures(&rig), right));
}

#[test]
fn with_no_slot_a_bar_is_made_of_ascii() {
    let mut screen = screen_on(&rig(ASCII, TwinRom::Ascii));
    screen.reserve_slots(8).unwrap();
    screen.canvas().draw_bar(0, 0, 4, 11, 20).unwrap();
    screen.flushed();
    screen.assert_shows("##I");
}

#[test]
fn a_bullet_is_a_full_stop_where_the_rom_has_no_middle_dot() {
    let mut device = rig(ASCII, TwinRom::Ascii).start();
    device.print("a•b·c").unwrap();
    device.port().sim.assert_text("a.b.c");
}
