//! Files that are damaged, foreign or past a limit.

use super::recording::{GREETING, greeting, zip};
use super::{LCD, assert_says, refusal, try_replay};
use std::io::{self, Cursor, Read, Seek};
use vfd_sim::Sim;
use vfd_sim::capture::{self, Outputs, Settings};

const CSV: &str = "Time [s],RS,E,D4,D5,D6,D7\n0.5,0,0,0,0,0,0\n";
const VCD: &str = "$timescale 1 s $end $var wire 4 ! D [7:4] $end $var wire 1 r RS $end
                   $var wire 1 e E $end $enddefinitions $end\n";

#[test]
fn faulty_text_gets_an_error_that_names_the_fault() {
    let wide_vcd = "$var wire 64 ! bus $end\n".repeat(157);
    for (file, error) in [
        (format!("{CSV}0.6,0,2,0,0,0,0"), "line 3: `E` is `2`, not 0 or 1"),
        (format!("{CSV}0.6,0,1,0"), "line 3: `D5` is missing"),
        (format!("{CSV}soon,0,1,0,0,0,0"), "line 3: `soon` is not a time"),
        (format!("{CSV}NaN,0,1,0,0,0,0"), "line 3: `NaN` is not a time"),
        (format!("{CSV}0.4,0,1,0,0,0,0"), "line 3: time runs backwards"),
        (format!("{CSV}4320001,0,1,0,0,0,0"), "past the limit of 50 days"),
        ("Time [s],RS,E\n".into(), "no rows of samples"),
        ("0,".repeat(10_001), "past the limit of 10000 channels"),
        (format!("{VCD}#5 1e #4 0e"), "time runs backwards"),
        (format!("{VCD}#5 7e"), "the VCD is damaged"),
        (format!("{VCD}#18446744073709551615 1e"), "past the limit of 50 days"),
        (VCD.into(), "no samples"),
        (VCD.replace("$timescale 1 s $end", ""), "no $timescale"),
        (VCD.replace("$enddefinitions $end", ""), "ends before $enddefinitions"),
        (wide_vcd, "past the limit of 10000 channels"),
        ("<SALEAE>\0\0".into(), "export the raw data as CSV"),
        ("\u{7F}ELF\0\0".into(), "not a sigrok session, a VCD, a CSV file or a text trace"),
    ] {
        assert_says(&refusal(LCD, file), error);
    }
}

#[test]
fn a_faulty_session_gets_an_error_that_names_the_fault() {
    let metadata = greeting(LCD).metadata();
    let edited = |from, to| zip(&[("metadata", metadata.replace(from, to).as_bytes())]);
    let with_chunk = |name, bytes| zip(&[("metadata", metadata.as_bytes()), (name, bytes)]);
    for (file, error) in [
        (zip(&[("notes.txt", b"")]), "this zip is no sigrok session"),
        (zip(&[("meta.json", b"{}")]), "export the raw data as CSV"),
        (zip(&[("metadata", &[b' '; 1 << 20])]), "past the limit of 1 MiB"),
        (edited("capturefile", "analog"), "no logic channels"),
        (edited("samplerate", "colour"), "give --sample-rate"),
        (edited("2000000 Hz", "0 Hz"), "`0 Hz` is not a sample rate"),
        (edited("unitsize=2", "unitsize=0"), "no size for a sample"),
        (edited("unitsize=2", "unitsize=9"), "past the limit of 64 channels"),
        (with_chunk("logic-1-2", b"12"), "`logic-1-1` is missing"),
        (with_chunk("logik-1-1", b"12"), "`logik-1-1` does not belong in it"),
        (with_chunk("logic-1-1", b"123"), "ends within a sample"),
        (with_chunk("logic-1-1", b""), "no samples"),
    ] {
        assert_says(&refusal(LCD, file), error);
    }
}

#[test]
fn a_session_that_claims_too_many_samples_is_refused_unread() {
    let metadata = greeting(LCD).metadata();
    let names = Vec::from_iter((1..=10).map(|number| format!("logic-1-{number}")));
    let mut entries = Vec::from_iter(names.iter().map(|name| (&**name, &b"12"[..])));
    entries.push(("metadata", metadata.as_bytes()));
    let mut file = zip(&entries);
    // An entry of a zip's index has its unpacked size at offset 24.
    let index = (0..file.len()).filter(|&at| file[at..].starts_with(b"PK\x01\x02"));
    for at in Vec::from_iter(index.take(10)) {
        file[at + 24..at + 28].copy_from_slice(&4_000_000_002u32.to_le_bytes());
    }
    assert_says(&refusal(LCD, file), "20000000010 samples are past the limit of 20000000000");
}

#[test]
fn a_session_that_is_cut_or_has_a_wrong_bit_never_shows_other_text() {
    let file = greeting(LCD).session();
    for at in (4..file.len()).step_by(7) {
        assert_says(&refusal(LCD, &file[..at]), "the session is damaged");
        let mut flipped = file.clone();
        flipped[at] ^= 1 << (at % 8);
        if let Ok(outcome) = try_replay(LCD, flipped, &Settings::default()) {
            assert_eq!(outcome.text, GREETING, "byte {at}");
        }
    }
}

/// A stream that cannot seek.
struct Pipe<R>(R);

impl<R: Read> Read for Pipe<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

impl<R> Seek for Pipe<R> {
    fn seek(&mut self, _: io::SeekFrom) -> io::Result<u64> {
        Err(io::ErrorKind::NotSeekable.into())
    }
}

#[test]
fn text_without_an_end_is_refused_after_a_mebibyte() {
    for (start, filler) in [
        ("", b'x'),
        ("0 E 1\n", b'1'),
        ("RS,E\n", b'\n'),
        (CSV, b','),
        (&format!("{CSV}\""), b'\n'),
        ("$comment", b'\n'),
        (&format!("{VCD}$comment "), b'x'),
        (&format!("{VCD}b"), b'1'),
    ] {
        let mut filler = io::repeat(filler).take(8 << 20);
        let input = Pipe(Cursor::new(start).chain(&mut filler));
        let mut sim = Sim::new(LCD.0, LCD.1).unwrap();
        let result = capture::replay(&mut sim, input, &Settings::default(), Outputs::default());
        assert_says(&result.unwrap_err().to_string(), "past the limit of 1 MiB");
        assert!(filler.limit() > 6 << 20, "{start}");
    }
}
