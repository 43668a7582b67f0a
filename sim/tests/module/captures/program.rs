//! `vfd-replay` itself, on captures.

use super::recording::{GREETING, greeting};
use super::{LCD, assert_says, replay};
use crate::host::scratch;
use std::io::Write;
use std::process::{Command, Stdio};

const PROGRAM: &str = env!("CARGO_BIN_EXE_vfd-replay");

fn saved(name: &str, bytes: impl AsRef<[u8]>) -> String {
    let path = scratch(name);
    std::fs::write(&path, bytes).unwrap();
    path
}

fn on_lcd(options: &str) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(["generic-hd44780", "m68-4bit"]).args(options.split_whitespace());
    command
}

/// The exit status, the output and the error output.
fn run(command: &mut Command, input: &[u8]) -> (i32, String, String) {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap_or(-1), text(output.stdout), text(output.stderr))
}

#[test]
fn a_format_is_known_by_its_content_in_a_file_or_a_pipe() {
    let recording = greeting(LCD);
    for file in [recording.session(), recording.sigrok_vcd().into(), recording.sigrok_csv().into()]
    {
        let from_file = run(on_lcd("").arg(saved("misnamed.png", &file)), b"");
        assert_eq!((from_file.0, &*from_file.1), (0, "Hello           \nWorld           \n"));
        assert!(from_file.2.starts_with("Channels: "), "{}", from_file.2);
        assert_eq!(run(&mut on_lcd(""), &file), from_file);
    }
}

#[test]
fn the_options_for_captures_take_effect() {
    let path = saved("options.csv", greeting(LCD).named("D4,D5,D6,D7,RS,RW,Red").saleae_csv());
    for (options, status, said) in [
        ("", 2, "options.csv: no channel for E."),
        ("--map E=Red --list", 0, "data        57  'W' at 40"),
        ("--map E=Red --expect Goodbye", 1, "differs at column 0"),
        ("--map E=Red --sample-rate 500kHz", 0, "the samples are 2000 ns apart"),
        ("--map E=Red --power-on -1ms", 1, "tIRSTD"),
        ("--sample-rate fast", 2, "`fast` is not a sample rate"),
    ] {
        let (code, output, errors) = run(on_lcd(options).arg(&path), b"");
        assert_says(&(output + &errors), said);
        assert_eq!(code, status, "{options}");
    }
}

#[test]
fn a_waveform_replaces_its_file_only_after_a_whole_replay() {
    let path = saved("converted.vcd", "precious");
    let damaged = greeting(LCD).saleae_csv() + "oops";
    assert_eq!(run(on_lcd("--vcd").arg(&path), damaged.as_bytes()).0, 2);
    assert_eq!(std::fs::read(&path).unwrap(), b"precious");
    assert_eq!(run(on_lcd("--vcd").arg(&path), &greeting(LCD).session()).0, 0);
    assert_eq!(replay(LCD, std::fs::read(&path).unwrap()).text, GREETING);
}

#[cfg(target_os = "linux")]
#[test]
fn progress_is_shown_on_a_terminal_and_then_wiped() {
    let mut script = Command::new("script");
    script.env("PROGRAM", PROGRAM).env("FILE", saved("progress.csv", greeting(LCD).sigrok_csv()));
    script.args(["-qec", r#""$PROGRAM" generic-hd44780 m68-4bit "$FILE""#, "/dev/null"]);
    let (status, screen, _) = run(&mut script, b"");
    assert_eq!(status, 0);
    assert_says(&screen, "\rReading: 0 %");
    assert_says(&screen, "   \rHello");
}

/// Keeping the samples, their changes or the waveform would need more than is allowed here.
#[cfg(target_os = "linux")]
#[test]
fn a_hundred_million_samples_fit_in_5_mib() {
    use std::io::Cursor;
    use zip::write::SimpleFileOptions;

    let recording = greeting(LCD);
    let samples = recording.raw_samples();
    let mut session = zip::ZipWriter::new(Cursor::new(Vec::new()));
    session.start_file("metadata", SimpleFileOptions::default()).unwrap();
    session.write_all(recording.metadata().as_bytes()).unwrap();
    // Each greeting follows the last too soon, so that violations pile up as well.
    let chunk = super::recording::zip(&[("chunk", &samples.repeat(40))]);
    let mut chunk = zip::ZipArchive::new(Cursor::new(chunk)).unwrap();
    for number in 1..=100_000_000usize.div_ceil(40 * samples.len() / 2) {
        let name = format!("logic-1-{number}");
        session.raw_copy_file_rename(chunk.by_index(0).unwrap(), name).unwrap();
    }
    let path = saved("large.sr", session.finish().unwrap().into_inner());

    let mut limited = Command::new("sh");
    limited.args(["-c", r#"ulimit -d 5120 && exec "$@" > /dev/null"#, "sh", PROGRAM]);
    limited.args(["generic-hd44780", "m68-4bit", "--list", "--vcd", "/dev/null", &path]);
    let (status, _, report) = run(&mut limited, b"");
    assert_says(&report, " times, the last at 50.");
    assert_eq!(status, 1);
}
