//! `hsjvm dist`: builds with Cargo, and copies the workspace's jars out of their `OUT_DIR`s.

use crate::arguments::Arguments;
use crate::output::Failure;
use crate::{Outcome, exit_code};
use hsjvm_build::json::Json;
use std::collections::BTreeMap;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Output, Stdio};
use std::{env, fs};

pub fn run(words: Vec<OsString>) -> Outcome {
    let (mut out_dir, mut manifest, mut flags) = (None, Vec::new(), Vec::new());
    let mut arguments = Arguments::new(words);
    while let Some(word) = arguments.next() {
        let text = word.to_string_lossy();
        if let Some(folder) = arguments.value(&text, "--out-dir")? {
            out_dir = Some(PathBuf::from(folder));
        } else if let Some(path) = arguments.value(&text, "--manifest-path")? {
            manifest = vec!["--manifest-path".into(), path];
        } else {
            flags.push(word);
        }
    }
    let out_dir = out_dir.ok_or(Failure::Usage("`dist` needs --out-dir DIR".into()))?;

    flags.extend(manifest.iter().cloned());
    let built = cargo(&["build", "--message-format=json-render-diagnostics"], &flags)?;
    if !built.status.success() {
        return Ok(exit_code(built.status));
    }
    let workspace = cargo(&["metadata", "--format-version=1", "--no-deps"], &manifest)?;
    let workspace = Json::parse(&String::from_utf8_lossy(&workspace.stdout)).unwrap_or(Json::Null);
    let events = String::from_utf8_lossy(&built.stdout);
    let jars = jars(&events, workspace["workspace_members"].items())?;
    for (name, jar) in jars {
        let copy = out_dir.join(name);
        fs::create_dir_all(&out_dir).and_then(|()| fs::copy(jar, &copy)).map_err(|reason| {
            Failure::Other(format!("cannot write `{}`: {reason}", copy.display()))
        })?;
        eprintln!("Copied {}", copy.display());
    }
    Ok(ExitCode::SUCCESS)
}

/// Cargo keeps standard error, where it shows its own progress and messages.
fn cargo(command: &[&str], flags: &[OsString]) -> Result<Output, Failure> {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    let output = cargo.args(command).args(flags).stderr(Stdio::inherit()).output();
    output.map_err(|reason| Failure::Other(format!("cannot start cargo: {reason}")))
}

/// The jars that the members' build scripts announced, by file name.
fn jars(events: &str, members: &[Json]) -> Result<BTreeMap<OsString, PathBuf>, Failure> {
    let mut jars = BTreeMap::new();
    let mut makers = BTreeMap::new();
    for event in events.lines().filter_map(Json::parse) {
        let package = &event["package_id"];
        for variable in event["env"].items().iter().filter(|_| members.contains(package)) {
            let [Json::String(name), Json::String(path)] = variable.items() else { continue };
            let file = Path::new(path).file_name().map(OsStr::to_owned);
            let Some(file) = file.filter(|_| name.starts_with("HSJVM_JAR_")) else { continue };
            if makers.entry(file.clone()).or_insert(package.clone()) != package {
                let problem = format!("two crates build `{}`; rename one jar", file.display());
                return Err(Failure::Other(problem));
            }
            jars.insert(file, path.into());
        }
    }
    if jars.is_empty() {
        return Err(Failure::Other("no crate that was built makes a jar with hsjvm".into()));
    }
    Ok(jars)
}
