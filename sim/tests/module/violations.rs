//! Every rule fires, and each timing rule does so exactly one nanosecond short of its limit.

use crate::host::{powered, ready, set_data_direction, shift_out};
use std::collections::HashSet;
use vfd_sim::Wiring::{I80Bit8, M68Bit4, M68Bit8, Serial};
use vfd_sim::{Module, Pin, Rule, Rule::*, Sim, Wiring};

const M0220MD: Module = Module::NEWHAVEN_M0220MD;
const FUTABA: Module = Module::FUTABA_M202MD33AA;
const AV204A: Module = Module::MATRIX_ORBITAL_AV204A;

/// Steps with spaces between them: `E=1` writes, `DB7?` reads, `250` waits, `t` waits the time
/// under test and `t-40` that much less, `in` and `out` turn the data lines, `xFC` is shifted out.
fn run(sim: &mut Sim, script: &str, t: u32) {
    let pin = |name| Pin::from_name(name).unwrap();
    for step in script.split_whitespace() {
        if let Some((name, level)) = step.split_once('=') {
            sim.write_pin(pin(name), level == "1").unwrap();
        } else if let Some(name) = step.strip_suffix('?') {
            sim.read_pin(pin(name)).unwrap();
        } else if let Some(hex) = step.strip_prefix('x') {
            shift_out(sim, u8::from_str_radix(hex, 16).unwrap());
        } else if let Some(offset) = step.strip_prefix('t') {
            sim.delay_ns(t.saturating_add_signed(offset.parse().unwrap_or(0)));
        } else if let Ok(ns) = step.parse() {
            sim.delay_ns(ns);
        } else if sim.wiring() == Serial {
            sim.set_direction(Pin::Sio, step == "out").unwrap();
        } else {
            set_data_direction(sim, step == "out");
        }
    }
}

/// A script starts with RS low and 0x0C on the data lines. The limits are the datasheets'.
#[rustfmt::skip]
const TIMING: &[(Rule, &str, Module, Wiring, u32, &str)] = &[
    (ResetPulse, "tRSTL", M0220MD, M68Bit8, 500, "RST=0 t RST=1"),
    (ResetPulse, "tRSTL", AV204A, M68Bit8, 10_000, "RST=0 t RST=1"),
    (ResetRecovery, "tERSTD", M0220MD, M68Bit8, 100_000, "DB5=1 RST=0 500 RST=1 t-230 E=1 230 E=0"),
    (Busy, "BF", AV204A, M68Bit8, 1_800_000, "DB3=0 DB2=0 DB0=1 E=1 300 E=0 t-300 E=1 300 E=0"),
    (Busy, "BF", Module::GENERIC_HD44780, M68Bit8, 37_000, "E=1 300 E=0 t-300 E=1 300 E=0"),
    (M68Cycle, "tCYCE", M0220MD, M68Bit8, 500, "E=1 230 E=0 t-230 E=1"),
    (M68Cycle, "tCYCE", AV204A, M68Bit8, 666, "E=1 300 E=0 t-300 E=1"),
    (M68Cycle, "tCYCE", Module::GENERIC_NORITAKE_CUU, M68Bit8, 1000, "E=1 450 E=0 t-450 E=1"),
    (M68High, "PWEH", M0220MD, M68Bit8, 230, "E=1 t E=0"),
    (M68High, "PWEH", AV204A, M68Bit8, 300, "E=1 t E=0"),
    (M68High, "PWEH", Module::GENERIC_NORITAKE_CUU, M68Bit8, 450, "E=1 t E=0"),
    (M68Low, "PWEL", M0220MD, M68Bit8, 230, "E=1 500 E=0 t E=1"),
    (M68Low, "PWEL", AV204A, M68Bit8, 300, "E=1 500 E=0 t E=1"),
    (M68AddressSetup, "tAS", M0220MD, M68Bit8, 20, "RS=1 t E=1"),
    (M68AddressSetup, "tAS", M0220MD, M68Bit8, 20, "in RW=1 t E=1"),
    (M68AddressHold, "tAH", M0220MD, M68Bit8, 10, "E=1 230 E=0 t RS=1"),
    (M68DataSetup, "tDS", M0220MD, M68Bit8, 80, "E=1 230 DB0=1 t E=0"),
    (M68DataSetup, "tDS", AV204A, M68Bit8, 100, "E=1 300 DB0=1 t E=0"),
    (M68DataHold, "tDH", M0220MD, M68Bit8, 10, "E=1 230 E=0 t DB0=1"),
    (M68DataHold, "tDH", AV204A, M68Bit8, 17, "E=1 300 E=0 t DB0=1"),
    (M68ReadDelay, "tDD", M0220MD, M68Bit8, 160, "in RW=1 20 E=1 t DB7?"),
    (M68ReadDelay, "tDD", AV204A, M68Bit8, 167, "in RW=1 20 E=1 t DB7?"),
    (M68ReadRelease, "tDHR", M0220MD, M68Bit8, 5, "in RW=1 20 E=1 230 E=0 t out"),
    (M68ReadRelease, "tDHR", AV204A, M68Bit8, 20, "in RW=1 20 E=1 300 E=0 t out"),
    (I80WriteCycle, "tCYCWR", M0220MD, I80Bit8, 200, "WR=0 30 WR=1 t-30 WR=0"),
    (I80WriteCycle, "tCYCWR", FUTABA, I80Bit8, 166, "WR=0 30 WR=1 t-30 WR=0"),
    (I80WriteLow, "tWRL", M0220MD, I80Bit8, 30, "WR=0 t WR=1"),
    (I80WriteHigh, "tWRH", M0220MD, I80Bit8, 100, "WR=0 200 WR=1 t WR=0"),
    (I80ReadCycle, "tCYCRD", M0220MD, I80Bit8, 200, "in RD=0 70 RD=1 t-70 RD=0"),
    (I80ReadLow, "tRDL", M0220MD, I80Bit8, 70, "in RD=0 t RD=1"),
    (I80ReadHigh, "tRDH", M0220MD, I80Bit8, 100, "in RD=0 200 RD=1 t RD=0"),
    (I80RsSetup, "tRSS", M0220MD, I80Bit8, 10, "RS=1 t WR=0"),
    (I80RsHold, "tRSH", M0220MD, I80Bit8, 10, "WR=0 30 WR=1 t RS=1"),
    (I80DataSetup, "tDSi", M0220MD, I80Bit8, 30, "WR=0 30 DB0=1 t WR=1"),
    (I80DataHold, "tDHi", M0220MD, I80Bit8, 10, "WR=0 30 WR=1 t DB0=1"),
    (I80ReadDelay, "tDDi", M0220MD, I80Bit8, 70, "in RD=0 t DB7?"),
    (I80ReadRelease, "tDHRi", M0220MD, I80Bit8, 80, "in RD=0 70 RD=1 t out"),
    (StbSetup, "tSTBS", M0220MD, Serial, 100, "STB=0 t SCK=0"),
    (StbHold, "tSTBH", M0220MD, Serial, 500,
        "STB=0 100 xF8 SCK=0 250 SCK=1 250 SCK=0 250 SCK=1 250 SCK=0 250 SCK=1 250 SCK=0 250 SCK=1 250
         SCK=0 250 SCK=1 250 SCK=0 250 SCK=1 250 SCK=0 250 SCK=1 250 SCK=0 250 SCK=1 t STB=1"),
    (StbHigh, "tWSTB", M0220MD, Serial, 500, "STB=0 100 xF8 x80 STB=1 t STB=0"),
    (SckCycle, "tCYCSCK", M0220MD, Serial, 500, "STB=0 100 SCK=0 200 SCK=1 t-200 SCK=0"),
    (SckHigh, "tSCKH", M0220MD, Serial, 200, "STB=0 100 SCK=0 400 SCK=1 t SCK=0"),
    (SckLow, "tSCKL", M0220MD, Serial, 200, "STB=0 100 SCK=0 t SCK=1"),
    (SerialDataSetup, "tDSs", M0220MD, Serial, 100, "STB=0 100 SCK=0 200 SIO=1 t SCK=1"),
    (SerialDataHold, "tDHs", M0220MD, Serial, 100, "STB=0 100 SCK=0 200 SCK=1 t SIO=1"),
    (SerialReadWait, "tWAIT", M0220MD, Serial, 1000,
        "STB=0 100 SIO=1 SCK=0 250 SCK=1 250 SCK=0 250 SCK=1 250 SCK=0 250 SCK=1 250 SCK=0 250 SCK=1 250
         SCK=0 250 SCK=1 250 SCK=0 250 SCK=1 250 SIO=0 SCK=0 250 SCK=1 250 SCK=0 250 SCK=1 100 in t-100 SCK=0"),
    (SerialReadDelay, "tDDs", M0220MD, Serial, 150, "STB=0 100 xFC in SCK=0 t SIO?"),
];

/// The rule, the value that it reports, and a script that breaks it.
#[rustfmt::skip]
const PROTOCOL: &[(Rule, u64, Module, Wiring, &str)] = &[
    (Contention, 0, M0220MD, M68Bit8, "RW=1 20 E=1"),
    (Contention, 0, M0220MD, I80Bit8, "in RD=0 70 out"),
    (Contention, 15, M0220MD, Serial, "STB=0 100 xFC SCK=0"),
    (Undriven, 0, M0220MD, M68Bit8, "in E=1 230 E=0"),
    (NotWired, 3, M0220MD, M68Bit4, "DB3=1"),
    (NotWired, 16, FUTABA, M68Bit8, "RST=0"),
    (NotWired, 16, M0220MD, Serial, "RST=0"),
    (ReadOfOutput, 7, M0220MD, M68Bit8, "DB7?"),
    (BothStrobes, 0, M0220MD, I80Bit8, "WR=0 200 RD=0"),
    (AccessInReset, 0, M0220MD, M68Bit8, "RST=0 E=1 230 E=0"),
    (ClockIdle, 0, M0220MD, Serial, "SCK=0 500 STB=0"),
    (FrameLength, 24, M0220MD, Serial, "STB=0 100 xFA x41 x42 STB=1"),
    (StartByte, 0x5F, M0220MD, Serial, "STB=0 100 x5F x41 STB=1"),
    (FunctionSetFirst, 0x0C, M0220MD, M68Bit8, "RST=0 500 RST=1 100000 E=1 230 E=0"),
    (OneLineMode, 0x41, FUTABA, Serial, "STB=0 100 xF8 x30 STB=1 500 STB=0 100 xFA x41 STB=1"),
    (DdramAddress, 0x28, M0220MD, Serial, "STB=0 100 xF8 xA8 STB=1 500 STB=0 100 xFA x41 STB=1"),
    (ReadWithoutAddress, 0, M0220MD, M68Bit8, "in RS=1 RW=1 20 E=1"),
    (SerialWidth, 0x28, Module::GENERIC_NORITAKE_CUU, Serial, "STB=0 100 xF8 x28 STB=1"),
];

fn found(sim: &Sim) -> Vec<(Rule, u64, u64)> {
    sim.violations().iter().map(|found| (found.rule, found.seen, found.limit)).collect()
}

#[test]
fn each_timing_rule_fires_one_nanosecond_short_of_its_limit() {
    for &(rule, symbol, module, wiring, limit, script) in TIMING {
        let after = |ns, ignore_timing| {
            let mut sim = ready(module, wiring);
            sim.options.ignore_timing = ignore_timing;
            run(&mut sim, script, ns);
            found(&sim)
        };
        assert_eq!(after(limit, false), [], "{script}");
        assert_eq!(
            after(limit - 1, false),
            [(rule, u64::from(limit - 1), limit.into())],
            "{script}"
        );
        assert_eq!(after(limit - 1, true), [], "{script}");
        assert_eq!(rule.name(), symbol);
    }
}

#[test]
fn each_protocol_rule_fires_even_when_timing_is_ignored() {
    for &(rule, seen, module, wiring, script) in PROTOCOL {
        for ignore_timing in [false, true] {
            let mut sim = ready(module, wiring);
            sim.options.ignore_timing = ignore_timing;
            run(&mut sim, script, 0);
            assert_eq!(found(&sim), [(rule, seen, 0)], "{script}");
        }
    }
}

#[test]
fn a_module_is_deaf_until_it_has_powered_up() {
    for (module, rise, limit) in [
        (M0220MD, 0, 100_000),
        (M0220MD, 10_000_000, 10_100_000),
        (FUTABA, 0, 100_000_000),
        (AV204A, 0, 260_000_000),
    ] {
        for (ns, expected) in [(limit, vec![]), (limit - 1, vec![(PowerUp, limit - 1, limit)])] {
            let mut sim = Sim::new(module, M68Bit8).unwrap();
            sim.options.supply_rise_ns = rise;
            sim.advance_ns(ns - 400);
            sim.write_burst(false, &[0x28], 100, 300, 300).unwrap();
            assert_eq!(found(&sim), expected);
            assert_eq!(sim.modes().eight_bit, ns < limit);
        }
    }
}

#[test]
fn no_rule_is_left_untested() {
    let timing = TIMING.iter().map(|case| case.0).chain([PowerUp]);
    let tested: HashSet<Rule> = timing.chain(PROTOCOL.iter().map(|case| case.0)).collect();
    assert_eq!(tested, Rule::ALL.iter().copied().collect());
}

#[test]
fn a_report_gives_the_time_the_symbol_the_value_and_the_limit() {
    let mut sim = powered(M0220MD, M68Bit8);
    sim.write_burst(false, &[0x38], 100, 50, 0).unwrap();
    assert_eq!(
        sim.check_no_violations().unwrap_err(),
        "violations: 1\n  at 260000150 ns: PWEH: E pulse width high was 50 ns, needs 230 ns"
    );
}

#[test]
fn a_flood_of_violations_is_counted_but_not_kept() {
    let mut sim = ready(M0220MD, M68Bit8);
    sim.write_burst(false, &[0x80; 1500], 500, 1, 500).unwrap();
    assert_eq!((sim.counts().violations, sim.violations().len()), (1500, 1000));
}
