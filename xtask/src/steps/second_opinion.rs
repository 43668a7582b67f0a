//! Decoders that other people wrote read what `libvfd.a` sends, in case the driver and the
//! simulator share a misreading of the datasheets.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use crate::paths;
use crate::process::{Run, command};
use crate::targets::HOST;

/// Asks simavr's HD44780 part about the M68 buses, and sigrok about the serial one.
pub fn check() -> Result<()> {
    let archive = HOST.archive()?;
    let simavr = [
        "-isystem/usr/include/simavr",
        "-isystem/usr/include/simavr/parts",
        // The shared library of parts would need OpenGL.
        "-l:libsimavrparts.a",
        "-lsimavr",
    ];
    command(build("hd44780_part", &archive, &simavr)?).read()?;
    decode_serial(&build("serial_waveform", &archive, &[])?)
}

fn build(name: &str, archive: &Path, flags: &[&str]) -> Result<PathBuf> {
    let program = paths::output("second-opinion")?.join(name);
    let mut compiler = HOST.linker();
    compiler.args(["-fhosted", "-std=gnu11", "-Iinclude", "-Itests/c", "-o"]).arg(&program);
    compiler.arg(paths::fixture(format!("second_opinion/{name}.c")));
    compiler.arg(archive).args(flags).read()?;
    Ok(program)
}

fn decode_serial(program: &Path) -> Result<()> {
    let waveform = program.with_extension("vcd");
    paths::write(&waveform, command(program).read()?)?;
    let mut sigrok = command("sigrok-cli");
    sigrok.args(["--input-format", "vcd", "--input-file"]).arg(waveform);
    sigrok.args(["-P", "spi:cs=STB:clk=SCK:mosi=SIO:cpol=1:cpha=1:bitorder=msb-first"]);
    let decoded = sigrok.args(["-A", "spi=mosi-transfer"]).read()?;

    let frames: Vec<_> = decoded.lines().map(|line| line.trim_start_matches("spi-1: ")).collect();
    let expected = expected_frames();
    ensure!(frames == expected, "sigrok read\n{frames:?}\nand the datasheet gives\n{expected:?}");
    Ok(())
}

/// The calls of `serial_waveform.c`, by the Futaba M202MD33AA's instruction table.
fn expected_frames() -> Vec<String> {
    const INSTRUCTION: u8 = 0xF8;
    const DATA: u8 = 0xFA;
    // From 48H, 32 cells are left of the second line. Each later line of 40 gets its address.
    let codes = Vec::from_iter(0..=255);
    let (rest_of_line, later) = codes.split_at(32);
    let mut runs: Vec<(u8, &[u8])> = vec![
        (INSTRUCTION, &[0x3A, 0xC5]),
        (DATA, &[0x35, 0xDF, 0x43]),
        (INSTRUCTION, &[0x48]),
        (DATA, &[0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00]),
        (INSTRUCTION, &[0xC8]),
        (DATA, rest_of_line),
    ];
    for (line, address) in later.chunks(40).zip([&[0x80], &[0xC0]].into_iter().cycle()) {
        runs.extend([(INSTRUCTION, &address[..]), (DATA, line)]);
    }
    let frames =
        runs.iter().flat_map(|&(start, bytes)| bytes.iter().map(move |byte| (start, byte)));
    frames.map(|(start, byte)| format!("{start:02X} {byte:02X}")).collect()
}
