//! Where each build tool looks for a library's archive, as their sources have it.

use std::path::{Path, PathBuf};

/// What the tools are told about a board.
pub struct Names {
    /// `build.mcu` in the core's `boards.txt`.
    pub mcu: &'static str,
    /// Whether the core has `build.fpu` and `build.float-abi`. Those that do put whole flags there.
    pub has_float_properties: bool,
    /// `build.mcu` and `build.cpu` in PlatformIO's board file. Many have no `cpu`.
    pub platformio: [&'static str; 2],
}

/// A program that builds sketches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    /// arduino-cli before 1.5.1, which takes the values of the compiler's float flags.
    OlderCli,
    /// arduino-cli 1.5.1, which prefers the two properties, as they stand.
    Cli,
    /// PlatformIO 6.
    PlatformIo,
}

impl Tool {
    /// The folder that it gives the linker, for a board that is compiled with `flags`.
    pub fn folder(self, src: &Path, names: &Names, flags: &str) -> Option<PathBuf> {
        if self == Tool::PlatformIo {
            // An empty name gives `src` itself.
            return names.platformio.iter().map(|name| src.join(name)).find(|path| path.is_dir());
        }
        let is_whole = self == Tool::Cli && names.has_float_properties;
        let part = |option: &str| {
            let flag = flags.split(' ').find(|flag| flag.starts_with(option));
            if is_whole { flag.or(Some("")) } else { flag?.strip_prefix(option) }
        };
        let mcu = src.join(names.mcu);
        let float = part("-mfpu=").zip(part("-mfloat-abi="));
        let float = float.map(|(fpu, abi)| mcu.join(format!("{fpu}-{abi}")));
        float.into_iter().chain([mcu]).find(|folder| has_a_file(folder))
    }
}

fn has_a_file(folder: &Path) -> bool {
    folder.read_dir().is_ok_and(|entries| entries.flatten().any(|entry| entry.path().is_file()))
}

#[cfg(test)]
mod tests {
    use super::{Names, Tool};
    use crate::paths;

    const UNO_R4: Names =
        Names { mcu: "cortex-m4", has_float_properties: true, platformio: ["ra4m1", "cortex-m4"] };
    const FLAGS: &str = "-mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16";
    const VALUES: &str = "cortex-m4/fpv4-sp-d16-hard";
    const WHOLE: &str = "cortex-m4/-mfpu=fpv4-sp-d16--mfloat-abi=hard";

    /// What the older CLI, the newer and PlatformIO find among `folders`.
    fn found(test: &str, folders: &[&str]) -> [String; 3] {
        let src = paths::fresh_output(format!("tmp/lookup-{test}")).unwrap();
        for folder in folders {
            paths::write(&src.join(folder).join("libvfd.a"), "").unwrap();
        }
        [Tool::OlderCli, Tool::Cli, Tool::PlatformIo].map(|tool| {
            let folder = tool.folder(&src, &UNO_R4, FLAGS);
            folder.map_or("none".into(), |f| f.strip_prefix(&src).unwrap().display().to_string())
        })
    }

    #[test]
    fn the_documented_float_folder_is_missed_by_the_newer_cli() {
        assert_eq!(found("documented", &[VALUES]), [VALUES, "none", "cortex-m4"]);
    }

    #[test]
    fn the_most_exact_folder_wins() {
        let all = [VALUES, WHOLE, "cortex-m4", "ra4m1"];
        assert_eq!(found("exact", &all), [VALUES, WHOLE, "ra4m1"]);
    }

    #[test]
    fn every_tool_falls_back_on_the_processor() {
        assert_eq!(found("plain", &["cortex-m4"]), ["cortex-m4"; 3]);
    }
}
