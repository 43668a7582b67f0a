//! The ports' bus loop and `vfd_spin.h`, on a Cortex-M0+ whose cycles are counted.
//!
//! The emulator gives the cycle of each edge, so one program can be judged at any clock speed.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use vfd_sim::{Module, Pin, Readings, Sim, Wiring};

use crate::process::{self, Run, command};
use crate::{packages, paths, targets};

const MHZ: u64 = 1_000_000;
const SECOND_NS: u64 = 1_000_000_000;
const LAST_GPIO: u64 = 29;
/// No Cortex-M0+ runs this fast, so the code between the waits cannot make up for a short one.
const FASTEST_HZ: u64 = 1900 * MHZ;

/// Runs every check of this file.
pub fn check() -> Result<()> {
    let directory = install_emulator()?;
    check_waits(&build(&directory, "wait")?)?;
    check_buses(&build(&directory, "print")?)
}

fn install_emulator() -> Result<PathBuf> {
    // Node from other sources has npm within it, and conflicts with Debian's.
    if !process::exists("npm") {
        packages::install(&["npm"])?;
    }
    let directory = paths::output("true-time")?;
    for file in ["package.json", "package-lock.json", "run.mjs"] {
        paths::write(&directory.join(file), paths::read(&paths::fixture("true_time").join(file))?)?;
    }
    let mut npm = command("npm");
    npm.args(["ci", "--ignore-scripts", "--no-audit"]).current_dir(&directory).read()?;
    Ok(directory)
}

fn build(directory: &Path, entry: &str) -> Result<PathBuf> {
    let target = targets::named("cortex-m0")?;
    let program = directory.join(entry);
    let mut gcc = target.compiler();
    gcc.args(["-O2", "-Iinclude", "-Iports/common", "-Ixtask/fixtures/true_time"]);
    gcc.args(["", "_gpio", "_parallel"].map(|part| format!("ports/common/vfd_port{part}.c")));
    gcc.arg(paths::fixture("true_time/firmware.c")).arg(target.archive()?);
    gcc.args(["-nostartfiles", "--specs=nano.specs", "-Wl,--gc-sections,-Ttext=0x20000000"]);
    gcc.arg(format!("-Wl,--entry={entry}")).arg("-o").arg(&program).read()?;
    Ok(program)
}

struct Edge {
    cycle: u64,
    gpio: u64,
    level: u64,
}

fn run(program: &Path, arguments: &[u64]) -> Result<Vec<Edge>> {
    let mut node = command("node");
    node.arg(program.with_file_name("run.mjs")).arg(program);
    let output = node.args(arguments.iter().map(u64::to_string)).read()?;
    let parse = |line: &str| {
        let numbers = line.split(' ').map(str::parse).collect::<Result<Vec<u64>, _>>().ok()?;
        let [cycle, gpio, level] = numbers[..] else { return None };
        Some(Edge { cycle, gpio, level })
    };
    output.lines().map(|line| parse(line).with_context(|| format!("not an edge: {line}"))).collect()
}

fn check_waits(program: &Path) -> Result<()> {
    for (hz, ns) in [
        (32_768, u32::MAX.into()),
        (8 * MHZ, 270_000_000),
        (48 * MHZ, 65_536),
        (125 * MHZ, 2_400_000),
        (133 * MHZ, 230),
        (FASTEST_HZ, 65_535),
    ] {
        let edges = run(program, &[hz, ns])?;
        let [rise, fall] = &edges[..] else { anyhow::bail!("a wait made {} edges", edges.len()) };
        let waited_ns = (fall.cycle - rise.cycle) * SECOND_NS / hz;
        ensure!(waited_ns >= ns, "at {hz} Hz, a wait of {ns} ns took {waited_ns}");
        println!("at {hz} Hz, a wait of {ns} ns took {waited_ns}");
    }
    Ok(())
}

#[derive(Clone, Copy, Debug)]
struct Case {
    wiring: Wiring,
    /// What the firmware is told.
    hz: u64,
    /// The GPIOs run the other way, so that the data lines are written one by one.
    is_reversed: bool,
}

fn check_buses(program: &Path) -> Result<()> {
    use Wiring::{I80Bit4, I80Bit8, M68Bit4, M68Bit8, Serial};
    let mut cases = Vec::new();
    for wiring in [M68Bit4, M68Bit8, I80Bit4, I80Bit8, Serial] {
        for (hz, is_reversed) in [(MHZ, true), (125 * MHZ, false), (FASTEST_HZ, false)] {
            cases.push(Case { wiring, hz, is_reversed });
        }
    }
    cases.push(Case { wiring: M68Bit4, hz: FASTEST_HZ, is_reversed: true });
    for case in &cases {
        case.judge(&case.run(program)?, case.hz).with_context(|| format!("{case:?}"))?;
    }
    println!("{} runs kept every time of the datasheet", cases.len());

    let misled = Case { wiring: M68Bit4, hz: FASTEST_HZ, is_reversed: false };
    let verdict = misled.judge(&misled.run(program)?, misled.hz * 5 / 4);
    ensure!(verdict.is_err(), "a clock a quarter faster than the firmware knows went unnoticed");
    Ok(())
}

impl Case {
    /// To emulate the wait for power-up takes seconds at any but the slowest clock.
    fn skips_power_up(self) -> bool {
        self.hz > MHZ
    }

    fn pins(self) -> u64 {
        let bits = |pins: &[Pin]| pins.iter().map(|&pin| 1 << pin as u8).sum::<u64>();
        match self.wiring {
            Wiring::M68Bit4 => 0xF0 | bits(&[Pin::Rs, Pin::Rw, Pin::E]),
            Wiring::M68Bit8 => 0xFF | bits(&[Pin::Rs, Pin::Rw, Pin::E]),
            Wiring::I80Bit4 => 0xF0 | bits(&[Pin::Rs, Pin::Rd, Pin::Wr]),
            Wiring::I80Bit8 => 0xFF | bits(&[Pin::Rs, Pin::Rd, Pin::Wr]),
            _ => bits(&[Pin::Stb, Pin::Sck, Pin::Sio]),
        }
    }

    fn run(self, program: &Path) -> Result<Vec<Edge>> {
        run(program, &[self.hz, self.pins(), self.is_reversed.into(), self.skips_power_up().into()])
    }

    fn judge(self, edges: &[Edge], true_hz: u64) -> Result<()> {
        let start_ns = if self.skips_power_up() { SECOND_NS } else { 0 };
        let mut trace = String::new();
        for Edge { cycle, gpio, level } in edges {
            let pin = if self.is_reversed { LAST_GPIO - gpio } else { *gpio };
            writeln!(trace, "{} {pin} {level}", start_ns + cycle * SECOND_NS / true_hz)?;
        }
        for readings in [Readings::default(), Readings::opposite()] {
            let mut sim = Sim::new(Module::FUTABA_M202MD33AA, self.wiring)?;
            sim.readings = readings;
            sim.replay(&trace)?;
            sim.check_no_violations().map_err(|list| anyhow!(list))?;
            let shown = sim.check_text("Every edge is judged\nat its time: 21.5°C");
            shown.map_err(|mismatch| anyhow!("{mismatch}"))?;
        }
        Ok(())
    }
}
