//! Runs the spreadsheet calculator that `build.rs` compiled from `haskell/`.
//!
//! `cargo run -p example-project -- FILE.csv` calculates a sheet of your own.

use std::env;
use std::process::{Command, ExitCode};

const JAR: &str = env!("HSJVM_JAR_APP");
const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/budget.csv");

fn main() -> ExitCode {
    let sheet = env::args_os().nth(1).unwrap_or(SAMPLE.into());
    match Command::new("java").args(["-jar", JAR]).arg(sheet).status() {
        Ok(status) if status.success() => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(reason) => {
            eprintln!("cannot start java: {reason}; the jar needs a JVM, 17 or later");
            ExitCode::FAILURE
        }
    }
}
