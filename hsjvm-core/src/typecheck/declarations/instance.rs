//! The members of an instance: evidence for its superclasses, and its methods.

use super::Problem;
use crate::names::{HashMap, Name};
use crate::span::Span;
use crate::syntax::ast;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Reason, Site, SiteSort};
use crate::typed::{self, Evidence, EvidenceId, Expr, Target, ValueBinding};
use crate::types::{Class, Instance, Method, Minimal, Substitution, Type};

/// Where the methods of an instance come from.
#[derive(Clone, Copy)]
pub(in crate::typecheck) enum Body<'a> {
    /// These bindings, and the class's defaults for the rest.
    Methods(&'a [ast::Binding]),
    /// The instance for this type, which has the same representation.
    Coerced(Type),
}

/// An instance whose variables have become skolems.
struct Opened<'a> {
    instance: &'a Instance,
    class: &'a Class,
    /// The instance's arguments, for the parameters of the class.
    arguments: Substitution,
    /// The instance's own dictionary. A lookup might find an overlapping one.
    dictionary: EvidenceId,
    site: Site,
}

impl Checker<'_> {
    pub(in crate::typecheck) fn class_of(&self, instance: &Instance) -> Class {
        let declared = self.env.type_constructor(instance.class);
        declared.and_then(|it| it.as_class().cloned()).expect("only classes have instances")
    }

    pub(super) fn check_written_instance(
        &mut self,
        source: &ast::Instance,
        instance: &Instance,
    ) -> typed::Instance {
        let site = Site { sort: SiteSort::Instance, span: source.head.ty.span };
        self.warn_of_missing_methods(instance, &source.methods, site.span);
        self.check_instance(instance, &source.head.variables, Body::Methods(&source.methods), site)
    }

    /// `variables` are those that scope over the methods.
    pub(in crate::typecheck) fn check_instance(
        &mut self,
        instance: &Instance,
        variables: &[ast::TypeBinder],
        body: Body,
        site: Site,
    ) -> typed::Instance {
        let class = &self.class_of(instance);
        let own = self.evidence.add(Evidence::Unsolved);
        let check_members = |this: &mut Self, skolems: &Substitution| {
            this.scope_variables(variables, skolems);
            let substitution =
                |types| Substitution::zip(&class.parameters, &skolems.apply_all(types));
            let arguments = substitution(&instance.arguments);
            let opened = Opened { instance, class, arguments, dictionary: own, site };
            let superclasses = this.superclass_evidence(&opened);
            let methods = match body {
                Body::Methods(bindings) => this.check_methods(&opened, bindings),
                Body::Coerced(source) => this
                    .coerced_methods(&opened, &skolems.apply_all(&instance.arguments_for(source))),
            };
            (superclasses, methods)
        };
        let (givens, (superclasses, methods)) =
            self.under_givens(&instance.binders, &instance.context, site, check_members);
        let dictionary = instance.dictionary;
        self.evidence[own] = Evidence::Instance { dictionary, arguments: givens.clone() };
        typed::Instance {
            dictionary,
            class: instance.class,
            givens,
            superclasses,
            methods,
            derived: matches!(site.sort, SiteSort::Derived),
            span: site.span,
        }
    }

    fn superclass_evidence(&mut self, opened: &Opened) -> Vec<EvidenceId> {
        let reason = Reason::Superclass(opened.instance.class);
        let superclasses = opened.arguments.apply_all(&opened.class.superclasses);
        superclasses.into_iter().map(|it| self.want(it, opened.site.span, reason)).collect()
    }

    fn check_methods(&mut self, opened: &Opened, bindings: &[ast::Binding]) -> Vec<ValueBinding> {
        let defined: HashMap<Name, &ast::Binding> =
            bindings.iter().map(|binding| (binding.binders[0].name.name, binding)).collect();
        let check = |method: &Method| {
            let (value, span) = match defined.get(&method.name) {
                Some(binding) => (self.check_method(opened, method, binding), binding.span),
                None => (self.omitted_method(opened, method), opened.site.span),
            };
            ValueBinding { name: method.name, value, span }
        };
        opened.class.methods.iter().map(check).collect()
    }

    fn check_method(&mut self, opened: &Opened, method: &Method, binding: &ast::Binding) -> Expr {
        let binder = &binding.binders[0];
        let target = Target::Method { dictionary: opened.instance.dictionary, method: method.name };
        self.record_inlining(&binder.pragmas, target);
        let expected = opened.arguments.apply(method.ty);
        let Some(written) = &binder.signature else {
            return self.check_function(binding, expected, None, opened.site);
        };
        let signature = match self.kinds.signature(&self.env, &self.scope, written) {
            Ok(signature) => signature,
            Err(error) => {
                self.report(error.into());
                return Expr::MissingMethod { method: method.name, span: binding.span };
            }
        };
        let site = Site { sort: SiteSort::Signature(method.name), span: written.span };
        let value = self.check_function(binding, signature, Some(written), site);
        self.adapt(value, signature, expected, site)
    }

    fn omitted_method(&mut self, opened: &Opened, method: &Method) -> Expr {
        let Some(default) = method.default else {
            return Expr::MissingMethod { method: method.name, span: opened.site.span };
        };
        let value =
            Expr::Var(Method::default_name(method.name)).with_evidence(&[opened.dictionary]);
        if default == method.ty {
            return value;
        }
        let (actual, expected) =
            (opened.arguments.apply(default), opened.arguments.apply(method.ty));
        self.adapt(value, actual, expected, opened.site)
    }

    /// Uses a value at a type that must be no more general than its own.
    fn adapt(&mut self, value: Expr, actual: Type, expected: Type, site: Site) -> Expr {
        if actual == expected { value } else { self.subsume(value, actual, expected, site) }
    }

    /// The methods of the instance for the class arguments `source`.
    fn coerced_methods(&mut self, opened: &Opened, source: &[Type]) -> Vec<ValueBinding> {
        let (class, span) = (opened.instance.class, opened.site.span);
        if opened.class.methods.is_empty() {
            return Vec::new();
        }
        let dictionary = self.want(Type::con(class, source), span, Reason::Derived(class));
        let source = Substitution::zip(&opened.class.parameters, source);
        let coerce = |method: &Method| {
            let value = Expr::Var(method.name).with_evidence(&[dictionary]);
            let types = [source.apply(method.ty), opened.arguments.apply(method.ty)];
            let value = self.coerce_method(class, value, types, opened.site);
            ValueBinding { name: method.name, value, span }
        };
        opened.class.methods.iter().map(coerce).collect()
    }

    pub(in crate::typecheck) fn warn_of_missing_methods(
        &mut self,
        instance: &Instance,
        defined: &[ast::Binding],
        span: Span,
    ) {
        let is_defined = |name| defined.iter().any(|binding| binding.binders[0].name.name == name);
        if let Some(missing) = unmet(&self.class_of(instance).minimal, &is_defined) {
            self.report(Problem::MissingMethods { head: instance.head(), missing }.at(span));
        }
    }
}

/// The part of the formula that the definitions leave unsatisfied.
fn unmet(formula: &Minimal, is_defined: &dyn Fn(Name) -> bool) -> Option<Minimal> {
    let (mut parts, join): (Vec<Minimal>, fn(_) -> _) = match formula {
        Minimal::Method(name) => return (!is_defined(*name)).then(|| formula.clone()),
        Minimal::All(parts) => {
            (parts.iter().filter_map(|part| unmet(part, is_defined)).collect(), Minimal::All)
        }
        Minimal::Any(parts) => {
            (parts.iter().map(|part| unmet(part, is_defined)).collect::<Option<_>>()?, Minimal::Any)
        }
    };
    if parts.len() > 1 { Some(join(parts)) } else { parts.pop() }
}
