//! Links compiled modules, resources and manifest entries into a jar.

use super::graph::Graph;
use crate::error::{Error, Result};
use crate::files;
use crate::settings::Settings;
use hsjvm_core::pipeline::Compiled;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// What a jar holds besides code.
pub struct Extras {
    resources: Vec<(String, Vec<u8>)>,
    manifest: Vec<(String, String)>,
}

impl Extras {
    /// A later resource or manifest entry replaces an earlier one of the same name.
    pub fn gather(settings: &Settings) -> Result<Extras> {
        let mut paths = BTreeMap::new();
        for folder in &settings.resource_dirs {
            paths.extend(files::below(folder)?);
        }
        paths.extend(settings.resources.iter().cloned());
        let mut resources = Vec::new();
        for (name, path) in paths {
            check_resource_name(&name)?;
            resources.push((name, fs::read(&path).map_err(Error::io("read", &path))?));
        }
        let mut manifest = BTreeMap::new();
        for (name, value) in &settings.manifest {
            check_manifest_entry(name, value)?;
            manifest.insert(name.to_ascii_lowercase(), (name.clone(), value.clone()));
        }
        Ok(Extras { resources, manifest: manifest.into_values().collect() })
    }
}

fn check_resource_name(name: &str) -> Result<()> {
    let is_plain = |part: &str| !matches!(part, "" | "." | "..") && !part.contains('\\');
    let rule = if name.eq_ignore_ascii_case("META-INF/MANIFEST.MF") {
        "the manifest is generated, and takes entries through `manifest_entry`"
    } else if !name.split('/').all(is_plain) {
        "write a relative path with `/` between its parts"
    } else {
        return Ok(());
    };
    Err(Error::Setting(format!("a resource cannot be at `{name}` in the jar: {rule}")))
}

fn check_manifest_entry(name: &str, value: &str) -> Result<()> {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
    let rule = if !(1..=70).contains(&name.len()) || !name.chars().all(is_allowed) {
        "a name is up to 70 ASCII letters, digits, `-` and `_`"
    } else if value.contains(['\r', '\n', '\0']) {
        "a value is one line of text"
    } else {
        return Ok(());
    };
    Err(Error::Setting(format!("the manifest entry `{name}` is invalid: {rule}")))
}

pub fn link(graph: &Graph, modules: &[Compiled], extras: Extras, path: &Path) -> Result<Vec<u8>> {
    let _ = (graph, modules, extras.resources, extras.manifest, path);
    Err(Error::Link("the back end is not wired in yet".into()))
}
