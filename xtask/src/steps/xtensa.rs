//! The Xtensa archives, in QEMU: the C tests, and the built-in critical section.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::archives;
use crate::emulated::Outcome;
use crate::process::{Run, command};
use crate::targets::{HOST, Target, XTENSA_CHIPS};
use crate::xtensa::Rig;
use crate::{parallel, paths};

/// How the names start of the tests whose subject is C code.
const NOT_OF_THE_ARCHIVE: &[&str] = &["spin", "probe"];

/// Runs everything on each archive.
pub fn check() -> Result<()> {
    let (server, tests) = (build_server()?, c_tests()?);
    parallel::for_each(XTENSA_CHIPS, |chip| check_chip(chip, &server, &tests).context(chip.name))
}

fn build_server() -> Result<PathBuf> {
    let driver = HOST.archive()?;
    let simulator = HOST.project()?.build("libvfd_sim_cargo")?.join("libvfd_sim.a");
    let server = paths::output("xtensa")?.join("remote_server");
    let mut gcc = HOST.compiler();
    gcc.args(["-O1", "-Iinclude", "tests/xtensa/remote_server.c"]).arg(driver).arg(simulator);
    gcc.args(["-s", "-pthread", "-lm", "-ldl", "-o"]).arg(&server).read()?;
    Ok(server)
}

/// The interrupt sweep takes the place of those that need threads.
fn c_tests() -> Result<Vec<PathBuf>> {
    let mut tests = Vec::new();
    for file in paths::sources()? {
        let Ok(name) = file.strip_prefix("tests/c").map(Path::to_string_lossy) else { continue };
        if name.ends_with("_test.c")
            && !NOT_OF_THE_ARCHIVE.iter().any(|start| name.starts_with(start))
            && !paths::read(&paths::source(&file))?.contains("<pthread.h>")
        {
            tests.push(file);
        }
    }
    ensure!(!tests.is_empty(), "there are no C tests");
    Ok(tests)
}

/// Another chip's linker then has no instruction to decode, and none to rewrite.
fn check_only_addresses_are_left(archive: &Path) -> Result<()> {
    let table = command("readelf").args(["--wide", "--relocs"]).arg(archive).read()?;
    let kinds: BTreeSet<_> = table.split(' ').filter(|word| word.starts_with("R_XTENSA")).collect();
    ensure!(kinds == BTreeSet::from(["R_XTENSA_32"]), "its relocations are {kinds:?}");
    Ok(())
}

fn check_chip(chip: &Target, server: &Path, tests: &[PathBuf]) -> Result<()> {
    let rig = Rig::new(chip)?;
    archives::check_contents(chip, &rig.archive)?;
    check_only_addresses_are_left(&rig.archive)?;
    for test in tests {
        rig.run_with_simulator(&rig.link(std::slice::from_ref(test))?, server)?;
    }
    let failing = rig.link(&["tests/xtensa/must_fail.c".into()])?;
    let error = rig.run_with_simulator(&failing, server).err().context("a wrong text passed")?;
    ensure!(error.to_string().contains("the display differs"), error);

    let sweep = ["emulated/bare_metal.c", "emulated/sweep.c"].map(paths::fixture);
    let outcome = Outcome::of(&rig.run(&rig.link(&sweep)?)?)?;
    outcome.expect_note_mid_byte("interrupt", 10)?;
    println!("{}: {} C tests pass, and {}", chip.name, tests.len(), outcome.expect_sweep()?);
    Ok(())
}
