//! Constraint generation: one walk over the syntax, which also builds the checked tree.
//!
//! The walk is bidirectional. Each expression and pattern is checked against an expected type,
//! and a type is inferred by expecting a hole; see Note [Holes].

mod application;
mod binding;
mod constructor_pattern;
mod deep_subsumption;
mod expression;
mod generalise;
mod literal;
mod matches;
mod pattern;
mod pattern_synonym;
mod record;
mod statement;
