//! The PNG, the VCD and the terminal drawing, read back.

use crate::host::{Host, pt6314, ready, scratch};
use std::fs::File;
use std::io::BufReader;
use vfd_sim::{Module, Sim, Terminal, Wiring};

fn one_cell() -> Sim {
    ready(Module::GENERIC_PT6314.with_size(1, 1), Wiring::M68Bit8)
}

/// The green value at the middle of each dot of a display with one cell.
fn photograph(sim: &Sim, name: &str) -> [[u8; 5]; 8] {
    sim.save_png(scratch(name)).unwrap();
    let file = BufReader::new(File::open(scratch(name)).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let line = reader.next_frame(&mut pixels).unwrap().line_size;
    std::array::from_fn(|y| {
        std::array::from_fn(|x| pixels[(67 + 12 * y) * line + 4 * (80 + 10 * x) + 1])
    })
}

#[test]
fn the_png_shows_the_glyph_the_cursor_and_the_blink() {
    let lit = |sim: &Sim| {
        let rows = photograph(sim, "dots.png");
        rows.map(|row| row.iter().fold(0, |bits, &green| bits << 1 | u8::from(green > 200)))
    };
    let mut sim = one_cell();
    sim.instructions(&[0x40]);
    sim.data(&[1, 2, 4, 8, 16, 21, 10, 0]);
    sim.instructions(&[0x80]);
    sim.data(&[0]);
    assert_eq!(lit(&sim), [1, 2, 4, 8, 16, 21, 10, 0]);
    sim.instructions(&[0x80, 0x0F]);
    assert_eq!(lit(&sim), [1, 2, 4, 8, 16, 21, 10, 31]);
    sim.advance_ns(500_000_000);
    assert_eq!(lit(&sim), [31; 8]);
}

#[test]
fn the_png_dims_in_proportion() {
    let mut sim = one_cell();
    sim.data(&[0xFF]);
    let [full, three, half, quarter, off] = [0x38, 0x39, 0x3A, 0x3B, 0x08].map(|instruction| {
        sim.instructions(&[instruction]);
        (f32::from(photograph(&sim, "brightness.png")[3][2]) / 255.0).powf(2.2)
    });
    for (light, share) in [(three, 0.75), (half, 0.5), (quarter, 0.25), (off, 0.0)] {
        assert!((light / full - share).abs() < 0.03, "{light} of {full} is not {share}");
    }
}

#[test]
fn the_vcd_holds_each_edge_at_its_time() {
    let mut sim = pt6314();
    let path = scratch("edges.vcd");
    assert!(sim.save_vcd(&path).is_err());
    sim.options.record_waveform = true;
    let start = sim.now_ns();
    sim.write_burst(true, b"A", 80, 230, 230).unwrap();
    sim.save_vcd(&path).unwrap();

    let mut parser = vcd::Parser::new(BufReader::new(File::open(path).unwrap()));
    let header = parser.parse_header().unwrap();
    assert_eq!(header.timescale, Some((1, vcd::TimescaleUnit::NS)));
    let e = header.find_var(&["vfd", "E"]).unwrap().code;
    let (mut now, mut edges) = (0, Vec::new());
    for command in parser {
        match command.unwrap() {
            vcd::Command::Timestamp(time) => now = time,
            vcd::Command::ChangeScalar(code, value) if code == e => {
                edges.push((now, value == vcd::Value::V1))
            }
            _ => {}
        }
    }
    assert_eq!(edges, [(start - 1, false), (start + 80, true), (start + 310, false)]);
}

#[test]
fn a_terminal_frame_shows_each_dot_and_packs_them_when_narrow() {
    let mut sim = one_cell();
    sim.data(b"T");
    let mut terminal = Terminal::default();
    let rows = ["       ", " ▀▀█▀▀ ", "   █   ", "   █   ", "   ▀   ", "       "];
    let body = rows.map(|row| format!("│{row}│\n")).concat();
    assert_eq!(terminal.frame(&sim), format!("╭───────╮\n{body}╰───────╯\n"));
    terminal.width = Some(8);
    assert_eq!(terminal.frame(&sim).lines().nth(2), Some("│⠈⢹⠉⠀│"));
}

#[test]
fn a_live_frame_replaces_the_last_one_only_when_the_picture_changes() {
    let (mut sim, mut terminal) = (one_cell(), Terminal::default());
    terminal.ansi = true;
    let mut draw = |sim: &Sim| {
        let mut out = Vec::new();
        terminal.draw_live(sim, &mut out).unwrap();
        String::from_utf8(out).unwrap()
    };
    let first = draw(&sim);
    assert!(first.starts_with('╭') && first.lines().count() == 8);
    assert_eq!(draw(&sim), "");
    sim.data(b"A");
    assert!(draw(&sim).starts_with("\x1B[8F╭"));
}
