//! Resolves overloading where dictionaries are known: selects methods, names constant
//! dictionaries, and calls specialised copies.

use super::Simplifier;
use super::scope::Slot;
use crate::anf::term::{Atom, Expr};
use crate::names::Name;
use crate::optimise::facts::{Facts, Shape};
use crate::optimise::options::Pass;

impl Simplifier<'_, '_> {
    /// A better callee, for which `arguments` are adjusted.
    pub(super) fn resolve_overloading(
        &mut self,
        callee: Name,
        facts: &Facts,
        arguments: &mut Vec<Atom>,
    ) -> Option<Expr> {
        if let Shape::Selector(field) = facts.shape {
            arguments[0] = self.operand(arguments[0]);
            let (instance, context) = self.known_dictionary(arguments[0])?;
            let Shape::Instance(members) = &self.program.facts(instance).shape else { return None };
            arguments.splice(..1, context);
            return Some(Expr::Atom(Atom::Global(members[field as usize])));
        }
        let count = facts.dictionaries as usize;
        if count == 0 {
            return None;
        }
        let supplied = count.min(arguments.len());
        self.operands(&mut arguments[..supplied]);
        let constant = |index| self.constant_dictionary(*arguments.get(index)?);
        let constants: Vec<Option<Name>> = (0..count).map(constant).collect();
        let replacement = match facts.shape {
            Shape::Instance(_) => {
                let context = constants.iter().copied().collect::<Option<Vec<Name>>>()?;
                self.program.dictionary(callee, context)?
            }
            _ if self.runs(Pass::Specialise) => self.program.specialise(callee, &constants)?,
            _ => return None,
        };
        let mut constants = constants.iter();
        arguments.retain(|_| !matches!(constants.next(), Some(Some(_))));
        Some(Expr::Atom(Atom::Global(replacement)))
    }

    fn constant_dictionary(&mut self, atom: Atom) -> Option<Name> {
        let Atom::Global(name) = atom else { return None };
        self.program.facts(name).dictionary_size().map(|_| name)
    }

    /// The instance that made a dictionary, and the dictionaries of its context.
    fn known_dictionary(&mut self, atom: Atom) -> Option<(Name, Vec<Atom>)> {
        match atom {
            Atom::Var(var) => match self.slot(var) {
                Slot::Dictionary(instance, context) => Some((*instance, context.to_vec())),
                _ => None,
            },
            Atom::Global(name) => match &self.program.facts(name).shape {
                Shape::Instance(_) => Some((name, Vec::new())),
                Shape::Dictionary { instance, arguments, .. } => {
                    Some((*instance, arguments.iter().copied().map(Atom::Global).collect()))
                }
                _ => None,
            },
            _ => None,
        }
    }

    /// What to know of a variable that is bound to `value`, if that makes a dictionary.
    pub(super) fn instance_application(&mut self, value: &Expr) -> Option<Slot> {
        let Expr::App(Atom::Global(instance), context) = value else { return None };
        let facts = self.program.facts(*instance);
        let is_instance =
            matches!(facts.shape, Shape::Instance(_)) && facts.arity() == context.len();
        is_instance.then(|| Slot::Dictionary(*instance, context[..].into()))
    }
}
