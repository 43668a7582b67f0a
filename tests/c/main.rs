//! Compiles and runs every `*_test.c` beside this file, as ctest does.

mod printf_header;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, thread};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn run(command: &mut Command) -> Result<String, String> {
    let output = command.current_dir(ROOT).output();
    let output = output.map_err(|error| format!("starting {command:?}: {error}"))?;
    let [stdout, stderr] = [&output.stdout, &output.stderr].map(|out| String::from_utf8_lossy(out));
    if !output.status.success() {
        return Err(format!("{command:?}: {}\n{stdout}{stderr}", output.status));
    }
    Ok(stdout.into_owned())
}

fn files_in(directory: &Path, prefix: &str, suffix: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(directory).unwrap().map(Result::unwrap);
    let wanted = entries.filter(|entry| {
        entry.file_name().to_str().is_some_and(|n| n.starts_with(prefix) && n.ends_with(suffix))
    });
    wanted.map(|entry| entry.path()).collect()
}

/// The one object of `libvfd.a`, built as firmware gets it.
fn driver_object(scratch: &Path, target: &str) -> PathBuf {
    let object = scratch.join("vfd.o");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["rustc", "--locked", "--package=libvfd", "--lib", "--crate-type=staticlib"]);
    cargo.args(["--features=staticlib", "--profile=firmware", "--target", target]);
    cargo.arg("--target-dir").arg(scratch);
    cargo.arg("--").arg(format!("--emit=obj={}", object.display()));
    run(&mut cargo).unwrap_or_else(|error| panic!("{error}"));
    object
}

/// Cargo leaves the simulator's archive beside this program, under a name that may carry a hash.
fn simulator_archive() -> PathBuf {
    let archives = files_in(env::current_exe().unwrap().parent().unwrap(), "libvfd_sim", ".a");
    let newest = archives.into_iter().max_by_key(|path| path.metadata().unwrap().modified().ok());
    newest.expect("libvfd_sim.a")
}

fn host_target() -> String {
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    run(Command::new(rustc).args(["--print", "host-tuple"])).unwrap().trim().into()
}

fn compiler(scratch: &Path, target: &str) -> cc::Tool {
    let mut build = cc::Build::new();
    build.target(target).host(target).out_dir(scratch).cargo_metadata(false);
    build.opt_level(0).debug(false).std("c11").include("include");
    build.warnings(true).warnings_into_errors(true).get_compiler()
}

#[test]
fn every_c_test_passes() {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("c");
    let target = host_target();
    let libraries = [driver_object(&scratch, &target), simulator_archive()];
    let compiler = compiler(&scratch, &target);
    let compile_and_run = |source: &PathBuf| {
        let program = scratch.join(source.file_stem().unwrap());
        let mut compile = compiler.to_command();
        compile.arg(source).args(&libraries).arg("-o").arg(&program);
        // Stripped, because copying the simulator's debug information is most of a link.
        run(compile.args(["-s", "-pthread", "-lm", "-ldl"]))?;
        run(&mut Command::new(program))
    };

    let sources = files_in(&Path::new(ROOT).join("tests/c"), "", "_test.c");
    assert!(!sources.is_empty());
    let failures: Vec<String> = thread::scope(|scope| {
        let jobs: Vec<_> =
            sources.iter().map(|source| scope.spawn(|| compile_and_run(source))).collect();
        jobs.into_iter().filter_map(|job| job.join().unwrap().err()).collect()
    });
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
