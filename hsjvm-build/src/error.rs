//! The ways in which a build fails.

use crate::report::Message;
use std::path::{Path, PathBuf};
use std::{fmt, io};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why a build failed. Both `Display` and `Debug` give the text that a user should see, so
/// `unwrap` and `?` in `main` stay readable.
#[non_exhaustive]
pub enum Error {
    /// The Haskell program is faulty. Errors come first, then warnings.
    Haskell(Vec<Message>),
    /// A setting is invalid.
    Setting(String),
    /// The source tree does not hold the modules that the build needs.
    Sources(String),
    /// The modules cannot be made into one jar.
    Link(String),
    /// A file operation failed.
    Io {
        /// What was attempted: `read`, `write` and so on.
        action: &'static str,
        /// The file or folder.
        path: PathBuf,
        /// The system's reason.
        source: io::Error,
    },
    /// The compiler itself is at fault.
    Internal {
        /// The module on which it was working.
        module: String,
        /// The pass that failed.
        pass: &'static str,
        /// What went wrong.
        message: String,
    },
}

impl Error {
    /// For `map_err`.
    pub(crate) fn io(action: &'static str, path: &Path) -> impl FnOnce(io::Error) -> Error {
        move |source| Error::Io { action, path: path.into(), source }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Haskell(messages) => {
                messages.iter().try_for_each(|message| writeln!(out, "{message}\n"))?;
                match messages.iter().filter(|message| message.is_error()).count() {
                    1 => write!(out, "The Haskell build failed with 1 error."),
                    count => write!(out, "The Haskell build failed with {count} errors."),
                }
            }
            Error::Setting(problem) | Error::Sources(problem) | Error::Link(problem) => {
                write!(out, "error: {problem}")
            }
            Error::Io { action, path, source } => {
                write!(out, "error: cannot {action} `{}`: {source}", path.display())
            }
            Error::Internal { module, pass, message } => write!(
                out,
                "internal error in the module {module}, in the pass `{pass}`: {message}\n\
                 This is a bug in hsjvm, not in your program. Please report it."
            ),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "\n{self}")
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Error::Io { source, .. } => Some(source),
            _ => None,
        }
    }
}
