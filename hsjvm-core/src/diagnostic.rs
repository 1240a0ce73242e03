//! What every stage's errors and warnings become before they are shown.

use crate::span::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
}

/// A marked piece of source. The message may be empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub span: Span,
    pub message: String,
}

/// One message about the module being compiled.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    /// The flag that governs a warning, without its `-W`.
    pub flag: Option<String>,
    /// One line that says what is wrong.
    pub message: String,
    /// The place to blame.
    pub primary: Label,
    pub secondary: Vec<Label>,
    /// Further facts.
    pub notes: Vec<String>,
    /// What the user might do.
    pub hints: Vec<String>,
}

impl Diagnostic {
    pub fn error(span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            severity: Severity::Error,
            flag: None,
            message: message.into(),
            primary: Label { span, message: String::new() },
            secondary: Vec::new(),
            notes: Vec::new(),
            hints: Vec::new(),
        }
    }

    pub fn warning(flag: &str, span: Span, message: impl Into<String>) -> Diagnostic {
        let flag = Some(flag.to_owned());
        Diagnostic { severity: Severity::Warning, flag, ..Diagnostic::error(span, message) }
    }

    /// Sets the text beside the primary marker.
    pub fn label(mut self, message: impl Into<String>) -> Diagnostic {
        self.primary.message = message.into();
        self
    }

    pub fn secondary(mut self, span: Span, message: impl Into<String>) -> Diagnostic {
        self.secondary.push(Label { span, message: message.into() });
        self
    }

    pub fn note(mut self, note: impl Into<String>) -> Diagnostic {
        self.notes.push(note.into());
        self
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Diagnostic {
        self.hints.push(hint.into());
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

crate::codec_enum!(Severity { 0 => Error, 1 => Warning });
crate::codec_struct!(Label { span, message });
crate::codec_struct!(Diagnostic { severity, flag, message, primary, secondary, notes, hints });
