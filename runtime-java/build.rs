//! Lists the committed classes, so that adding one needs no edit to any Rust source.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=classes");
    let mut names = Vec::new();
    for entry in fs::read_dir("classes")? {
        let file = entry?.file_name();
        names.extend(file.to_string_lossy().strip_suffix(".class").map(str::to_owned));
    }
    names.sort();
    let mut table = String::from("&[\n");
    for name in names {
        let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/classes/{name}.class")"#);
        writeln!(table, "    ({name:?}, include_bytes!({path})),")?;
    }
    table.push(']');
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("classes.rs"), table)?)
}
