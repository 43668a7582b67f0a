//! `libvfd.a` holds the driver and nothing else, and does no harm to the firmware that links it.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use crate::elf::{self, Symbol};
use crate::headers::words;
use crate::process::Run;
use crate::targets::{self, Target};
use crate::{parallel, paths};

/// Checks the archive of every target.
pub fn check_all() -> Result<()> {
    parallel::for_each(targets::ALL, |target| {
        check(target).context(target.name)?;
        println!("{}: ok", target.name);
        Ok(())
    })
}

fn check(target: &Target) -> Result<()> {
    let archive = target.archive()?;
    let neighbour = target.build_crate("neighbour")?;
    // An ordinary Rust archive must fail each check, or the check has stopped working.
    for check in [check_no_panic, check_exports, check_no_builtins] {
        check(&archive)?;
        ensure!(check(&neighbour).is_err(), "a plain Rust archive passed a check");
    }
    // A desktop has a whole C library, which linking checks against.
    if target.toolchain.prefix.is_some() {
        check_imports(target, &archive)?;
    }
    if target.name == "atmega2560" {
        check_tables_in_reach(target, &archive)?;
    }
    check_linking(target, &archive, &neighbour)
}

/// The checks that need no linker.
pub fn check_contents(target: &Target, archive: &Path) -> Result<()> {
    check_no_panic(archive)?;
    check_exports(archive)?;
    check_no_builtins(archive)?;
    check_imports(target, archive)
}

/// `lpm` reads only the first 64 KB of flash, and the linker does not check that.
fn check_tables_in_reach(target: &Target, archive: &Path) -> Result<()> {
    const REACH: u32 = 0x1_0000;
    const RAM: u32 = 0x80_0000;
    let image = paths::output(format!("archives/{}", target.name))?.join("large_tables.elf");
    let mut link = target.compiler();
    link.args(["-Os", "-Iinclude", "xtask/fixtures/firmware/large_tables.c"]).arg(archive);
    link.args(["-Wl,--gc-sections", "-o"]).arg(&image).read()?;
    let mut tables = elf::objects(&image)?;
    tables.retain(|(name, end)| name.contains("vfd") && *end < RAM);
    ensure!(!tables.is_empty(), "the firmware has none of the driver's tables");
    tables.retain(|(_, end)| *end > REACH);
    ensure!(tables.is_empty(), "tables end beyond the reach of lpm: {tables:X?}");
    Ok(())
}

/// The panic handler calls `halt_after_panic`, so that name survives only if a panic can.
fn check_no_panic(archive: &Path) -> Result<()> {
    let is_panic = |name: &str| {
        let marks = ["panic", "4core3fmt", "core..fmt", "unwind", "Unwind", "eh_personality"];
        marks.iter().any(|mark| name.contains(mark))
            || name.contains("4core") && name.contains("_fail")
    };
    let found = names(archive, |symbol| is_panic(&symbol.name))?;
    if found.is_empty() {
        return Ok(());
    }
    let callers = elf::references(archive, is_panic)?;
    bail!("it has panic or formatting code:{}\nfrom:{}", list(&found), list(&callers))
}

fn check_exports(archive: &Path) -> Result<()> {
    let header = paths::read(&paths::source("include/vfd.h"))?;
    let declared: BTreeSet<_> = words(&header).filter(|word| word.starts_with("vfd_")).collect();
    let mut exported = names(archive, |symbol| symbol.is_defined && symbol.is_public)?;
    ensure!(!exported.is_empty(), "it exports nothing");
    exported.retain(|name| !declared.contains(name.as_str()));
    ensure!(exported.is_empty(), "it exports what vfd.h lacks:{}", list(&exported));
    Ok(())
}

fn check_no_builtins(archive: &Path) -> Result<()> {
    let found = names(archive, |symbol| {
        symbol.is_defined
            && (is_from_c_toolchain(&symbol.name) || symbol.name.contains("compiler_builtins"))
    })?;
    ensure!(found.is_empty(), "it carries compiler builtins:{}", list(&found));
    Ok(())
}

/// A user defines no symbol for the driver's sake.
fn check_imports(target: &Target, archive: &Path) -> Result<()> {
    let mut found =
        names(archive, |symbol| !symbol.is_defined && !is_from_c_toolchain(&symbol.name))?;
    // AVR has no toolchain without avr-libc.
    found.retain(|name| !(name == "strlen" && target.toolchain.prefix == Some("avr-")));
    ensure!(found.is_empty(), "it needs symbols from the firmware:{}", list(&found));
    Ok(())
}

/// What even a freestanding C toolchain supplies.
fn is_from_c_toolchain(name: &str) -> bool {
    name.starts_with("__") || ["memcpy", "memmove", "memset", "memcmp"].contains(&name)
}

fn check_linking(target: &Target, archive: &Path, neighbour: &Path) -> Result<()> {
    let directory = paths::output(format!("archives/{}", target.name))?;
    let object = directory.join("arithmetic.o");
    let mut compile = target.compiler();
    compile.args(["-c", "-Os", "xtask/fixtures/firmware/arithmetic.c", "-o"]);
    compile.arg(&object).read()?;

    let link = |name: &str, options: &[String], archives: &[&Path]| -> Result<Vec<u8>> {
        let image = directory.join(name);
        let mut link = target.linker();
        link.args(options).arg(&object).args(archives).arg("-lgcc");
        link.args(["-s", "-o"]).arg(&image).read()?;
        Ok(fs::read(image)?)
    };
    let alone = link("alone.elf", &[], &[])?;
    let unused = link("unused.elf", &[], &[archive])?;
    ensure!(unused == alone, "it changes a firmware that never calls it");

    // Every export is kept, so that the C toolchain must supply all that any of them needs.
    let mut wanted = names(archive, |symbol| symbol.is_defined && symbol.is_public)?;
    let keep = |names: &BTreeSet<String>| -> Vec<String> {
        let options = names.iter().map(|name| format!("-Wl,--require-defined={name}"));
        options.chain(["-Wl,--gc-sections".into()]).collect()
    };
    let strict = [keep(&wanted), vec!["-Wl,--fatal-warnings".into()]].concat();
    link("whole.elf", &strict, &[archive])?;

    wanted.extend(["neighbour_divide", "_critical_section_1_0_acquire"].map(String::from));
    link("before.elf", &keep(&wanted), &[archive, neighbour])?;
    link("after.elf", &keep(&wanted), &[neighbour, archive])?;
    Ok(())
}

fn names(archive: &Path, is_wanted: impl Fn(&Symbol) -> bool) -> Result<BTreeSet<String>> {
    let symbols = elf::symbols(archive)?.into_iter();
    Ok(symbols.filter(is_wanted).map(|symbol| symbol.name).collect())
}

fn list(names: &BTreeSet<String>) -> String {
    names.iter().map(|name| format!("\n  {name}")).collect()
}
