//! Shows failures and warnings, to a person or to an editor.

use hsjvm_build::{Error, Message, json};
use std::env;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

pub enum Failure {
    /// The command line is wrong.
    Usage(String),
    Build(Error),
    Other(String),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure::Build(error)
    }
}

#[derive(Clone, Copy)]
pub struct Format {
    pub is_json: bool,
    pub has_colour: bool,
}

impl Default for Format {
    fn default() -> Format {
        let is_declined = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || env::var_os("TERM").is_some_and(|name| name == "dumb");
        Format { is_json: false, has_colour: io::stderr().is_terminal() && !is_declined }
    }
}

impl Format {
    pub fn warn(self, messages: &[Message]) {
        for message in messages {
            // If nobody reads the messages, there is nobody to tell about that either.
            let _ = match self {
                Format { is_json: true, .. } => writeln!(io::stdout(), "{}", message.json()),
                Format { has_colour: true, .. } => {
                    writeln!(io::stderr(), "{}\n", message.coloured())
                }
                _ => writeln!(io::stderr(), "{message}\n"),
            };
        }
    }

    pub fn fail(self, failure: Failure) -> ExitCode {
        let (text, status) = match failure {
            Failure::Build(Error::Haskell(messages)) => {
                self.warn(&messages);
                return ExitCode::FAILURE;
            }
            Failure::Build(error @ Error::Internal { .. }) => (error.to_string(), 70),
            Failure::Build(error) => (error.to_string(), 1),
            Failure::Other(problem) => (format!("error: {problem}"), 1),
            Failure::Usage(problem) => (format!("error: {problem}\nSee `hsjvm --help`."), 2),
        };
        let _ = if self.is_json {
            let message = json::quote(text.trim_start_matches("error: "));
            writeln!(io::stdout(), r#"{{"severity":"error","message":{message}}}"#)
        } else {
            writeln!(io::stderr(), "{text}")
        };
        ExitCode::from(status)
    }
}
