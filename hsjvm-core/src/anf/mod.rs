//! ILA-ANF, the language that the optimiser works on.

pub mod term;
