//! Renames classes and instances.

use super::error::Problem;
use super::{Entity, Renamer, Sort, hints, key};
use crate::extension::Extension;
use crate::names::{HashMap, Name};
use crate::syntax::ast::*;

impl<'a> Renamer<'a> {
    /// The class's variables are in scope.
    pub(super) fn class(&mut self, name: Name, class: &mut Class) {
        let Some(entity) = self.find(name) else { return };
        self.types(&mut class.superclasses);
        for FunctionalDependency { from, to } in &mut class.dependencies {
            from.iter_mut().chain(to).for_each(|v| _ = self.type_name(&mut v.name, v.span));
        }
        for family in &mut class.families {
            self.type_declaration(family);
        }
        for equation in &mut class.family_defaults {
            self.without_type_variables(|this| this.equation(equation, Some(entity)));
        }
        let pragmas = self.method_signatures(entity, class);
        if let Some(formula) = &mut class.minimal {
            self.minimal(entity, formula);
        }
        self.without_mentions(|this| {
            this.method_names(Some(entity), &mut class.defaults);
            this.attach(pragmas, &mut class.defaults);
            let methods: HashMap<_, _> = class.methods.iter().map(|m| (m.name.name, m)).collect();
            for default in &mut class.defaults {
                let method = methods.get(&default.binders[0].name.name);
                let signature =
                    method.map(|m| m.default_signature.as_ref().unwrap_or(&m.signature));
                this.method_body(&mut default.kind, signature);
            }
        });
    }

    /// Turns the class's signatures into methods, and gives back its other annotations.
    fn method_signatures(&mut self, entity: &Entity, class: &mut Class) -> Vec<Annotation> {
        let (mut defaults, mut others) = (Vec::new(), Vec::new());
        for annotation in std::mem::take(&mut class.annotations) {
            match annotation {
                Annotation::Signature(names, ty) => {
                    for mut name in names {
                        let mut signature = ty.clone();
                        self.signature(&mut signature);
                        name.name = self.scope.global(name.name);
                        class.methods.push(Method { name, signature, default_signature: None });
                    }
                }
                Annotation::DefaultSignature(names, ty) => {
                    defaults.extend(names.into_iter().map(|name| (name, ty.clone())));
                }
                other => others.push(other),
            }
        }
        for (mut ident, mut signature) in defaults {
            let Ident { name, span } = ident;
            self.signature(&mut signature);
            self.method(entity, &mut ident);
            let Some(method) = class.methods.iter_mut().find(|m| m.name.name == ident.name) else {
                continue;
            };
            if let Some(Type { span: first, .. }) = method.default_signature.replace(signature) {
                self.report(
                    span,
                    Problem::Duplicate { what: "given a default signature", name, first },
                );
            } else if !class.defaults.iter().any(|default| default.binders[0].name.name == name) {
                let what = "default signature";
                self.report(span, Problem::WithoutBinding { what, name, hint: None });
            }
        }
        others
    }

    fn minimal(&mut self, class: &Entity, formula: &mut Minimal) {
        match formula {
            Minimal::Method(method) => self.method(class, method),
            Minimal::All(parts) | Minimal::Any(parts) => {
                parts.iter_mut().for_each(|part| self.minimal(class, part));
                if parts.len() == 1 {
                    *formula = parts.remove(0);
                }
            }
        }
    }

    pub(super) fn instance(&mut self, instance: &mut Instance) {
        self.scoped(|this| {
            let class = this.instance_head(&mut instance.head, None);
            for equation in &mut instance.type_instances {
                this.equation(equation, class);
            }
            for data in &mut instance.data_instances {
                this.data_instance(data, class);
            }
            this.method_names(class, &mut instance.methods);
            this.attach(std::mem::take(&mut instance.annotations), &mut instance.methods);
            for method in &mut instance.methods {
                this.method_body(&mut method.kind, method.binders[0].signature.as_ref());
            }
        });
    }

    /// Leaves the variables in scope, and gives the class if it is known.
    pub(super) fn instance_head(
        &mut self,
        InstanceHead { variables, context, ty, .. }: &mut InstanceHead,
        via: Option<&mut Type>,
    ) -> Option<&'a Entity> {
        self.quantify(variables, via.as_deref().into_iter().chain(&*context).chain([&*ty]));
        self.types(via.into_iter().chain(context).chain([&mut *ty]));
        self.require_constructor_head(ty, "a class");
        let TypeKind::Constructor(name) = ty.spine().0.kind else { return None };
        let entity = self.find(name)?;
        if entity.sort != Sort::Class {
            self.report(ty.span, Problem::NotAClass(name));
            return None;
        }
        Some(entity)
    }

    fn method_names(&mut self, class: Option<&Entity>, methods: &mut [Binding]) {
        let mut seen = HashMap::default();
        for binding in methods {
            let ident = &mut binding.binders[0].name;
            if let Some(first) = seen.insert(ident.name, ident.span) {
                self.report(
                    ident.span,
                    Problem::Duplicate { what: "defined", name: ident.name, first },
                );
            }
            if let Some(class) = class {
                self.method(class, ident);
            }
        }
    }

    fn method(&mut self, class: &Entity, ident: &mut Ident) {
        let Ident { name, span } = *ident;
        if let Some(method) = self.part(class, name) {
            ident.name = method.name;
        } else if class.parts.iter().any(|&part| key(part) == key(name)) {
            self.report(span, Problem::HiddenMember { class: class.name, name });
        } else {
            let hint = hints::did_you_mean(name, class.parts.iter().copied());
            self.report(span, Problem::NotInClass { class: class.name, name, hint });
        }
    }

    /// Renames the head of an associated instance, which must be a family of the class.
    pub(super) fn associated_family(&mut self, ty: &mut Type, class: &Entity) {
        match &mut ty.kind {
            TypeKind::Apply(function, _) | TypeKind::ApplyKind(function, _) => {
                self.associated_family(function, class);
            }
            TypeKind::Constructor(name) => {
                let mut ident = Ident::new(*name, ty.span);
                self.method(class, &mut ident);
                *name = if ident.name == *name { self.scope.global(*name) } else { ident.name };
            }
            _ => {}
        }
    }

    fn method_body(&mut self, method: &mut BindingKind, signature: Option<&Type>) {
        let BindingKind::Function(clauses) = method else { return };
        let rename = |this: &mut Self| {
            signature.iter().for_each(|signature| this.enter_signature(signature));
            this.clauses(clauses);
        };
        if self.options.extensions.has(Extension::ScopedTypeVariables) {
            self.scoped(rename);
        } else {
            self.without_type_variables(rename);
        }
    }
}
