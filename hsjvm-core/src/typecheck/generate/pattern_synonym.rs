//! Declarations of pattern synonyms.

use super::generalise::binders_for;
use crate::analysis::PatternSignature;
use crate::names::Name;
use crate::span::Span;
use crate::syntax::ast::{self, BindingKind};
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Cause, Expected, Reason, Site, SiteSort};
use crate::typecheck::error::TypeError;
use crate::typed::{self, EvidenceId, Pattern};
use crate::types::{
    Binder, Field, PatternSynonym, Shape, Skolem, Substitution, Type, Value, ValueSort,
    fresh_variant,
};

/// The checked right-hand side, with its required and its provided evidence.
type Matcher = (Vec<EvidenceId>, Pattern, Vec<EvidenceId>);

impl Checker<'_> {
    pub(super) fn check_pattern_synonym(
        &mut self,
        binding: &ast::Binding,
        it: &ast::PatternSynonym,
    ) {
        let (binder, outer) = (&binding.binders[0], self.implication);
        let name = binder.name.name;
        let mut declared = PatternSynonym {
            name,
            universals: Vec::new(),
            required: Vec::new(),
            existentials: Vec::new(),
            provided: Vec::new(),
            fields: (0..it.parameters.len())
                .map(|index| it.fields.get(index).map(|field| field.name))
                .map(|label| Field { label, ty: Type::error(), strict: false })
                .collect(),
            result: Type::error(),
            bidirectional: it.builder.is_some(),
        };
        let (givens, pattern, provided) = match &binder.signature {
            Some(written) => {
                self.read_signature(written, binding.span, &mut declared);
                self.check_matcher(it, written, &declared)
            }
            None => self.infer_matcher(it, binder.name, &mut declared),
        };
        self.implication = outer;
        self.declare_selectors(&declared);
        self.env.declare_pattern_synonym(declared);
        let (parameters, span) = (it.parameters.iter().map(|it| it.name).collect(), binding.span);
        let checked = typed::PatternSynonym {
            name,
            givens,
            pattern,
            provided,
            parameters,
            builder: None,
            span,
        };
        self.pattern_synonyms.push(checked);
    }

    fn read_signature(&mut self, written: &ast::Type, span: Span, declared: &mut PatternSynonym) {
        let PatternSignature { universals, required, existentials, provided, body } =
            match self.kinds.pattern_synonym_signature(&self.env, written) {
                Ok(signature) => signature,
                Err(error) => return self.report(error.into()),
            };
        let (name, parameters) = (declared.name, declared.fields.len());
        let mut result = body;
        for (arrows, field) in declared.fields.iter_mut().enumerate() {
            let Shape::Fun(parameter, rest) = result.shape() else {
                self.fail(span, TypeError::SynonymArity { name, parameters, arrows });
                return declared.fields.iter_mut().for_each(|field| field.ty = Type::error());
            };
            (field.ty, result) = (parameter, rest);
        }
        if let Some(&variable) = result
            .free_vars()
            .iter()
            .find(|&&variable| existentials.iter().any(|binder| binder.name == variable))
        {
            self.fail(written.span, TypeError::ExistentialSynonymResult { name, variable });
            result = Type::error();
        }
        (declared.universals, declared.required) = (universals, required);
        (declared.existentials, declared.provided) = (existentials, provided);
        declared.result = result;
    }

    /// Brings the variables of a signature into scope, as far as `types` gives them a meaning.
    fn scope_over_synonym(&mut self, written: &ast::Type, types: &Substitution) {
        if let ast::TypeKind::Forall(binders, _) = &written.kind {
            for name in binders.iter().map(|binder| binder.name.name) {
                let ty = types.get(name.text()).unwrap_or_else(|| self.fresh_meta());
                self.scope.insert(name, ty);
            }
        }
    }

    fn check_matcher(
        &mut self,
        synonym: &ast::PatternSynonym,
        written: &ast::Type,
        declared: &PatternSynonym,
    ) -> Matcher {
        let site = Site { sort: SiteSort::Signature(declared.name), span: written.span };
        let (givens, mut types) =
            self.enter_quantifier(&declared.universals, &declared.required, site);
        self.scope_over_synonym(written, &types);
        let expected = |ty| Expected::new(ty, Cause::Site(site));
        let pattern = self.check_pattern(&synonym.pattern, expected(types.apply(declared.result)));
        for binder in &declared.existentials {
            types.insert(binder.name, self.fresh_meta());
        }
        for (parameter, field) in synonym.parameters.iter().zip(&declared.fields) {
            let found = self.variable_type(parameter.name, parameter.span);
            self.unify(found, expected(types.apply(field.ty)), parameter.span);
        }
        let (span, reason) = (synonym.pattern.span, Reason::Provided(declared.name));
        let provided = declared.provided.iter().map(|&it| self.want(types.apply(it), span, reason));
        (givens, pattern, provided.collect())
    }

    fn infer_matcher(
        &mut self,
        synonym: &ast::PatternSynonym,
        name: ast::Ident,
        declared: &mut PatternSynonym,
    ) -> Matcher {
        let start = self.wanted.len();
        self.enter(Site { sort: SiteSort::Inferred(name.name), span: name.span }, true);
        let (own, result) = (self.implication, self.fresh_meta());
        let pattern = self.check_pattern(&synonym.pattern, Expected::plain(result));
        // All that the pattern reveals is provided.
        let level = self.implications[own.0].level;
        let inner = self.enclosing(self.implication).take_while(|it| it.level > level);
        let mut revealed: Vec<Type> =
            inner.flat_map(|it| it.givens.iter().rev().map(|given| given.1)).collect();
        revealed.reverse();
        let (span, reason) = (synonym.pattern.span, Reason::Provided(name.name));
        let provided = revealed.iter().map(|&it| self.want(it, span, reason)).collect();
        self.implication = own;

        let parameters = synonym.parameters.iter();
        let fields: Vec<Type> = parameters.map(|it| self.variable_type(it.name, it.span)).collect();
        let all = [&[result], &fields[..], &revealed[..]].concat();
        let quantified = self.quantify(&all, false, start);
        let mut hidden = self.tidy(Type::funs(&all, result)).skolems();
        hidden.retain(|skolem| !quantified.skolems.contains(skolem));
        let existentials = distinct_binders(&hidden, &quantified.skolems);
        let mut close = |ty: Type| {
            let ty = self.tidy(ty).unskolemise(&quantified.skolems);
            replace_skolems(ty, &hidden, &existentials)
        };
        declared.result = close(result);
        declared.fields.iter_mut().zip(fields).for_each(|(field, ty)| field.ty = close(ty));
        declared.required = quantified.context.iter().map(|&it| close(it)).collect();
        declared.provided = revealed.into_iter().map(close).collect();
        (declared.universals, declared.existentials) =
            (binders_for(&quantified.skolems), existentials);
        (quantified.givens, pattern, provided)
    }

    fn declare_selectors(&mut self, synonym: &PatternSynonym) {
        for field in &synonym.fields {
            let Some(label) = field.label else { continue };
            let is_hidden = |name| synonym.existentials.iter().any(|binder| binder.name == name);
            let selector = Type::fun(synonym.result, field.ty);
            let ty = (!field.ty.free_vars().into_iter().any(is_hidden))
                .then(|| Type::forall(&synonym.universals, &synonym.required, selector));
            let sort = ValueSort::PatternField { synonym: synonym.name };
            self.env.declare_value(label, Value { ty, sort });
        }
    }

    /// A builder may use any top-level binding, so this comes after them all.
    pub fn check_builders(&mut self, bindings: &ast::Bindings) {
        let synonyms = bindings.iter().filter_map(|binding| match &binding.kind {
            BindingKind::PatternSynonym(synonym) => Some((binding, synonym)),
            _ => None,
        });
        for (index, (binding, synonym)) in synonyms.enumerate() {
            let Some(clauses) = &synonym.builder else { continue };
            let name = binding.binders[0].name.name;
            let builder = self.in_declaration(|this| this.check_builder(name, binding, clauses));
            self.pattern_synonyms[index].builder = Some(builder);
        }
    }

    fn check_builder(
        &mut self,
        name: Name,
        binding: &ast::Binding,
        clauses: &[ast::Clause],
    ) -> typed::Expr {
        let written = binding.binders[0].signature.as_ref();
        let span = written.map_or(binding.span, |ty| ty.span);
        let site = Site { sort: SiteSort::Signature(name), span };
        let (binders, context, body) = self.constructor_type(name, span).split_forall();
        let (givens, builder) = self.under_givens(binders, context, site, |this, types| {
            written.inspect(|written| this.scope_over_synonym(written, types));
            let expected = Expected::new(types.apply(body), Cause::Site(site));
            this.check_equations(name, clauses, binding.span, expected)
        });
        builder.abstracted(givens)
    }
}

/// Binders for `skolems` whose names differ from each other and from those of `others`.
fn distinct_binders(skolems: &[Skolem], others: &[Skolem]) -> Vec<Binder> {
    let mut taken: Vec<_> = others.iter().map(|skolem| skolem.name).collect();
    let mut binders = binders_for(skolems);
    for binder in &mut binders {
        binder.name = fresh_variant(binder.name, &|name| taken.contains(&name));
        taken.push(binder.name);
    }
    binders
}

fn replace_skolems(ty: Type, skolems: &[Skolem], binders: &[Binder]) -> Type {
    match skolems.iter().position(|&skolem| ty.shape() == Shape::Skolem(skolem)) {
        Some(position) => binders[position].var(),
        None => ty.map_children(&mut |child| replace_skolems(child, skolems, binders)),
    }
}
