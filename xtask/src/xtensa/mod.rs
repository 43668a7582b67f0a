//! Links test programs to an Xtensa chip's archive, and runs them in QEMU.

use std::collections::BTreeSet;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, anyhow, bail, ensure};

use crate::dist::VERSION;
use crate::emulated::COUNTED_TIME;
use crate::process::{Run, command};
use crate::targets::{self, Target, XTENSA};
use crate::{elf, paths, qemu};

/// What every program has, in the chip's own calling convention.
const RUNTIME: [&str; 5] = [
    "tests/xtensa/start.S",
    "tests/xtensa/machine.c",
    "tests/xtensa/remote_client.c",
    "c_examples/bare_metal/board/runtime.c",
    "c_examples/bare_metal/board/trace.c",
];

/// What the C library and libgcc lack. It is call0 code on every chip, as they are.
const SYSTEM: [&str; 2] = ["tests/xtensa/system.c", "tests/xtensa/rom.c"];

/// A chip's archive, with all that a program needs to run on it.
pub struct Rig<'a> {
    chip: &'a Target,
    directory: PathBuf,
    /// The chip's `libvfd.a`.
    pub archive: PathBuf,
    runtime: Vec<PathBuf>,
    system: Vec<PathBuf>,
    /// The names of the functions of the C library and libgcc.
    library_functions: BTreeSet<String>,
}

fn tool(name: &str) -> Command {
    command(XTENSA.program(name))
}

fn compile(chip: &Target, source: &Path, directory: &Path) -> Result<PathBuf> {
    let object = directory.join(source.file_name().context("no name")?).with_extension("o");
    let mut gcc = chip.compiler();
    gcc.args(["-Os", "-fhosted", "-mlongcalls"]);
    gcc.args(["-Iinclude", "-Ic_examples/bare_metal/board", "-c"]);
    let version = VERSION.replace('.', "_");
    gcc.arg(format!("-DVERSION_CHECK=vfd_sim_header_needs_library_{version}"));
    gcc.arg(source).arg("-o").arg(&object).read()?;
    Ok(object)
}

fn compile_all(
    chip: &Target,
    sources: &[impl AsRef<Path>],
    directory: &Path,
) -> Result<Vec<PathBuf>> {
    sources.iter().map(|source| compile(chip, source.as_ref(), directory)).collect()
}

impl<'a> Rig<'a> {
    /// Builds the archive and the rest.
    pub fn new(chip: &'a Target) -> Result<Self> {
        let directory = paths::fresh_output(format!("xtensa/{}", chip.name))?;
        let archive = chip.archive()?;
        let runtime = compile_all(chip, &RUNTIME, &directory)?;
        let system = compile_all(targets::named("esp8266")?, &SYSTEM, &directory)?;

        let mut library_functions = BTreeSet::new();
        for library in ["libgcc.a", "libc.a"] {
            let path = tool("gcc").arg(format!("-print-file-name={library}")).read()?;
            library_functions.extend(elf::functions(path.trim().as_ref())?.into_keys());
        }
        for object in &system {
            library_functions.extend(elf::functions(object)?.into_keys());
        }
        Ok(Self { chip, directory, archive, runtime, system, library_functions })
    }

    /// Compiles and links `sources`, and returns the firmware's path.
    pub fn link(&self, sources: &[PathBuf]) -> Result<PathBuf> {
        let objects = compile_all(self.chip, sources, &self.directory)?;
        let (program, firmware) =
            (objects[0].with_extension("whole.o"), objects[0].with_extension("elf"));
        let mut join = tool("ld");
        join.arg("-r").args(&objects).args(&self.runtime).arg(&self.archive);
        join.arg("-o").arg(&program).read()?;

        let mut link = tool("gcc");
        link.args(["-nostartfiles", "-Wl,--gc-sections", "-T", "tests/xtensa/firmware.ld"]);
        // Relaxing would decode instructions that this linker does not know.
        link.args(["-Wl,--no-relax", "-Wl,--no-warn-rwx-segments"])
            .arg(&program)
            .args(&self.system);
        if self.chip.is_windowed() {
            link.arg(self.bridge(&program)?);
        }
        link.arg("-o").arg(&firmware).read()?;
        Ok(firmware)
    }

    /// Sends `program`'s library calls through bridges, and returns the object that has those.
    fn bridge(&self, program: &Path) -> Result<PathBuf> {
        let mut text = String::from(".include \"tests/xtensa/bridge.s\"\n");
        let mut objcopy = tool("objcopy");
        for elf::Symbol { name, is_defined, .. } in elf::symbols(program)? {
            if !is_defined && self.library_functions.contains(&name) {
                text += &format!("bridge {name}\n");
                objcopy.arg(format!("--redefine-sym={name}=windowed_{name}"));
            }
        }
        objcopy.arg(program).read()?;
        let source = program.with_extension("bridges.s");
        paths::write(&source, text)?;
        compile(self.chip, &source, &self.directory)
    }

    /// QEMU has the ESP8266's processor. The de212 is of the ESP32's generation, with fewer options.
    fn qemu(&self, firmware: &Path) -> Result<Command> {
        let mut qemu = qemu::command("xtensa")?;
        qemu.args(["-M", "sim", "-cpu", if self.chip.is_windowed() { "de212" } else { "lx106" }]);
        qemu.args(["-display", "none", "-serial", "none", "-monitor", "none", "-semihosting"]);
        qemu.arg("-kernel").arg(firmware);
        Ok(qemu)
    }

    /// Runs `firmware` in counted time, and returns what it printed.
    pub fn run(&self, firmware: &Path) -> Result<String> {
        let mut qemu = self.qemu(firmware)?;
        qemu.args(COUNTED_TIME.split(' ')).stdin(Stdio::null());
        finish(qemu, firmware)
    }

    /// Runs `firmware` with its simulator calls answered by the program `server`.
    pub fn run_with_simulator(&self, firmware: &Path, server: &Path) -> Result<String> {
        let mut qemu = self.qemu(firmware)?;
        let complaints = firmware.with_extension("server.log");
        let mut server = command(server);
        server.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(File::create(&complaints)?);
        let mut server = server.spawn()?;
        let (replies, requests) =
            server.stdout.take().zip(server.stdin.take()).context("no pipes")?;
        qemu.stdin(replies).stdout(requests);
        let output = finish(qemu, firmware);
        let status = server.wait()?;
        let complaints = paths::read(&complaints)?;
        let output = output.map_err(|error| anyhow!("{error}\n{complaints}"))?;
        ensure!(status.success(), "{}: {complaints}", firmware.display());
        Ok(output)
    }
}

fn finish(mut qemu: Command, firmware: &Path) -> Result<String> {
    let log = firmware.with_extension("log");
    let failure = qemu::wait(qemu.stderr(File::create(&log)?).spawn()?)?;
    let output = paths::read(&log)?;
    if let Some(failure) = failure {
        let last: Vec<_> = output.lines().rev().take(4).collect();
        let last: Vec<_> = last.into_iter().rev().collect();
        bail!("{}: {failure}, after\n{}", firmware.display(), last.join("\n"));
    }
    Ok(output)
}
