//! A screen, its widgets and its healing on a 40x4, on every write path.

use vfd::{Align, CursorStyle, Error, Marquee, Poller, PollerConfig};
use vfd_rigs::{Path, Rig};
use vfd_sim::{Dots, Failure, Fault, Picture, Readings, Wiring};

use crate::bench::*;

const BLINK: CursorStyle = CursorStyle { underline: false, blink: true };
const TEXT: &str = "Žár 900°C\nsecond\nthird č\nfourth Ž";

fn rigs() -> impl Iterator<Item = Rig> {
    let large = Rig::on_every_wiring().filter(|rig| rig.port.sim.module().controllers() == 2);
    large.flat_map(|rig| {
        let paths = &Path::ALL[..if rig.port.is_parallel() { Path::ALL.len() } else { 1 }];
        let readings = [Readings::default(), Readings::opposite()];
        paths.iter().flat_map(move |&path| {
            readings.map(|readings| {
                let mut rig = rig.clone().by(path);
                rig.port.sim.readings = readings;
                rig
            })
        })
    })
}

/// With glyphs in both halves, and the cursor in the lower one.
fn showing_text(rig: &Rig) -> (TestScreen, Picture) {
    let mut screen = screen_on(rig);
    screen.device_mut().set_cursor_style(BLINK).unwrap();
    screen.canvas().print(0, 0, TEXT).unwrap();
    screen.canvas().set_cursor(39, 3).unwrap();
    screen.flushed();
    screen.assert_shows(TEXT);
    let picture = screen.sim().picture();
    assert_eq!(Vec::from_iter(picture.blinking_cells()), [(39, 3)], "{rig}");
    (screen, picture)
}

#[test]
fn a_changed_cell_costs_its_own_controller_two_bytes() {
    for rig in rigs() {
        let mut screen = screen_on(&rig);
        for (row, address) in [(3, 0xE7), (1, 0xE7), (2, 0xA7), (0, 0xA7)] {
            screen.canvas().print(39, row, "x").unwrap();
            assert_eq!(screen.flushed(), [address, 0x100 | u16::from(b'x')], "{rig}");
            assert!(screen.sim().transfers().iter().all(|sent| sent.second == (row >= 2)), "{rig}");
        }
    }
}

#[test]
fn the_cursor_is_alone_and_in_its_place_after_each_piece_of_a_flush() {
    for rig in rigs() {
        let mut screen = showing_text(&rig).0;
        for (row, text) in [(0, "ř\nř\nř\nř"), (2, "ů\nů\nů\nů")] {
            screen.canvas().print(20, 0, text).unwrap();
            screen.canvas().set_cursor(4, row).unwrap();
            for piece in 0.. {
                assert!(piece < 60, "the flush never ends");
                let more = screen.flush_some(3).unwrap();
                assert_eq!(Vec::from_iter(screen.sim().picture().blinking_cells()), [(4, row)]);
                if !more {
                    break;
                }
            }
        }
    }
}

#[test]
fn widgets_span_the_two_halves() {
    let lit_rows = |dots: Dots| dots.iter().filter(|&&row| row == 0x1F).count();
    for rig in rigs() {
        let mut screen = screen_on(&rig);
        let canvas = screen.canvas();
        canvas.draw_vertical_bar(39, 0, 4, 17, 28).unwrap();
        canvas.draw_bar(0, 3, 39, 192, 195).unwrap();
        screen.flushed();
        let picture = screen.sim().picture();
        assert_eq!([0, 1, 2, 3].map(|row| lit_rows(picture.dots(39, row))), [0, 3, 7, 7], "{rig}");
        assert_eq!([0, 37, 38].map(|column| picture.dots(column, 3)[0]), [0x1F, 0x1F, 0x18]);

        // The same digits within one controller, and across the two.
        let digits = [0, 1].map(|row| {
            canvas.clear();
            canvas.draw_big_digits(0, row, 40, Align::Right, "0123456789").unwrap();
            screen.flushed();
            screen.sim().picture().cells()[40 * usize::from(row)..][..80].to_vec()
        });
        assert!(digits[0] == digits[1] && digits[0][40..].iter().any(|dots| *dots != [0; 8]));
    }
}

#[test]
fn a_poller_scrolls_moves_and_switches_off_all_four_rows() {
    for rig in rigs() {
        let mut screen = screen_on(&rig);
        let mut config = PollerConfig::default();
        (config.move_after_ms, config.off_after_ms, config.heal_every_ms) = (150, 200, 10);
        let mut poller = Poller::new(config).unwrap();
        let mut marquees = [Marquee::new(screen.canvas(), 0, 3, 4, 100, 0).unwrap()];
        marquees[0].set_text("abcdefgh");
        screen.canvas().print(0, 0, "1\n2\n3").unwrap();
        for (now_ms, text) in
            [(0, "1\n2\n3\nabcd"), (100, "1\n2\n3\nbcde"), (150, " 1\n 2\n 3\n bcde"), (200, "")]
        {
            poller.poll(&mut screen, &mut marquees, now_ms).unwrap();
            screen.assert_shows(text);
        }
        screen.sim().assert_no_violations();
    }
}

#[test]
fn a_refresh_or_its_steps_heal_noise_on_either_enable() {
    let mut random = fastrand::Rng::with_seed(40);
    for rig in rigs() {
        let (mut screen, right) = showing_text(&rig);
        let mut damaged = 0;
        for round in 0..40 {
            for _ in 0..=round % 8 {
                let (rs, data) = (random.bool(), random.u8(..) >> random.u8(..4));
                screen.sim().inject(match random.u8(..20) {
                    0 => Fault::PowerCycle,
                    1..8 => Fault::StrayStrobe { rs, data },
                    _ => Fault::SecondStrayStrobe { rs, data },
                });
                screen.sim().advance_ns(260_000_000);
            }
            damaged += u32::from(screen.sim().picture() != right);
            if round % 2 == 0 {
                screen.refresh().unwrap();
            } else {
                while screen.refresh_step().unwrap() {}
            }
            assert_eq!(screen.sim().picture(), right, "{rig}, round {round}");
        }
        assert!(damaged > 10, "the faults do too little harm to prove anything");
    }
}

#[test]
fn a_flush_mends_a_callback_that_failed_at_any_step() {
    for rig in rigs() {
        let draw = |screen: &TestScreen| screen.canvas().print(20, 1, "ř\nř").unwrap();
        let mut healthy = showing_text(&rig).0;
        draw(&healthy);
        healthy.flushed();
        for step in 0..healthy.sim().counts().callbacks {
            let mut screen = showing_text(&rig).0;
            draw(&screen);
            screen.sim().fail_callback(step, [Failure::Midway, Failure::After][step as usize % 2]);
            assert_eq!(screen.flush(), Err(Error::Host));
            screen.flush().unwrap();
            assert_eq!(screen.sim().picture(), healthy.sim().picture(), "{rig}, step {step}");
        }
    }
}

#[test]
fn verify_finds_a_wrong_cell_or_glyph_in_the_second_controller() {
    for rig in rigs().filter(|rig| !matches!(rig.port.sim.wiring(), Wiring::I2c(_))) {
        let (mut screen, right) = showing_text(&rig);
        let slot = screen.sim().code(7, 3).unwrap();
        // The glyph comes first, since a repair may give it another slot.
        for fault in [
            Fault::SecondPokeCgram { address: 8 * slot + 3, value: 0x15 },
            Fault::SecondPokeDdram { address: 0x00, value: b'?' },
            Fault::SecondPokeDdram { address: 0x67, value: b'?' },
        ] {
            assert_eq!(screen.verify(), Ok(()), "{rig}");
            screen.sim().inject(fault);
            assert_eq!(screen.verify(), Err(Error::Corrupt), "{rig}, {fault:?}");
            screen.flush().unwrap();
            assert_eq!(screen.sim().picture(), right, "{rig}, {fault:?}");
        }
    }
}
