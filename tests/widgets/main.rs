//! Widgets, tube care and the poll call, judged by the dots that the simulator shows.

mod bars;
mod big_digits;
mod fields;
mod idle;
mod marquee;
mod moving;
mod panel;
mod poll;
mod slots;
mod test_pattern;
