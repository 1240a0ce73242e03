//! Finds the source expression behind an allocation.
//!
//! Optimised code remembers where its binders came from, but nothing binds a call or a
//! constructor in tail position. Those are found among the applications of the source, by name.

use super::scan::{Allocation, Finding};
use super::source_name;
use crate::anf::term::Binding;
use crate::ila::term::{Expr, Module};
use crate::span::{SourceFile, Span};

/// The applications in a module's source, each before those inside it, if anything will be asked
/// about it.
#[derive(Default)]
pub struct Places(Vec<Application>);

struct Application {
    span: Span,
    /// The top-level binding that it is in.
    owner: &'static str,
    /// The function or constructor that it applies.
    head: Option<&'static str>,
}

impl Places {
    /// Also keeps the functions that will be asked about, even if all their calls get inlined.
    pub fn prepare(module: &mut Module, explained: Option<&str>) -> Places {
        let mut is_needed = false;
        for binding in &mut module.bindings {
            let is_subject =
                binding.attributes.no_alloc || explained == Some(binding.name.as_str());
            binding.attributes.exported |= is_subject;
            is_needed |= is_subject;
        }
        let mut places = Places::default();
        for binding in module.bindings.iter().filter(|_| is_needed) {
            let owner = source_name(binding.name);
            binding.body.walk(&mut |expr| {
                if let Expr::At(span, inner) = expr {
                    places.0.push(Application { span: *span, owner, head: head(inner) });
                }
            });
        }
        places
    }

    /// The expression to blame for a finding in `binding`, or else the start of its definition.
    pub(super) fn locate(&self, finding: &Finding, binding: &Binding, source: &SourceFile) -> Span {
        let at_site = self.0.iter().find(|it| it.span.start == finding.site && finding.site != 0);
        let owner = at_site.map_or(source_name(binding.name), |it| it.owner);
        let own = || self.0.iter().filter(|it| it.owner == owner);
        let wanted = match finding.allocation {
            Allocation::Constructor(constructor) => Some(constructor.name.as_str()),
            Allocation::Call(callee) => Some(source_name(callee)),
            Allocation::UnknownCall(callee) => Some(callee.as_str()),
            _ => None,
        };
        let by_name = own().filter(|it| wanted.is_some() && it.head == wanted);
        let nearest = by_name.min_by_key(|it| (it.span.start < finding.site, it.span.start));
        let whole_body =
            || own().next().filter(|first| own().all(|it| first.span.to(it.span) == first.span));
        let found = nearest.or(at_site).or_else(whole_body);
        found.map_or_else(|| first_word(binding.attributes.line, source), |it| it.span)
    }
}

fn head(expr: &Expr) -> Option<&'static str> {
    match expr {
        Expr::App(inner, _) | Expr::At(_, inner) => head(inner),
        Expr::Con(constructor, _) => Some(constructor.name.as_str()),
        Expr::Global(name) => Some(name.as_str()),
        Expr::Var(var) => Some(var.hint.as_str()),
        _ => None,
    }
}

fn first_word(line: u32, source: &SourceFile) -> Span {
    let earlier = source.text.split_inclusive('\n').zip(1..line);
    let start: usize = earlier.map(|(text, _)| text.len()).sum();
    let length = source.text[start..].split(char::is_whitespace).next().map_or(0, str::len);
    Span::new(start as u32, (start + length) as u32)
}
