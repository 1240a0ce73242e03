//! Role inference: how `coerce` may change each parameter of a data type.
//!
//! Every parameter starts with the freest role, or with its annotation, and is made stricter
//! until all its uses allow it.

use super::declare::Declarer;
use super::error::{Problem, Result};
use crate::names::{HashMap, Name, Symbol};
use crate::syntax::ast::{self, TypeDeclaration, TypeDeclarationKind};
use crate::types::{Constructor, DataType, Definition, Environment, Role, Shape, Type, free_vars};

type Roles = HashMap<Name, Vec<Role>>;

impl Declarer<'_, '_, '_> {
    pub fn infer_roles(&mut self, group: &[&TypeDeclaration]) -> Result {
        let mut types: Vec<(Name, DataType)> = Vec::new();
        let mut roles = Roles::default();
        for declaration in group {
            let name = declaration.head.name.name;
            let annotation = self.role_annotations.get(&name).copied();
            match (self.lookup(name).as_data(), annotation) {
                (Some(data), _) => {
                    roles.insert(name, initial_roles(data, annotation)?);
                    types.extend((!data.parameters.is_empty()).then(|| (name, data.clone())));
                }
                (None, Some(annotation)) => {
                    // Evidence is never coerced, so a class's annotation has no effect.
                    if !matches!(declaration.kind, TypeDeclarationKind::Class(_)) {
                        return Err(Problem::RolesOfNonData(name).at(annotation.span));
                    }
                }
                (None, None) => {}
            }
        }
        while types.iter().fold(false, |changed, it| refine(self.env, it, &mut roles) | changed) {}
        for (name, data) in types {
            let roles = roles.remove(&name).unwrap_or_default();
            if let Some(annotation) = self.role_annotations.get(&name) {
                check_annotation(annotation, &data, &roles)?;
            }
            self.define(name, Definition::Data(DataType { roles, ..data }));
        }
        Ok(())
    }
}

fn initial_roles(data: &DataType, annotation: Option<&ast::RoleAnnotation>) -> Result<Vec<Role>> {
    let expected = data.parameters.len();
    match annotation {
        None => Ok(vec![Role::Phantom; expected]),
        Some(it) if it.roles.len() == expected => {
            Ok(it.roles.iter().map(|role| role.map_or(Role::Phantom, role_of)).collect())
        }
        Some(it) => {
            let (name, found) = (it.name.name, it.roles.len());
            Err(Problem::RoleCount { name, expected, found }.at(it.span))
        }
    }
}

fn role_of(written: ast::Role) -> Role {
    match written {
        ast::Role::Nominal => Role::Nominal,
        ast::Role::Representational => Role::Representational,
        ast::Role::Phantom => Role::Phantom,
    }
}

fn check_annotation(annotation: &ast::RoleAnnotation, data: &DataType, roles: &[Role]) -> Result {
    for ((written, &needed), parameter) in annotation.roles.iter().zip(roles).zip(&data.parameters)
    {
        if written.is_some_and(|written| role_of(written) != needed) {
            let (name, parameter) = (annotation.name.name, parameter.name);
            return Err(Problem::RoleTooFree { name, parameter, needed }.at(annotation.span));
        }
    }
    Ok(())
}

/// Tightens the roles of one type to suit its constructors, and says whether any changed.
fn refine(env: &Environment, (name, data): &(Name, DataType), roles: &mut Roles) -> bool {
    let mut refined = roles[name].clone();
    for constructor in data.constructors.iter().filter_map(|&it| env.constructor(it)) {
        let uses = Uses::of(env, roles, &constructor);
        let arguments = constructor.result.split_apps().1;
        for (index, argument) in arguments.iter().enumerate() {
            // Unless the argument is a variable of its own, the constructor holds an equality.
            let others = free_vars(&[&arguments[..index], &arguments[index + 1..]].concat());
            let needed = match argument.shape() {
                Shape::Var(variable) if !others.contains(&variable) => uses.role_of(variable),
                _ => Role::Nominal,
            };
            refined[index] = refined[index].max(needed);
        }
    }
    let changed = refined != roles[name];
    roles.insert(*name, refined);
    changed
}

/// The strictest role at which a constructor uses each of its variables.
struct Uses<'a> {
    env: &'a Environment<'a>,
    group: &'a Roles,
    found: HashMap<Symbol, Role>,
    bound: Vec<Symbol>,
}

impl<'a> Uses<'a> {
    fn of(env: &'a Environment<'a>, group: &'a Roles, constructor: &Constructor) -> Uses<'a> {
        let mut uses = Uses { env, group, found: HashMap::default(), bound: Vec::new() };
        constructor.context.iter().for_each(|&constraint| uses.nominal(constraint));
        constructor.fields.iter().for_each(|field| uses.representational(field.ty));
        uses
    }

    fn role_of(&self, variable: Symbol) -> Role {
        self.found.get(&variable).copied().unwrap_or(Role::Phantom)
    }

    fn record(&mut self, variable: Symbol, role: Role) {
        if !self.bound.contains(&variable) {
            self.found.insert(variable, self.role_of(variable).max(role));
        }
    }

    fn nominal(&mut self, ty: Type) {
        ty.free_vars().into_iter().for_each(|variable| self.record(variable, Role::Nominal));
    }

    fn representational(&mut self, ty: Type) {
        match ty.shape() {
            _ if !ty.has_vars() => {}
            Shape::Var(variable) => self.record(variable, Role::Representational),
            Shape::Fun(from, to) => {
                self.representational(from);
                self.representational(to);
            }
            Shape::App(function, argument) => {
                self.representational(function);
                self.nominal(argument);
            }
            Shape::Con(name, arguments) => {
                let declared = self.env.type_constructor(name);
                let data = declared.as_ref().and_then(|declared| declared.as_data());
                let roles = self.group.get(&name).or(data.map(|data| &data.roles));
                for (index, &argument) in arguments.iter().enumerate() {
                    match roles.and_then(|roles| roles.get(index)) {
                        Some(Role::Phantom) => {}
                        Some(Role::Representational) => self.representational(argument),
                        Some(Role::Nominal) | None => self.nominal(argument),
                    }
                }
            }
            Shape::Forall(binders, context, body) => {
                let outer = self.bound.len();
                self.bound.extend(binders.iter().map(|binder| binder.name));
                context.iter().for_each(|&constraint| self.nominal(constraint));
                self.representational(body);
                self.bound.truncate(outer);
            }
            _ => self.nominal(ty),
        }
    }
}
