//! Generalisation: deciding which variables and constraints an inferred type is quantified over.

use crate::extension::Extension;
use crate::names::{HashSet, Symbol, builtin};
use crate::syntax::ast;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Goal, Reason, Site, SiteSort};
use crate::typed::{Binding, EvidenceId, Generalised, Narrowed};
use crate::types::{Binder, Meta, Shape, Skolem, Type};

/// A binder of a group, with the type that it has within the group.
pub(super) struct Member {
    pub name: ast::Ident,
    pub ty: Type,
}

/// What a group is quantified over.
#[derive(Default)]
pub(super) struct Quantified {
    pub skolems: Vec<Skolem>,
    pub context: Vec<Type>,
    pub givens: Vec<EvidenceId>,
    /// Whether the types depend on an equality that cannot be proved.
    is_faulty: bool,
    /// The metas that the monomorphism restriction, or an open equality, kept out.
    withheld: Vec<Meta>,
}

/// Inferred variables are not open to type application.
pub(super) fn binders_for(skolems: &[Skolem]) -> Vec<Binder> {
    let binder = |it: &Skolem| Binder { name: it.name, kind: it.kind, specified: false };
    skolems.iter().map(binder).collect()
}

impl Checker<'_> {
    /// Generalises a group that was inferred in the current implication, and whose wanteds begin
    /// at `start`. Gives each member its polymorphic type.
    pub(super) fn generalise(
        &mut self,
        members: &[Member],
        restricted: bool,
        start: usize,
        bindings: Vec<Binding>,
        out: &mut Vec<Binding>,
    ) {
        let types: Vec<Type> = members.iter().map(|member| member.ty).collect();
        let quantified = self.quantify(&types, restricted, start);
        self.implication = self.implications[self.implication.0].parent;
        let mut narrowed = Vec::new();
        for member in members {
            let ty = self.tidy(member.ty);
            let (skolems, context) = share_of(ty, &quantified);
            let scheme = Type::forall(&binders_for(&skolems), &context, ty).unskolemise(&skolems);
            if context.len() < quantified.context.len() {
                narrowed.push(self.narrow(member.name, &skolems, &context, &quantified));
            }
            if restricted && ty.metas().iter().any(|meta| quantified.withheld.contains(meta)) {
                self.monomorphic.push((member.name, Extension::MonomorphismRestriction));
            }
            let is_clear = !quantified.is_faulty
                && (skolems.is_empty() || self.check_ambiguity(scheme, member.name.span));
            self.variables.insert(member.name.name, if is_clear { scheme } else { Type::error() });
            if scheme.has_metas() || scheme.has_skolems() {
                self.closed.remove(&member.name.name);
            }
        }
        if quantified.givens.is_empty() {
            out.extend(bindings);
        } else {
            let group = Generalised { givens: quantified.givens, bindings, narrowed };
            out.push(Binding::Generalised(Box::new(group)));
        }
    }

    /// Zonks an inferred type, and reduces its families.
    pub fn tidy(&mut self, ty: Type) -> Type {
        let ty = self.metas.zonk(ty);
        if !ty.has_families() {
            return ty;
        }
        let givens = self.givens();
        self.normalise(ty, &givens)
    }

    /// Turns the metas that belong to the current implication alone into its skolems, and the
    /// unsolved constraints on them into its givens.
    pub(super) fn quantify(
        &mut self,
        types: &[Type],
        restricted: bool,
        start: usize,
    ) -> Quantified {
        if self.own_metas_of(types).is_empty() {
            return Quantified::default();
        }
        self.solve_from(start);
        let own = self.own_metas_of(types);
        if self.give_up_on_equalities(&own, start) {
            return Quantified { is_faulty: true, ..Quantified::default() };
        }
        let (candidates, withheld) = self.candidates(&own, restricted, start);
        let (metas, context) = self.connected_to(types, candidates);
        let skolems = self.make_rigid(&metas, types);
        let context: Vec<Type> = context.into_iter().map(|it| self.metas.zonk(it)).collect();
        let context = self.minimal_context(&context);
        let givens = self.assume(&context);
        if !givens.is_empty() {
            self.solve_from(start);
        }
        Quantified { skolems, context, givens, is_faulty: false, withheld }
    }

    /// The own metas of `types`, with the constraints that mention them, the metas of those
    /// constraints, and so on.
    fn connected_to(&mut self, types: &[Type], constraints: Vec<Type>) -> (Vec<Meta>, Vec<Type>) {
        let (mut metas, mut context) = (self.own_metas_of(types), Vec::new());
        let mut connected: HashSet<Meta> = metas.iter().copied().collect();
        let mut others: Vec<_> =
            constraints.into_iter().map(|it| (it, self.own_metas_of(&[it]))).collect();
        while let Some(index) =
            others.iter().position(|(_, its)| its.iter().any(|it| connected.contains(it)))
        {
            let (constraint, its) = others.remove(index);
            metas.extend(its.into_iter().filter(|&meta| connected.insert(meta)));
            context.push(constraint);
        }
        (metas, context)
    }

    fn own_metas_of(&mut self, types: &[Type]) -> Vec<Meta> {
        let mut metas = Vec::new();
        for &ty in types {
            self.tidy(ty).collect_metas(&mut metas);
        }
        let level = self.level();
        metas.retain(|&meta| self.metas.open(meta).level >= level);
        metas
    }

    /// Sets aside the equalities on `own` metas that nothing outside can solve. Generalising those
    /// metas would hide the real fault behind a mismatch of rigid variables.
    fn give_up_on_equalities(&mut self, own: &[Meta], start: usize) -> bool {
        let (inference, hopeless) = (self.implication, self.hopeless.len());
        let is_top_level = self.level() == 1;
        for wanted in self.wanted.split_off(start) {
            self.implication = wanted.implication;
            let is_hopeless = matches!(wanted.goal, Goal::Equal { .. }) && {
                let equality = self.metas.zonk(wanted.goal.constraint());
                !equality.has_families()
                    && equality.metas().iter().any(|meta| own.contains(meta))
                    && (is_top_level || !self.givens().has_equalities())
            };
            if is_hopeless { &mut self.hopeless } else { &mut self.wanted }.push(wanted);
        }
        self.implication = inference;
        self.hopeless.len() > hopeless
    }

    /// The unsolved constraints that a context may hold. Where one may not, its `own` metas are
    /// promoted, to be decided outside; those are the second result.
    fn candidates(
        &mut self,
        own: &[Meta],
        restricted: bool,
        start: usize,
    ) -> (Vec<Type>, Vec<Meta>) {
        let (mut candidates, mut withheld) = (Vec::new(), Vec::new());
        for index in start..self.wanted.len() {
            let goal = self.wanted[index].goal;
            let constraint = self.metas.zonk(goal.constraint());
            let is_family = |ty: Type| matches!(ty.shape(), Shape::Family(..));
            let is_abstractable = match goal {
                Goal::Equal { parts: (left, right), .. } => is_family(left) || is_family(right),
                Goal::Holds(_) => true,
            };
            if restricted || !is_abstractable {
                constraint.collect_metas(&mut withheld);
            } else if self.is_inferable(constraint) {
                candidates.push(constraint);
            }
        }
        withheld.retain(|meta| own.contains(meta));
        for &meta in &withheld {
            self.metas.restrict(meta, self.level() - 1, false);
        }
        (candidates, withheld)
    }

    fn is_inferable(&self, constraint: Type) -> bool {
        let is_visible = |&it: &Skolem| self.skolem_info(it).level < self.level();
        let is_simple = match constraint.shape() {
            Shape::Con(class, [only]) if class != builtin::equality() => only.head().is_none(),
            _ => true,
        };
        (is_simple || self.extensions.has(Extension::FlexibleContexts))
            && !constraint.has_foralls()
            && constraint.skolems().iter().all(is_visible)
    }

    /// Solves each meta with a skolem, whose name no quantifier in `types` uses.
    fn make_rigid(&mut self, metas: &[Meta], types: &[Type]) -> Vec<Skolem> {
        fn collect_bound(ty: Type, names: &mut Vec<Symbol>) {
            if ty.has_foralls() {
                names.extend(ty.split_forall().0.iter().map(|binder| binder.name));
                ty.for_each_child(&mut |child| collect_bound(child, names));
            }
        }
        let mut taken = Vec::new();
        for &ty in types {
            let ty = self.metas.zonk(ty);
            collect_bound(ty, &mut taken);
            taken.extend(ty.skolems().iter().map(|skolem| skolem.name));
        }
        let spell = |index: usize| match ('a'..='s').nth(index) {
            Some(letter) => Symbol::new(letter.encode_utf8(&mut [0; 4])),
            None => Symbol::new(&format!("a{index}")),
        };
        let names = (0..).map(spell).filter(|name| !taken.contains(name));
        let mut skolems = Vec::with_capacity(metas.len());
        for (&meta, name) in metas.iter().zip(names) {
            let skolem = self.fresh_skolem(name, Type::unknown_kind());
            self.metas.solve(meta, skolem);
            skolems.extend(skolem.skolems());
        }
        skolems
    }

    /// Derives the group's evidence from that of a member whose type lacks some of the group's
    /// variables. Those are left to defaulting.
    fn narrow(
        &mut self,
        name: ast::Ident,
        skolems: &[Skolem],
        context: &[Type],
        group: &Quantified,
    ) -> Narrowed {
        let open = |constraint: &Type| constraint.unskolemise(&group.skolems);
        let context: Vec<Type> = context.iter().map(open).collect();
        let site = Site { sort: SiteSort::Inferred(name.name), span: name.span };
        let (givens, arguments) =
            self.under_givens(&binders_for(skolems), &context, site, |this, own| {
                let mut all = this.fresh_metas(&binders_for(&group.skolems));
                own.entries().iter().for_each(|&(variable, skolem)| all.insert(variable, skolem));
                let wanted = group.context.iter().map(|it| all.apply(open(it)));
                wanted.map(|it| this.want(it, name.span, Reason::Use(name.name))).collect()
            });
        Narrowed { name: name.name, givens, arguments }
    }
}

/// The variables and constraints of a group that have a bearing on one member's type.
fn share_of(ty: Type, group: &Quantified) -> (Vec<Skolem>, Vec<Type>) {
    if group.skolems.is_empty() {
        return (Vec::new(), Vec::new());
    }
    let quantified_in = |ty: Type| ty.skolems().into_iter().filter(|it| group.skolems.contains(it));
    let mut skolems: Vec<Skolem> = quantified_in(ty).collect();
    loop {
        let touches = |&it: &Type| quantified_in(it).any(|skolem| skolems.contains(&skolem));
        let context: Vec<Type> = group.context.iter().copied().filter(touches).collect();
        let known = skolems.len();
        for skolem in context.iter().flat_map(|&constraint| quantified_in(constraint)) {
            if !skolems.contains(&skolem) {
                skolems.push(skolem);
            }
        }
        if skolems.len() == known {
            return (skolems, context);
        }
    }
}
