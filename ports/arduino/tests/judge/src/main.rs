//! Plays the trace of a test sketch to simulated modules, and obeys the orders that the sketch
//! wrote to its UART in between. Pins in the trace have the chip's names, such as `B4`.
//!
//! Each order is a line: the number of the sketch's line, and then one of these.
//!
//! | Order | Meaning |
//! |---|---|
//! | `plug MODULE 20x2 WIRING RS=B4...` | Switches a module on, and looks at it. Its size may be `own` |
//! | `look N` | Looks at the Nth module instead |
//! | `unplug` | Takes all the modules away |
//! | `pass`, `fail` | The sketch made a check of its own |
//! | `level X3 1` | Expects one of the chip's pins to have this level |
//! | `forget` | Empties the log of bytes sent |
//! | Any other | A check: see [`checks`] |

mod checks;

use std::collections::BTreeMap;

use anyhow::{Context, Result, anyhow, bail, ensure};
use vfd_sim::{Module, Readings, Sim, Wiring};

struct Display {
    sim: Sim,
    plugged_ns: u64,
    /// The module's pin that each of the chip's goes to.
    wires: BTreeMap<String, String>,
}

impl Display {
    fn new(description: &str, readings: Readings, plugged_ns: u64) -> Result<Self> {
        let [module, size, wiring, wires @ ..] = &description.split(' ').collect::<Vec<_>>()[..]
        else {
            bail!("expected a module, a size and a wiring");
        };
        let module = Module::ALL.iter().find(|(name, _)| name == module).context("no module")?.1;
        let wiring =
            Wiring::ALL.into_iter().find(|it| it.name() == *wiring).context("no wiring")?;
        let module = match size.split_once('x') {
            Some((columns, rows)) => module.with_size(columns.parse()?, rows.parse()?),
            None if *size == "own" => module,
            None => bail!("no size"),
        };
        let mut sim = Sim::new(module, wiring)?;
        sim.readings = readings;
        let wires = wires.iter().map(|wire| {
            let (pin, source) = wire.split_once('=').context("no wire")?;
            Ok((source.into(), pin.into()))
        });
        Ok(Self { sim, plugged_ns, wires: wires.collect::<Result<_>>()? })
    }

    fn edge(&mut self, time_ns: u64, source: &str, level: &str) -> Result<()> {
        if let Some(pin) = self.wires.get(source) {
            self.sim.replay(&format!("{} {pin} {level}", time_ns - self.plugged_ns))?;
        }
        Ok(())
    }
}

#[derive(Default)]
struct Judge {
    readings: Readings,
    displays: Vec<Display>,
    looked_at: usize,
    /// The last level of each of the chip's pins.
    levels: BTreeMap<String, String>,
    checks: usize,
}

impl Judge {
    fn play(&mut self, trace: &str) -> Result<()> {
        let mut order = Vec::new();
        for line in trace.lines() {
            match line.split(' ').collect::<Vec<_>>()[..] {
                ["#", "uart", time_ns, "10"] => {
                    let text = String::from_utf8(std::mem::take(&mut order))?;
                    let (number, text) = text.split_once(' ').context("no line number")?;
                    let outcome = self.obey(text, time_ns.parse()?);
                    outcome.with_context(|| format!("line {number}: {text}"))?;
                }
                ["#", "uart", _, byte] => order.push(byte.parse()?),
                ["#", ..] => {}
                [time_ns, source, level] => {
                    self.levels.insert(source.into(), level.into());
                    for display in &mut self.displays {
                        display.edge(time_ns.parse()?, source, level)?;
                    }
                }
                _ => bail!("the trace has the line `{line}`"),
            }
        }
        ensure!(self.checks > 0 && self.displays.is_empty(), "the sketch did not finish");
        Ok(())
    }

    fn obey(&mut self, order: &str, now_ns: u64) -> Result<()> {
        for display in &self.displays {
            display.sim.check_no_violations().map_err(|violations| anyhow!(violations))?;
        }
        let (verb, rest) = order.split_once(' ').unwrap_or((order, ""));
        match verb {
            "plug" => {
                let mut display = Display::new(rest, self.readings, now_ns)?;
                for (source, level) in self.levels.iter().filter(|(_, level)| *level != "z") {
                    display.edge(now_ns, source, level)?;
                }
                self.looked_at = self.displays.len();
                self.displays.push(display);
            }
            "look" => self.looked_at = rest.parse()?,
            "unplug" => self.displays.clear(),
            "pass" => self.checks += 1,
            "fail" => bail!("the sketch's own check failed"),
            "level" => {
                let (pin, level) = rest.split_once(' ').context("no level")?;
                let found = self.levels.get(pin);
                ensure!(found.is_some_and(|found| found == level), "found {found:?}");
                self.checks += 1;
            }
            "forget" => self.sim()?.clear_log(),
            _ => {
                checks::check(self.sim()?, verb, rest)?;
                self.checks += 1;
            }
        }
        Ok(())
    }

    fn sim(&mut self) -> Result<&mut Sim> {
        Ok(&mut self.displays.get_mut(self.looked_at).context("no such module")?.sim)
    }
}

fn main() -> Result<()> {
    let path = std::env::args().nth(1).context("usage: arduino-judge TRACE")?;
    let trace = std::fs::read_to_string(&path).with_context(|| format!("reading {path}"))?;
    let mut usual = Judge::default();
    usual.play(&trace)?;
    let mut opposite = Judge { readings: Readings::opposite(), ..Judge::default() };
    opposite.play(&trace).context("under the opposite readings")?;
    println!("{} checks", usual.checks);
    Ok(())
}
