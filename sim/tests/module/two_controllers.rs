//! 40x4 modules, against the CU40045-UW1J's specification.

use crate::host::{Host, read_word, ready, scratch, send_to, set_data_direction};
use vfd_sim::{
    Backpack, BytesKind, Fault, HostError, Module, Pin, Rule, SetupError, Sim, Terminal, Wiring,
};

const VFD: Module = Module::NORITAKE_CU40045_UW1J;
const LCD: Module = Module::GENERIC_HD44780_40X4;
const WIRINGS: [Wiring; 3] = [Wiring::M68Bit4, Wiring::M68Bit8, Wiring::I2c(Backpack::COMMON)];

fn each_rig(check: impl Fn(&mut Sim)) {
    for (module, wiring) in [VFD, LCD].into_iter().flat_map(|it| WIRINGS.map(|wiring| (it, wiring)))
    {
        let mut sim = ready(module, wiring);
        check(&mut sim);
        sim.assert_no_violations();
    }
}

fn put(sim: &mut Sim, enable: Pin, instruction: u8, data: &[u8]) {
    send_to(sim, enable, false, &[instruction]);
    send_to(sim, enable, true, data);
}

#[test]
fn e_has_the_upper_rows_and_e2_the_lower() {
    each_rig(|sim| {
        put(sim, Pin::E, 0xC0, b"one");
        put(sim, Pin::E2, 0x80, b"two");
        put(sim, Pin::E2, 0xE7, b"!");
        sim.assert_text(&format!("\none\ntwo\n{:>40}", "!"));
        assert_eq!(sim.picture().cells().len(), 160);
        assert_eq!(sim.picture().dots(39, 3), sim.shape(b'!'));
        assert_eq!([0, 1, 2].map(|it| sim.ddram_of(it, 0)), [Some(b' '), Some(b't'), None]);
        assert!(sim.transfers().iter().map(|it| it.second).eq((0..10).map(|index| index >= 4)));
        send_to(sim, Pin::E2, false, &[0x01]);
        sim.assert_text("\none");
    });
}

#[test]
fn each_controller_has_its_own_glyphs() {
    each_rig(|sim| {
        for (enable, row) in [(Pin::E, 0x11), (Pin::E2, 0x0A)] {
            put(sim, enable, 0x48, &[row, 0, 0, 0, 0, 0, 0, 0]);
            put(sim, enable, 0x80, &[1]);
        }
        assert_eq!([0, 1].map(|it| sim.cgram_of(it).unwrap()[8]), [0x11, 0x0A]);
        assert_eq!([0, 2].map(|row| sim.picture().dots(0, row)[0]), [0x11, 0x0A]);
        let font =
            |character| Some([if character == 'é' { 0x11 } else { 0x0A }, 0, 0, 0, 0, 0, 0, 0]);
        assert_eq!(sim.check_text_with_font("é\n\nè", font), Ok(()));
        assert_eq!(sim.check_text_with_font("é\n\né", font).unwrap_err().row, 2);
    });
}

#[test]
fn each_controller_has_its_own_cursor_and_shift() {
    each_rig(|sim| {
        send_to(sim, Pin::E2, false, &[0xC5, 0x0F, 0x18]);
        assert_eq!([0, 1].map(|it| sim.modes_of(it).unwrap().shift), [0, 1]);
        assert_eq!([0, 1, 2].map(|it| sim.cursor_of(it)), [Some((0, 0)), Some((4, 3)), None]);
        assert_eq!((sim.cursor(), sim.picture().blinking()), (Some((4, 3)), Some((4, 3))));
        assert_eq!([(0, 0), (4, 3)].map(|(x, y)| sim.picture().dots(x, y)[7]), [0, 0x1F]);

        let one_cursor = sim.picture();
        send_to(sim, Pin::E, false, &[0x0D]);
        assert!(sim.picture().blinking_cells().eq([(0, 0), (4, 3)]));
        assert_ne!(sim.picture(), one_cursor);
    });
}

#[test]
fn the_upper_rows_of_the_vfd_are_never_brighter_than_the_lower() {
    let mut sim = ready(VFD, Wiring::M68Bit8);
    for (first, second, upper, lower) in [(1, 1, 75, 75), (1, 2, 50, 50), (2, 1, 50, 75)] {
        put(&mut sim, Pin::E, 0x38, &[first]);
        put(&mut sim, Pin::E2, 0x38, &[second]);
        assert_eq!(sim.picture().row_brightness_percent(), [upper, upper, lower, lower]);
        assert_eq!(sim.modes_of(0).unwrap().brightness_percent, 100 - 25 * first);
    }
}

#[test]
fn turning_off_the_second_controller_darkens_the_whole_vfd() {
    for (module, off, text) in
        [(VFD, Pin::E, "\n\nB"), (VFD, Pin::E2, ""), (LCD, Pin::E, "\n\nB"), (LCD, Pin::E2, "A")]
    {
        let mut sim = ready(module, Wiring::M68Bit8);
        put(&mut sim, Pin::E, 0x80, b"A");
        put(&mut sim, Pin::E2, 0x80, b"B");
        send_to(&mut sim, off, false, &[0x08]);
        sim.assert_text(text);
    }
}

#[test]
fn each_controller_is_busy_and_answers_by_itself() {
    let mut sim = ready(LCD, Wiring::M68Bit8);
    send_to(&mut sim, Pin::E2, false, &[0xC5]);
    sim.send(false, 0x01);
    assert_eq!([Pin::E, Pin::E2].map(|enable| read_word(&mut sim, enable, false)), [0x80, 0x45]);
    sim.write_second_burst(true, b"A", 40, 230, 230).unwrap();
    sim.assert_text("\n\n\n     A");
    sim.assert_no_violations();
    sim.write_second_burst(true, b"B", 40, 230, 230).unwrap();
    assert_eq!(sim.rules_broken(), [Rule::Busy]);
}

#[test]
fn e2_keeps_the_timing_of_e() {
    let mut sim = ready(VFD, Wiring::M68Bit8);
    // The other controller's cycle does not count, but the shared lines must hold still.
    sim.write_burst(false, &[0x80], 40, 230, 10).unwrap();
    sim.write_second_burst(false, &[0x80], 0, 229, 0).unwrap();
    sim.write_pin(Pin::Db0, true).unwrap();
    sim.write_pin(Pin::Rs, true).unwrap();
    assert_eq!(sim.rules_broken(), [Rule::M68High, Rule::M68DataHold, Rule::M68AddressHold]);
}

#[test]
fn both_controllers_may_take_a_write_but_not_answer_a_read() {
    let mut sim = ready(VFD, Wiring::M68Bit8);
    let (word, enables) = (1 << Pin::Rs as u8 | u16::from(b'A'), 1 << 10 | 1 << 13);
    for levels in [word, word | enables, word] {
        sim.write_bus(levels).unwrap();
        sim.delay_ns(1000);
    }
    sim.assert_text("A\n\nA");

    set_data_direction(&mut sim, false);
    sim.set(Pin::Rs, false);
    sim.set(Pin::Rw, true);
    sim.set(Pin::E2, true);
    sim.assert_no_violations();
    let mut driving = sim.clone();
    driving.set_direction(Pin::Db7, true).unwrap();
    sim.set(Pin::E, true);
    assert_eq!([sim.rules_broken(), driving.rules_broken()], [[Rule::Contention]; 2]);
}

#[test]
fn faults_reach_one_controller_or_both() {
    let mut before = ready(VFD, Wiring::M68Bit8);
    put(&mut before, Pin::E, 0x80, b"A");
    put(&mut before, Pin::E2, 0x80, b"B");
    for (fault, text) in [
        (Fault::StrayStrobe { rs: true, data: b'x' }, "Ax\n\nBC"),
        (Fault::SecondStrayStrobe { rs: true, data: b'x' }, "A\n\nBxC"),
        (Fault::PokeDdram { address: 0, value: b'x' }, "x\n\nBC"),
        (Fault::SecondPokeDdram { address: 0, value: b'x' }, "A\n\nxC"),
        (Fault::LostStrobe, "A\n\nB"),
        (Fault::StuckPin { pin: Pin::E2, high: false }, "A\n\nB"),
        (Fault::PowerCycle, ""),
    ] {
        let mut sim = before.clone();
        sim.schedule(0, fault);
        send_to(&mut sim, Pin::E2, true, b"C");
        sim.assert_text(text);
    }
    let first = *before.cgram();
    before.inject(Fault::SecondPokeCgram { address: 9, value: 0x15 });
    assert_eq!((*before.cgram(), before.cgram_of(1).unwrap()[9]), (first, 0x15));
}

#[test]
fn nibbles_pair_up_in_each_controller_and_reset_reaches_both() {
    let mut sim = ready(VFD, Wiring::M68Bit4);
    sim.inject(Fault::SecondStrayStrobe { rs: true, data: 0x40 });
    put(&mut sim, Pin::E, 0x80, b"A");
    assert!(sim.is_between_nibbles() && sim.check_text("A").is_ok());
    let glyphs = [0, 1].map(|it| *sim.cgram_of(it).unwrap());
    sim.set(Pin::Rst, false);
    assert!(!sim.is_between_nibbles() && sim.modes_of(1).unwrap().eight_bit);
    assert_eq!([0, 1].map(|it| *sim.cgram_of(it).unwrap()), glyphs);
}

#[test]
fn a_second_controller_needs_an_enable_and_an_enable_a_controller() {
    let no_rw = Wiring::I2c(Backpack { rw: 8, ..Backpack::COMMON });
    assert_eq!(Sim::new(LCD, no_rw).err(), Some(SetupError::Backpack));
    let large = Module::GENERIC_PT6314.with_size(40, 4);
    assert_eq!(Sim::new(large, Wiring::I80Bit8).err(), Some(SetupError::Geometry));
    assert_eq!(Sim::new(LCD.with_size(41, 4), Wiring::M68Bit8).err(), Some(SetupError::Geometry));

    let mut sim = ready(Module::GENERIC_HD44780.with_size(20, 4), Wiring::M68Bit8);
    assert_eq!(sim.write_second_burst(true, b"A", 40, 230, 230), Err(HostError::WrongWiring));
    sim.inject(Fault::SecondPokeDdram { address: 0, value: b'x' });
    sim.set(Pin::E2, true);
    sim.assert_text("");
    assert_eq!((sim.modes_of(1), sim.rules_broken()), (None, vec![Rule::NotWired]));
}

#[test]
fn traces_waveforms_and_drawings_know_the_second_controller() {
    let mut sim = ready(VFD, Wiring::M68Bit8);
    sim.options.record_waveform = true;
    // The data lines hold 0x0C from the setup.
    let edges = ["RS 1", "DB5 1", "E2 1", "e2 0"].into_iter().zip(1..);
    let trace = edges.map(|(edge, step)| format!("{} {edge}\n", sim.now_ns() + 500 * step));
    sim.replay(&trace.collect::<String>()).unwrap();
    sim.assert_text("\n\n,");
    let path = scratch("40x4.vcd");
    sim.save_vcd(&path).unwrap();
    assert!(std::fs::read_to_string(path).unwrap().contains(" E2 $end"));

    let mut terminal = Terminal::default();
    terminal.ansi = true;
    put(&mut sim, Pin::E, 0x38, &[3]);
    let frame = terminal.frame(&sim);
    assert!(frame.contains("38;2;110;255;220") && frame.contains("38;2;58;135;117"), "{frame}");
}

#[test]
fn whole_bytes_go_to_either_controller_and_no_bytes_lower_both_enables() {
    let mut kind = BytesKind::default();
    kind.data = true;
    for wiring in [Wiring::M68Bit4, Wiring::M68Bit8] {
        let mut sim = ready(VFD, wiring);
        for (second, text) in [(true, b"low"), (false, b"top")] {
            kind.second = second;
            sim.write_bytes(kind, text).unwrap();
        }
        sim.assert_text("top\n\nlow");
        sim.set(Pin::E2, true);
        sim.write_bytes(kind, &[]).unwrap();
        assert!(!sim.level(Pin::E2) && sim.level(Pin::Rst));
        sim.assert_no_violations();
    }
    kind.second = true;
    let mut single = ready(Module::GENERIC_HD44780, Wiring::M68Bit8);
    assert_eq!(single.write_bytes(kind, b"A"), Err(HostError::WrongWiring));
}
