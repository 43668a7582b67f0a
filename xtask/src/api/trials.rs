//! Edits to the headers and build files, made in memory, that the baseline must refuse or allow.

use anyhow::{Context, Result, ensure};

use super::{SURFACES, Sources};

/// The baseline, a text in the sources, and what replaces it.
type Edit = (&'static str, &'static str, &'static str);

#[rustfmt::skip]
const BREAKING: &[Edit] = &[
    ("vfd", "vfd_status vfd_clear(vfd_device *device);", ""),
    ("vfd", "uint8_t column, uint8_t row", "uint8_t row, uint8_t column"),
    ("vfd", "#define VFD_PIN_RS 8", "#define VFD_PIN_RS 9"),
    ("vfd", "typedef int8_t vfd_status", "typedef int vfd_status"),
    ("vfd", "typedef struct vfd_host {", "typedef struct vfd_host { int first;"),
    ("sim", "vfd_host vfd_sim_host(", "vfd_host vfd_sim_table("),
    ("sim", "#define VFD_SIM_ASSERT_TEXT(sim, ", "#define VFD_SIM_ASSERT_TEXT("),
    ("freertos", "int vfd_freertos_lock", "void vfd_freertos_lock"),
    ("arduino", "vfd_status home()", "private: vfd_status home()"),
    ("arduino", "uint8_t address = 0x27", "uint8_t address"),
    ("zephyr", "vfd_zephyr_device(", "vfd_zephyr_get_device("),
    ("zephyr", "config LIBVFD\n", "config VFD\n"),
    ("zephyr", "      - \"futaba-m202md33aa\"\n", ""),
    ("zephyr", "\nproperties:\n", "\nproperties:\n  more:\n    type: int\n    required: true\n"),
    ("cmake", "add_library(vfd::vfd ", "add_library(vfd::driver "),
    ("cmake", "option(VFD_INSTALL", "option(VFD_INSTALL_RULES"),
    ("cmake", "\"RUST_TARGET;CPU\"", "\"RUST_TARGET\""),
];

#[rustfmt::skip]
const HARMLESS: &[Edit] = &[
    ("vfd", "vfd_status vfd_clear(", "void vfd_more(void); vfd_status vfd_clear("),
    ("vfd", "} vfd_host;", "int last; } vfd_host;"),
    ("vfd", "} vfd_device;", "int opaque_more; } vfd_device;"),
    ("vfd", "#define VFD_VERSION_MINOR ", "#define VFD_VERSION_MINOR 9"),
    ("arduino", "  private:", "  private: int more_;"),
    ("zephyr", "\nproperties:\n", "\nproperties:\n  more:\n    type: int\n"),
];

pub fn run(sources: &Sources) -> Result<()> {
    for (edits, should_pass) in [(BREAKING, false), (HARMLESS, true)] {
        for &(name, old, new) in edits {
            let baseline = format!("api/{name}.txt");
            let surface = SURFACES.iter().find(|surface| surface.baseline == baseline);
            let surface = surface.context(baseline)?;
            let before = Vec::from_iter((surface.read)(sources)?).join("\n");

            let mut edited = sources.clone();
            edited.retain(|path, _| !path.starts_with("xtask/"));
            ensure!(edited.values().any(|text| text.contains(old)), "no source has {old:?} now");
            edited.values_mut().for_each(|text| *text = text.replace(old, new));
            let verdict = surface.additions(&before, &(surface.read)(&edited)?);
            ensure!(verdict.is_ok() == should_pass, "{old:?} to {new:?} gave {verdict:?}");
        }
    }
    Ok(())
}
