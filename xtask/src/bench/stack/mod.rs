//! The most stack that each exported function can use, from its call graph and frame sizes.

mod frame;
mod llvm;

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};

use super::table::{Table, grouped};
use super::uno::Uno;
use super::{on_each_processor, size};
use crate::cmake::Project;
use crate::disassembly::{self, Function};
use crate::process::Run;
use crate::targets::Target;
use crate::{elf, paths};
use frame::{Machine, Transfer};

/// The functions that get a row of their own.
const COMMON: [&str; 6] = [
    "vfd_init",
    "vfd_write",
    "vfd_print",
    "vfd_screen_print",
    "vfd_screen_flush",
    "vfd_poller_poll",
];
/// Those that get another, for firmware on the byte transport.
const MINIMAL: [&str; 2] = ["vfd_init", "vfd_write"];

/// What is linked, and so what a call through a pointer can reach.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Firmware {
    /// The whole library.
    Everything,
    /// What the minimal program on the byte transport uses.
    MinimalOnBytes,
}

/// The deepest chain of calls from a function: each one's index, and the bytes that it adds.
type Chain = Vec<(usize, u64)>;

fn depth(chain: &Chain) -> u64 {
    chain.iter().map(|(_, bytes)| bytes).sum()
}

struct Graph {
    machine: Machine,
    functions: Vec<Function>,
    /// For each function that LLVM compiled, those that it may call through a pointer.
    indirect: BTreeMap<usize, Vec<usize>>,
    chains: BTreeMap<usize, Chain>,
}

impl Graph {
    fn index_at(&self, address: u64) -> Result<usize> {
        let index = self.functions.iter().position(|function| function.contains(address));
        index.with_context(|| format!("no function is at {address:#x}"))
    }

    fn transfers(&self, caller: usize) -> Result<Vec<(Transfer, usize)>> {
        let function = &self.functions[caller];
        let pointed_to = self.indirect.get(&caller).into_iter().flatten();
        let mut transfers: Vec<_> = pointed_to.map(|&callee| (Transfer::Call, callee)).collect();
        for (transfer, to) in function.instructions.iter().filter_map(|i| self.machine.transfer(i))
        {
            if !function.contains(to) || (transfer, to) == (Transfer::Call, function.address) {
                transfers.push((transfer, self.index_at(to)?));
            }
        }
        if !self.indirect.contains_key(&caller) && self.machine.falls_through(function) {
            transfers.push((Transfer::Jump, caller + 1));
        }
        Ok(transfers)
    }

    /// `path` holds the callers so far, and how each passed control on.
    fn chain(&mut self, index: usize, path: &mut Vec<(usize, Transfer)>) -> Result<Chain> {
        if let Some(chain) = self.chains.get(&index) {
            return Ok(chain.clone());
        }
        if let Some(start) = path.iter().position(|&(caller, _)| caller == index) {
            // A loop between two labels of one assembly routine is no recursion.
            let is_loop = path[start..].iter().all(|&(_, transfer)| transfer == Transfer::Jump);
            ensure!(is_loop, "{} may call itself", self.functions[index].name);
            return Ok(Chain::new());
        }

        let transfers = self.transfers(index)?;
        let mut frame = self.machine.frame(&self.functions[index])?;
        for &(_, shared) in transfers.iter().filter(|(how, _)| *how == Transfer::Outlined) {
            frame += self.machine.frame(&self.functions[shared])?;
        }
        let mut deepest = vec![(index, frame)];
        for (transfer, callee) in transfers {
            let is_compiled = [index, callee].iter().all(|i| self.indirect.contains_key(i));
            let held = match transfer {
                Transfer::Outlined => continue,
                Transfer::Call => frame + self.machine.return_address_bytes(),
                // A tail call comes after the epilogue.
                Transfer::Jump if is_compiled => 0,
                Transfer::Jump => frame,
            };
            path.push((index, transfer));
            let chain = [vec![(index, held)], self.chain(callee, path)?].concat();
            path.pop();
            if depth(&chain) > depth(&deepest) {
                deepest = chain;
            }
        }
        // Within a loop the answer depends on where it was entered.
        if self.indirect.contains_key(&index) {
            self.chains.insert(index, deepest.clone());
        }
        Ok(deepest)
    }
}

/// The bytes for each exported function. Its deepest chain goes to `target/bench/<target>/`, in
/// `stack.txt` or `stack-bytes.txt`.
pub fn depths(target: &Target, firmware: Firmware) -> Result<BTreeMap<String, u64>> {
    crate::packages::install(&target.packages())?;
    let name = format!("llvm-{}", target.name);
    let built = Project::new(&name, &paths::source("bench/llvm"), target)?.build("driver")?;
    let (file, flags): (_, &[&str]) = match firmware {
        Firmware::Everything => ("stack.elf", &[]),
        Firmware::MinimalOnBytes => {
            ("stack-bytes.elf", &["-DHOST", "-DBYTES", "-DDEVICE", "-Wl,--gc-sections"])
        }
    };
    let elf = paths::output(format!("bench/{}", target.name))?.join(file);
    let mut gcc = size::linker(target);
    gcc.args(flags).arg("bench/size.c").arg(built.join("driver.o"));
    gcc.args(["-lgcc", "-o"]).arg(&elf).read()?;

    let symbols = elf::functions(&elf)?;
    let mut graph = Graph {
        machine: Machine::of(target.name),
        functions: disassembly::functions(target.toolchain, &elf)?,
        indirect: BTreeMap::new(),
        chains: BTreeMap::new(),
    };
    let mut calls = llvm::indirect_callees(&paths::read(&built.join("driver.ll"))?)?;
    if firmware != Firmware::Everything {
        calls.retain(|caller, callees| {
            callees.retain(|callee| symbols.contains_key(callee));
            symbols.contains_key(caller)
        });
    }
    for (caller, callees) in calls {
        let index_of = |name: &String| {
            graph.index_at(symbols.get(name).with_context(|| format!("{name} is not linked"))?.0)
        };
        let (caller, callees) =
            (index_of(&caller)?, callees.iter().map(index_of).collect::<Result<_>>()?);
        graph.indirect.insert(caller, callees);
    }
    let reaches_a_bus = graph.indirect.values().any(|callees| !callees.is_empty());
    ensure!(reaches_a_bus, "no indirect call was resolved, yet every bus is called by pointer");

    let mut reports = Vec::new();
    for (name, &(address, _)) in symbols.iter().filter(|(_, (_, is_exported))| *is_exported) {
        let chain = graph.chain(graph.index_at(address)?, &mut Vec::new())?;
        let link = |&(index, bytes): &(usize, u64)| {
            format!("  {bytes:4}  {}\n", graph.functions[index].name)
        };
        let bytes = depth(&chain) + graph.machine.return_address_bytes();
        reports.push((bytes, name, chain.iter().map(link).collect::<String>()));
    }
    reports.sort_by(|a, b| b.cmp(a));
    let text = reports.iter().map(|(bytes, name, chain)| format!("{name}: {bytes}\n{chain}"));
    paths::write(&elf.with_extension("txt"), text.collect::<String>())?;
    let depths = reports.into_iter().map(|(bytes, name, _)| (name.clone(), bytes)).collect();
    if graph.machine == Machine::Avr && firmware == Firmware::Everything {
        check_against_runs(&depths)?;
    }
    Ok(depths)
}

/// Fails if a call on a simulated Uno goes deeper than its bound, which would disprove the analysis.
fn check_against_runs(depths: &BTreeMap<String, u64>) -> Result<()> {
    // `burst_write` takes only its return address.
    const CALLBACK_BYTES: u64 = 2;
    let uno = Uno::new()?;
    let text = uno.run("text-1", "text.c", &["SCREENS=1".into()])?;
    let cells = uno.run("cells-8", "cells.c", &["COLUMNS=8".into(), "ROWS=1".into()])?;
    for (name, job) in [
        ("vfd_print", text.job(1)?),
        ("vfd_screen_flush", cells.job(3)?),
        ("vfd_screen_refresh", cells.job(4)?),
    ] {
        let (used, bound) = (job.stack_bytes, depths[name] + CALLBACK_BYTES);
        ensure!(used <= bound, "{name} used {used} bytes of stack, over its bound of {bound}");
    }
    Ok(())
}

/// The deepest of all, and the common calls.
pub fn measure() -> Result<Vec<Table>> {
    let whole = on_each_processor(|target| depths(target, Firmware::Everything))?;
    let on_bytes = on_each_processor(|target| depths(target, Firmware::MinimalOnBytes))?;
    let mut table = Table::by_processor("stack", "Stack, bytes");
    for name in MINIMAL {
        let label = format!("`{name}`, with only the byte transport");
        table.push_labelled(&label, on_bytes.iter().map(|of| grouped(of[name])));
    }
    for name in COMMON {
        table.push_labelled(&format!("`{name}`"), whole.iter().map(|of| grouped(of[name])));
    }
    table.push_labelled("The deepest of all calls", whole.iter().map(|of| grouped(deepest(of))));
    Ok(vec![table])
}

/// The bytes of the function that needs most.
pub fn deepest(depths: &BTreeMap<String, u64>) -> u64 {
    depths.values().copied().max().unwrap_or_default()
}
