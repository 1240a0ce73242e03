//! Setters chain, take any kind of path, and leave the builder fit for another jar.

use hsjvm_build::{Build, Error, Report};
use std::path::PathBuf;

fn two_jars(build: &mut Build) -> Result<[Report; 2], Error> {
    Ok([build.try_compile("server")?, build.main_module("Admin").try_compile("admin")?])
}

fn main() {
    let mut build = Build::new();
    build
        .source_dir("absent")
        .source_dir(PathBuf::from("generated"))
        .opt_level(2)
        .extension("OverloadedStrings")
        .define("PORT", "8080")
        .define("DEBUG", None)
        .manifest_entry("Implementation-Version", env!("CARGO_PKG_VERSION"))
        .warnings_as_errors(true)
        .out_dir("unused");
    let error: Box<dyn std::error::Error + Send + Sync> = two_jars(&mut build).unwrap_err().into();
    assert!(error.to_string().contains("`absent`"), "{error}");
}
