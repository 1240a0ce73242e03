//! Renames a module's declarations, above all those of types.

use super::error::Problem;
use super::types::free_variables;
use super::{Entity, Renamer, key};
use crate::names::{HashMap, HashSet, Name};
use crate::syntax::ast::*;

impl Renamer<'_> {
    pub(super) fn module(&mut self, module: &mut Module) {
        self.attach_to_declarations(module);
        for declaration in &mut module.types {
            self.type_declaration(declaration);
        }
        for instance in &mut module.instances {
            self.instance(instance);
        }
        for StandaloneDeriving { strategy, head, .. } in &mut module.derivings {
            self.scoped(|this| this.instance_head(head, via_type(strategy)));
        }
        for equation in &mut module.type_instances {
            self.equation(equation, None);
        }
        for instance in &mut module.data_instances {
            self.data_instance(instance, None);
        }
        self.roles(&mut module.roles);
        for defaults in &mut module.defaults {
            self.types(&mut defaults.types);
        }
        if let [first, second, ..] = &module.defaults[..] {
            self.report(second.span, Problem::SecondDefaults { first: first.span });
        }
        for Foreign { direction, name, signature, .. } in &mut module.foreign {
            match direction {
                Direction::Import => name.name = self.scope.global(name.name),
                Direction::Export => _ = self.value(&mut name.name, name.span),
            }
            self.signature(signature);
        }
        for Complete { constructors, type_constructor } in &mut module.complete {
            constructors.iter_mut().for_each(|c| _ = self.value(&mut c.name, c.span));
            type_constructor.iter_mut().for_each(|t| _ = self.type_name(&mut t.name, t.span));
        }
        for Fused { function, form } in &mut module.fused {
            self.value(&mut function.name, function.span);
            self.value(&mut form.name, form.span);
        }
        self.top_level_bindings(&mut module.values);
    }

    /// Moves kind signatures to their types, and pragmas to their foreign imports.
    fn attach_to_declarations(&mut self, module: &mut Module) {
        let heads = module.types.iter_mut().map(|declaration| &mut declaration.head);
        let mut heads: HashMap<_, _> = heads.map(|head| (head.name.name, head)).collect();
        let imported = module.foreign.iter_mut().filter(|f| f.direction == Direction::Import);
        let mut foreign: HashMap<_, _> = imported.map(|f| (f.name.name, &mut f.pragmas)).collect();
        for annotation in std::mem::take(&mut module.values.annotations) {
            match annotation {
                Annotation::KindSignature(Ident { name, span }, kind) => match heads.get_mut(&name)
                {
                    Some(Head { signature: Some(first), .. }) => {
                        let (what, first) = ("given a kind signature", first.span);
                        self.report(span, Problem::Duplicate { what, name, first });
                    }
                    Some(head) => head.signature = Some(kind),
                    None => {
                        let what = "kind signature";
                        self.report(span, Problem::WithoutBinding { what, name, hint: None });
                    }
                },
                Annotation::Pragma(subject, pragma)
                    if foreign.contains_key(&subject.name)
                        && !matches!(pragma.kind, PragmaKind::Specialise(_)) =>
                {
                    foreign.entry(subject.name).and_modify(|pragmas| pragmas.push(pragma));
                }
                other => module.values.annotations.push(other),
            }
        }
    }

    fn roles(&mut self, annotations: &mut [RoleAnnotation]) {
        let mut seen = HashMap::default();
        for RoleAnnotation { name: Ident { name, span }, .. } in annotations {
            if let Some(first) = seen.insert(*name, *span) {
                self.report(*span, Problem::Duplicate { what: "given roles", name: *name, first });
            } else if self.scope.own(*name).is_none() {
                let what = "role annotation";
                self.report(*span, Problem::WithoutBinding { what, name: *name, hint: None });
            }
            *name = self.scope.global(*name);
        }
    }

    pub(super) fn type_declaration(&mut self, declaration: &mut TypeDeclaration) {
        let TypeDeclaration { head, kind, mentions, .. } = declaration;
        let start = self.type_mentions.len();
        head.signature.iter_mut().for_each(|kind| self.signature(kind));
        self.scoped(|this| {
            this.head(head, kind);
            match kind {
                TypeDeclarationKind::Data(data) => this.data(data),
                TypeDeclarationKind::Synonym(rhs) => this.ty(rhs),
                TypeDeclarationKind::Class(class) => this.class(head.name.name, class),
                TypeDeclarationKind::Family(Family::Closed(equations)) => {
                    this.closed_family(head.name.name, equations);
                }
                TypeDeclarationKind::Family(Family::Open | Family::Data) => {}
            }
        });
        let mut seen = HashSet::default();
        let own = |name: &Name| name.module() == Some(self.scope.identity);
        *mentions = self.type_mentions[start..]
            .iter()
            .copied()
            .filter(|n| own(n) && seen.insert(*n))
            .collect();
    }

    /// Runs `rename`, and keeps the types that it mentions out of the declaration's `mentions`.
    pub(super) fn without_mentions(&mut self, rename: impl FnOnce(&mut Self)) {
        let start = self.type_mentions.len();
        rename(self);
        self.type_mentions.truncate(start);
    }

    /// A variable that is in scope already belongs to the class of an associated family.
    fn head(&mut self, head: &mut Head, body: &TypeDeclarationKind) {
        head.name.name = self.scope.global(head.name.name);
        let parameters: HashSet<_> = head.parameters.iter().map(|p| p.name.name).collect();
        let kinds = head.parameters.iter().filter_map(|parameter| parameter.kind.as_ref());
        let kinds = kinds.chain(&head.result_kind).chain(outermost_kind(body));
        let implicit = free_variables(kinds).into_iter().filter(|v| !parameters.contains(&v.name));
        let binder = |name| TypeBinder { name, kind: None, origin: Origin::Implicit };
        head.implicit = implicit.map(binder).collect();
        let start = self.locals.mark();
        for TypeBinder { name, kind, .. } in head.implicit.iter_mut().chain(&mut head.parameters) {
            self.types(kind);
            match self.locals.type_variable(name.name) {
                Some(of_class) if self.locals.since(start, name.name).is_none() => {
                    name.name = of_class
                }
                _ => self.bind(name, start, None),
            }
        }
        self.types(&mut head.result_kind);
    }

    fn data(&mut self, data: &mut Data) {
        for constructor in &mut data.constructors {
            if constructor.result.is_some() {
                self.without_type_variables(|this| this.constructor(constructor));
            } else {
                self.scoped(|this| this.constructor(constructor));
            }
        }
        for Deriving { strategy, variables, class } in &mut data.deriving {
            self.without_mentions(|this| {
                this.scoped(|this| {
                    let via = via_type(strategy);
                    *variables =
                        this.bind_free_variables(via.as_deref().into_iter().chain([&*class]));
                    this.types(via.into_iter().chain([class]));
                });
            });
        }
    }

    fn constructor(&mut self, constructor: &mut Constructor) {
        let Constructor { name, variables, context, fields, syntax, result, fixity, .. } =
            constructor;
        *fixity = self.scope.own(name.name).map_or(Fixity::DEFAULT, |own| own.entity.fixity);
        name.name = self.scope.global(name.name);
        if let Some(result) = result {
            let types = context.iter().chain(fields.iter().map(|field| &field.ty));
            self.quantify(variables, types.chain([&*result]));
            // In GADT syntax, a fixity declaration is what makes `Show` write an operator infix.
            if *syntax == ConstructorSyntax::Prefix
                && fields.len() == 2
                && name.name.is_operator()
                && self.scope.fixities.contains_key(&key(name.name))
            {
                *syntax = ConstructorSyntax::Infix;
            }
        } else {
            self.type_binders(variables);
        }
        self.types(context);
        for field in fields {
            field.name.iter_mut().for_each(|name| name.name = self.scope.global(name.name));
            self.ty(&mut field.ty);
        }
        self.types(result);
    }

    fn closed_family(&mut self, family: Name, equations: &mut [Equation]) {
        for equation in equations {
            self.without_type_variables(|this| this.equation(equation, None));
            if let TypeKind::Constructor(found) = equation.lhs.ty.spine().0.kind
                && found != family
                && found.module().is_some()
            {
                self.report(equation.lhs.ty.span, Problem::WrongFamily { family, found });
            }
        }
    }

    /// `class` is that of the enclosing class or instance declaration.
    pub(super) fn equation(&mut self, equation: &mut Equation, class: Option<&Entity>) {
        self.scoped(|this| {
            this.family_application(&mut equation.lhs, written_kind(&equation.rhs), class);
            this.ty(&mut equation.rhs);
        });
    }

    pub(super) fn data_instance(&mut self, instance: &mut DataInstance, class: Option<&Entity>) {
        self.scoped(|this| {
            this.family_application(&mut instance.lhs, instance.result_kind.as_ref(), class);
            this.types(&mut instance.result_kind);
            this.data(&mut instance.data);
        });
    }

    fn family_application(
        &mut self,
        FamilyApplication { variables, ty }: &mut FamilyApplication,
        result_kind: Option<&Type>,
        class: Option<&Entity>,
    ) {
        self.quantify(variables, std::iter::once(&*ty).chain(result_kind));
        if let Some(class) = class {
            self.associated_family(ty, class);
        }
        self.type_with_wildcards(ty);
        self.require_constructor_head(ty, "a family");
    }

    pub(super) fn require_constructor_head(&mut self, ty: &Type, what: &'static str) {
        if !matches!(ty.spine().0.kind, TypeKind::Constructor(_)) {
            self.report(ty.span, Problem::MalformedHead(what));
        }
    }
}

fn via_type(strategy: &mut Option<Strategy>) -> Option<&mut Type> {
    match strategy {
        Some(Strategy::Via(ty)) => Some(ty),
        _ => None,
    }
}

/// `type T = (Nothing :: Maybe a)` binds `a`.
fn outermost_kind(body: &TypeDeclarationKind) -> Option<&Type> {
    match body {
        TypeDeclarationKind::Synonym(rhs) => written_kind(rhs),
        _ => None,
    }
}

fn written_kind(ty: &Type) -> Option<&Type> {
    match &ty.kind {
        TypeKind::Kinded(_, kind) => Some(kind),
        TypeKind::Unresolved(form) => match &**form {
            UnresolvedType::Parenthesised(inner) => written_kind(inner),
            _ => None,
        },
        _ => None,
    }
}
