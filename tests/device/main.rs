//! The direct calls, judged by the simulator.

mod every_bus;
