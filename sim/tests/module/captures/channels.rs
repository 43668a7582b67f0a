//! Finding the pins among a capture's channels.

use super::recording::{GREETING, Recording, greeting};
use super::{LCD, Outcome, SERIAL, assert_says, refusal, replay, try_replay};
use crate::host::{Host, send_to};
use vfd_sim::capture::Settings;
use vfd_sim::{Module, Pin, Wiring};

fn mapped(file: impl AsRef<[u8]>, pairs: &str) -> Result<Outcome, String> {
    let mut settings = Settings::default();
    settings.mapping.add(pairs).map_err(|error| error.to_string())?;
    try_replay(LCD, file, &settings)
}

#[test]
fn the_usual_names_are_known_in_any_case() {
    for (rig, names) in [
        (LCD, "D4,D5,D6,D7,RS,R/W,EN"),
        (LCD, "db4,Db5,dB6,db7,rs,rw,e"),
        (LCD, "LCD_D4,LCD D5,Data 6,lcd-db7,D/C,RnW,Enable"),
        (SERIAL, "CS,CLK,MOSI"),
        (SERIAL, "/stb,sck,SI/SO"),
        (SERIAL, "CS#,SCLK,sdi"),
        (SERIAL, "Enable,Clock,Data"),
    ] {
        let recording = greeting(rig).named(names);
        assert_eq!(replay(rig, recording.session()).text, GREETING, "{names}");
        assert_eq!(replay(rig, recording.sigrok_vcd()).text, GREETING, "{names}");
        assert_eq!(replay(rig, recording.saleae_csv()).text, GREETING, "{names}");
    }
}

#[test]
fn other_channels_are_ignored_and_rw_may_be_missing() {
    let mut recording = greeting(LCD).named("D4,D5,D6,D7,RS,IR,E");
    recording.changes.iter_mut().step_by(2).for_each(|(_, levels)| *levels |= 1 << 5);
    let outcome = replay(LCD, recording.session());
    assert_eq!((&*outcome.text, outcome.passes), (GREETING, true));
    assert_says(&outcome.report, "Channels: DB4=D4, DB5=D5, DB6=D6, DB7=D7, RS, E. Ignored: IR.");
}

#[test]
fn a_missing_channel_is_named_with_those_found() {
    let error = refusal(LCD, greeting(LCD).named("D4,D5,D6,Yellow,RS,RW,Green").session());
    assert_says(&error, "no channel for DB7, E. The capture has D4, D5, D6, Yellow, RS, RW, Green");
}

#[test]
fn a_mapping_comes_before_the_usual_names() {
    let file = greeting(LCD).named("D2,D3,D4,D5,Channel 0,RW,D7").sigrok_vcd();
    let outcome = mapped(&file, "d4=D2,DB5=d3,D6=D4,D7=D5, RS = channel0,EN=D7,RW=").unwrap();
    assert_eq!(outcome.text, GREETING);
    assert_says(&outcome.report, "RS=Channel 0, E=D7. Ignored: RW.");
    for (pairs, error) in [
        ("RS", "`RS` is not PIN=CHANNEL"),
        ("SCK=D2", "no pin `SCK` in this wiring: choose from DB4"),
        ("RS=D9", "no channel `D9`. The capture has D2, D3"),
        ("E=D2,EN=D3", "E is given twice"),
    ] {
        assert_says(&mapped(&file, pairs).unwrap_err(), error);
    }
}

#[test]
fn two_candidates_for_a_pin_are_not_guessed_between() {
    let file = greeting(LCD).named("D4,D5,D6,D7,RS,Enable,EN").saleae_csv();
    assert_says(&refusal(LCD, &file), "both `Enable` and `EN` could be E");
    assert_eq!(mapped(&file, "E=EN").unwrap().text, GREETING);
}

#[test]
fn a_channel_that_never_moves_is_pointed_out() {
    let mut recording = greeting(LCD);
    recording.changes.iter_mut().for_each(|(_, levels)| *levels &= !(1 << 3));
    assert_says(&replay(LCD, recording.session()).report, "No change on DB7.");
    let error = refusal(LCD, greeting(LCD).named("D4,D5,D6,D7,RS,E,IR").session());
    assert_says(&error, "the capture has no strobe");
    assert_says(&error, "No change on E.");
}

#[test]
fn a_second_enable_reaches_the_lower_rows() {
    let rig = (Module::GENERIC_HD44780_40X4, Wiring::M68Bit8);
    let recording = Recording::of(rig, |sim| {
        sim.data(b"up");
        send_to(sim, Pin::E2, true, b"down");
    });
    let outcome = replay(rig, recording.named("D0,D1,D2,D3,D4,D5,D6,D7,RS,RW,E1,E2").sigrok_vcd());
    assert_eq!(outcome.text, "up\n\ndown\n");
    assert_says(&outcome.listing, "E2 data        64  'd' at 00");
}
