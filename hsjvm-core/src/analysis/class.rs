//! Class declarations.

use super::convert::conclusion;
use super::data::are_variants;
use super::declare::Declarer;
use super::dependency::components;
use super::error::{Problem, Result};
use crate::extension::Extension;
use crate::names::{HashSet, Name};
use crate::syntax::ast::{self, TypeDeclaration, TypeDeclarationKind};
use crate::types::{
    AssociatedType, Binder, Class, Definition, FunctionalDependency, Method, Minimal, Shape, Type,
    Value, ValueSort,
};

impl<'m> Declarer<'_, '_, 'm> {
    pub fn declare_class(&mut self, head: &'m ast::Head, class: &'m ast::Class) -> Result {
        if head.parameters.len() != 1 {
            let feature = "a class that does not have exactly one parameter";
            self.require(Extension::MultiParamTypeClasses, feature, head.name.span)?;
        }
        let positions = |variables: &[ast::Ident]| {
            variables.iter().filter_map(|variable| position(head, variable.name)).collect()
        };
        let dependency = |it: &ast::FunctionalDependency| FunctionalDependency {
            from: positions(&it.from),
            to: positions(&it.to),
        };
        let methods = self.declare_methods(head, class)?;
        let superclasses = self.converter().context(&class.superclasses)?;
        if superclasses.iter().any(|&superclass| conclusion(superclass).head().is_none()) {
            let feature = "a superclass that is a variable or a type family";
            self.require(Extension::UndecidableSuperClasses, feature, head.name.span)?;
        }
        let definition = Class {
            parameters: self.converter().binders(&head.parameters),
            superclasses,
            dependencies: class.dependencies.iter().map(dependency).collect(),
            associated_types: self.associated_types(head, class)?,
            minimal: class.minimal.as_ref().map_or_else(|| without_defaults(&methods), minimal),
            methods,
        };
        self.define(head.name.name, Definition::Class(definition));
        self.declared.classes.push((head, class));
        Ok(())
    }

    fn declare_methods(&mut self, head: &ast::Head, class: &ast::Class) -> Result<Vec<Method>> {
        let name = head.name.name;
        let parameters = self.converter().binders(&head.parameters);
        let own = [Type::con(name, &parameters.iter().map(Binder::var).collect::<Vec<_>>())];
        let binders = [self.converter().binders(&head.implicit), parameters].concat();
        let overloaded = |ty| Type::forall(&binders, &own, ty);
        let defined: HashSet<Name> =
            class.defaults.iter().map(|binding| binding.binders[0].name.name).collect();
        let mut methods = Vec::new();
        for source in &class.methods {
            let ty = self.converter().convert(&source.signature)?;
            self.declared.signatures.push((overloaded(ty), source.name.span));
            let mut default = defined.contains(&source.name.name).then_some(ty);
            if let Some(signature) = &source.default_signature {
                let written = self.converter().convert(signature)?;
                let (name, expected, found) =
                    (source.name.name, conclusion(ty), conclusion(written));
                if !expected.has_foralls() && !are_variants(expected, found) {
                    return Err(
                        Problem::DefaultAgainstMethod { name, expected, found }.at(signature.span)
                    );
                }
                default = Some(written);
            }
            let method = Method { name: source.name.name, ty, default };
            let sort = ValueSort::Method { class: name };
            self.env.declare_value(method.name, Value { ty: Some(overloaded(ty)), sort });
            if let Some(default) = default {
                let value = Value::ordinary(overloaded(default));
                self.env.declare_value(Method::default_name(method.name), value);
            }
            methods.push(method);
        }
        Ok(methods)
    }

    fn associated_types(
        &mut self,
        head: &ast::Head,
        class: &ast::Class,
    ) -> Result<Vec<AssociatedType>> {
        let mut associated = Vec::new();
        for declaration in &class.families {
            if let TypeDeclarationKind::Family(family) = &declaration.kind {
                self.declare_family(&declaration.head, family, Some(head.name.name))?;
            }
            let parameters = declaration.head.parameters.iter();
            associated.push(AssociatedType {
                family: declaration.head.name.name,
                class_positions: parameters.map(|it| position(head, it.name.name)).collect(),
                default: None,
            });
        }
        for source in &class.family_defaults {
            let equation = self.equation(source)?;
            let family = equation.family;
            let Some(entry) = associated.iter_mut().find(|it| it.family == family) else {
                let problem = Problem::NotAssociated { family, class: head.name.name };
                return Err(problem.at(source.lhs.ty.span));
            };
            let mut seen = HashSet::default();
            let is_new_variable =
                |it: &Type| matches!(it.shape(), Shape::Var(_)) && seen.insert(*it);
            if !equation.arguments.iter().all(is_new_variable) {
                return Err(Problem::DefaultWithPatterns(family).at(source.lhs.ty.span));
            }
            if entry.default.replace(equation).is_some() {
                return Err(Problem::SecondDefault(family).at(source.span));
            }
        }
        Ok(associated)
    }

    pub fn check_superclass_cycles(&self, group: &[&TypeDeclaration]) -> Result {
        let is_class = |it: &&&TypeDeclaration| matches!(it.kind, TypeDeclarationKind::Class(_));
        let classes: Vec<ast::Ident> =
            group.iter().filter(is_class).map(|it| it.head.name).collect();
        if classes.is_empty() || self.kinds.allows(Extension::UndecidableSuperClasses) {
            return Ok(());
        }
        let superclasses = |index: usize| -> Vec<usize> {
            let declared = self.lookup(classes[index].name);
            let heads = declared.as_class().into_iter().flat_map(|class| &class.superclasses);
            heads
                .filter_map(|ty| {
                    classes.iter().position(|it| Some(it.name) == conclusion(*ty).head())
                })
                .collect()
        };
        match components(classes.len(), superclasses).into_iter().find(|it| it.recursive) {
            Some(cycle) => {
                let members = cycle.members.iter().map(|&index| classes[index]).collect();
                Err(Problem::SuperclassCycle(members).at(classes[cycle.members[0]].span))
            }
            None => Ok(()),
        }
    }
}

fn position(head: &ast::Head, variable: Name) -> Option<u32> {
    head.parameters.iter().position(|it| it.name.name == variable).map(|index| index as u32)
}

fn minimal(formula: &ast::Minimal) -> Minimal {
    match formula {
        ast::Minimal::Method(method) => Minimal::Method(method.name),
        ast::Minimal::All(parts) => Minimal::All(parts.iter().map(minimal).collect()),
        ast::Minimal::Any(parts) => Minimal::Any(parts.iter().map(minimal).collect()),
    }
}

/// What an instance must define where there is no `MINIMAL` pragma.
fn without_defaults(methods: &[Method]) -> Minimal {
    let is_required = |it: &&Method| it.default.is_none() && !it.name.as_str().starts_with('_');
    Minimal::All(methods.iter().filter(is_required).map(|it| Minimal::Method(it.name)).collect())
}
