//! Every way of saving one capture gives the same result.

use super::recording::{GREETING, Recording, greet, greeting, own_vcd, zip};
use super::{LCD, assert_says, refusal, replay, try_replay};
use crate::host::Host;
use vfd_sim::capture::{Settings, parse_period_ns, parse_time_ns};
use vfd_sim::{Module, Pin, Wiring};

#[test]
fn every_format_shows_the_text_on_every_bus() {
    use Wiring::*;
    for wiring in [M68Bit4, M68Bit8, I80Bit4, I80Bit8, Serial, Spi, SpiChipSelect] {
        let rig = (Module::GENERIC_PT6314, wiring);
        let recording = Recording::of(rig, greet).sampled(125, 0);
        let expected = replay(rig, recording.session());
        assert_eq!((&*expected.text, expected.passes), (GREETING, true), "{wiring:?}");
        assert_eq!(replay(rig, recording.sigrok_vcd()), expected);
        assert_eq!(replay(rig, recording.saleae_csv()).listing, expected.listing);
        let own = replay(rig, own_vcd(rig, greet));
        assert_eq!((&*own.text, own.passes), (GREETING, true), "{wiring:?}");
    }
}

#[test]
fn each_of_sigroks_layouts_is_read() {
    let recording = greeting(LCD);
    let (comments, names) = (recording.sigrok_comments(), recording.names.join(","));
    let samples = recording.sample_rows();
    // libsigrok 0.5 gives the first sample the time of the second.
    let timed = recording.change_rows(|ns| (ns + 500).to_string());
    let expected = replay(LCD, recording.session());
    for file in [
        recording.sigrok_csv(),
        format!("{comments}{samples}"),
        format!("{comments}{names}\n{samples}"),
        format!("META samplerate: 2000000\n{names}\n{samples}"),
        format!("{comments}Time,{names}\n{timed}"),
        format!("{comments}nanoseconds{}\n{timed}", ",logic".repeat(7)),
        format!("{comments}{timed}"),
    ] {
        assert_eq!(replay(LCD, &file), expected, "{}", &file[..250]);
    }
    let (metadata, samples) = (recording.metadata(), recording.raw_samples());
    let first_version = zip(&[("metadata", metadata.as_bytes()), ("logic-1", &samples)]);
    assert_eq!(replay(LCD, first_version), expected);
}

#[test]
fn each_of_saleaes_time_columns_is_read() {
    let recording = greeting(LCD);
    let expected = replay(LCD, recording.saleae_csv());
    let file = |label: &str, show: fn(u64) -> String| {
        format!("{label}, {}\n{}", recording.names.join(", "), recording.change_rows(show))
    };
    for file in [
        file("Time[s]", |ns| format!("{:.15}", ns as f64 / 1e9)),
        file("Time [s]", |ns| format!("{:E}", ns as f64 / 1e9)),
        file("Time [s]", |ns| format!("2024-05-06T07:08:09.{ns:09}+00:00")),
        file("Time (µs)", |ns| format!("{}", ns as f64 / 1e3)),
    ] {
        assert_eq!(replay(LCD, &file), expected, "{}", &file[..250]);
    }

    let triggered = replay(LCD, file("Time [s]", |ns| format!("{:.9}", ns as f64 / 1e9 - 2.0)));
    assert_eq!(triggered.text, GREETING);
    assert!(triggered.listing.starts_with(" -1.9998"), "{}", triggered.listing);

    let counted = file("Sample", |ns| (ns / 500).to_string());
    assert_says(&refusal(LCD, &counted), "give --sample-rate");
    let settings = Settings { period_ns: Some(500.0), ..Settings::default() };
    assert_eq!(try_replay(LCD, counted, &settings).unwrap().listing, expected.listing);
    assert_says(&refusal(LCD, file("Time", |ns| ns.to_string())), "the time column has no unit");
}

#[test]
fn line_ends_and_encodings_make_no_difference() {
    let recording = greeting(LCD);
    for file in [recording.saleae_csv(), recording.sigrok_csv(), recording.sigrok_vcd()] {
        let (expected, marked) = (replay(LCD, &file), format!("\u{FEFF}{file}"));
        assert_eq!(replay(LCD, &marked), expected);
        assert_eq!(replay(LCD, file.replace('\n', "\r\n")), expected);
        assert_eq!(replay(LCD, file.replace('\n', "\r")), expected);
        assert_eq!(replay(LCD, file.trim_end()), expected);
        let utf16 = Vec::from_iter(marked.encode_utf16().flat_map(u16::to_le_bytes));
        assert_eq!(replay(LCD, utf16), expected);
    }
}

#[test]
fn a_spreadsheets_spelling_makes_no_difference() {
    let file = greeting(LCD).saleae_csv();
    let quoted = file.lines().map(|line| format!("\"{}\"\n", line.replace(',', "\",\"")));
    let quoted = String::from_iter(quoted);
    for variant in [
        file.replace(',', ";"),
        file.replace(',', ";").replace('.', ","),
        file.replace(',', "\t").replace('.', ","),
        quoted.replace('.', ","),
        quoted,
        file.replace('\n', ",,\n"),
        format!("Bench test\n\n{}", file.replace('\n', "\n,,,\n")),
    ] {
        assert_eq!(replay(LCD, &variant), replay(LCD, &file), "{}", &variant[..250]);
    }
}

#[test]
fn a_vcd_may_have_vectors_scopes_and_unknown_levels() {
    let header = "$timescale 10us $end $scope module top $end $var wire 1 ! e $end
        $var wire 1 r rs $end $var real 64 v volts $end $scope module lcd $end
        $var wire 1 ! e $end $var wire 4 d db [7:4] $end $upscope $end $upscope $end
        $enddefinitions $end\n#0 $dumpvars 0! xr bx d r4.9 v $end\n";
    let letter = "#1 1r b100 d #2 1! #3 0! #4 b1 d #5 1! #6 0! #7 bz d\n";
    let outcome = replay(LCD, format!("{header}{letter}"));
    assert_eq!((&*outcome.text, outcome.passes), ("A\n", true), "{}", outcome.report);
    assert_says(&outcome.listing, "0.000060000 s  data        41  'A' at 00");

    let floating = replay(LCD, format!("{header}{letter}#20 1! #21 0!"));
    assert_says(&floating.report, "undriven");
    let broken_off = replay(LCD, format!("{header}{letter}#20 xr"));
    assert_says(&broken_off.report, "The capture has gaps");
}

#[test]
fn the_simulators_own_vcd_is_judged_to_the_nanosecond() {
    for (width, passes) in [(230, true), (229, false)] {
        let file = own_vcd(LCD, |sim| {
            greet(sim);
            sim.write_pin(Pin::E, true).unwrap();
            sim.delay_ns(width);
            sim.set(Pin::E, false);
        });
        let outcome = replay(LCD, file);
        assert_eq!(outcome.passes, passes, "{}", outcome.report);
        assert_eq!(outcome.report.contains("PWEH"), !passes, "{}", outcome.report);
    }
}

#[test]
fn the_waveform_of_a_capture_is_no_more_exact_than_the_capture() {
    // At this rate, RS seems to change at the very instant that E rises.
    let exact = Recording::of(LCD, |sim| {
        greet(sim);
        sim.advance_ns(100);
        sim.write_burst(false, &[0x00, 0xC0], 40, 1000, 1000).unwrap();
    });
    let copy = replay(LCD, replay(LCD, exact.sampled(500, 0).sigrok_vcd()).waveform);
    assert_says(&copy.report, "the samples are 500 ns apart: tAS");
    assert_eq!((&*copy.text, copy.passes), (GREETING, true), "{}", copy.report);
}

#[test]
fn rates_and_times_take_their_usual_units() {
    for rate in ["2MHz", "2 mhz", "2000k", "2000000", "0,002 GHz"] {
        assert_eq!(parse_period_ns(rate).unwrap(), 500.0, "{rate}");
    }
    for time in ["-0.0125", "-12.5ms", "-12,5 ms", "-12500us", "-12500 µs"] {
        assert_eq!(parse_time_ns(time).unwrap(), -12_500_000, "{time}");
    }
    for bad in ["", "fast", "nan", "inf", "2 furlongs", "1e30"] {
        assert!(parse_period_ns(bad).is_err() && parse_time_ns(bad).is_err(), "{bad}");
    }
}
