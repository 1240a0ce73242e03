//! Proofs of constraints.
//!
//! Note [Evidence has no bindings]
//! The checker makes a hole for each constraint that it wants, and the solver fills it later.
//! Holes may be shared and may form cycles. The tree does not say where evidence is bound:
//! `deoverload` places each piece under the innermost binder of a given that it mentions. So
//! evidence may be reused wherever its givens are in scope.
//!
//! Every entry of a context is one parameter, even an equality, so that substituting for a
//! constraint variable never changes an arity.

use super::Expr;
use crate::names::Name;
use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct EvidenceId(pub u32);

#[derive(Clone, Debug)]
pub enum Evidence {
    /// Not solved yet. If it is still so in a module without errors, it is never looked at.
    Unsolved,
    /// A parameter. It is bound wherever its id appears in a list of `givens`.
    Given,
    Same(EvidenceId),
    Instance {
        dictionary: Name,
        arguments: Vec<EvidenceId>,
    },
    Superclass {
        class: Name,
        index: u32,
        of: EvidenceId,
    },
    /// Of an equality, or of `Coercible`.
    Erased,
    Tuple(Vec<EvidenceId>),
    Component {
        size: u32,
        index: u32,
        of: EvidenceId,
    },
    /// Of a quantified constraint.
    Abstract {
        givens: Vec<EvidenceId>,
        body: EvidenceId,
    },
    Apply {
        function: EvidenceId,
        arguments: Vec<EvidenceId>,
    },
    /// What the solver makes for `Typeable`, call stacks, type literals and `HasField`. It may use
    /// global variables, literals, application, tuples, lists, [`Expr::Dictionary`] and evidence.
    Built(Box<Expr>),
}

#[derive(Clone, Debug, Default)]
pub struct EvidenceTable(Vec<Evidence>);

impl EvidenceTable {
    pub fn add(&mut self, evidence: Evidence) -> EvidenceId {
        self.0.push(evidence);
        EvidenceId(self.0.len() as u32 - 1)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Index<EvidenceId> for EvidenceTable {
    type Output = Evidence;

    fn index(&self, id: EvidenceId) -> &Evidence {
        &self.0[id.0 as usize]
    }
}

impl IndexMut<EvidenceId> for EvidenceTable {
    fn index_mut(&mut self, id: EvidenceId) -> &mut Evidence {
        &mut self.0[id.0 as usize]
    }
}
