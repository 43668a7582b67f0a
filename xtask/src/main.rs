//! Project automation: `cargo xtask <command>`.

mod api;
mod arduino;
mod avr;
mod bench;
mod cmake;
mod demo;
mod disassembly;
mod dist;
mod elf;
mod emulated;
mod headers;
mod packages;
mod parallel;
mod paths;
mod process;
mod qemu;
mod steps;
mod targets;
mod xtensa;

use std::process::ExitCode;

use anyhow::{Result, bail};

const USAGE: &str = "\
usage: cargo xtask <command>

  demo                 Run the examples on a simulated display in the terminal
  images               Regenerate the pictures in docs/images
  test [step...]       Run every test step, or the named ones
  bench [part...]      Measure speed and size; --write updates docs/performance.md
  budgets              Record today's sizes as the most that the tests allow
  dist [target...]     Zip libvfd.a and the headers for every target, or the named ones
  dist arduino         Zip the Arduino libraries, which a plain `dist` also does
  dist source          Zip the checkout with every crate, to build offline; likewise
  headers              Regenerate the C headers
  api                  Record additions to the API in api/
  archive <target>     Build libvfd.a for one target and print its path
  avr <mcu> <elf> [--profile] [RS=B4...]
                       Run AVR firmware in simavr, and print its pins as a trace
  qemu <arch> [arg...] Run qemu-system-<arch>, setting it up first if need be";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match dispatch(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn dispatch(arguments: &[&str]) -> Result<()> {
    use process::Run;
    match arguments {
        ["demo"] => demo::run()?,
        ["images"] => demo::write_images()?,
        ["test", names @ ..] => steps::run(names)?,
        ["step", name] => steps::run_here(name)?,
        ["bench", rest @ ..] => bench::run(rest)?,
        ["budgets"] => bench::budgets::write()?,
        ["dist", names @ ..] => dist::run(names)?,
        ["headers"] => headers::write()?,
        ["api"] => api::record()?,
        ["archive", target] => println!("{}", targets::named(target)?.archive()?.display()),
        ["avr", mcu, elf, rest @ ..] => avr::print(mcu, elf, rest)?,
        ["qemu", architecture, rest @ ..] => qemu::command(architecture)?.args(rest).run()?,
        [] | ["help" | "--help" | "-h"] => println!("{USAGE}\n\n{}", steps::describe()),
        _ => bail!("no such command: {}\n\n{USAGE}", arguments.join(" ")),
    }
    Ok(())
}
