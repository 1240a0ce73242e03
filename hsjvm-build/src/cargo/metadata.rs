//! The settings under `[package.metadata.hsjvm]`.

use crate::error::{Error, Result};
use crate::json::Json;
use crate::settings::{Entry, Settings};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

pub fn settings() -> Result<Settings> {
    let Some(manifest) = env::var_os("CARGO_MANIFEST_PATH").map(PathBuf::from) else {
        return Ok(Settings::default());
    };
    super::watch(&manifest);
    // Most crates have no metadata, and need not wait for Cargo to say so.
    let text = fs::read_to_string(&manifest).map_err(Error::io("read", &manifest))?;
    if !text.contains("metadata") {
        return Ok(Settings::default());
    }
    let workspace = ask_cargo(&manifest)?;
    let name = env::var("CARGO_PKG_NAME").ok();
    let mut packages = workspace["packages"].items().iter();
    let package = packages.find(|package| package["name"].as_str() == name.as_deref());
    from_table(package.map_or(&Json::Null, |package| &package["metadata"]["hsjvm"]))
        .map_err(|problem| Error::Setting(format!("in [package.metadata.hsjvm]: {problem}")))
}

/// With dependencies, `cargo metadata` could need the network or wait for a lock.
fn ask_cargo(manifest: &Path) -> Result<Json> {
    let cargo = PathBuf::from(env::var_os("CARGO").unwrap_or("cargo".into()));
    let output = Command::new(&cargo)
        .args(["metadata", "--format-version=1", "--no-deps", "--offline", "--manifest-path"])
        .arg(manifest)
        .output()
        .map_err(Error::io("run", &cargo))?;
    Json::parse(&String::from_utf8_lossy(&output.stdout)).ok_or_else(|| {
        let reason = String::from_utf8_lossy(&output.stderr);
        Error::Setting(format!("`cargo metadata` failed: {}", reason.trim()))
    })
}

type Read<T> = std::result::Result<T, String>;

const KEYS: &str = "source-dirs, main-module, modules, opt-level, extensions, defines, \
                    warning-flags, warnings-as-errors, resource-dirs, manifest, classpath, \
                    bundle-classpath, rust-bindings";

fn from_table(table: &Json) -> Read<Settings> {
    let mut settings = Settings::default();
    for (key, value) in fields(table)? {
        set(&mut settings, key, value).map_err(|problem| format!("`{key}` {problem}"))?;
    }
    Ok(settings)
}

fn set(settings: &mut Settings, key: &str, value: &Json) -> Read<()> {
    match key {
        "source-dirs" => settings.source_dirs = list(value)?,
        "main-module" => settings.entry = Some(Entry::Module(text(value)?)),
        "modules" => settings.modules = list(value)?,
        "opt-level" => settings.opt_level = Some(parsed(value, "must be 0, 1 or 2")?),
        "extensions" => settings.extensions = list(value)?,
        "defines" => settings.defines = pairs(value)?,
        "warning-flags" => settings.warning_flags = list(value)?,
        "warnings-as-errors" => settings.warnings_as_errors = Some(flag(value)?),
        "resource-dirs" => settings.resource_dirs = list(value)?,
        "manifest" => settings.manifest = pairs(value)?,
        "classpath" => settings.classpath = list(value)?,
        "bundle-classpath" => settings.bundle_classpath = flag(value)?,
        "rust-bindings" => settings.rust_bindings = flag(value)?,
        _ => return Err(format!("is not a setting; choose from {KEYS}")),
    }
    Ok(())
}

fn fields(table: &Json) -> Read<&[(String, Json)]> {
    match table {
        Json::Object(fields) => Ok(fields),
        Json::Null => Ok(&[]),
        _ => Err("must be a table".into()),
    }
}

fn text(value: &Json) -> Read<String> {
    match value {
        Json::String(text) | Json::Number(text) => Ok(text.clone()),
        Json::Bool(flag) => Ok(flag.to_string()),
        _ => Err("must hold a string".into()),
    }
}

fn parsed<T: std::str::FromStr>(value: &Json, problem: &str) -> Read<T> {
    text(value).ok().and_then(|text| text.parse().ok()).ok_or(problem.into())
}

fn flag(value: &Json) -> Read<bool> {
    parsed(value, "must be true or false")
}

fn list<T: From<String>>(value: &Json) -> Read<Vec<T>> {
    let Json::Array(items) = value else { return Err("must be a list of strings".into()) };
    items.iter().map(|item| text(item).map(T::from)).collect()
}

fn pairs(table: &Json) -> Read<Vec<(String, String)>> {
    fields(table)?.iter().map(|(name, value)| Ok((name.clone(), text(value)?))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(json: &str) -> Read<Settings> {
        from_table(&Json::parse(json).unwrap())
    }

    #[test]
    fn values_of_each_shape_are_read() {
        let settings = read(r#"{"opt-level":1,"source-dirs":["hs"],"defines":{"N":3}}"#).unwrap();
        assert_eq!(settings.opt_level, Some(1));
        assert_eq!(settings.source_dirs, [Path::new("hs")]);
        assert_eq!(settings.defines, [("N".into(), "3".into())]);
    }

    #[test]
    fn a_wrong_key_or_shape_is_named() {
        assert!(read(r#"{"sources":[]}"#).unwrap_err().starts_with("`sources` is not a setting"));
        let problem = read(r#"{"extensions":"GADTs"}"#).unwrap_err();
        assert_eq!(problem, "`extensions` must be a list of strings");
    }
}
