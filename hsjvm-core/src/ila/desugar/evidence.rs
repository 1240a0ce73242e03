//! Dictionaries as ILA terms. See Note [Placing dictionaries].

use super::Desugarer;
use crate::deoverload::Place;
use crate::ila::term::{Attributes, Expr};
use crate::ila::value::{Constructor, Rep, Var};
use crate::names::Name;
use crate::symbol;
use crate::typed::{Evidence, EvidenceId};

pub(super) fn superclass_selector(class: Name, index: usize) -> Name {
    class.prefixed(&format!("$p{index}"))
}

impl Desugarer<'_> {
    pub(super) fn evidence(&mut self, id: EvidenceId) -> Expr {
        let (id, reference) = match self.placer.place(id) {
            Place::Here(id) => return self.define_evidence(id),
            Place::Named(id) => return self.dictionaries[&id].clone(),
            Place::NewLocal(id) => (id, Expr::Var(self.dictionary_variable())),
            Place::NewGlobal(id) => (id, Expr::Global(self.helper_name())),
        };
        self.dictionaries.insert(id, reference.clone());
        reference
    }

    pub(super) fn all_evidence(&mut self, ids: &[EvidenceId]) -> Vec<Expr> {
        ids.iter().map(|&id| self.evidence(id)).collect()
    }

    /// Calls a method with the dictionary `id`.
    pub(super) fn method(&mut self, name: Name, id: EvidenceId, arguments: Vec<Expr>) -> Expr {
        Expr::call(name, vec![self.evidence(id)]).apply(arguments)
    }

    fn define_evidence(&mut self, id: EvidenceId) -> Expr {
        let module = self.module;
        match &module.evidence[id] {
            Evidence::Unsolved | Evidence::Given | Evidence::Same(_) => {
                unreachable!("the placer only asks for definitions")
            }
            Evidence::Instance { dictionary, arguments } => {
                Expr::call(*dictionary, self.all_evidence(arguments))
            }
            Evidence::Superclass { class, index, of } => {
                Expr::call(superclass_selector(*class, *index as usize), vec![self.evidence(*of)])
            }
            Evidence::Erased => Expr::constant(Constructor::unit()),
            Evidence::Tuple(components) => Expr::tuple(self.all_evidence(components)),
            Evidence::Component { size, index, of } => {
                let tuple = self.evidence(*of);
                self.project(tuple, Constructor::tuple(*size as usize), *index as usize)
            }
            Evidence::Abstract { givens, body } => {
                self.abstract_over(givens, |this, _| this.evidence(*body))
            }
            Evidence::Apply { function, arguments } => {
                self.evidence(*function).apply(self.all_evidence(arguments))
            }
            Evidence::Built(value) => self.expression(value),
        }
    }

    pub(super) fn dictionary_variable(&mut self) -> Var {
        self.fresh(Rep::Lazy, symbol!("d"))
    }

    /// Makes a function of `givens`. The dictionaries that are built from them are bound inside
    /// the parameters of `body` too, so that the function keeps its arity.
    pub(super) fn abstract_over(
        &mut self,
        givens: &[EvidenceId],
        body: impl FnOnce(&mut Self, &[Var]) -> Expr,
    ) -> Expr {
        if givens.is_empty() {
            return body(self, &[]);
        }
        let parameters: Vec<Var> = givens.iter().map(|_| self.dictionary_variable()).collect();
        self.placer.open_scope();
        self.bind_givens(givens, &parameters);
        let body = body(self, &parameters);
        let built = self.close_scope();
        match Expr::lambda(parameters, body) {
            Expr::Lambda(parameters, body) => Expr::lambda(parameters, Expr::let_rec(built, *body)),
            _ => unreachable!("there is a parameter"),
        }
    }

    pub(super) fn bind_givens(&mut self, givens: &[EvidenceId], variables: &[Var]) {
        for (&given, &variable) in givens.iter().zip(variables) {
            self.placer.bind(given);
            self.dictionaries.insert(given, Expr::Var(variable));
        }
    }

    /// Ends the scope of some givens, and returns the dictionaries that are bound there.
    pub(super) fn close_scope(&mut self) -> Vec<(Var, Expr)> {
        let mut bindings = Vec::new();
        while let Some(id) = self.placer.next_binding() {
            if let Expr::Var(variable) = self.dictionaries[&id] {
                bindings.push((variable, self.define_evidence(id)));
            }
        }
        self.placer.close_scope();
        bindings
    }

    pub(super) fn define_shared_dictionaries(&mut self) {
        while let Some(id) = self.placer.next_binding() {
            if let Expr::Global(name) = self.dictionaries[&id] {
                let body = self.define_evidence(id);
                self.emit(name, Attributes::default(), body);
            }
        }
    }
}
