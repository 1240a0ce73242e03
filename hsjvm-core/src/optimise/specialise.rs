//! Copies of functions for constant dictionaries or for saturated calls, and the names of those
//! dictionaries.
//!
//! A copy's name is a hash of what it is a copy of, so each is made once per module, and not at
//! all if the module that defines the function or a dictionary has made it already.

use super::facts::Shape;
use super::program::Program;
use crate::anf::Supply;
use crate::anf::term::{Atom, Binding, Expr};
use crate::ila::term::Attributes;
use crate::ila::value::{Inline, Rep, Var};
use crate::names::{Name, Namespace, Symbol, WordHasher};
use crate::symbol;
use std::hash::Hasher;

/// A dictionary made of more instances than this is left to be built at run time.
const LARGEST_DICTIONARY: u32 = 200;
const DICTIONARY_PREFIX: &str = "$dictionary";

/// The text of a name for `function` applied to `dictionaries`, the same in every module.
fn text_for(
    prefix: &str,
    function: Name,
    dictionaries: impl Iterator<Item = Option<Name>>,
) -> String {
    let mut hasher = WordHasher::default();
    hasher.write_u64(function.content_hash());
    for dictionary in dictionaries {
        hasher.write_u64(match dictionary {
            Some(name) if name.as_str().starts_with(DICTIONARY_PREFIX) => {
                name.text().content_hash()
            }
            Some(name) => name.content_hash(),
            None => 0,
        });
    }
    let stem: String = function.as_str().chars().take(40).collect();
    format!("{prefix}{stem}${:x}", hasher.finish())
}

impl Program<'_> {
    fn total_size(&mut self, dictionaries: impl Iterator<Item = Name>) -> u32 {
        dictionaries.map(|name| self.facts(name).dictionary_size().unwrap_or(0)).sum()
    }

    /// The top-level name of an instance applied to constant dictionaries.
    pub(super) fn dictionary(&mut self, instance: Name, arguments: Vec<Name>) -> Option<Name> {
        let name =
            self.name(&text_for(DICTIONARY_PREFIX, instance, arguments.iter().copied().map(Some)));
        if self.defines(name) {
            // In its own definition, the application must stay.
            return (!self.is_under_way(name)).then_some(name);
        }
        let size = 1 + self.total_size(arguments.iter().copied());
        if size > LARGEST_DICTIONARY {
            return None;
        }
        let body = Expr::App(
            Atom::Global(instance),
            arguments.iter().copied().map(Atom::Global).collect(),
        );
        let attributes = Attributes { inline: Inline::Never, ..Attributes::default() };
        self.add(Binding { name, attributes, body, variables: 0 }, None);
        self.revise(name, |facts| facts.shape = Shape::Dictionary { instance, arguments, size });
        Some(name)
    }

    /// A copy of `function` without the dictionary parameters for which `constants` has values.
    pub(super) fn specialise(
        &mut self,
        function: Name,
        constants: &[Option<Name>],
    ) -> Option<Name> {
        let known = || constants.iter().flatten().copied();
        let facts = self.facts(function);
        let unfolding = facts.unfolding.as_ref().filter(|_| known().next().is_some())?;
        let name = self.name(&text_for("$s", function, constants.iter().copied()));
        let homes = [name, function].into_iter().chain(known()).filter_map(Name::module);
        let in_module = |module: Symbol| Name::global(Namespace::Value, module, name.text());
        if let Some(existing) = homes.map(in_module).find(|&it| self.defines(it)) {
            return Some(existing);
        }
        // Polymorphic recursion would ask for ever larger dictionaries.
        let size = self.total_size(known());
        if self.lineage().any(|(ancestor, earlier)| ancestor == function && earlier < size) {
            return None;
        }
        let Expr::Lambda(lambda) = unfolding.body.clone() else { return None };
        let (mut parameters, mut body) = (Vec::new(), lambda.body);
        for (index, parameter) in lambda.parameters.into_iter().enumerate() {
            match constants.get(index) {
                Some(&Some(constant)) => {
                    body = Expr::let_in(parameter, Expr::Atom(Atom::Global(constant)), body)
                }
                _ => parameters.push(parameter),
            }
        }
        let attributes = Attributes {
            inline: facts.inline,
            dictionaries: (constants.len() - known().count()) as u32,
            fused: facts.fused.and_then(|fused| self.specialise(fused, constants)),
            ..Attributes::default()
        };
        let body = Expr::lambda(parameters, body);
        self.add(
            Binding { name, attributes, body, variables: unfolding.variables },
            Some((function, size)),
        );
        Some(name)
    }

    /// A copy of `function` that takes at once all the arguments of a call with these
    /// representations. That shares no less, since such a call makes no partial application.
    pub(super) fn saturate(&mut self, function: Name, arguments: &[Rep]) -> Option<Name> {
        let facts = self.facts(function);
        let unfolding = facts.unfolding.as_ref()?;
        let name = self.name(&text_for("$saturated", function, std::iter::empty()));
        if self.defines(name) {
            return Some(name);
        }
        // A function of endless arity would ask for copies of its copies.
        if function.as_str().starts_with("$saturated") {
            return None;
        }
        let mut supply = Supply { next: unfolding.variables };
        let original = supply.fresh(Rep::Lazy, symbol!("f"));
        let rep = |&rep: &Rep| if rep == Rep::Token { rep } else { Rep::Lazy };
        let parameters: Vec<Var> =
            arguments.iter().map(|it| supply.fresh(rep(it), symbol!("x"))).collect();
        let call = Expr::App(Atom::Var(original), Atom::of_all(&parameters));
        let body = Expr::lambda(parameters, Expr::let_in(original, unfolding.body.clone(), call));
        self.add(
            Binding { name, attributes: Attributes::default(), body, variables: supply.next },
            None,
        );
        Some(name)
    }
}
