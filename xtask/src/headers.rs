//! Generates the committed C headers from the Rust doc comments.

use anyhow::{Result, anyhow, ensure};

use crate::paths;
use crate::process::{Run, command};

/// A header, the module it describes, and its cbindgen settings.
struct Header {
    path: &'static str,
    module: &'static str,
    settings: &'static str,
}

const HEADERS: &[Header] = &[
    Header { path: "include/vfd.h", module: "src/ffi/mod.rs", settings: "cbindgen.toml" },
    Header { path: "include/vfd_sim.h", module: "sim/src/lib.rs", settings: "sim/cbindgen.toml" },
];

/// What a careful firmware project turns on.
const WARNINGS: &[&str] =
    &["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Wundef", "-Werror"];

/// Rewrites the headers that are out of date.
pub fn write() -> Result<()> {
    for header in HEADERS {
        let (path, text) = (paths::source(header.path), header.generate()?);
        if paths::read(&path).ok().as_ref() != Some(&text) {
            paths::write(&path, text)?;
            println!("Wrote {}", header.path);
        }
    }
    Ok(())
}

/// Fails if a committed header is not what the Rust sources give, or makes a compiler warn.
pub fn check() -> Result<()> {
    check_for_drift()?;
    for header in paths::source("include").read_dir()? {
        let header = header?.path();
        for (language, standard) in [("c", "c99"), ("c", "c11"), ("c++", "c++11")] {
            let mut compiler = command(if language == "c" { "cc" } else { "c++" });
            compiler.args(["-x", language, &format!("-std={standard}"), "-fsyntax-only"]);
            compiler.args(WARNINGS).arg("-Iinclude");
            if language == "c" {
                compiler.arg("-Wstrict-prototypes");
            }
            // Twice, to try the include guard.
            compiler.arg("-include").arg(&header);
            compiler.arg("-include").arg(&header);
            compiler.arg("/dev/null").read()?;
        }
    }
    Ok(())
}

fn check_for_drift() -> Result<()> {
    for header in HEADERS {
        ensure!(
            paths::read(&paths::source(header.path))? == header.generate()?,
            "{} is out of date: run `cargo xtask headers`",
            header.path
        );
    }
    Ok(())
}

impl Header {
    fn generate(&self) -> Result<String> {
        let module = paths::source(self.module);
        let settings = cbindgen::Config::from_file(paths::source(self.settings));
        let mut settings = settings.map_err(|error| anyhow!(error))?;
        let opening = opening_comment(&paths::read(&module)?);
        settings.header.get_or_insert(format!("{opening}\n\n/* clang-format off */"));

        let bindings =
            cbindgen::Builder::new().with_config(settings).with_src(module).generate()?;
        let mut text = Vec::new();
        bindings.write(&mut text);
        // Rustdoc's links mean nothing to a C reader.
        Ok(String::from_utf8(text)?.replace("[`", "`").replace("`]", "`"))
    }
}

/// A module's `//!` documentation as a C comment.
fn opening_comment(module: &str) -> String {
    let lines = module.lines().filter_map(|line| line.strip_prefix("//!"));
    let body: String = lines.map(|line| format!(" *{line}\n")).collect();
    format!("/**\n * @file\n{body} */")
}
