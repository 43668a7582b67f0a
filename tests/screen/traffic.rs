//! What a flush sends.

use fastrand::Rng;
use vfd::{CursorStyle, Error};
use vfd_rigs::Rig;
use vfd_sim::Wiring;

use crate::bench::*;

const DATA: u16 = 0x100;
const BLINK: CursorStyle = CursorStyle { underline: false, blink: true };

#[test]
fn drawing_and_an_idle_flush_call_no_callback() {
    for rig in Rig::all() {
        let mut screen = screen_on(&rig);
        screen.flush().unwrap();
        screen.canvas().print(0, 0, "Žluťoučký 5 €").unwrap();
        screen.canvas().set_cursor(1, 1).unwrap();
        assert_eq!(screen.sim().counts(), Default::default(), "{rig}");
        screen.flushed();
        screen.assert_shows("Žluťoučký 5 €");

        screen.canvas().clear();
        screen.canvas().print(0, 0, "Žluťoučký 5 €").unwrap();
        screen.flushed();
        assert_eq!(screen.sim().counts(), Default::default(), "{rig}");
    }
}

#[test]
fn one_digit_costs_its_address_and_its_code() {
    for rig in Rig::all() {
        let mut screen = screen_on(&rig);
        screen.canvas().print(0, 1, "21.5°C č").unwrap();
        screen.flushed();
        screen.canvas().print(0, 1, "21.6°C č").unwrap();
        let address = if rig.name == "CU20045-UW4J" { 0xA3 } else { 0xC3 };
        assert_eq!(screen.flushed(), [address, DATA | 0x36], "{rig}");
    }
}

#[test]
fn each_row_of_a_20x4_gets_its_address() {
    let mut screen = screen_on(&Rig::named("MOP-AV204A", Wiring::M68Bit4));
    screen.canvas().print(5, 0, "x").unwrap();
    screen.flushed();
    let text = ["a", "b", "c", "d"].map(|letter| letter.repeat(20)).join("\n");
    screen.canvas().print(0, 0, &text).unwrap();
    let row = |(address, code)| [address].into_iter().chain([DATA | u16::from(code); 20]);
    let rows = [0x80, 0xC0, 0x94, 0xD4].into_iter().zip(*b"abcd").flat_map(row);
    assert_eq!(screen.flushed(), Vec::from_iter(rows));
    screen.assert_shows(&text);
}

#[test]
fn other_sizes_have_their_rows_at_the_usual_addresses() {
    let mut screen = screen_on(&with_size(&usual_rig(), 16, 4));
    screen.canvas().print(0, 2, "A").unwrap();
    assert_eq!(screen.flushed(), [0x90, DATA | 0x41]);

    let mut screen = screen_on(&with_split_row(&usual_rig()));
    screen.canvas().print(7, 0, "89").unwrap();
    assert_eq!(screen.flushed(), [0x87, DATA | 0x38, 0xC0, DATA | 0x39]);
}

#[test]
fn a_flush_costs_the_changed_cells_and_an_address_for_each_run() {
    let mut random = Rng::with_seed(1);
    for (columns, rows) in [(20, 2), (20, 4), (16, 4), (40, 2), (8, 1), (12, 3)] {
        let mut screen = screen_on(&with_size(&usual_rig(), columns, rows));
        for _ in 0..200 {
            let before = screen.sim().clone();
            for _ in 0..random.u8(..6) {
                let text = String::from_iter((0..random.u8(..12)).map(|_| random.char('0'..='2')));
                screen.canvas().print(random.u8(..columns), random.u8(..rows), text).unwrap();
            }
            let sent = screen.flushed().len();
            let starts = screen.sim().module().geometry.row_addresses;
            let (mut cells, mut runs) = (0, 0);
            for &start in &starts[..rows.into()] {
                let is_changed = |at| before.ddram(at) != screen.sim().ddram(at);
                let changed = Vec::from_iter((start..start + columns).map(is_changed));
                let lengths = changed.split(|is_changed| !is_changed).map(<[_]>::len);
                for length in lengths.filter(|&length| length != 0) {
                    (cells, runs) = (cells + length, runs + 1);
                }
            }
            assert!(sent <= cells + runs, "{sent} bytes for {cells} cells");
        }
    }
}

#[test]
fn blanking_sends_spaces_to_the_cells_that_had_text() {
    let mut screen = screen_on(&usual_rig());
    screen.canvas().print(3, 1, "10").unwrap();
    screen.flushed();
    screen.canvas().clear();
    assert_eq!(screen.flushed(), [0xC3, DATA | 0x20, DATA | 0x20]);
}

#[test]
fn drawing_clips_at_the_edges_and_cannot_start_outside() {
    let mut screen = screen_on(&Rig::named("MOP-AV204A", Wiring::M68Bit8));
    let canvas = screen.canvas();
    canvas.print(17, 0, "abcdef").unwrap();
    canvas.write(18, 1, b"ghijk").unwrap();
    canvas.print(1, 2, "lm\rn\nop\nqr").unwrap();
    for (column, row) in [(20, 0), (0, 4), (255, 255)] {
        assert_eq!(canvas.print(column, row, "x"), Err(Error::Range));
        assert_eq!(canvas.write(column, row, b"x"), Err(Error::Range));
        assert_eq!(canvas.set_cursor(column, row), Err(Error::Range));
    }
    screen.flushed();
    screen.assert_shows(&format!("{:>20}\n{:>20}\n nm\n op", "abc", "gh"));
}

#[test]
fn small_budgets_send_the_same_bytes_as_one_flush() {
    let drawn_screen = || {
        let screen = screen_on(&usual_rig());
        screen.canvas().print(2, 0, "Příliš žluťoučký\n21.5°C").unwrap();
        screen
    };
    let whole = drawn_screen().flushed().len();
    for budget in 1..=whole + 1 {
        let mut screen = drawn_screen();
        let calls = (1..=whole).find(|_| !screen.flush_some(budget as u16).unwrap());
        assert_eq!(calls, Some(whole.div_ceil(budget)), "with a budget of {budget}");
        assert_eq!(screen.sim().transfers().len(), whole);
        screen.assert_shows("  Příliš žluťoučký\n  21.5°C");
    }
    assert_eq!(drawn_screen().flush_some(0), Err(Error::Range));
}

#[test]
fn no_cell_starves_while_all_others_and_a_glyph_change_before_each_flush() {
    let churn = ['a', 'b', 'č', 'ř', private(0), 'ž', 'c'];
    for (budget, blinks) in (1..=12).flat_map(|budget| [(budget, false), (budget, true)]) {
        for (column, row) in [(0, 0), (19, 0), (7, 1), (19, 1)] {
            let mut screen = screen_on(&usual_rig());
            screen.set_glyphs(table([numbered_glyph(0)])).unwrap();
            screen.device_mut().set_cursor_style(CursorStyle { blink: blinks, ..BLINK }).unwrap();
            let mut shows = |quiet: &str, turn: usize| {
                let line = churn[turn % churn.len()].to_string().repeat(20);
                screen.canvas().print(0, 0, format!("{line}\n{line}")).unwrap();
                screen.canvas().print(column, row, quiet).unwrap();
                screen.canvas().set_cursor(turn as u8 % 20, 0).unwrap();
                screen.redefine_glyph(private(0), &pattern(turn as u8)).unwrap();
                screen.flush_some(budget).unwrap();
                Some(screen.sim().picture().dots(column, row))
                    == crate::oracle::drawn(quiet.parse().unwrap())
            };
            // A lap: each of 40 cells and 8 slots may need a glyph, at 3 bytes a row at the worst.
            let lap = 48 * 27 / usize::from(budget);
            for quiet in ["Š", "Ů"] {
                assert!((0..lap).any(|turn| shows(quiet, turn)), "budget {budget}, {blinks}");
            }
        }
    }
}

#[test]
fn a_visible_cursor_is_back_in_its_place_after_each_piece() {
    for rig in Rig::all() {
        let mut screen = screen_on(&rig);
        screen.device_mut().set_cursor_style(BLINK).unwrap();
        screen.canvas().set_cursor(4, 1).unwrap();
        screen.canvas().print(0, 0, "Teplota vzduchu\n21 č").unwrap();
        for piece in 0.. {
            assert!(piece < 60, "the flush never ends");
            let more = screen.flush_some(3).unwrap();
            assert_eq!(screen.sim().picture().blinking(), Some((4, 1)), "{rig}");
            if !more {
                break;
            }
        }
        screen.assert_shows("Teplota vzduchu\n21 č");
    }
}

#[test]
fn moving_an_underline_cursor_costs_one_byte() {
    let mut screen = screen_on(&usual_rig());
    screen.device_mut().set_cursor_style(CursorStyle { underline: true, blink: false }).unwrap();
    screen.canvas().set_cursor(19, 1).unwrap();
    assert_eq!(screen.flushed(), [0x80 | 0x53]);
    assert_eq!(screen.sim().picture().dots(19, 1), [0, 0, 0, 0, 0, 0, 0, 0x1F]);
}

#[test]
fn one_unchanged_cell_is_sent_in_place_of_an_address() {
    let mut screen = screen_on(&usual_rig());
    screen.canvas().print(0, 1, "a b  c").unwrap();
    assert_eq!(screen.flushed(), [0xC0, DATA | 0x61, DATA | 0x20, DATA | 0x62, 0xC5, DATA | 0x63]);
}

#[test]
fn a_cell_shows_no_stand_in_while_the_same_flush_frees_a_slot_for_it() {
    let mut screen = screen_on(&usual_rig());
    screen.canvas().print(0, 1, "čžřůěšńő").unwrap();
    screen.flushed();
    screen.canvas().print(0, 0, "ł\n ").unwrap();
    assert!(!screen.flushed().contains(&(DATA | u16::from(b'l'))));
    screen.assert_shows("ł\n žřůěšńő");
}

#[test]
fn a_cell_that_gets_a_new_glyph_before_every_small_flush_starves_no_other() {
    let mut screen = screen_on(&usual_rig());
    screen.canvas().print(0, 1, "waiting").unwrap();
    for letter in "čžřůěšńő".chars() {
        screen.canvas().print(1, 0, letter.to_string()).unwrap();
        screen.flush_some(4).unwrap();
    }
    assert_eq!(screen.sim().code(6, 1), Some(b'g'));
}
