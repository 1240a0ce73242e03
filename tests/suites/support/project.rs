//! A scratch folder with a `haskell/` tree.

use super::{Ran, hsjvm, java, run};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use tempfile::TempDir;

/// One cache for all tests, so that the library is compiled once for each level.
fn shared_cache() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("hsjvm-cache")
}

/// A cache that holds just what every program needs, at levels 0 and 2.
static PRELUDE_CACHE: LazyLock<PathBuf> = LazyLock::new(|| {
    let mut project = Project::with_main("main = pure ()");
    project.cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("hsjvm-prelude-cache");
    let _ = fs::remove_dir_all(&project.cache);
    for level in ["-O0", "-O2"] {
        project.build(&[level]).expect_success();
    }
    project.cache
});

pub struct Project {
    folder: TempDir,
    pub cache: PathBuf,
}

impl Project {
    /// The folder's name has a space and a letter outside ASCII, to keep every test honest.
    pub fn new() -> Project {
        Project { folder: TempDir::with_prefix("hsjvm tést ").unwrap(), cache: shared_cache() }
    }

    pub fn with_main(text: impl AsRef<[u8]>) -> Project {
        let project = Project::new();
        project.module("Main", text);
        project
    }

    /// Gives the project a cache of its own, which holds none of its modules.
    pub fn with_private_cache(mut self) -> Project {
        self.cache = self.path("cache");
        copy_tree(&PRELUDE_CACHE, &self.cache);
        self
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.folder.path().join(relative)
    }

    pub fn write(&self, relative: &str, contents: impl AsRef<[u8]>) {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap())
            .and_then(|()| fs::write(path, contents))
            .unwrap();
    }

    pub fn module(&self, name: &str, text: impl AsRef<[u8]>) {
        self.write(&format!("haskell/{}.hs", name.replace('.', "/")), text);
    }

    /// Replaces the first `old` in a file.
    #[track_caller]
    pub fn edit(&self, relative: &str, old: &str, new: &str) {
        let text = fs::read_to_string(self.path(relative)).unwrap();
        assert!(text.contains(old), "`{old}` is not in {relative}");
        self.write(relative, text.replacen(old, new, 1));
    }

    /// The `hsjvm` command, in this folder and with this cache.
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = hsjvm();
        command.current_dir(self.path("")).env("HSJVM_CACHE_DIR", &self.cache).args(arguments);
        command
    }

    pub fn hsjvm(&self, arguments: &[&str]) -> Ran {
        run(&mut self.command(arguments))
    }

    /// Builds `haskell/` into `app.jar`, with the lint on.
    pub fn build(&self, flags: &[&str]) -> Ran {
        run(self.command(&["build", "haskell", "-o", "app.jar", "--lint"]).args(flags))
    }

    pub fn jar(&self) -> Vec<u8> {
        fs::read(self.path("app.jar")).unwrap()
    }

    /// What a jar prints.
    #[track_caller]
    pub fn output_of(&self, jar: impl AsRef<Path>) -> String {
        run(java().current_dir(self.path("")).arg("-jar").arg(jar.as_ref())).expect_success().stdout
    }

    /// What the program prints when it is built with `flags`.
    #[track_caller]
    pub fn output(&self, flags: &[&str]) -> String {
        self.build(flags).expect_success();
        self.output_of("app.jar")
    }
}

pub fn copy_tree(from: &Path, to: &Path) {
    if from.is_file() {
        fs::copy(from, to).unwrap();
        return;
    }
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        copy_tree(&entry.path(), &to.join(entry.file_name()));
    }
}
