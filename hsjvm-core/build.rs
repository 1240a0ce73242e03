//! Lists the Haskell library for `src/library.rs`, and hashes the compiler's sources so that no
//! build of the compiler reads what another one cached.

use std::fmt::Write;
use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=library");
    println!("cargo::rerun-if-changed=src");
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(out_dir.join("library.rs"), library_table()?)?;
    fs::write(out_dir.join("compiler_hash.rs"), compiler_hash()?.to_string())
}

/// A Rust expression for the library's modules, sorted by name.
fn library_table() -> io::Result<String> {
    let mut modules = Vec::new();
    for path in files_under("library")? {
        let module = path.strip_suffix(".hs").and_then(|stem| stem.splitn(3, '/').nth(2));
        modules.extend(module.map(|module| (module.replace('/', "."), path.clone())));
    }
    modules.sort();
    let mut table = String::from("&[\n");
    for (name, path) in modules {
        let text = format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {path:?}))");
        let _ = writeln!(table, "    Module {{ name: {name:?}, text: {text} }},");
    }
    Ok(table + "]\n")
}

fn compiler_hash() -> io::Result<u64> {
    let mut hasher = DefaultHasher::new();
    for path in files_under("src")? {
        hasher.write(path.as_bytes());
        hasher.write(&fs::read(path)?);
    }
    Ok(hasher.finish())
}

/// The paths of the visible files below `folder`, sorted, with `/` between their parts.
fn files_under(folder: &str) -> io::Result<Vec<String>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let name = entry?.file_name();
        let path = format!("{folder}/{}", name.to_string_lossy());
        if Path::new(&path).is_dir() {
            files.extend(files_under(&path)?);
        } else if !name.as_encoded_bytes().starts_with(b".") {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
