//! Building under Cargo: its variables, its directives and its jobserver.

mod metadata;
mod packages;

use crate::driver::{self, Surroundings};
use crate::error::{Error, Result};
use crate::files;
use crate::report::Report;
use crate::settings::{Entry, Settings};
use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

pub fn compile(settings: &Settings, name: &str) -> Result<Report> {
    let variable = jar_variable(name)?;
    let out_dir = out_dir(settings)?;
    let jar = out_dir.join(format!("{name}.jar"));
    files::remove_stale(&jar)?;

    let settings = Settings { jar_name: Some(name.into()), ..complete(settings)? };
    let mut surroundings = Surroundings::from_variables(watched_variable);
    surroundings.cache_dir.get_or_insert(out_dir.join("hsjvm-cache"));
    surroundings.packages = packages::of_dependencies()?;
    surroundings.jobserver = jobserver();
    surroundings.watch = watch;
    watch_inputs(&settings, &surroundings);

    let report = driver::run(&settings, &surroundings, Some(&jar))?;
    for warning in &report.warnings {
        warning.to_string().lines().for_each(|line| println!("cargo::warning={line}"));
    }
    println!("cargo::rustc-env={variable}={}", jar.display());
    Ok(report)
}

pub fn export(settings: &Settings) -> Result<()> {
    let settings = complete(settings)?;
    settings.folders().iter().for_each(|folder| watch(folder));
    packages::offer(&settings, &out_dir(&settings)?)
}

/// `my-app` gives `HSJVM_JAR_MY_APP`.
fn jar_variable(name: &str) -> Result<String> {
    let is_allowed = |c: char| c.is_alphanumeric() || "-_.".contains(c);
    if !name.starts_with(char::is_alphanumeric) || !name.chars().all(is_allowed) {
        let rule = "use letters, digits, `-`, `_` and `.`, and no folder";
        return Err(Error::Setting(format!("`{name}` cannot name a jar: {rule}")));
    }
    if let Some(stem) = name.strip_suffix(".jar") {
        return Err(Error::Setting(format!("name the jar `{stem}`: `.jar` is added to the name")));
    }
    Ok(format!("HSJVM_JAR_{}", name.to_uppercase().replace(['-', '.'], "_")))
}

fn out_dir(settings: &Settings) -> Result<PathBuf> {
    let folder = settings.out_dir.clone().or_else(|| env::var_os("OUT_DIR").map(PathBuf::from));
    let problem = "OUT_DIR is not set: outside a build script, use `out_dir` or `write_jar`";
    let folder = folder.ok_or_else(|| Error::Setting(problem.into()))?;
    std::path::absolute(&folder).map_err(Error::io("find", &folder))
}

/// Adds what `Cargo.toml` and Cargo's variables say.
fn complete(settings: &Settings) -> Result<Settings> {
    let mut settings = settings.clone().over(metadata::settings()?);
    settings.opt_level = settings.opt_level.or(match env::var("OPT_LEVEL").as_deref() {
        Ok("0") => Some(0),
        Ok("1") => Some(1),
        _ => None,
    });
    let features = variables(|name| name.starts_with("CARGO_FEATURE_")).into_iter();
    let macro_name = |name: String| name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    settings.defines.splice(..0, features.map(|(name, _)| (macro_name(name), "1".into())));
    Ok(settings)
}

fn watch_inputs(settings: &Settings, surroundings: &Surroundings) {
    let packages = surroundings.packages.iter().flat_map(|package| &package.folders);
    let resources = settings.resources.iter().map(|(_, file)| file).chain(&settings.resource_dirs);
    let folders = settings.folders();
    for path in folders.iter().chain(packages).chain(resources).chain(&surroundings.library_dir) {
        watch(path);
    }
    if let Some(Entry::File(file)) = &settings.entry {
        watch(file);
    }
}

/// Has Cargo rerun the script when a file changes, or anything in a folder.
fn watch(path: &Path) {
    if !path.as_os_str().is_empty() {
        println!("cargo::rerun-if-changed={}", path.display());
    }
}

/// Reads a variable that is the user's to set. Cargo already tracks those that it sets itself.
fn watched_variable(name: &str) -> Option<OsString> {
    println!("cargo::rerun-if-env-changed={name}");
    env::var_os(name)
}

/// The variables whose names are `wanted`, sorted.
fn variables(wanted: fn(&str) -> bool) -> Vec<(String, OsString)> {
    let all = env::vars_os().filter_map(|(name, value)| Some((name.into_string().ok()?, value)));
    let mut chosen: Vec<_> = all.filter(|(name, _)| wanted(name)).collect();
    chosen.sort();
    chosen
}

fn jobserver() -> Option<jobserver::Client> {
    static CLIENT: OnceLock<Option<jobserver::Client>> = OnceLock::new();
    // SAFETY: the descriptors that Cargo passes are taken over once, are checked to be pipes, and
    // are never closed.
    CLIENT.get_or_init(|| unsafe { jobserver::Client::from_env_ext(true) }.client.ok()).clone()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_jar_name_becomes_a_variable_or_is_refused() {
        assert_eq!(jar_variable("my-app.v2").unwrap(), "HSJVM_JAR_MY_APP_V2");
        for name in ["", "../app", "a/b", "a b", "app.jar", "a\n"] {
            assert!(matches!(jar_variable(name), Err(Error::Setting(_))), "{name:?}");
        }
    }
}
