//! The errors of a `NOALLOC` pragma.

use super::scan::{Allocation, Finding};
use super::{Survey, source_name};
use crate::anf::term::{Binding, Expr};
use crate::diagnostic::Diagnostic;
use crate::span::{SourceFile, Span};

pub(super) fn breaches(survey: &Survey, binding: &Binding, source: &SourceFile) -> Vec<Diagnostic> {
    let name = source_name(binding.name);
    let breach = |finding: &Finding| {
        let message = format!("`{name}` is marked `NOALLOC`, but it {}", finding.allocation);
        let mut diagnostic = Diagnostic::error(place(finding, binding, source), message);
        if let Allocation::Call(callee) = finding.allocation
            && let Some(cause) = survey.source_allocations(callee).first().filter(|it| it.site != 0)
        {
            let label = format!("`{}` {}", source_name(callee), cause.allocation);
            diagnostic = diagnostic.secondary(place(cause, binding, source), label);
        }
        if !matches!(binding.body, Expr::Lambda(_)) {
            diagnostic =
                diagnostic.note(format!("`{name}` does its work before it takes an argument"));
        }
        hint(finding.allocation).into_iter().fold(diagnostic, Diagnostic::hint)
    };
    survey.source_allocations(binding.name).iter().map(breach).collect()
}

fn hint(allocation: Allocation) -> Option<&'static str> {
    Some(match allocation {
        Allocation::Thunk => "evaluate it at once, with a bang pattern or `$!`",
        Allocation::Constructor(constructor) if constructor.is_box() => {
            "a number is boxed when it is stored in a lazy field, or passed to a lazy or \
            polymorphic parameter"
        }
        Allocation::UnknownCall => {
            "a parameter that is a function, or a method of a constrained type, could be any code"
        }
        _ => return None,
    })
}

/// The word at which the allocating expression starts, or else the first of the binding's line.
pub(super) fn place(finding: &Finding, binding: &Binding, source: &SourceFile) -> Span {
    let mut start = finding.site as usize;
    if start == 0 {
        let earlier = source.text.split_inclusive('\n').zip(1..binding.attributes.line);
        start = earlier.map(|(line, _)| line.len()).sum();
    }
    let rest = source.text.get(start..).unwrap_or_default();
    let is_word = |it: &char| it.is_alphanumeric() || "_'".contains(*it);
    let word: usize = rest.chars().take_while(is_word).map(char::len_utf8).sum();
    let length = word.max(rest.chars().next().map_or(0, char::len_utf8));
    Span::new(start as u32, (start + length) as u32)
}
