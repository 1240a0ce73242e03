//! End-to-end tests. They form one executable, so that they link once and all run in parallel.

mod api;
mod cache;
mod cases;
mod command;
mod host;
mod interop;
mod limits;
mod messages;
mod optimiser;
mod promises;
mod runtime;
mod sources;
mod support;
