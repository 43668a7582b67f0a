//! Any bytes show as the clean UTF-8 that std and encoding_rs make of them, however they are split,
//! and never become an instruction or a CGRAM code. That holds on a terminal too.
#![no_main]

use encoding_rs::WINDOWS_1252;
use libfuzzer_sys::fuzz_target;
use vfd::{Canvas, Cells, Console, Device, Module, Rom, Screen, Text};
use vfd_rigs::{Path, Rig, SimPort};
use vfd_sim::Wiring;

fn cleaned(bytes: &[u8]) -> String {
    let mut clean = String::new();
    for chunk in bytes.utf8_chunks() {
        clean += chunk.valid();
        let legacy = WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
        // The five unassigned bytes come out as controls. To the driver each is an unknown letter.
        clean.extend(legacy.chars().map(|c| if c.is_control() { '中' } else { c }));
    }
    clean
}

fn start(module: &Module) -> Device<'_, SimPort> {
    let mut rig = Rig::named("M0220MD", Wiring::M68Bit8);
    rig.port.path = Path::Burst;
    let mut device = Device::new(module, rig.bus(), rig.port).unwrap();
    device.init().unwrap();
    device.port_mut().sim.clear_log();
    device
}

/// The codes on the glass, once it is clear that only addresses and ROM codes were sent.
fn codes(port: &SimPort) -> [Vec<u8>; 2] {
    port.sim.assert_no_violations();
    for transfer in port.sim.transfers() {
        assert!(transfer.byte >= if transfer.rs { 0x10 } else { 0x80 }, "{transfer:x?}");
    }
    [0, 1].map(|row| port.sim.row_codes(row))
}

fn drawn(module: &Module, kind: Text, draw: impl FnOnce(&Canvas)) -> [Vec<u8>; 2] {
    let cells = Cells::<20, 2>::new();
    let canvas = Canvas::new(&cells).with_text(kind);
    let mut screen = Screen::with_font(start(module), &canvas, None).unwrap();
    draw(&canvas);
    screen.flush().unwrap();
    codes(screen.device().port())
}

fn printed(module: &Module, text: &[u8]) -> [Vec<u8>; 2] {
    let mut device = start(module);
    device.print(text).unwrap();
    codes(device.port())
}

fn streamed(module: &Module, is_terminal: bool, text: &[u8], piece: usize) -> [Vec<u8>; 2] {
    drawn(module, Text::FULL, |canvas| {
        let mut console =
            if is_terminal { Console::terminal(canvas) } else { Console::new(canvas) };
        text.chunks(piece).for_each(|piece| console.print(piece));
        console.finish();
        assert!(console.cursor().0 <= 20 && console.cursor().1 < 2);
    })
}

fuzz_target!(|input: &[u8]| {
    let [rom, piece, ref text @ ..] = *input else { return };
    let rom = [Rom::J, Rom::E, Rom::A00][usize::from(rom % 3)];
    let (module, clean) = (&Module::NEWHAVEN_M0220MD.with_rom(rom), cleaned(text));

    let (clean_bytes, piece) = (clean.as_bytes(), usize::from(piece % 8) + 1);
    let shown = |kind, text| drawn(module, kind, |canvas| canvas.print(0, 0, text).unwrap());
    let on_screen = shown(Text::FULL, text);
    assert_eq!(on_screen, shown(Text::FULL, clean_bytes));
    let direct = printed(module, text);
    assert_eq!(direct, printed(module, clean_bytes));
    let [on_console, on_terminal] = [false, true].map(|is_terminal| {
        let codes = streamed(module, is_terminal, text, piece);
        assert_eq!(codes, streamed(module, is_terminal, clean_bytes, usize::MAX));
        codes
    });
    if !clean.contains(['\x08', '\x0C', '[']) {
        assert_eq!(on_terminal, on_console);
    }
    let basic = shown(Text::BASIC, text);
    if text.is_ascii() && !clean.contains(['\\', '{', '|', '}', '~']) {
        assert_eq!(basic, on_screen);
    }

    // The three differ only in what they do at the edges.
    let line_ends = clean.matches(['\n', '\u{85}', '\u{2028}', '\u{2029}']).count();
    if text.len() <= 20 && line_ends <= 1 {
        assert_eq!((&direct, &on_console), (&on_screen, &on_screen));
    }
});
