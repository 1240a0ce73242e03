//! What can be said of optimised code: `NOALLOC` verdicts, and the text of `hsjvm explain`.
//!
//! Every optimised module tells its importers which functions never allocate, so that a promise
//! may rest on functions of other modules that make none.

mod explain;
mod no_alloc;
mod places;
mod scan;

pub use explain::explain;
pub use places::Places;

use super::facts::{Facts, Imports, Summary};
use crate::analysis::dependency::components;
use crate::anf::term::{Binding, Expr, Module};
use crate::codec::Lazy;
use crate::codec_enum;
use crate::diagnostic::Diagnostic;
use crate::names::{HashMap, Name};
use crate::span::SourceFile;
use scan::{Allocation, Finding};

/// What a saturated call of a function, or the evaluation of a value, does to the heap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum HeapUse {
    #[default]
    MayAllocate,
    /// Nothing, except on the way to an exception.
    Nothing,
    AlwaysThrows,
}

codec_enum!(HeapUse { 0 => MayAllocate, 1 => Nothing, 2 => AlwaysThrows });

/// Adds each function's use of the heap to the summary, and reports the broken promises.
pub fn check_promises(
    module: &Module,
    summary: &mut Summary,
    imports: &dyn Imports,
    places: &Places,
    source: &SourceFile,
) -> Vec<Diagnostic> {
    let survey = Survey::new(module, imports);
    for (name, facts) in summary {
        let heap = survey.heap_use(*name);
        if heap != HeapUse::MayAllocate {
            *facts = Lazy::new(Facts { heap, ..facts.get().clone() });
        }
    }
    let promised = module.bindings.iter().filter(|binding| binding.attributes.no_alloc);
    promised.flat_map(|binding| no_alloc::breaches(&survey, binding, places, source)).collect()
}

/// Where the bindings of one module allocate.
struct Survey<'a> {
    imports: &'a dyn Imports,
    entries: HashMap<Name, Entry<'a>>,
}

struct Entry<'a> {
    binding: &'a Binding,
    heap: HeapUse,
    /// Every call of a top-level function is among them, whether or not that one allocates.
    findings: Vec<Finding>,
}

impl<'a> Survey<'a> {
    fn new(module: &'a Module, imports: &'a dyn Imports) -> Survey<'a> {
        let bindings = &module.bindings;
        let entry = |binding: &'a Binding| {
            (binding.name, Entry { binding, heap: HeapUse::Nothing, findings: Vec::new() })
        };
        let mut survey = Survey { imports, entries: bindings.iter().map(entry).collect() };
        let positions: HashMap<Name, usize> =
            bindings.iter().enumerate().map(|(index, binding)| (binding.name, index)).collect();
        let mentions = |index: usize| {
            let mut found = Vec::new();
            bindings[index].body.for_each_global(&mut |it| found.extend(positions.get(&it)));
            found
        };
        for component in components(bindings.len(), mentions) {
            let group: Vec<Name> = component.members.iter().map(|&it| bindings[it].name).collect();
            survey.judge(&group);
        }
        survey
    }

    /// Each member of a recursive group is innocent until something that it calls is not.
    fn judge(&mut self, group: &[Name]) {
        let mut callers = HashMap::<Name, Vec<Name>>::default();
        for &name in group {
            let (findings, throws) = scan::scan(self, self.entries[&name].binding);
            for finding in findings.iter().filter(|_| group.len() > 1) {
                if let Allocation::Call(callee) = finding.allocation {
                    callers.entry(callee).or_default().push(name);
                }
            }
            let heap = if throws { HeapUse::AlwaysThrows } else { HeapUse::Nothing };
            self.entries.entry(name).and_modify(|it| (it.heap, it.findings) = (heap, findings));
        }
        let mut guilty = group.to_vec();
        guilty.retain(|&name| self.allocations(name).next().is_some());
        while let Some(name) = guilty.pop() {
            self.entries.entry(name).and_modify(|entry| entry.heap = HeapUse::MayAllocate);
            guilty.extend(callers.remove(&name).unwrap_or_default());
        }
    }

    fn heap_use(&self, name: Name) -> HeapUse {
        match self.entries.get(&name) {
            Some(entry) => entry.heap,
            None => self.imports.facts(name).map_or(HeapUse::MayAllocate, |facts| facts.heap),
        }
    }

    /// The number of parameters, which is 0 for anything but a function.
    fn arity(&self, name: Name) -> usize {
        match self.entries.get(&name).map(|entry| &entry.binding.body) {
            Some(Expr::Lambda(lambda)) => lambda.parameters.len(),
            Some(_) => 0,
            None => self.imports.facts(name).map_or(0, Facts::arity),
        }
    }

    /// The places where a binding of this module allocates, or calls something that may.
    fn allocations(&self, name: Name) -> impl Iterator<Item = Finding> {
        let findings = self.entries.get(&name).into_iter().flat_map(|entry| &entry.findings);
        findings.copied().filter(|finding| match finding.allocation {
            Allocation::Call(callee) => self.heap_use(callee) == HeapUse::MayAllocate,
            _ => true,
        })
    }

    /// As [`Survey::allocations`], in the order of the source. It looks into the workers and loops
    /// that the optimiser has made of the function, which no user would know by name.
    fn source_allocations(&self, function: Name) -> Vec<Finding> {
        let (mut parts, mut found) = (vec![(function, 0)], Vec::new());
        let mut next = 0;
        while let Some(&(part, outer_site)) = parts.get(next) {
            next += 1;
            for Finding { allocation, site } in self.allocations(part) {
                let site = if site == 0 { outer_site } else { site };
                match allocation {
                    Allocation::Call(callee) if self.is_part_of(callee, function) => {
                        if parts.iter().all(|&(seen, _)| seen != callee) {
                            parts.push((callee, site));
                        }
                    }
                    _ => found.push(Finding { allocation, site }),
                }
            }
        }
        found.sort_by_key(|finding| finding.site);
        found.dedup();
        found
    }

    fn is_part_of(&self, part: Name, function: Name) -> bool {
        self.entries.contains_key(&part) && source_name(part) == source_name(function)
    }
}

/// The function or method from which the compiler made a name.
fn source_name(name: Name) -> &'static str {
    let mut text = name.as_str();
    while let Some(rest) = ["$w", "$s", "$dm"].iter().find_map(|prefix| text.strip_prefix(prefix)) {
        text = rest;
    }
    // These two prefixes, of an instance's member and of a helper, end at the next `$`.
    if let Some(rest) = text.strip_prefix("$f").or(text.strip_prefix("$h")) {
        text = rest.split_once('$').map_or(text, |(_, own)| own);
    }
    let starts_word =
        |at: usize| text[at..].starts_with(|it: char| it.is_alphanumeric() || it == '_');
    let suffix = text.match_indices('$').find(|&(at, _)| at > 0 && starts_word(at + 1));
    suffix.map_or(text, |(at, _)| &text[..at])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::names::Namespace;

    #[test]
    fn an_invented_name_tells_its_source() {
        let source =
            |text: &str| source_name(Name::global(Namespace::Value, "M".into(), text.into()));
        assert_eq!(source("$wsum$go$1"), "sum");
        assert_eq!(source("$w$s<$>$3fa9"), "<$>");
        assert_eq!(source("$fShowInt$showsPrec"), "showsPrec");
        assert_eq!(source("$"), "$");
    }
}
