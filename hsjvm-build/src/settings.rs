//! Everything that a build can be told, and the checks on it.

use crate::error::{Error, Result};
use hsjvm_core::extension::{Extensions, Refusal};
use hsjvm_core::pipeline::{self, Language, Optimisation};
use std::path::PathBuf;

const DEFAULT_SOURCE_DIR: &str = "haskell";

/// Where a program starts.
#[derive(Clone, Debug)]
pub enum Entry {
    Module(String),
    File(PathBuf),
    /// Nowhere: the jar is a library.
    None,
}

/// A setting that is `None` or empty takes its default.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub source_dirs: Vec<PathBuf>,
    pub entry: Option<Entry>,
    pub modules: Vec<String>,
    pub opt_level: Option<u32>,
    pub disabled_passes: Vec<String>,
    pub lint: bool,
    pub extensions: Vec<String>,
    pub defines: Vec<(String, String)>,
    pub warning_flags: Vec<String>,
    pub warnings_as_errors: Option<bool>,
    /// Paths in the jar, and the files that go there.
    pub resources: Vec<(String, PathBuf)>,
    pub resource_dirs: Vec<PathBuf>,
    pub manifest: Vec<(String, String)>,
    /// The name that `compile` was given.
    pub jar_name: Option<String>,
    pub classpath: Vec<PathBuf>,
    pub bundle_classpath: bool,
    pub rust_bindings: bool,
    pub dumps: Vec<String>,
    /// The module and the function to explain.
    pub subject: Option<(String, String)>,
    pub cache_dir: Option<PathBuf>,
    pub out_dir: Option<PathBuf>,
    pub jobs: Option<usize>,
    pub progress: bool,
}

impl Settings {
    /// These settings on top of the package's metadata: values replace, and lists add.
    pub fn over(mut self, metadata: Settings) -> Settings {
        fn prepend<T>(list: &mut Vec<T>, first: Vec<T>) {
            list.splice(..0, first);
        }
        self.entry = self.entry.or(metadata.entry);
        self.opt_level = self.opt_level.or(metadata.opt_level);
        self.warnings_as_errors = self.warnings_as_errors.or(metadata.warnings_as_errors);
        self.bundle_classpath |= metadata.bundle_classpath;
        self.rust_bindings |= metadata.rust_bindings;
        prepend(&mut self.classpath, metadata.classpath);
        prepend(&mut self.source_dirs, metadata.source_dirs);
        prepend(&mut self.modules, metadata.modules);
        prepend(&mut self.extensions, metadata.extensions);
        prepend(&mut self.defines, metadata.defines);
        prepend(&mut self.warning_flags, metadata.warning_flags);
        prepend(&mut self.resource_dirs, metadata.resource_dirs);
        prepend(&mut self.manifest, metadata.manifest);
        self
    }

    /// The settings for compiling just enough to explain `Module.function`.
    pub fn explaining(&self, qualified: &str) -> Result<Settings> {
        let parts = qualified.split_inclusive('.');
        let is_module = |part: &&str| part.starts_with(char::is_uppercase) && part.ends_with('.');
        let (module, function) =
            qualified.split_at(parts.take_while(is_module).map(str::len).sum());
        let Some(module) = module.strip_suffix('.').filter(|_| !function.is_empty()) else {
            return Err(invalid(format!("`{qualified}` does not have the form `Module.function`")));
        };
        let mut settings = self.clone();
        settings.subject = Some((module.into(), function.into()));
        match &self.entry {
            Some(Entry::File(_)) if module == "Main" => return Ok(settings),
            None if module != "Main" => settings.entry = Some(Entry::None),
            _ => {}
        }
        settings.modules.push(module.into());
        Ok(settings)
    }

    /// The source folders. By default there is one: the main file's, or else `haskell`.
    pub fn folders(&self) -> Vec<PathBuf> {
        match (&self.source_dirs[..], &self.entry) {
            ([], Some(Entry::File(file))) => file.parent().map(PathBuf::from).into_iter().collect(),
            ([], _) => vec![DEFAULT_SOURCE_DIR.into()],
            (folders, _) => folders.to_vec(),
        }
    }

    pub fn language(&self) -> Result<Language> {
        let mut language = language(&self.extensions, &self.defines)?;
        for flag in &self.warning_flags {
            language.options.warnings.apply_flag(flag);
        }
        if self.warnings_as_errors == Some(true) {
            language.options.warnings.apply_flag("-Werror");
        }
        Ok(language)
    }

    pub fn optimisation(&self) -> Result<Optimisation> {
        let level = match self.opt_level.unwrap_or(2) {
            level @ 0..=2 => level as u8,
            level => {
                return Err(invalid(format!("the optimisation level {level} is not 0, 1 or 2")));
            }
        };
        all_among(&self.disabled_passes, "optimiser pass", &pipeline::passes())?;
        all_among(&self.dumps, "stage", &[pipeline::STAGES, &pipeline::passes()].concat())?;
        Ok(Optimisation { level, disabled: self.disabled_passes.clone(), lint: self.lint })
    }
}

/// The language that a package's default extensions and macros make.
pub fn language(extensions: &[String], defines: &[(String, String)]) -> Result<Language> {
    let mut language = Language { defines: defines.to_vec(), ..Language::default() };
    let enabled = &mut language.options.extensions;
    let edition = extensions.iter().rev().find_map(|name| Extensions::of_language(name));
    *enabled = edition.unwrap_or_default();
    for name in extensions.iter().filter(|name| Extensions::of_language(name).is_none()) {
        enabled.switch(name).map_err(|refusal| match refusal {
            Refusal::Unsupported => invalid(format!("the extension `{name}` is not supported")),
            Refusal::Unknown => invalid(format!("there is no extension `{name}`")),
        })?;
    }
    match defines.iter().find(|(name, _)| !is_macro_name(name)) {
        Some((name, _)) => Err(invalid(format!("`{name}` cannot be the name of a CPP macro"))),
        None => Ok(language),
    }
}

fn is_macro_name(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

fn all_among(names: &[String], sort: &str, known: &[&str]) -> Result<()> {
    match names.iter().find(|name| !known.contains(&name.as_str())) {
        Some(name) => {
            Err(invalid(format!("there is no {sort} `{name}`; choose from {}", known.join(", "))))
        }
        None => Ok(()),
    }
}

fn invalid(problem: String) -> Error {
    Error::Setting(problem)
}
