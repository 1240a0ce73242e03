//! One build from start to end: find the modules, compile them in parallel, link.

mod cache;
mod compile;
mod graph;
mod jar;
mod progress;
mod schedule;
mod sources;
mod thread;

pub use sources::Package;

use crate::error::{Error, Result};
use crate::java::Java;
use crate::report::Report;
use crate::settings::Settings;
use cache::Cache;
use compile::Compiler;
use graph::Graph;
use sources::Sources;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// What a build learns from the process around it, and not from its caller.
pub struct Surroundings {
    pub cache_dir: Option<PathBuf>,
    pub library_dir: Option<PathBuf>,
    /// The packages of other crates, each after those that it depends on.
    pub packages: Vec<Package>,
    pub jobserver: Option<jobserver::Client>,
    /// Is told of each input that the settings do not name.
    pub watch: fn(&Path),
}

impl Surroundings {
    pub fn outside_cargo() -> Surroundings {
        Surroundings::from_variables(|name| std::env::var_os(name))
    }

    pub fn from_variables(read: fn(&str) -> Option<OsString>) -> Surroundings {
        let folder = |name| read(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        Surroundings {
            cache_dir: folder("HSJVM_CACHE_DIR"),
            library_dir: folder("HSJVM_LIBRARY_DIR"),
            packages: Vec::new(),
            jobserver: None,
            watch: |_| {},
        }
    }
}

/// Compiles what the settings describe, and links it if there is a path for the jar.
pub fn run(settings: &Settings, surroundings: &Surroundings, jar: Option<&Path>) -> Result<Report> {
    thread::with_deep_stack("hsjvm", || {
        let adjusted = sources::as_module_of_tree(settings, jar.is_none());
        let settings = adjusted.as_ref().unwrap_or(settings);
        let optimisation = settings.optimisation()?;
        let extras = jar::Extras::gather(settings)?;
        let java = Java::new(settings, surroundings)?;
        let sources = Sources::new(settings, surroundings)?;
        let graph = Graph::load(&sources, &sources.roots(settings, jar.is_none())?, &optimisation)?;
        graph.included_files().for_each(|path| (surroundings.watch)(&path));

        let cache = Cache::new(settings.cache_dir.as_ref().or(surroundings.cache_dir.as_ref()));
        let compiler = Compiler::new(&graph, &sources, &cache, &java, settings);
        let jobserver = surroundings.jobserver.clone();
        schedule::run(&graph, settings.jobs, jobserver, &|index| compiler.build(index))?;
        cache.prune();
        let (mut report, modules) = compiler.finish()?;

        if let Some(path) = jar {
            let bytes = jar::link(&graph, &modules, extras, &java, settings)?;
            if settings.rust_bindings {
                java.write_bindings(&Vec::from_iter(modules.iter().map(|it| &it.bridge)), path)?;
            }
            crate::files::write_atomically(path, &bytes).map_err(Error::io("write", path))?;
            report.jar = path.into();
        }
        Ok(report)
    })?
}
