//! Resolves a flat list of operands and operators into a tree (Haskell 2010, section 10.6).

use super::Renamer;
use super::error::Problem;
use crate::names::Name;
use crate::span::Span;
use crate::syntax::ast::{Associativity, Fixity, Ident, Infix};

#[derive(Clone, Copy)]
pub struct Operator {
    /// `None` for a prefix minus.
    pub name: Option<Name>,
    pub span: Span,
    /// `None` if the operator is not in scope. It then conflicts with nothing.
    pub fixity: Option<Fixity>,
}

const NEGATION: Fixity = Fixity { associativity: Associativity::Left, precedence: 6 };

/// Expressions, patterns and types.
pub trait Operand: Sized {
    fn rename_operator(renamer: &mut Renamer, operator: &mut Ident) -> Option<Fixity>;
    fn binary(left: Self, operator: Ident, right: Self) -> Self;

    /// Only expressions have a prefix minus.
    fn negated(self, _minus: Span) -> Self {
        self
    }
}

/// Which of two neighbouring operators takes the operand between them.
pub fn binds_tighter(left: Operator, right: Operator) -> Option<Associativity> {
    let (Some(left), Some(right)) = (left.fixity, right.fixity) else {
        return Some(Associativity::Left);
    };
    match left.precedence.cmp(&right.precedence) {
        std::cmp::Ordering::Greater => Some(Associativity::Left),
        std::cmp::Ordering::Less => Some(Associativity::Right),
        std::cmp::Ordering::Equal => Some(left.associativity)
            .filter(|&side| side == right.associativity && side != Associativity::None),
    }
}

impl Renamer<'_> {
    /// Renames a phrase, and gives its tree and the operator at the root.
    pub(super) fn resolve<T: Operand>(
        &mut self,
        phrase: Vec<Infix<T>>,
        mut rename_operand: impl FnMut(&mut Self, &mut T),
    ) -> (T, Option<Operator>) {
        // Each operator that awaits its right operand, with its left one unless it is a minus.
        let mut pending: Vec<(Option<T>, Operator)> = Vec::new();
        let mut current = None;
        for element in phrase {
            match element {
                Infix::Operand(mut operand) => {
                    rename_operand(self, &mut operand);
                    current = Some(operand);
                }
                Infix::Negate(span) => {
                    let minus = Operator { name: None, span, fixity: Some(NEGATION) };
                    if let Some(&(_, previous)) = pending.last()
                        && previous.fixity.is_some_and(|f| f.precedence >= NEGATION.precedence)
                    {
                        self.report(span, Problem::FixityConflict(previous, minus));
                    }
                    pending.push((None, minus));
                }
                Infix::Operator(mut ident) => {
                    let fixity = T::rename_operator(self, &mut ident);
                    let operator = Operator { name: Some(ident.name), span: ident.span, fixity };
                    while let Some(&(_, previous)) = pending.last() {
                        match binds_tighter(previous, operator) {
                            Some(Associativity::Right) => break,
                            Some(_) => {}
                            None => {
                                self.report(ident.span, Problem::FixityConflict(previous, operator))
                            }
                        }
                        current = reduce(pending.pop(), current);
                    }
                    pending.push((current.take(), operator));
                }
            }
        }
        let root = pending.first().map(|&(_, operator)| operator);
        while !pending.is_empty() {
            current = reduce(pending.pop(), current);
        }
        (current.expect("a phrase ends in an operand"), root)
    }
}

fn reduce<T: Operand>(pending: Option<(Option<T>, Operator)>, right: Option<T>) -> Option<T> {
    Some(match pending? {
        (Some(left), Operator { name: Some(name), span, .. }) => {
            T::binary(left, Ident { name, span }, right?)
        }
        (_, minus) => right?.negated(minus.span),
    })
}
