//! The errors of a `NOALLOC` pragma.

use super::scan::{Allocation, Finding};
use super::{Places, Survey, source_name};
use crate::anf::term::{Binding, Expr};
use crate::diagnostic::Diagnostic;
use crate::span::SourceFile;

pub(super) fn breaches(
    survey: &Survey,
    binding: &Binding,
    places: &Places,
    source: &SourceFile,
) -> Vec<Diagnostic> {
    let name = source_name(binding.name);
    let breach = |finding: &Finding| {
        let message = format!("`{name}` is marked `NOALLOC`, but it {}", finding.allocation);
        let mut diagnostic = Diagnostic::error(places.locate(finding, binding, source), message);
        if let Allocation::Call(callee) = finding.allocation
            && let Some(cause) = survey.source_allocations(callee).first()
            && let Some(entry) = survey.entries.get(&callee)
        {
            let label = format!("`{}` {}", source_name(callee), cause.allocation);
            diagnostic = diagnostic.secondary(places.locate(cause, entry.binding, source), label);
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
        Allocation::UnknownCall(_) => {
            "a parameter that is a function, or a method of a constrained type, could be any code"
        }
        _ => return None,
    })
}
