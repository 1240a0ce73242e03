//! Uses the spreadsheet calculator that `build.rs` compiled from `haskell/` in three ways: as a
//! program, as a Rust library and as a Java library. The calculator itself calls the JDK.
//!
//! `cargo run -p example-project -- FILE.csv` calculates a sheet of your own.

use std::error::Error;
use std::process::{Command, ExitCode};
use std::{env, fs};

include!(concat!(env!("OUT_DIR"), "/app.rs"));

const JAR: &str = env!("HSJVM_JAR_APP");
const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/budget.csv");
const JAVA_CALLER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/java/Largest.java");

fn main() -> ExitCode {
    let Err(problem) = calculate() else { return ExitCode::SUCCESS };
    eprintln!("{problem}");
    ExitCode::FAILURE
}

fn calculate() -> Result<(), Box<dyn Error>> {
    let path = env::args_os().nth(1).unwrap_or(SAMPLE.into());
    run(Command::new("java").args(["-jar", JAR]).arg(&path))?;

    let figures = sheet::figures(&fs::read_to_string(&path)?)?;
    println!("\nRust: {} cells hold numbers", figures.len());

    if Command::new("javac").arg("-version").output().is_err() {
        println!("Java: skipped, because running a Java source file needs a JDK");
        return Ok(());
    }
    run(Command::new("java").args(["-cp", JAR, JAVA_CALLER]).arg(&path))
}

fn run(java: &mut Command) -> Result<(), Box<dyn Error>> {
    match java.status() {
        Ok(status) if status.success() => Ok(()),
        Ok(status) => Err(format!("java ended with {status}").into()),
        Err(reason) => {
            Err(format!("cannot start java: {reason}; the jar needs a JVM, 17 or later").into())
        }
    }
}
