//! Writes a `#[test]` for each file under `cases/` and `messages/`, so that Cargo can filter them
//! and run them in parallel.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=cases");
    println!("cargo::rerun-if-changed=messages");
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));

    let mut cases = String::new();
    for path in find(Path::new("cases"), &["hs", "lhs"])? {
        let name = test_name(&path);
        if is_rejected(&path)? {
            cases += &format!("#[test] fn {name}() {{ rejected({path:?}) }}\n");
        } else {
            cases += &format!("#[test] fn {name}_o0() {{ runs({path:?}, 0) }}\n");
            cases += &format!("#[test] fn {name}_o2() {{ runs({path:?}, 2) }}\n");
        }
    }
    fs::write(out_dir.join("cases.rs"), cases)?;

    let test =
        |path: &PathBuf| format!("#[test] fn r#{}() {{ check({path:?}) }}\n", test_name(path));
    let messages: String = find(Path::new("messages"), &["txt"])?.iter().map(test).collect();
    fs::write(out_dir.join("messages.rs"), messages)
}

/// The files with one of the `extensions`. A folder that holds a `Main` module counts as one.
fn find(path: &Path, extensions: &[&str]) -> io::Result<Vec<PathBuf>> {
    if path.join("Main.hs").exists() || path.join("Main.lhs").exists() {
        return Ok(vec![path.into()]);
    }
    if path.is_file() {
        let is_wanted = extensions.iter().any(|&wanted| path.extension() == Some(wanted.as_ref()));
        return Ok(is_wanted.then(|| path.into()).into_iter().collect());
    }
    let mut found = Vec::new();
    for entry in fs::read_dir(path)? {
        found.extend(find(&entry?.path(), extensions)?);
    }
    found.sort();
    Ok(found)
}

fn is_rejected(path: &Path) -> io::Result<bool> {
    if path.is_file() {
        return Ok(String::from_utf8_lossy(&fs::read(path)?).contains("-- error:"));
    }
    fs::read_dir(path)?.try_fold(false, |found, entry| Ok(found || is_rejected(&entry?.path())?))
}

/// `cases/runtime/tail-cps.hs` gives `runtime_tail_cps`.
fn test_name(path: &Path) -> String {
    let stem: PathBuf = path.with_extension("").iter().skip(1).collect();
    stem.to_string_lossy().to_lowercase().replace(|c: char| !c.is_ascii_alphanumeric(), "_")
}
