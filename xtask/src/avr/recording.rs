//! What the runner saw, and the simulator's verdict on it.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use crate::paths;
use crate::process::{Run, command};

/// One run of some firmware.
#[derive(Default)]
pub struct Recording {
    pub elf: PathBuf,
    /// Lines of `<ns> <pin> <level>`, with everything else as comments.
    pub trace: String,
    pub jobs: Vec<Job>,
    pub spi: Vec<u8>,
    /// The bytes that the expander took.
    pub twi: Vec<u8>,
    pub uart: Vec<u8>,
}

/// What ran between `JOB_START` and `JOB_STOP`.
pub struct Job {
    pub number: u64,
    pub cycles: u64,
    /// The most cycles in a row with interrupts off.
    pub masked_cycles: u64,
    /// The address of the instruction that switched them off.
    pub masked_from: u64,
    /// How far the stack grew.
    pub stack_bytes: u64,
    /// The cycles at each address, and how often it ran.
    pub profile: BTreeMap<u64, (u64, u64)>,
    /// The length of the trace when it stopped.
    trace_length: usize,
}

impl Recording {
    pub(super) fn parse(elf: &Path, output: &str) -> Result<Self> {
        let mut recording = Self { elf: elf.into(), ..Self::default() };
        let mut profile = BTreeMap::new();
        // simavr's loader has its say on the same stream.
        for line in output.lines().filter(|line| !line.starts_with("Loaded ")) {
            if let Some(comment) = line.strip_prefix("# ") {
                let (kind, numbers) = comment.split_once(' ').unwrap_or_default();
                let numbers: Result<Vec<u64>, _> = numbers.split(' ').map(str::parse).collect();
                match (kind, &numbers?[..]) {
                    ("spi", &[_, byte]) => recording.spi.push(byte.try_into()?),
                    ("twi", &[_, _, byte]) => recording.twi.push(byte.try_into()?),
                    ("uart", &[_, byte]) => recording.uart.push(byte.try_into()?),
                    ("at", &[address, cycles, runs]) => {
                        profile.insert(address, (cycles, runs));
                        continue;
                    }
                    ("job", &[number, cycles, masked_cycles, masked_from, stack_bytes]) => {
                        recording.jobs.push(Job {
                            number,
                            cycles,
                            masked_cycles,
                            masked_from,
                            stack_bytes,
                            profile: std::mem::take(&mut profile),
                            trace_length: recording.trace.len(),
                        });
                    }
                    _ => bail!("the runner printed `{line}`"),
                }
            }
            recording.trace.extend([line, "\n"]);
        }
        Ok(recording)
    }

    /// The first job with this number.
    pub fn job(&self, number: u64) -> Result<&Job> {
        let job = self.jobs.iter().find(|job| job.number == number);
        job.with_context(|| format!("{} never ran job {number}", self.elf.display()))
    }

    /// The trace up to the end of a job.
    pub fn trace_until(&self, job: &Job) -> &str {
        &self.trace[..job.trace_length]
    }

    /// Replays the trace, to the end of `until` if that is given, and returns the visible text.
    /// `arguments` are `vfd-replay`'s, such as a module, a wiring and `--expect=TEXT`. It fails if
    /// a rule is broken or the text is wrong.
    pub fn replay(&self, until: Option<&Job>, arguments: &[&str]) -> Result<String> {
        let path = self.elf.with_extension("trace");
        paths::write(&path, until.map_or(&self.trace[..], |job| self.trace_until(job)))?;
        let mut replay = command("cargo");
        replay.args(["run", "--locked", "--quiet", "--package=vfd-sim", "--"]);
        replay.args(arguments).arg(path).read()
    }
}

impl Job {
    /// Its time at 16 MHz, rounded up.
    pub fn microseconds(&self) -> u64 {
        self.cycles.div_ceil(16)
    }
}
