//! The committed header agrees with the Rust side, on 16-, 32- and 64-bit targets.

use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use crate::process::{Run, command};
use crate::targets::{self, Target};
use crate::{parallel, paths};

/// A target, its pointer width, and what tells Clang about it.
const TARGETS: &[(&str, u32, &[&str])] = &[
    ("host", usize::BITS, &[]),
    ("cortex-m0", 32, &["--target=thumbv6m-none-eabi"]),
    ("atmega328p", 16, &["--target=avr", "-mmcu=atmega328p"]),
];

/// Edits to the header that the check must notice, and a word of the error that each must cause.
const FAULTS: &[(&str, &str, &str)] = &[
    ("} vfd_device;", "void *opaque_more; } vfd_device;", "size_of"),
    ("uint32_t ns)", "int32_t ns)", "delay_ns"),
    ("vfd_clear(", "vfd_clear(int more, ", "vfd_clear"),
];

/// Checks each target, and then that a wrong header fails.
pub fn check() -> Result<()> {
    let header = paths::source("include/vfd.h");
    parallel::for_each(TARGETS, |&(name, bits, clang_flags)| {
        compare(&header, targets::named(name)?, bits, clang_flags).context(name)
    })?;

    let (text, faulty) = (paths::read(&header)?, paths::output("abi")?.join("faulty.h"));
    let mut edited = text.clone();
    for (right, wrong, _) in FAULTS {
        ensure!(text.contains(right), "vfd.h no longer has `{right}`");
        edited = edited.replace(right, wrong);
    }
    paths::write(&faulty, edited)?;
    let Err(error) = compare(&faulty, &targets::HOST, usize::BITS, &[]) else {
        bail!("a wrong header passed");
    };
    for (_, wrong, word) in FAULTS {
        ensure!(error.to_string().contains(word), "`{wrong}` went unnoticed:\n{error}");
    }
    Ok(())
}

fn compare(header: &Path, target: &Target, bits: u32, clang_flags: &[&str]) -> Result<()> {
    let stem = paths::output("abi")?.join(bits.to_string());
    let (rust_file, c_file) = (stem.with_extension("rs"), stem.with_extension("c"));
    let standard_headers = target.compiler().arg("-print-file-name=include").read()?;

    let mut generate = command("cargo");
    generate.args(["run", "--locked", "--quiet", "--package=abi-assertions", "--"]);
    generate.args([header, &rust_file, &c_file]).args(clang_flags);
    generate.args(["-ffreestanding", "-nostdinc", "-isystem", standard_headers.trim()]);
    generate.read()?;

    let mut compile = target.compiler();
    compile.args(["-fsyntax-only", "-include"]).args([header, &c_file]).read()?;
    target.build_crate("abi").map(drop)
}
