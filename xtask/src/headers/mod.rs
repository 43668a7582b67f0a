//! Generates the committed C headers from the Rust doc comments.

mod item;
mod order;

use anyhow::{Context, Result, anyhow, bail, ensure};

use crate::dist::VERSION;
use crate::paths;
use crate::process::{Run, command};
pub use item::words;

/// A header, and what it is made from.
pub struct Header {
    pub path: &'static str,
    /// Where cbindgen starts to read.
    root: &'static str,
    /// The folder whose `mod.rs` gives the opening comment and the order of the sections.
    folder: &'static str,
    settings: &'static str,
    /// Files of C that end the header as they are.
    inline_parts: &'static [&'static str],
}

pub const HEADERS: &[Header] = &[
    Header {
        path: "include/vfd.h",
        root: "src/ffi/mod.rs",
        folder: "src/ffi",
        settings: "cbindgen.toml",
        inline_parts: &["src/ffi/c/linking.h", "src/ffi/c/progmem.h", "src/ffi/c/arduino.h"],
    },
    Header {
        path: "include/vfd_sim.h",
        root: "sim/src/lib.rs",
        folder: "sim/src/ffi",
        settings: "sim/cbindgen.toml",
        inline_parts: &[],
    },
];

/// What a careful firmware project turns on.
const WARNINGS: &[&str] =
    &["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Wundef", "-Werror"];

/// Rewrites the headers that are out of date.
pub fn write() -> Result<()> {
    for header in HEADERS {
        let (path, text) = (paths::source(header.path), header.generate(VERSION)?);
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
            compiler.args(WARNINGS).args(["-Iinclude", "-Os"]);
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
            paths::read(&paths::source(header.path))? == header.generate(VERSION)?,
            "{} is out of date: run `cargo xtask headers`",
            header.path
        );
    }
    Ok(())
}

impl Header {
    /// The header's text, as that version of the project would ship it.
    pub fn generate(&self, version: &str) -> Result<String> {
        let settings = cbindgen::Config::from_file(paths::source(self.settings));
        let mut settings = settings.map_err(|error| anyhow!(error))?;
        // cbindgen is left to write nothing but the items.
        let guard = settings.include_guard.take().context("the settings need an include_guard")?;
        let includes: String =
            settings.sys_includes.drain(..).map(|file| format!("#include <{file}>\n")).collect();
        let c_only = with_version(&settings.trailer.take().unwrap_or_default(), version)?;
        let folder = paths::source(self.folder);
        let modules = order::modules(&folder, &settings.export.rename)?;

        let builder = cbindgen::Builder::new().with_config(settings);
        let mut generated = Vec::new();
        builder.with_src(paths::source(self.root)).generate()?.write(&mut generated);
        let items = item::split(&(String::from_utf8(generated)? + "\n" + &c_only))?;

        let opening = opening_comment(&paths::read(&folder.join("mod.rs"))?);
        let (source, mut sections) = (self.folder, order::arrange(&modules, items)?);
        for part in self.inline_parts {
            sections = sections + "\n" + &paths::read(&paths::source(part))?;
        }
        let text = format!(
            "/// @file\n{opening}\n\
             // Generated from {source} by `cargo xtask headers`. Edit the Rust, not this file.\n\
             // clang-format off\n\n\
             #ifndef {guard}\n#define {guard}\n\n{includes}\n\
             #ifdef __cplusplus\nextern \"C\" {{\n#endif\n\
             {sections}\n\
             #ifdef __cplusplus\n}}\n#endif\n\n#endif // {guard}\n"
        );
        // Rustdoc's links mean nothing to a C reader.
        Ok(text.replace("[`", "`").replace("`]", "`"))
    }
}

fn with_version(text: &str, version: &str) -> Result<String> {
    let numbers: Vec<_> = version.split(['.', '-', '+']).take(3).collect();
    let [major, minor, patch] = numbers[..] else { bail!("{version} is not a version") };
    Ok(text.replace("@MAJOR@", major).replace("@MINOR@", minor).replace("@PATCH@", patch))
}

/// A module's `//!` documentation as a C comment.
fn opening_comment(module: &str) -> String {
    let lines = module.lines().filter_map(|line| line.strip_prefix("//!"));
    lines.map(|line| format!("///{line}\n")).collect()
}
