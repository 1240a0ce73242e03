//! The builder.

use crate::driver::{self, Surroundings};
use crate::error::Error;
use crate::report::Report;
use crate::settings::{Entry, Settings};
use crate::{cargo, files};
use std::path::Path;

/// The settings for building jars from a tree of Haskell modules.
///
/// Setters chain, and one `Build` can make several jars. Relative paths start from the current
/// folder, which in a build script is the crate's root.
#[derive(Clone, Debug, Default)]
#[must_use = "nothing is built until `compile` or `try_compile` is called"]
pub struct Build {
    settings: Settings,
}

impl Build {
    /// A build of the folder `haskell`: a program if it holds a `Main` module, or else a library.
    pub fn new() -> Build {
        Build::default()
    }

    /// Adds a folder of sources, in which the module `A.B` is `A/B.hs` or `A/B.lhs`. The first
    /// call replaces the default, `haskell`.
    pub fn source_dir(&mut self, folder: impl AsRef<Path>) -> &mut Build {
        self.settings.source_dirs.push(folder.as_ref().into());
        self
    }

    /// Names the module whose `main` starts the program.
    pub fn main_module(&mut self, name: &str) -> &mut Build {
        self.settings.entry = Some(Entry::Module(name.into()));
        self
    }

    /// Starts the program at the `main` in a file of any name. Unless source folders are given,
    /// its imports are looked for beside it.
    pub fn main_file(&mut self, file: impl AsRef<Path>) -> &mut Build {
        self.settings.entry = Some(Entry::File(file.as_ref().into()));
        self
    }

    /// Makes a jar without a main class, even if the tree has a `Main` module.
    pub fn library(&mut self) -> &mut Build {
        self.settings.entry = Some(Entry::None);
        self
    }

    /// Adds a module to the build, with all that it imports.
    ///
    /// Without this, a program consists of its main module and of the modules that have foreign
    /// exports, and a library consists of the whole tree.
    pub fn module(&mut self, name: &str) -> &mut Build {
        self.settings.modules.push(name.into());
        self
    }

    /// Sets the optimisation level: 0, 1 or 2. The default follows Cargo's `OPT_LEVEL`, and is 2
    /// outside Cargo.
    pub fn opt_level(&mut self, level: u32) -> &mut Build {
        self.settings.opt_level = Some(level);
        self
    }

    /// The names of the optimiser's passes.
    pub fn passes() -> Vec<&'static str> {
        hsjvm_core::pipeline::passes()
    }

    /// Switches off one of the [`Build::passes`].
    pub fn disable_pass(&mut self, name: &str) -> &mut Build {
        self.settings.disabled_passes.push(name.into());
        self
    }

    /// Checks the compiler's intermediate code after every pass.
    pub fn lint(&mut self, lint: bool) -> &mut Build {
        self.settings.lint = lint;
        self
    }

    /// Applies a language edition, an extension or its `No` form to every module of the tree.
    pub fn extension(&mut self, name: &str) -> &mut Build {
        self.settings.extensions.push(name.into());
        self
    }

    /// Defines a macro for the modules that use CPP. Without a value it is `1`.
    pub fn define<'a>(&mut self, name: &str, value: impl Into<Option<&'a str>>) -> &mut Build {
        self.settings.defines.push((name.into(), value.into().unwrap_or("1").into()));
        self
    }

    /// Applies one of GHC's warning flags, such as `-Wall` or `-Wno-unused-imports`.
    pub fn warning_flag(&mut self, flag: &str) -> &mut Build {
        self.settings.warning_flags.push(flag.into());
        self
    }

    /// Makes every warning fail the build.
    pub fn warnings_as_errors(&mut self, fatal: bool) -> &mut Build {
        self.settings.warnings_as_errors = Some(fatal);
        self
    }

    /// Copies `file` into the jar, at `path_in_jar`.
    pub fn resource(&mut self, path_in_jar: &str, file: impl AsRef<Path>) -> &mut Build {
        self.settings.resources.push((path_in_jar.into(), file.as_ref().into()));
        self
    }

    /// Copies the contents of `folder` into the root of the jar.
    pub fn resource_dir(&mut self, folder: impl AsRef<Path>) -> &mut Build {
        self.settings.resource_dirs.push(folder.as_ref().into());
        self
    }

    /// Sets an entry of the jar's manifest.
    pub fn manifest_entry(&mut self, name: &str, value: &str) -> &mut Build {
        self.settings.manifest.push((name.into(), value.into()));
        self
    }

    /// Adds a jar or a folder of classes that `foreign import java` may use. The manifest's
    /// `Class-Path` lists it, unless it is bundled.
    pub fn classpath(&mut self, path: impl AsRef<Path>) -> &mut Build {
        self.settings.classpath.push(path.as_ref().into());
        self
    }

    /// Copies the contents of the class path into the jar, which then runs anywhere.
    pub fn bundle_classpath(&mut self, bundle: bool) -> &mut Build {
        self.settings.bundle_classpath = bundle;
        self
    }

    /// Also writes `<name>.rs` beside the jar: a Rust function for each `foreign export java`. The
    /// crate includes that file, and depends on `hsjvm-host`.
    pub fn rust_bindings(&mut self, bindings: bool) -> &mut Build {
        self.settings.rust_bindings = bindings;
        self
    }

    /// Keeps compiled modules in `folder`. The default is `HSJVM_CACHE_DIR`, or else a folder in
    /// `OUT_DIR`. Outside Cargo and without either, nothing is cached.
    pub fn cache_dir(&mut self, folder: impl AsRef<Path>) -> &mut Build {
        self.settings.cache_dir = Some(folder.as_ref().into());
        self
    }

    /// Uses `folder` in place of Cargo's `OUT_DIR`.
    pub fn out_dir(&mut self, folder: impl AsRef<Path>) -> &mut Build {
        self.settings.out_dir = Some(folder.as_ref().into());
        self
    }

    /// Compiles at most this many modules at once. The default is one for each processor. Under
    /// Cargo, its jobserver limits the number too.
    pub fn jobs(&mut self, jobs: usize) -> &mut Build {
        self.settings.jobs = Some(jobs);
        self
    }

    /// Prints `Compiling Module.Name` on standard error for each module that is not reused.
    pub fn progress(&mut self, progress: bool) -> &mut Build {
        self.settings.progress = progress;
        self
    }

    /// Prints the tree's modules on standard output as they are after a stage or an optimiser
    /// pass. The stages are `parsed`, `renamed`, `types`, `ila`, `anf`, `optimised` and `ilb`.
    pub fn dump(&mut self, stage: &str) -> &mut Build {
        self.settings.dumps.push(stage.into());
        self
    }

    /// Builds `$OUT_DIR/<name>.jar`, and sets `HSJVM_JAR_<NAME>` to its path for the crate.
    ///
    /// If the build fails, this prints the reason and ends the process.
    pub fn compile(&self, name: &str) {
        or_exit(self.try_compile(name));
    }

    /// Does what [`Build::compile`] does, but returns the outcome.
    pub fn try_compile(&self, name: &str) -> Result<Report, Error> {
        cargo::compile(&self.settings, name)
    }

    /// Offers the tree's modules to the crates that depend on this one, together with the modules
    /// that this crate's own dependencies offer. The crate needs a `links` key.
    ///
    /// If that fails, this prints the reason and ends the process.
    pub fn export(&self) {
        or_exit(self.try_export());
    }

    /// Does what [`Build::export`] does, but returns the outcome.
    pub fn try_export(&self) -> Result<(), Error> {
        cargo::export(&self.settings)
    }

    /// Builds a jar at `path`, without Cargo. If the build fails, no file is left there.
    pub fn write_jar(&self, path: impl AsRef<Path>) -> Result<Report, Error> {
        files::remove_stale(path.as_ref())?;
        driver::run(&self.settings, &Surroundings::outside_cargo(), Some(path.as_ref()))
    }

    /// Compiles every module of the tree, without Cargo and without making a jar.
    pub fn check(&self) -> Result<Report, Error> {
        driver::run(&self.settings, &Surroundings::outside_cargo(), None)
    }

    /// Describes what the optimiser makes of a function such as `Stats.mean`: its arity, its
    /// strictness, its unboxed signature, whether it is a loop, and where it allocates.
    pub fn explain(&self, function: &str) -> Result<String, Error> {
        let settings = self.settings.explaining(function)?;
        let report = driver::run(&settings, &Surroundings::outside_cargo(), None)?;
        let absent = || Error::Sources(format!("there is no top-level function `{function}`"));
        report.explanation.ok_or_else(absent)
    }
}

/// A panic would bury the message under Rust's own.
fn or_exit<T>(outcome: Result<T, Error>) {
    if let Err(error) = outcome {
        eprintln!("{error}");
        std::process::exit(1);
    }
}
