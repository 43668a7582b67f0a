//! The direct calls, judged by the simulator. Expected values come from the datasheets.

mod backlight;
mod bench;
mod boost;
mod bytes;
mod call;
mod conflicts;
mod every_bus;
mod failures;
mod field_cases;
mod hal;
mod init;
mod instructions;
mod ports;
mod properties;
mod raw;
mod reads;
mod reference;
mod restart;
mod rom_tables;
mod roms;
mod siblings;
mod test_pattern;
mod text;
mod two_controllers;
mod verbatim;
