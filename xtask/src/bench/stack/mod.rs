//! The most stack that each exported function can use, from its call graph and frame sizes.

mod frame;
mod llvm;

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};

use super::table::{Table, against};
use super::uno::Uno;
use super::{PROCESSORS, on_each_processor, size};
use crate::cmake::Project;
use crate::disassembly::{self, Function};
use crate::process::Run;
use crate::targets::Target;
use crate::{elf, paths};
use frame::{Machine, Transfer};

const CORTEX_M0_TARGET: u64 = 160;
/// The functions that get a row of their own.
const COMMON: [&str; 6] = [
    "vfd_init",
    "vfd_write",
    "vfd_print",
    "vfd_screen_print",
    "vfd_screen_flush",
    "vfd_poller_poll",
];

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

/// The bytes for each exported function. Its deepest chain goes to `target/bench/<target>/stack.txt`.
pub fn depths(target: &Target) -> Result<BTreeMap<String, u64>> {
    crate::packages::install(&target.packages())?;
    let name = format!("llvm-{}", target.name);
    let built = Project::new(&name, &paths::source("bench/llvm"), target)?.build("driver")?;
    let elf = paths::output(format!("bench/{}", target.name))?.join("stack.elf");
    let mut gcc = size::linker(target);
    gcc.arg("bench/size.c").arg(built.join("driver.o")).args(["-lgcc", "-o"]).arg(&elf).read()?;

    let symbols = elf::functions(&elf)?;
    let mut graph = Graph {
        machine: Machine::of(target.name),
        functions: disassembly::functions(target.toolchain, &elf)?,
        indirect: BTreeMap::new(),
        chains: BTreeMap::new(),
    };
    for (caller, callees) in llvm::indirect_callees(&paths::read(&built.join("driver.ll"))?)? {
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
    if graph.machine == Machine::Avr {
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
    let measured = on_each_processor(depths)?;
    let mut table = Table::by_processor("stack", "Stack, bytes");
    for name in COMMON {
        table
            .push_labelled(&format!("`{name}`"), measured.iter().map(|of| against(of[name], None)));
    }
    let deepest = PROCESSORS.iter().zip(&measured).map(|(&(processor, _), depths)| {
        let most = depths.values().copied().max().unwrap_or_default();
        against(most, (processor == "cortex-m0").then_some(CORTEX_M0_TARGET))
    });
    table.push_labelled("The deepest of all calls", deepest);
    Ok(vec![table])
}
