//! The flash and RAM that each part of the library adds to firmware.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

use anyhow::Result;

use super::on_each_processor;
use super::table::{Table, grouped};
use crate::process::Run;
use crate::targets::Target;
use crate::{elf, paths};

/// Its name, its words in the table, and the macros of `bench/size.c` without and with it.
type Part = (&'static str, &'static str, &'static str, &'static str);

#[rustfmt::skip]
const PARTS: &[Part] = &[
    ("host",         "Your `vfd_host`, with two small callbacks", "", "HOST"),
    ("minimal",      "Minimal: init, set_cursor and write, M68 4-bit", "HOST", "HOST DEVICE"),
    ("serial",       "The same on the serial bus", "HOST", "HOST DEVICE BUS=vfd_bus_serial"),
    ("screen",       "Minimal and a screen, with no font", "HOST", SCREEN),
    ("bytes-host",   "A `vfd_host` for the byte transport", "", BYTES),
    ("bytes",        "Minimal on the byte transport", BYTES, "DEVICE"),
    ("bytes-print",  "That and `vfd_print`, with basic text", BYTES, "DEVICE PRINT VFD_BASIC_TEXT"),
    ("bytes-screen", "That with a screen in place of `vfd_print`", BYTES, "DEVICE SCREEN VFD_BASIC_TEXT"),
    ("resize",       "`vfd_module_resize`, over minimal", "HOST DEVICE", "RESIZE"),
    ("module-size",  "`vfd_module_init` with a size, over minimal", "HOST DEVICE", "CONFIG=.columns=16,.rows=2"),
    ("print",        "`vfd_print`, over minimal", "HOST DEVICE", "PRINT"),
    ("rom-e",        "`vfd_module_init` with ROM E, over `vfd_print`", "HOST DEVICE PRINT", "CONFIG=.rom=VFD_ROM_E"),
    ("screen-alone", "A 20x2 screen, over minimal", "HOST DEVICE", "SCREEN"),
    ("latin",        "+ `vfd_font_latin`", SCREEN, "FONT=vfd_font_latin"),
    ("greek",        "+ `vfd_font_greek`", SCREEN, "FONT=vfd_font_greek"),
    ("cyrillic",     "+ `vfd_font_cyrillic`", SCREEN, "FONT=vfd_font_cyrillic"),
    ("symbols",      "+ `vfd_font_symbols`", SCREEN, "FONT=vfd_font_symbols"),
    ("all-fonts",    "+ `vfd_font_all`", SCREEN, "FONT=vfd_font_all"),
    ("field",        "+ field", SCREEN, "FIELD"),
    ("number",       "+ number", SCREEN, "NUMBER"),
    ("bar",          "+ bar", SCREEN, "BAR"),
    ("vertical-bar", "+ vertical bar", SCREEN, "VERTICAL_BAR"),
    ("big-digits",   "+ big digits", SCREEN, "BIG_DIGITS"),
    ("marquee",      "+ marquee", SCREEN, "MARQUEE"),
    ("console",      "+ console", SCREEN, "CONSOLE"),
    ("poller",       "+ poller", SCREEN, "POLLER"),
];
const BYTES: &str = "HOST BYTES";
const SCREEN: &str = "HOST DEVICE SCREEN";

/// A linker that adds no start-up code on ARM, since that would hide the cost of `memset`.
pub fn linker(target: &Target) -> Command {
    let mut gcc = target.linker();
    gcc.args(["-Os", "-ffunction-sections", "-fdata-sections", "-Iinclude"]);
    if target.name.starts_with("cortex") {
        gcc.args(["--specs=nano.specs", "-nostartfiles", "-Wl,--entry=main"]);
    }
    gcc
}

/// The flash and RAM of `bench/size.c` with these macros.
fn link(target: &Target, archive: &Path, name: &str, macros: &str) -> Result<[u64; 2]> {
    let elf = paths::output(format!("bench/{}", target.name))?.join(format!("{name}.elf"));
    let mut gcc = linker(target);
    gcc.args(macros.split_whitespace().map(|definition| format!("-D{definition}")));
    gcc.arg("bench/size.c").arg(archive).args(["-lgcc", "-Wl,--gc-sections", "-o"]).arg(&elf);
    gcc.arg(format!("-Wl,-Map={}", elf.with_extension("map").display())).read()?;

    elf::flash_and_ram(target.toolchain, &elf)
}

/// The bytes of `flash.<part>` and `ram.<part>`, for every part.
pub fn figures(target: &Target) -> Result<BTreeMap<String, u64>> {
    let archive = target.archive()?;
    let mut linked = BTreeMap::from([("".to_owned(), link(target, &archive, "empty", "")?)]);
    let mut figures = BTreeMap::new();
    for &(name, _, without, with) in PARTS {
        // Each part's base is the firmware of an earlier one.
        let macros =
            if with.starts_with(without) { with.into() } else { format!("{without} {with}") };
        let (before, after) = (linked[without], link(target, &archive, name, &macros)?);
        for (index, memory) in ["flash", "ram"].into_iter().enumerate() {
            figures.insert(format!("{memory}.{name}"), after[index].saturating_sub(before[index]));
        }
        linked.insert(macros, after);
    }
    Ok(figures)
}

/// A table of flash and one of RAM.
pub fn measure() -> Result<Vec<Table>> {
    let measured = on_each_processor(figures)?;
    let table = |(memory, heading)| {
        let mut table = Table::by_processor(memory, heading);
        for (name, words, ..) in PARTS {
            let figure = format!("{memory}.{name}");
            if measured.iter().all(|figures| figures[&figure] == 0) {
                continue;
            }
            table.push_labelled(words, measured.iter().map(|figures| grouped(figures[&figure])));
        }
        table
    };
    Ok([("flash", "Flash, bytes"), ("ram", "RAM, bytes")].map(table).into())
}
