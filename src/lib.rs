//! Driver for character vacuum fluorescent displays.
#![no_std]
