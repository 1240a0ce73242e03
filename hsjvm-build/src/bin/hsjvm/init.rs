//! `hsjvm init`: adds a build script and a Haskell program to a crate.

use crate::Outcome;
use crate::output::Failure;
use std::ffi::OsString;
use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

const CALL: &str = r#"hsjvm_build::Build::new().compile("app");"#;

const MAIN: &str = "\
module Main (main) where

main :: IO ()
main = putStrLn \"Hello from Haskell!\"
";

pub fn run(words: &[OsString]) -> Outcome {
    let root = match words {
        [] => Path::new(""),
        [folder] if !folder.to_string_lossy().starts_with('-') => Path::new(folder),
        _ => return Err(Failure::Usage("`init` takes at most the folder of a crate".into())),
    };
    let manifest = root.join("Cargo.toml");
    let manifest = fs::read_to_string(&manifest).map_err(|reason| {
        let advice = "run `hsjvm init` in a crate, or make one with `cargo new`";
        Failure::Other(format!("cannot read `{}`: {reason}; {advice}", manifest.display()))
    })?;
    if !add(&root.join("build.rs"), &format!("fn main() {{\n    {CALL}\n}}\n"))? {
        eprintln!("  Its `main` needs the line: {CALL}");
    }
    add(&root.join("haskell").join("Main.hs"), MAIN)?;
    if !manifest.contains("hsjvm-build") {
        eprintln!("Next, add hsjvm-build to [build-dependencies] in Cargo.toml.");
    }
    Ok(ExitCode::SUCCESS)
}

/// Returns whether the file is new.
fn add(path: &Path, text: &str) -> Result<bool, Failure> {
    let failure = |reason| Failure::Other(format!("cannot write `{}`: {reason}", path.display()));
    fs::create_dir_all(path.parent().unwrap_or(path)).map_err(failure)?;
    match fs::File::create_new(path) {
        Err(reason) if reason.kind() == io::ErrorKind::AlreadyExists => {
            eprintln!("Kept the existing {}", path.display());
            Ok(false)
        }
        created => {
            created.and_then(|mut file| file.write_all(text.as_bytes())).map_err(failure)?;
            eprintln!("Created {}", path.display());
            Ok(true)
        }
    }
}
