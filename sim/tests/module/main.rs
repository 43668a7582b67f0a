//! The simulator against the datasheets, in one program so that it is linked once.

mod buses;
mod bytes;
mod c_api;
mod captures;
mod clones;
mod faults;
mod host;
mod instructions;
mod models;
mod noritake;
mod readings;
mod render;
mod replay;
mod roms;
mod text;
mod two_controllers;
mod violations;
