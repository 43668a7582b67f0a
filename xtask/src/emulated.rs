//! Builds firmware for the examples' boards, runs it in QEMU, and gives its trace to the simulator.

use std::collections::{HashMap, HashSet};
use std::fs::File;
use std::path::Path;
use std::process::Stdio;

use anyhow::{Context, Result, anyhow, bail, ensure};
use vfd_sim::{Module, Readings, Sim, Wiring};

use crate::cmake::Project;
use crate::targets::{self, Target};
use crate::{paths, qemu};

/// A machine of `c_examples/bare_metal/board`.
pub struct Board {
    /// The name of its toolchain file, and of its target.
    pub name: &'static str,
    architecture: &'static str,
    machine: &'static str,
}

/// A true Cortex-M0, on which any later instruction or unaligned access is a fault.
pub const CORTEX_M0: Board = Board { name: "cortex-m0", architecture: "arm", machine: "microbit" };
/// A Cortex-M3.
pub const CORTEX_M3: Board =
    Board { name: "cortex-m3", architecture: "arm", machine: "mps2-an385" };
/// RV32.
pub const RV32: Board =
    Board { name: "rv32imc", architecture: "riscv32", machine: "virt -bios none -rtc clock=vm" };

/// QEMU options under which time follows the instruction count, so that a loaded host changes
/// nothing. At 128 ns an instruction, every board's timer can aim at any one of them.
pub const COUNTED_TIME: &str = "-icount shift=7,sleep=off";

impl Board {
    /// The project in `source`, configured from this board's toolchain file alone.
    pub fn project(&self, name: &str, source: &Path) -> Result<Project> {
        // The target's name only makes builds for one processor take turns.
        let target = Target { name: targets::named(self.name)?.name, ..targets::HOST };
        let mut project = Project::new(&format!("{name}-{}", self.name), source, &target)?;
        let toolchain = format!("c_examples/bare_metal/board/{}.cmake", self.name);
        project.define("CMAKE_TOOLCHAIN_FILE", paths::source(toolchain));
        Ok(project)
    }

    /// Runs `firmware` until it exits, and judges its trace, which stays beside it.
    pub fn run(&self, firmware: &Path, options: &str) -> Result<Outcome> {
        let directory = firmware.parent().context("a file has a directory")?;
        let (trace, log) = (directory.join("trace.txt"), directory.join("qemu.log"));
        paths::write(&trace, "")?;
        let mut qemu = qemu::command(self.architecture)?;
        qemu.current_dir(directory).arg("-M").args(self.machine.split(' '));
        qemu.args(options.split(' ')).args(["-display", "none", "-kernel"]).arg(firmware);
        qemu.args(["-chardev", "file,id=trace,path=trace.txt"]);
        qemu.args(["-semihosting-config", "enable=on,chardev=trace"]);
        let ending = qemu::wait(qemu.stdin(Stdio::null()).stderr(File::create(&log)?).spawn()?)?;
        let text = paths::read(&trace)?;
        if let Some(ending) = ending {
            let last = text.lines().last().unwrap_or_default();
            bail!("{}: {ending}, after `{last}`\n{}", firmware.display(), paths::read(&log)?);
        }
        Outcome::of(&text).with_context(|| trace.display().to_string())
    }
}

/// What a trace did to a Futaba M202MD33AA on a 4-bit M68 bus.
pub struct Outcome {
    /// The module at the end of the trace.
    pub sim: Sim,
    /// For each comment in the trace: how often it came, and how often between a byte's nibbles.
    notes: HashMap<String, (usize, usize)>,
}

impl Outcome {
    /// Fails on any violation, under either reading of the datasheets, and on a comment
    /// `expect A or B` unless the display shows one of those just then.
    pub fn of(trace: &str) -> Result<Self> {
        Self::read_as(trace, Readings::opposite())?;
        Self::read_as(trace, Readings::default())
    }

    fn read_as(trace: &str, readings: Readings) -> Result<Self> {
        let mut sim = Sim::new(Module::FUTABA_M202MD33AA, Wiring::M68Bit4)?;
        sim.readings = readings;
        let mut notes = HashMap::<_, (usize, usize)>::new();
        // Comparing text is slow, and a sweep asks the same of the same picture thousands of times.
        let mut compared = HashSet::new();
        for (number, line) in (1..).zip(trace.lines()) {
            let Some(note) = line.strip_prefix("# ") else {
                sim.replay(line).with_context(|| format!("line {number}"))?;
                continue;
            };
            if let Some(choices) = note.strip_prefix("expect ")
                && compared.insert((choices, sim.row_codes(0), sim.row_codes(1)))
            {
                let is_shown = choices.split(" or ").any(|text| sim.check_text(text).is_ok());
                ensure!(is_shown, "line {number}: expected {choices}, but found\n{}", sim.text());
            }
            let (total, mid_byte) = notes.entry(note.to_owned()).or_default();
            *total += 1;
            *mid_byte += usize::from(sim.is_between_nibbles());
        }
        sim.check_no_violations().map_err(|list| anyhow!(list))?;
        ensure!(!sim.is_between_nibbles(), "the trace ends in the middle of a byte");
        Ok(Self { sim, notes })
    }

    /// Checks the last picture.
    pub fn expect_text(&self, text: &str) -> Result<()> {
        self.sim.check_text(text).map_err(|mismatch| anyhow!("{mismatch}"))
    }

    /// Checks that `note` came at least `least` times, and returns how often.
    pub fn expect_note(&self, note: &str, least: usize) -> Result<usize> {
        let (count, _) = self.notes.get(note).copied().unwrap_or_default();
        ensure!(count >= least, "`{note}` came {count} times, not {least} or more");
        Ok(count)
    }

    /// Likewise, counting only the times when the module had half of a byte.
    pub fn expect_note_mid_byte(&self, note: &str, least: usize) -> Result<usize> {
        let (_, count) = self.notes.get(note).copied().unwrap_or_default();
        ensure!(count >= least, "`{note}` came {count} times in mid-byte, not {least} or more");
        Ok(count)
    }

    /// Checks that the firmware's `sweep_interrupt` did hit the library, and says how often.
    pub fn expect_sweep(&self) -> Result<String> {
        let drawing = self.expect_note("hit drawing", 50)?;
        let flush = self.expect_note("hit flush", 200)?;
        Ok(format!("the sweep hit a drawing call {drawing} times and a flush {flush} times"))
    }
}
