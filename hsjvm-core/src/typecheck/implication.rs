//! The scopes in which rigid type variables and given constraints are visible.
//!
//! Note [Levels]
//! An implication's level is its depth. Skolems and metas carry the level at which they were made.
//! A meta may not be solved with a deeper skolem, which would escape; deeper metas in its solution
//! are promoted to its level. What is still deeper than a `let` afterwards can be generalised.
//! Under a given equality, metas from outside are *untouchable*: `t ~ Int` under `a ~ Int` has two
//! solutions, so it waits until something outside decides `t`.

use std::rc::Rc;

use super::checker::Checker;
use super::constraint::Site;
use super::solve::Givens;
use crate::names::Symbol;
use crate::typed::{Evidence, EvidenceId};
use crate::types::{Skolem, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ImplicationId(pub usize);

pub struct Implication {
    /// The outermost implication is its own parent.
    pub parent: ImplicationId,
    /// The nearest implication, this one included, that has givens or may get some.
    pub anchor: ImplicationId,
    pub level: u32,
    pub site: Option<Site>,
    pub givens: Vec<(EvidenceId, Type)>,
    /// Its own and its ancestors' givens, as the solver last prepared them.
    pub prepared: Option<Rc<Givens>>,
}

#[derive(Clone, Copy)]
pub struct SkolemInfo {
    pub level: u32,
    pub site: Option<Site>,
}

impl ImplicationId {
    pub const OUTERMOST: ImplicationId = ImplicationId(0);
}

impl Implication {
    pub fn outermost() -> Implication {
        Implication {
            parent: ImplicationId::OUTERMOST,
            anchor: ImplicationId::OUTERMOST,
            level: 0,
            site: None,
            givens: Vec::new(),
            prepared: Some(Rc::default()),
        }
    }
}

impl Checker<'_> {
    #[inline(always)]
    pub fn level(&self) -> u32 {
        self.implications[self.implication.0].level
    }

    /// Opens an implication inside the current one. It lasts until `self.implication` is reset.
    pub fn enter(&mut self, site: Site, may_have_givens: bool) {
        let (parent, id) = (self.implication, ImplicationId(self.implications.len()));
        self.implications.push(Implication {
            parent,
            anchor: if may_have_givens { id } else { self.implications[parent.0].anchor },
            level: self.level() + 1,
            site: Some(site),
            givens: Vec::new(),
            prepared: None,
        });
        self.implication = id;
    }

    /// Adds givens to the current implication, and returns their evidence parameters.
    pub fn assume(&mut self, constraints: &[Type]) -> Vec<EvidenceId> {
        if constraints.is_empty() {
            return Vec::new();
        }
        let ids: Vec<_> = constraints.iter().map(|_| self.evidence.add(Evidence::Given)).collect();
        let givens = ids.iter().copied().zip(constraints.iter().copied());
        self.implications[self.implication.0].givens.extend(givens);
        // Every later implication lies inside this one.
        self.implications[self.implication.0..].iter_mut().for_each(|it| it.prepared = None);
        ids
    }

    /// A rigid variable of the current implication.
    pub fn fresh_skolem(&mut self, name: Symbol, kind: Type) -> Type {
        let Implication { level, site, .. } = self.implications[self.implication.0];
        self.add_skolem(name, kind, SkolemInfo { level, site })
    }

    /// A rigid variable that no meta may be solved with.
    pub fn private_skolem(&mut self, name: Symbol) -> Type {
        self.add_skolem(name, Type::unknown_kind(), SkolemInfo { level: u32::MAX, site: None })
    }

    pub fn add_skolem(&mut self, name: Symbol, kind: Type, info: SkolemInfo) -> Type {
        self.skolems.push(info);
        Type::skolem(Skolem { id: self.skolems.len() as u32 - 1, name, kind })
    }

    pub fn skolem_info(&self, skolem: Skolem) -> SkolemInfo {
        self.skolems[skolem.id as usize]
    }

    /// An implication and those around it, innermost first.
    pub fn enclosing(&self, id: ImplicationId) -> impl Iterator<Item = &Implication> {
        std::iter::successors(Some(&self.implications[id.0]), |it| {
            (it.level > 0).then(|| &self.implications[it.parent.0])
        })
    }
}
