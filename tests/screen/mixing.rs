//! Direct calls between flushes.

use vfd::{CursorStyle, Direction, Error, Screen};
use vfd_rigs::Rig;
use vfd_sim::Fault;

use crate::bench::*;

const TEXT: &str = "Čas 12:30\nżółw";

fn showing_text() -> TestScreen {
    let mut screen = screen_on(&usual_rig());
    screen.canvas().print(0, 0, TEXT).unwrap();
    screen.flushed();
    screen
}

#[test]
fn a_flush_undoes_direct_text_shifts_modes_and_glyphs() {
    let calls: [fn(&mut TestScreen) -> vfd::Result; 7] = [
        |screen| screen.device_mut().print("over it"),
        |screen| screen.device_mut().clear(),
        |screen| screen.device_mut().init(),
        |screen| screen.device_mut().shift_display(-3),
        |screen| screen.device_mut().set_entry_mode(Direction::Left, true),
        |screen| screen.device_mut().set_one_line(true),
        |screen| (0..8).try_for_each(|slot| screen.device_mut().define_glyph(slot, &pattern(slot))),
    ];
    for call in calls {
        let mut screen = showing_text();
        call(&mut screen).unwrap();
        screen.canvas().print(8, 0, "1!").unwrap();
        screen.flushed();
        screen.assert_shows("Čas 12:31!\nżółw");
    }
}

#[test]
fn brightness_display_and_cursor_stay_as_set_and_cost_no_redrawing() {
    let mut screen = showing_text();
    screen.device_mut().set_brightness(25).unwrap();
    screen.device_mut().set_display(false).unwrap();
    screen.device_mut().set_cursor_style(CursorStyle { underline: true, blink: true }).unwrap();
    screen.device_mut().set_cursor(9, 1).unwrap();
    assert_eq!(screen.flushed(), []);
    screen.refresh().unwrap();
    let modes = screen.sim().modes();
    assert_eq!((modes.brightness_percent, modes.address), (25, 0x49));
    assert!(!modes.display_on && modes.underline && modes.blink);
}

#[test]
fn direct_text_goes_to_the_cursor_and_not_into_the_glyph_that_a_flush_left_half_loaded() {
    for budget in 1..12 {
        let mut screen = screen_on(&usual_rig());
        screen.device_mut().set_cursor(5, 1).unwrap();
        screen.canvas().print(0, 0, "č").unwrap();
        screen.flush_some(budget).unwrap();
        screen.device_mut().print("A").unwrap();
        assert_eq!(screen.sim().code(5, 1), Some(b'A'));
        screen.flushed();
        screen.assert_shows("č");
    }
}

#[test]
fn a_new_screen_on_the_same_canvas_loads_its_glyphs_afresh() {
    let screen = showing_text();
    let canvas = screen.canvas();
    let mut screen = Screen::with_font(screen.release(), canvas, None).unwrap();
    screen.flushed();
    screen.assert_shows("Cas 12:30\nzolw");
}

#[test]
fn a_canvas_of_another_size_is_refused() {
    let canvas = canvas_for(&with_size(&usual_rig(), 10, 4));
    assert_eq!(Screen::new(usual_rig().start(), canvas).err(), Some(Error::BufferSize));
}

#[test]
fn after_a_power_dip_a_resync_and_a_flush_bring_the_picture_back() {
    for rig in Rig::all() {
        let mut screen = screen_on(&rig);
        screen.canvas().print(0, 0, TEXT).unwrap();
        screen.flushed();
        screen.sim().inject(Fault::PowerCycle);
        screen.sim().advance_ns(1_000_000_000);
        screen.device_mut().resync().unwrap();
        screen.flush().unwrap();
        screen.assert_shows(TEXT);
    }
}

#[test]
fn so_they_do_for_a_screen_that_has_not_flushed_since_a_clear() {
    let mut screen = showing_text();
    screen.device_mut().clear().unwrap();
    screen.sim().inject(Fault::PokeDdram { address: 0x13, value: b'#' });
    screen.device_mut().resync().unwrap();
    screen.flushed();
    screen.assert_shows(TEXT);
}

#[test]
fn the_cursor_keeps_its_cell_when_a_flush_undoes_one_line_mode() {
    for (column, address) in [(5, 0x05), (39, 0x27), (40, 0x40), (79, 0x67)] {
        let mut screen = showing_text();
        let device = screen.device_mut();
        device.set_one_line(true).unwrap();
        device.set_cursor_style(CursorStyle { underline: true, blink: false }).unwrap();
        device.set_cursor_unclipped(column, 0).unwrap();
        screen.flushed();
        assert_eq!(screen.sim().modes().address, address);
    }
}

#[test]
fn a_resync_before_each_small_flush_starves_no_cell() {
    let mut screen = screen_on(&usual_rig());
    let text = "The quick brown fox.\njumps over lazy dogs";
    screen.canvas().print(0, 0, text).unwrap();
    for _ in 0..5 {
        screen.device_mut().resync().unwrap();
        screen.flush_some(16).unwrap();
    }
    screen.assert_shows(text);
}

#[test]
fn the_glyph_of_a_reserved_slot_never_gives_way_to_a_stand_in() {
    let mut screen = screen_on(&usual_rig());
    screen.reserve_slots(1).unwrap();
    screen.set_glyphs(table([vfd::Glyph::in_slot(0, pattern(1))])).unwrap();
    screen.canvas().write(0, 0, &[0]).unwrap();
    screen.flushed();
    screen.device_mut().resync().unwrap();
    while screen.flush_some(8).unwrap() {
        assert_eq!(screen.sim().code(0, 0), Some(0));
    }
}
