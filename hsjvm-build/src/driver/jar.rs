//! Links compiled modules, resources and manifest entries into a jar.

use super::graph::Graph;
use super::thread;
use crate::error::{Error, Result};
use crate::files;
use crate::java::Java;
use crate::settings::Settings;
use hsjvm_core::pipeline::{self, Compiled, Role};
use hsjvm_core::{ila, link};
use std::collections::BTreeMap;
use std::fs;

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

/// Without a name in the settings, the jar is named after a module: its bytes must not depend on
/// its path.
pub fn link(
    graph: &Graph,
    modules: &[Compiled],
    extras: Extras,
    java: &Java,
    settings: &Settings,
) -> Result<Vec<u8>> {
    let entry = graph.nodes.iter().find(|node| node.role == Role::Entry);
    let chief = entry.or(graph.nodes.iter().rfind(|node| node.is_root));
    let module = chief.map(|node| node.file.module.to_string()).unwrap_or_default();
    let mut options = link::Options {
        name: settings.jar_name.clone().unwrap_or(module.to_lowercase()),
        main: entry.map(|node| ila::entry_point(node.identity)),
        resources: extras.resources,
        manifest: extras.manifest,
        ..link::Options::default()
    };
    java.supply(&mut options)?;
    let optimisation = settings.optimisation()?;
    let linked = thread::catch(|| pipeline::link(modules, &optimisation, options))
        .map_err(|message| Error::Internal { module, pass: "linker", message })?;
    linked.map_err(|link::Error(problem)| Error::Link(problem))
}
