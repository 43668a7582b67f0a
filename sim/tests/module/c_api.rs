//! Builds and runs `c_api.c`, which uses the simulator through its header and archive.

use crate::host::scratch;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

/// Cargo leaves the archive beside this program, under a name that may carry a hash.
fn archive() -> PathBuf {
    let directory = fs::read_dir(env::current_exe().unwrap().parent().unwrap()).unwrap();
    let archives = directory.map(Result::unwrap).filter(|entry| {
        let name = entry.file_name().into_string().unwrap();
        name.starts_with("libvfd_sim") && name.ends_with(".a")
    });
    archives.max_by_key(|entry| entry.metadata().unwrap().modified().unwrap()).unwrap().path()
}

#[test]
fn a_c_program_passes_its_checks_and_a_wrong_assertion_ends_it() {
    let program = scratch("c_api");
    let built = Command::new(env::var_os("CC").unwrap_or("cc".into()))
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-I../include"])
        .args(["tests/module/c_api.c", "-o", &program])
        .arg(archive())
        .args(["-lpthread", "-lm", "-ldl"])
        .status();
    assert!(built.unwrap().success());

    let output = Command::new(program).current_dir(env!("CARGO_TARGET_TMPDIR")).output().unwrap();
    let (out, errors) =
        (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap());
    assert!(out.starts_with('╭') && out.ends_with("╯\nchecks passed\n"), "{out}{errors}");
    assert_eq!(output.status.code(), Some(1));
    let screens = "expected:\n  |5$      |\nvisible:\n  |5€      |\ntests/module/c_api.c:";
    assert!(errors.contains(screens), "{errors}");
}
