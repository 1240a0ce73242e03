//! What a build has to say.

use hsjvm_core::diagnostic::Diagnostic;
use hsjvm_core::render::{self, Palette};
use hsjvm_core::span::SourceFile;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The outcome of a successful build. Modules are listed after those that they import, and the
/// library's are among them.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// Where the jar is. The path is empty after [`Build::check`](crate::Build::check).
    pub jar: PathBuf,
    /// The modules that this build compiled.
    pub compiled: Vec<String>,
    /// The modules that came from the cache.
    pub reused: Vec<String>,
    /// The warnings about the tree's modules, reused ones included.
    pub warnings: Vec<Message>,
    pub(crate) explanation: Option<String>,
}

/// An error or a warning about a place in a Haskell file. `Display` shows it with its source.
#[derive(Clone)]
pub struct Message {
    pub(crate) file: Arc<SourceFile>,
    pub(crate) diagnostic: Diagnostic,
}

impl Message {
    /// Whether it fails the build.
    pub fn is_error(&self) -> bool {
        self.diagnostic.is_error()
    }

    /// The file, as reached from the source folder's own path.
    pub fn path(&self) -> &Path {
        Path::new(&self.file.path)
    }

    /// The line, counted from 1.
    pub fn line(&self) -> u32 {
        self.file.line_number(self.diagnostic.primary.span.start)
    }

    /// What is wrong, in one line.
    pub fn summary(&self) -> &str {
        &self.diagnostic.message
    }

    /// The text of `Display`, with colours for a terminal.
    pub fn coloured(&self) -> String {
        render::text(&self.file, &self.diagnostic, Palette::COLOURED).trim_end().to_owned()
    }

    /// One line of JSON, for editors.
    pub fn json(&self) -> String {
        render::json(&self.file, &self.diagnostic)
    }
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(render::text(&self.file, &self.diagnostic, Palette::PLAIN).trim_end())
    }
}

impl fmt::Debug for Message {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "\n{self}")
    }
}
