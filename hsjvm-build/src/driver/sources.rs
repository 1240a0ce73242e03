//! Which modules there are, and which of them an import means.

use super::Surroundings;
use crate::error::{Error, Result};
use crate::files;
use crate::settings::{Entry, Settings};
use hsjvm_core::names::Symbol;
use hsjvm_core::pipeline::Language;
use hsjvm_core::{library, syntax};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

const ENDINGS: [&str; 2] = [".hs", ".lhs"];

/// A crate's Haskell modules, and how to read them.
#[derive(Clone, Debug)]
pub struct Package {
    pub name: String,
    pub folders: Vec<PathBuf>,
    pub language: Language,
    /// The packages whose modules it can import, however far below it.
    pub dependencies: Vec<String>,
}

/// The position of a package in [`Sources`]: the library, then other crates, then the host.
pub type Home = usize;

pub const LIBRARY: Home = 0;

/// The source of a module.
#[derive(Clone, Debug)]
pub struct File {
    pub home: Home,
    /// The name that imports use.
    pub module: Symbol,
    /// The path from its source folder, which is the same on every machine.
    pub relative_path: String,
    contents: Contents,
}

#[derive(Clone, Debug)]
enum Contents {
    Embedded(&'static str),
    OnDisk(PathBuf),
}

impl File {
    fn on_disk(home: Home, module: &str, relative_path: String, path: PathBuf) -> File {
        File { home, module: module.into(), relative_path, contents: Contents::OnDisk(path) }
    }

    /// The path as messages show it.
    pub fn shown_path(&self) -> String {
        match &self.contents {
            Contents::Embedded(_) => format!("<library>/{}", self.relative_path),
            Contents::OnDisk(path) => path.display().to_string(),
        }
    }

    /// Where `path` leads from the file's folder.
    pub fn sibling(&self, path: &str) -> Option<PathBuf> {
        let Contents::OnDisk(own) = &self.contents else { return None };
        Some(own.parent()?.join(path))
    }

    pub fn read(&self) -> Result<Cow<'static, str>> {
        match &self.contents {
            Contents::Embedded(text) => Ok(Cow::Borrowed(text)),
            Contents::OnDisk(path) => {
                let bytes = fs::read(path).map_err(Error::io("read", path))?;
                syntax::decode(&bytes).map(Cow::Owned).map_err(|refusal| {
                    Error::Sources(format!("`{}`: {}", path.display(), refusal.message))
                })
            }
        }
    }
}

/// Where a build starts.
pub struct Roots {
    pub entry: Option<File>,
    pub others: Vec<File>,
}

pub struct Sources {
    packages: Vec<Package>,
    is_library_embedded: bool,
    /// The name and text of every module, read only if a hint needs them.
    all_texts: OnceLock<Vec<(Symbol, Cow<'static, str>)>>,
}

impl Sources {
    pub fn new(settings: &Settings, surroundings: &Surroundings) -> Result<Sources> {
        let library = Package {
            name: "the library".into(),
            folders: surroundings.library_dir.as_deref().map_or(Ok(Vec::new()), subfolders)?,
            language: Language::default(),
            dependencies: Vec::new(),
        };
        let host = Package {
            name: "this crate".into(),
            folders: settings.folders(),
            language: settings.language()?,
            dependencies: surroundings.packages.iter().map(|it| it.name.clone()).collect(),
        };
        Ok(Sources {
            packages: [&[library], &surroundings.packages[..], &[host]].concat(),
            is_library_embedded: surroundings.library_dir.is_none(),
            all_texts: OnceLock::new(),
        })
    }

    pub fn host(&self) -> Home {
        self.packages.len() - 1
    }

    pub fn package(&self, home: Home) -> &Package {
        &self.packages[home]
    }

    /// The file that `import module` means in a package: its own, else a dependency's, else the
    /// library's. Several results mean that the import is ambiguous.
    pub fn resolve(&self, from: Home, module: Symbol) -> Vec<File> {
        let mut found = self.find_in(from, module);
        if found.is_empty() {
            let wanted =
                |home: &Home| self.packages[from].dependencies.contains(&self.packages[*home].name);
            let dependencies = (LIBRARY + 1..from).filter(wanted);
            found.extend(dependencies.flat_map(|home| self.find_in(home, module)));
        }
        if found.is_empty() { self.find_in(LIBRARY, module) } else { found }
    }

    /// The module of a file's global names: its name, with a prime for each earlier package that
    /// has a module of that name. So a user's `Data.List` and the library's can share a program.
    pub fn identity(&self, file: &File) -> Symbol {
        let earlier =
            (LIBRARY..file.home).filter(|&home| !self.find_in(home, file.module).is_empty());
        Symbol::new(&format!("{}{}", file.module, "'".repeat(earlier.count())))
    }

    pub fn find_in(&self, home: Home, module: Symbol) -> Vec<File> {
        if home == LIBRARY && self.is_library_embedded {
            return library::find(module.as_str()).map(embedded).into_iter().collect();
        }
        let stem = module.as_str().replace('.', "/");
        let mut found = Vec::new();
        for folder in &self.packages[home].folders {
            for relative_path in ENDINGS.map(|ending| format!("{stem}{ending}")) {
                let path = folder.join(&relative_path);
                if path.is_file() {
                    found.push(File::on_disk(home, module.as_str(), relative_path, path));
                }
            }
        }
        found
    }

    /// One file for each module of a package, by name.
    fn list(&self, home: Home) -> Result<BTreeMap<Symbol, File>> {
        let mut all = Vec::new();
        if home == LIBRARY && self.is_library_embedded {
            all.extend(library::MODULES.iter().map(embedded));
        }
        for folder in &self.packages[home].folders {
            for (relative_path, path) in files::below(folder)? {
                let name = module_name(&relative_path);
                all.extend(name.map(|name| File::on_disk(home, &name, relative_path, path)));
            }
        }
        Ok(all.into_iter().map(|file| (file.module, file)).collect())
    }

    /// Every module that a user might import, for hints.
    pub fn importable(&self) -> Vec<(Symbol, &str)> {
        let all_texts = self.all_texts.get_or_init(|| {
            let files = (0..self.packages.len()).flat_map(|home| self.list(home)).flatten();
            let public = files.filter(|(name, _)| !name.as_str().starts_with("Hsjvm."));
            public.filter_map(|(name, file)| Some((name, file.read().ok()?))).collect()
        });
        all_texts.iter().map(|(name, text)| (*name, &**text)).collect()
    }

    /// A program holds what its main module imports, and what Java may call. A library, and
    /// whatever is only checked, holds the whole tree.
    pub fn roots(&self, settings: &Settings, is_check: bool) -> Result<Roots> {
        let main = Symbol::new("Main");
        let entry = match &settings.entry {
            Some(Entry::Module(name)) => Some(self.root(name.as_str().into())?),
            Some(Entry::File(path)) => {
                let file = lone_file(self.host(), path);
                match is_check.then(|| declared_name(settings, path)).flatten() {
                    Some(module) if module != main => {
                        return Ok(Roots { entry: None, others: vec![File { module, ..file }] });
                    }
                    _ => Some(file),
                }
            }
            None if !self.find_in(self.host(), main).is_empty() => Some(self.root(main)?),
            None | Some(Entry::None) => None,
        };
        let mut names: Vec<_> = settings.modules.iter().map(|name| Symbol::new(name)).collect();
        // A lone file may lie in any folder, which is then no source tree to walk.
        if names.is_empty() && !matches!(settings.entry, Some(Entry::File(_))) {
            let is_wanted = |file: &File| is_check || entry.is_none() || has_foreign_export(file);
            names.extend(
                self.list(self.host())?.into_values().filter(is_wanted).map(|it| it.module),
            );
        }
        let others = names.into_iter().map(|name| self.root(name)).collect::<Result<Vec<_>>>()?;
        if entry.is_none() && others.is_empty() {
            let folders = self.shown_folders();
            let rule = "a module `A.B` is the file `A/B.hs`, and a program starts in `Main.hs`";
            return Err(Error::Sources(format!("there is no Haskell module in {folders}: {rule}")));
        }
        Ok(Roots { entry, others })
    }

    fn root(&self, module: Symbol) -> Result<File> {
        match &self.resolve(self.host(), module)[..] {
            [file] => Ok(file.clone()),
            [] => Err(format!("there is no module `{module}` in {}", self.shown_folders())),
            files => Err(ambiguity(module, files)),
        }
        .map_err(Error::Sources)
    }

    fn shown_folders(&self) -> String {
        let folders = self.packages[self.host()].folders.iter();
        folders.map(|folder| format!("`{}`", folder.display())).collect::<Vec<_>>().join(" or ")
    }
}

/// If the main file is `haskell/A/B.hs` and declares `A.B`, it is a module of the tree `haskell`.
/// These are then the settings that say so. Such a module needs no `main` to be checked.
pub fn as_module_of_tree(settings: &Settings, is_check: bool) -> Option<Settings> {
    let Some(Entry::File(path)) = &settings.entry else { return None };
    let name = declared_name(settings, path)?.to_string();
    let parts: PathBuf = name.split('.').collect();
    if name == "Main" || !path.with_extension("").ends_with(&parts) {
        return None;
    }
    let mut settings = settings.clone();
    if settings.source_dirs.is_empty() {
        settings.source_dirs.push(path.ancestors().nth(parts.iter().count())?.into());
    }
    settings.entry = Some(if is_check { Entry::None } else { Entry::Module(name.clone()) });
    settings.modules.push(name);
    Some(settings)
}

fn declared_name(settings: &Settings, path: &Path) -> Option<Symbol> {
    let text = lone_file(LIBRARY, path).read().ok()?;
    settings.language().ok()?.declared_name(&path.to_string_lossy(), &text)
}

pub fn ambiguity(module: Symbol, files: &[File]) -> String {
    let paths: Vec<_> = files.iter().map(|file| format!("`{}`", file.shown_path())).collect();
    format!("the module `{module}` is in more than one file: {}", paths.join(" and "))
}

fn embedded(module: &library::Module) -> File {
    File {
        home: LIBRARY,
        module: module.name.into(),
        relative_path: format!("{}.hs", module.name.replace('.', "/")),
        contents: Contents::Embedded(module.text),
    }
}

fn lone_file(home: Home, path: &Path) -> File {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    File::on_disk(home, "Main", name.into_owned(), path.into())
}

fn subfolders(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder).map_err(Error::io("read the folder", folder))?;
    Ok(entries.flatten().map(|entry| entry.path()).filter(|path| path.is_dir()).collect())
}

/// The module that a file holds, if its path can be a module's.
fn module_name(relative_path: &str) -> Option<String> {
    let stem = ENDINGS.iter().find_map(|ending| relative_path.strip_suffix(ending))?;
    let is_name = |part: &str| {
        part.starts_with(char::is_uppercase)
            && part.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '\'')
    };
    stem.split('/').all(is_name).then(|| stem.replace('/', "."))
}

/// Java calls such a module, so it belongs in the jar though no other module imports it.
fn has_foreign_export(file: &File) -> bool {
    let is_export = |line: &str| line.trim_start_matches(['>', ' ']).starts_with("foreign export");
    file.read().is_ok_and(|text| text.contains("foreign export") && text.lines().any(is_export))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_paths_that_spell_a_module_name_are_modules() {
        assert_eq!(module_name("Data/Größe_2.lhs").as_deref(), Some("Data.Größe_2"));
        for path in ["main.hs", "tools/Gen.hs", "A.B.hs", "Main copy.hs", "Main.hs.bak", "A/.hs"] {
            assert_eq!(module_name(path), None, "{path}");
        }
    }
}
