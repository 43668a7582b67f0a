//! The simulator against the datasheets, in one program so that it is linked once.

mod buses;
mod bytes;
mod c_api;
mod faults;
mod host;
mod instructions;
mod readings;
mod render;
mod replay;
mod roms;
mod text;
mod violations;
