//! What the build tells the pipeline about a module.

use crate::diagnostic::Diagnostic;
use crate::extension;
use crate::names::Symbol;
use crate::optimise::{self, Level, Pass};
use crate::span::SourceFile;
use crate::syntax::{self, ast};
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed, xxh3_128_with_seed};

/// A hash of this crate's sources.
const COMPILER_HASH: u64 = include!(concat!(env!("OUT_DIR"), "/compiler_hash.rs"));

/// Gives the text of a file that CPP includes.
type Include<'a> = &'a dyn Fn(&str) -> Option<String>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Part of the shipped library, and so allowed to import primitives.
    Library,
    Ordinary,
    /// The module whose `main` starts the program.
    Entry,
}

/// How all modules of one package are read, before their own pragmas apply.
#[derive(Clone, Debug, Default)]
pub struct Language {
    pub options: extension::Options,
    /// CPP macros, as names and bodies.
    pub defines: Vec<(String, String)>,
}

impl Language {
    /// The name in a module's header, if that can be read without including other files.
    pub fn declared_name(&self, path: &str, text: &str) -> Option<Symbol> {
        Some(syntax::parse_header(self.source(path, text, &|_| None)).ok()?.name.text)
    }

    fn source<'a>(&'a self, path: &str, text: &'a str, include: Include<'a>) -> syntax::Source<'a> {
        let literate = path.ends_with(".lhs");
        syntax::Source { text, literate, options: self.options, defines: &self.defines, include }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Optimisation {
    /// 0, 1 or 2.
    pub level: u8,
    /// The passes to leave out.
    pub disabled: Vec<String>,
    /// Whether to check the intermediate code after every pass.
    pub lint: bool,
}

impl Optimisation {
    pub(super) fn options(&self) -> optimise::Options {
        optimise::Options {
            level: [Level::O0, Level::O1, Level::O2][usize::from(self.level).min(2)],
            disabled: self.disabled.iter().filter_map(|name| Pass::parse(name)).collect(),
            expose: false,
        }
    }
}

/// A module to compile.
#[derive(Clone, Copy, Debug)]
pub struct Unit<'a> {
    /// The module of its global names. It is the module's own name unless that is taken.
    pub identity: Symbol,
    pub role: Role,
    /// Relative to its source folder, since run-time messages quote it.
    pub path: &'a str,
    pub text: &'a str,
    /// The files that CPP includes, by the paths that the module writes.
    pub included: &'a [(String, String)],
    pub language: &'a Language,
    pub optimisation: &'a Optimisation,
}

impl Unit<'_> {
    /// Reads the module's name and imports. It calls `include` for each file that belongs in
    /// `included`.
    pub fn header(&self, include: Include) -> Result<ast::Header, Vec<Diagnostic>> {
        syntax::parse_header(self.language.source(self.path, self.text, include))
    }

    /// A hash of the compiler and of all but the texts: the versions of a module share it.
    pub fn settings_hash(&self) -> u64 {
        xxh3_64(
            format!("{COMPILER_HASH} {:?}", Unit { text: "", included: &[], ..*self }).as_bytes(),
        )
    }

    /// A hash of everything that the compiled module depends on, its imports apart.
    pub fn content_hash(&self) -> u128 {
        let included = self.included.iter().map(|(_, text)| text.as_bytes());
        let seed = included.fold(self.settings_hash(), |seed, text| xxh3_64_with_seed(text, seed));
        xxh3_128_with_seed(self.text.as_bytes(), seed)
    }

    pub(super) fn parse(&self) -> Result<ast::Module, Vec<Diagnostic>> {
        let include = |path: &str| Some(self.included.iter().find(|it| it.0 == path)?.1.clone());
        syntax::parse(self.language.source(self.path, self.text, &include))
    }

    /// At level 0 a user's module hides its code, so that editing a body recompiles nothing else.
    pub(super) fn optimiser_options(&self) -> optimise::Options {
        let expose = self.optimisation.level > 0 || self.role == Role::Library;
        optimise::Options { expose, ..self.optimisation.options() }
    }

    pub(super) fn source_file(&self) -> SourceFile {
        SourceFile::new(self.path.to_owned(), self.text.to_owned())
    }
}
