//! CMake finds the Rust target for a C compiler, and a toolchain that can build for it.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use crate::cmake::Project;
use crate::process::{Run, command};
use crate::targets::{self, ARM, AVR, RISCV, Target, Toolchain};
use crate::{elf, parallel, paths};

/// What CMake says when the flags name no processor that Rust has a target for.
const UNKNOWN: &str = "no Rust target is known";

/// Compiler flags, and the target that rustc's platform-support pages give for them.
type Case = (&'static [&'static str], &'static str);

#[rustfmt::skip]
const CASES: &[(&str, &Toolchain, &[Case])] = &[
    ("detect-arm", &ARM, &[
        (&["-mcpu=cortex-m0"], "thumbv6m-none-eabi"),
        (&["-mcpu=cortex-m0plus"], "thumbv6m-none-eabi"),
        (&["-mcpu=cortex-m3"], "thumbv7m-none-eabi"),
        (&["-mcpu=cortex-m4"], "thumbv7em-none-eabi"),
        (&["-mcpu=cortex-m4", "-mfloat-abi=softfp"], "thumbv7em-none-eabi"),
        (&["-mcpu=cortex-m4", "-mfloat-abi=hard"], "thumbv7em-none-eabihf"),
        (&["-mcpu=cortex-m7", "-mfloat-abi=hard", "-mfpu=fpv5-d16"], "thumbv7em-none-eabihf"),
        (&["-mcpu=cortex-m23"], "thumbv8m.base-none-eabi"),
        (&["-mcpu=cortex-m33"], "thumbv8m.main-none-eabi"),
        (&["-mcpu=cortex-m33", "-mfloat-abi=hard"], "thumbv8m.main-none-eabihf"),
        (&["-mcpu=cortex-m55"], "thumbv8m.main-none-eabi"),
        (&["-mcpu=cortex-m55", "-mfloat-abi=hard"], "thumbv8m.main-none-eabihf"),
        (&["-march=armv6-m", "-flto"], "thumbv6m-none-eabi"),
        (&[], UNKNOWN),
    ]),
    ("detect-riscv", &RISCV, &[
        (&["-march=rv32i", "-mabi=ilp32"], "riscv32i-unknown-none-elf"),
        (&["-march=rv32iac", "-mabi=ilp32"], "riscv32i-unknown-none-elf"),
        (&["-march=rv32im", "-mabi=ilp32"], "riscv32im-unknown-none-elf"),
        (&["-march=rv32imc_zicsr", "-mabi=ilp32"], "riscv32imc-unknown-none-elf"),
        (&["-march=rv32imac", "-mabi=ilp32"], "riscv32imac-unknown-none-elf"),
        (&["-march=rv32imafc", "-mabi=ilp32"], "riscv32imac-unknown-none-elf"),
        (&["-march=rv32imafc", "-mabi=ilp32f"], "riscv32imafc-unknown-none-elf"),
        (&["-march=rv32imafdc", "-mabi=ilp32d"], UNKNOWN),
    ]),
    ("detect-avr", &AVR, &[
        (&["-mmcu=atmega328p"], "avr-none-atmega328p"),
        (&["-mmcu=atmega2560"], "avr-none-atmega2560"),
        (&["-mmcu=attiny85"], "avr-none-attiny85"),
        (&[], UNKNOWN),
    ]),
];

/// Runs every check of this file.
pub fn check() -> Result<()> {
    parallel::for_each(CASES, |&(name, toolchain, cases)| {
        for &(flags, expected) in cases {
            let mut project = Target { name, toolchain, flags }.project()?;
            let outcome = match expected {
                UNKNOWN => expect_refusal(&mut project, UNKNOWN),
                _ => expect_target(&mut project, expected),
            };
            outcome.with_context(|| flags.join(" "))?;
        }
        Ok(())
    })?;
    check_compile_options()?;
    check_override()?;
    check_core_from_source()?;
    check_installed_target()?;
    check_missing_target()
}

fn check_compile_options() -> Result<()> {
    let target = Target { name: "detect-options", toolchain: &ARM, flags: &[] };
    let mut project = Project::new(target.name, &paths::fixture("flags"), &target)?;
    expect_target(&mut project, "thumbv7em-none-eabihf")
}

fn check_override() -> Result<()> {
    let mut project = Project::fresh("override", paths::root(), targets::named("cortex-m3")?)?;
    expect_target(project.define("VFD_RUST_TARGET", "thumbv6m-none-eabi"), "thumbv6m-none-eabi")?;
    expect_refusal(project.define("VFD_RUST_TARGET", "cortex-m3"), "rustc --print target-list")?;

    let mut project = Project::fresh("override", paths::root(), targets::named("atmega2560")?)?;
    expect_target(project.define("VFD_RUST_TARGET", "avr-none"), "avr-none-atmega2560")
}

/// No toolchain has a prebuilt `core` for AVR.
fn check_core_from_source() -> Result<()> {
    let mut project = targets::named("atmega328p")?.project()?;
    let choice = Choice::of(&mut project)?;
    ensure!(choice.core == "core from rust-src", "AVR used the {}", choice.core);
    expect_driver(&project.build("libvfd")?)
}

/// Where rustup has not installed the target, a sysroot made of a `core` built earlier stands in.
fn check_installed_target() -> Result<()> {
    let target = targets::named("cortex-m0")?;
    target.archive()?;
    let usual = Choice::of(&mut target.project()?)?;

    let mut project = Project::fresh("installed", paths::root(), target)?;
    project.define("VFD_CARGO_TARGET_DIR", "");
    if usual.core != "installed target" {
        let sysroot = paths::fresh_output("sysroot")?;
        let triple = &usual.machine;
        let libraries = paths::output(format!("sysroot/lib/rustlib/{triple}/lib"))?;
        let built = paths::output(format!("cargo/{triple}/{triple}/firmware/deps"))?;
        for prefix in ["libcore-", "libcompiler_builtins-"] {
            for file in newest_crate(&built, prefix)? {
                fs::copy(built.join(&file), libraries.join(&file))?;
            }
        }
        project.define("VFD_CARGO", &usual.cargo);
        project.define("VFD_RUSTFLAGS", format!("--sysroot={}", sysroot.display()));
    }
    let choice = Choice::of(&mut project)?;
    ensure!(choice.core == "installed target", "it chose {}", choice.core);
    let directory = project.build("libvfd")?;
    let rules = paths::read(&directory.join("build.ninja"))?;
    ensure!(!rules.contains("RUSTC_BOOTSTRAP"), "it left stable Rust");
    expect_driver(&directory)
}

/// An empty sysroot has neither the target nor the sources.
fn check_missing_target() -> Result<()> {
    let sysroot = format!("--sysroot={}", paths::fresh_output("empty-sysroot")?.display());
    for (target, remedy) in [
        ("cortex-m4f", "rustup target add thumbv7em-none-eabihf\n"),
        ("atmega328p", "rustup component add rust-src\n"),
    ] {
        let mut project = Project::fresh("missing", paths::root(), targets::named(target)?)?;
        expect_refusal(project.define("VFD_RUSTFLAGS", &sysroot), remedy)?;
    }
    let mut project = Project::fresh("missing", paths::root(), &targets::HOST)?;
    expect_refusal(
        project.define("VFD_CARGO", paths::source("no-such/cargo")),
        "libvfd needs cargo",
    )
}

/// The `.rlib`, and the `.rmeta` beside it, of the latest build of a crate.
fn newest_crate(directory: &Path, prefix: &str) -> Result<[String; 2]> {
    let listing = command("ls").arg("-t").arg(directory).read()?;
    let mut stems = listing.lines().filter_map(|file| file.strip_suffix(".rlib"));
    let stem = stems.find(|stem| stem.starts_with(prefix));
    let stem = stem.with_context(|| format!("no {prefix}*.rlib in {}", directory.display()))?;
    Ok(["rlib", "rmeta"].map(|extension| format!("{stem}.{extension}")))
}

/// The line that CMake prints about its choice.
struct Choice {
    machine: String,
    core: String,
    cargo: String,
}

impl Choice {
    fn of(project: &mut Project) -> Result<Self> {
        let output = project.configure()?;
        let line = output.lines().find_map(|line| line.strip_prefix("-- libvfd: "));
        match line.unwrap_or_default().splitn(3, ", ").collect::<Vec<_>>()[..] {
            [machine, core, cargo] => {
                Ok(Self { machine: machine.into(), core: core.into(), cargo: cargo.into() })
            }
            _ => bail!("CMake did not name its choice:\n{output}"),
        }
    }
}

fn expect_target(project: &mut Project, expected: &str) -> Result<()> {
    let machine = Choice::of(project)?.machine;
    ensure!(machine == expected, "CMake chose {machine}, not {expected}");
    Ok(())
}

fn expect_refusal(project: &mut Project, expected: &str) -> Result<()> {
    match project.configure() {
        Ok(output) => bail!("CMake should have stopped with `{expected}`:\n{output}"),
        Err(error) if error.to_string().contains(expected) => Ok(()),
        Err(error) => Err(error.context(format!("the error should have said `{expected}`"))),
    }
}

fn expect_driver(build_directory: &Path) -> Result<()> {
    let archive = build_directory.join("libvfd.a");
    ensure!(elf::defines(&archive, "vfd_init")?, "{} has no driver", archive.display());
    Ok(())
}
