//! Replaying traces, as a library and as a program.

use crate::host::{Host, scratch};
use std::process::Command;
use vfd_sim::{Module, Rule, Sim, Wiring};

/// Serial frames that show "Hi", with `step` nanoseconds between edges.
fn trace(step: u64) -> String {
    let mut edges = Vec::new();
    for frame in [0xF838u16, 0xF80C, 0xFA48, 0xFA69] {
        edges.push(("STB", 0));
        for bit in (0..16).rev() {
            edges.extend([("sck", 0), ("15", frame >> bit & 1), ("SCK", 1)]);
        }
        edges.push(("STB", 1));
    }
    let lines = (200..).zip(edges);
    lines.map(|(at, (pin, level))| format!("{} {pin} {level}\n", at * step)).collect()
}

#[test]
fn a_trace_is_judged_with_or_without_its_times() {
    for wiring in [Wiring::Serial, Wiring::SpiChipSelect] {
        for (step, ignore_timing, passes) in
            [(500, false, true), (1, false, false), (0, true, true)]
        {
            let mut sim = Sim::new(Module::SURE_DE_VM13111, wiring).unwrap();
            sim.options.ignore_timing = ignore_timing;
            assert_eq!(sim.replay(&format!("# a comment\r\n\n{}", trace(step))), Ok(200));
            assert_eq!(sim.violations().is_empty(), passes);
            assert_eq!(sim.check_text("Hi").is_ok(), passes);
        }
    }
}

#[test]
fn z_releases_a_line_until_its_next_level() {
    let mut sim = Sim::new(Module::GENERIC_PT6314, Wiring::M68Bit4).unwrap();
    sim.replay("0 RS 0\n0 RW 1\n0 DB7 0\n0 DB7 z\n200000 E 1").unwrap();
    sim.assert_no_violations();
    sim.replay("200100 DB7 0\n200100 STB 0").unwrap();
    assert_eq!(sim.rules_broken()[..2], [Rule::Contention, Rule::NotWired]);
}

#[test]
fn a_bad_trace_names_its_line_and_changes_nothing() {
    for (line, reason) in [
        ("9 E", "expected <ns> <pin> <0|1>"),
        ("9.5 E 1", "`9.5` is not a whole number"),
        ("4 E 0", "time runs backwards"),
        ("9 17 1", "`17` is not one of DB0"),
        ("9 E 2", "`2` is not 0, 1 or z"),
    ] {
        let mut sim = Sim::new(Module::GENERIC_PT6314, Wiring::M68Bit4).unwrap();
        let error = sim.replay(&format!("5 E 1\n{line}")).unwrap_err().to_string();
        assert!(error.starts_with(&format!("line 2: {reason}")), "{error}");
        assert_eq!((sim.now_ns(), sim.counts().strobes), (0, 0));
    }
}

#[test]
fn the_program_prints_the_text_and_its_status_is_the_verdict() {
    for (trace, arguments, status, said) in [
        (trace(500), "generic-pt6314 serial --size 2x1 --expect Hi", 0, "Hi\n"),
        (trace(500), "generic-pt6314 serial --expect Ho", 1, "differs at column 1"),
        (trace(1), "generic-pt6314 serial", 1, "tSTBS"),
        (trace(1), "generic-pt6314 serial --ignore-timing --expect Hi\\n", 0, "Hi"),
        (trace(500), "generic-hd44780 serial", 2, "does not have this bus"),
        (trace(1_500_000), "noritake-cu16024-ux3j serial --rom international --expect Hi", 0, "Hi"),
        (trace(500), "noritake-cu40045-uw1j serial", 2, "does not have this bus"),
        (trace(500), "generic-pt6314 serial --rom a02", 2, "ascii, international, cyrillic"),
        (trace(500), "pt9999 serial", 2, "choose from newhaven-m0220md"),
        (trace(500), "generic-pt6314 serial --size 20", 2, "such as 20x2"),
        (String::new(), "generic-pt6314 serial", 2, "no edges"),
    ] {
        let path = scratch("trace.txt");
        std::fs::write(&path, trace).unwrap();
        let mut program = Command::new(env!("CARGO_BIN_EXE_vfd-replay"));
        let output = program.args(arguments.split(' ')).arg(path).output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{arguments}: {text}");
        assert!(text.contains(said), "{arguments}: {text}");
    }
}
