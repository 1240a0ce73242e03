//! The kinds of declarations.
//!
//! Note [Kinds of a recursive group]
//! Each member first gets a provisional kind from its head alone, with a meta wherever there is
//! no annotation. The bodies then solve the metas, and the kinds are generalised. A provisional
//! kind is already polymorphic in the kind variables that the head names, so
//!
//! ```text
//! data HList :: [k] -> Type where ...
//! ```
//!
//! may be used at other kinds in its own body, whether or not its head is complete.

use super::Kinds;
use crate::analysis::error::{Problem, Result};
use crate::names::Name;
use crate::syntax::ast::{self, TypeDeclaration, TypeDeclarationKind};
use crate::types::{Binder, Definition, Environment, Family, Synonym, Type, TypeConstructor};

/// A member of the group, or an associated family of one, while its kind is inferred.
struct Provisional<'a> {
    declaration: &'a TypeDeclaration,
    kind: Type,
    /// The kind of its head, applied to all the parameters that the head names.
    result: Type,
}

impl Kinds {
    /// Declares each member with its final kind, and with only an outline of its definition.
    /// Gives the kind of each head, associated families included, applied to its parameters.
    pub(in crate::analysis) fn infer_group(
        &mut self,
        env: &mut Environment,
        group: &[&TypeDeclaration],
    ) -> Result<Vec<(Name, Type)>> {
        self.variables_may_merge = true;
        let members = self.check_group(env, group);
        self.variables_may_merge = false;
        let members = members?;
        for member in &members {
            declare_outline(env, member.declaration, self.generalise(member.kind));
        }
        members.iter().for_each(|member| self.close(member.kind));
        Ok(members.iter().map(|it| (it.declaration.head.name.name, self.zonk(it.result))).collect())
    }

    fn check_group<'a>(
        &mut self,
        env: &mut Environment,
        group: &[&'a TypeDeclaration],
    ) -> Result<Vec<Provisional<'a>>> {
        let mut members = Vec::new();
        for &declaration in group {
            members.push(self.provisional(env, declaration, &[])?);
            if let TypeDeclarationKind::Class(class) = &declaration.kind {
                for family in &class.families {
                    members.push(self.provisional(env, family, &declaration.head.parameters)?);
                }
            }
        }
        for member in &members {
            let kind = self.zonk(member.kind);
            let named = kind.free_vars().into_iter().map(|name| Binder::new(name, self.star));
            let kind = Type::forall(&named.collect::<Vec<_>>(), &[], kind);
            declare_outline(env, member.declaration, kind);
        }
        members.iter().try_for_each(|member| self.check_body(env, member))?;
        Ok(members)
    }

    fn provisional<'a>(
        &mut self,
        env: &Environment,
        declaration: &'a TypeDeclaration,
        class_parameters: &[ast::TypeBinder],
    ) -> Result<Provisional<'a>> {
        let head = &declaration.head;
        if let Some(signature) = &head.signature {
            return self.against_signature(env, declaration, signature);
        }
        self.bind(env, &head.parameters)?;
        let is_open = matches!(
            declaration.kind,
            TypeDeclarationKind::Family(ast::Family::Open | ast::Family::Data)
        );
        let mut parameters = Vec::new();
        for binder in &head.parameters {
            let is_shared = class_parameters.iter().any(|it| it.name.name == binder.name.name);
            if is_open && binder.kind.is_none() && !is_shared {
                self.constrain(env, binder.name, self.star)?;
            }
            parameters.push(self.kind_of(binder.name.name));
        }
        let result = match (&head.result_kind, &declaration.kind) {
            (Some(annotation), _) => self.read_kind(env, annotation)?,
            (None, TypeDeclarationKind::Class(_)) => self.constraint,
            (None, TypeDeclarationKind::Data(_)) => self.star,
            (None, _) if is_open => self.star,
            (None, _) => self.fresh(),
        };
        Ok(Provisional { declaration, kind: Type::funs(&parameters, result), result })
    }

    /// Shares a standalone kind signature out among the parameters of the head.
    fn against_signature<'a>(
        &mut self,
        env: &Environment,
        declaration: &'a TypeDeclaration,
        signature: &ast::Type,
    ) -> Result<Provisional<'a>> {
        let head = &declaration.head;
        let kind = self.read_kind(env, signature)?;
        let mismatch =
            || Problem::HeadAgainstKind { name: head.name.name, kind }.at(head.name.span);
        for variable in &head.implicit {
            let alias = self.fresh();
            self.aliases.insert(variable.name.name, alias);
        }
        self.bind(env, &head.parameters)?;
        let mut result = without_quantifiers(kind);
        for binder in &head.parameters {
            let (parameter, rest) = self.as_function(env, result).ok_or_else(mismatch)?;
            self.constrain(env, binder.name, parameter)?;
            result = without_quantifiers(rest);
        }
        let required = match (&head.result_kind, &declaration.kind) {
            (Some(annotation), _) => self.read_kind(env, annotation)?,
            (None, TypeDeclarationKind::Class(_)) => self.constraint,
            (None, _) => result,
        };
        if !self.unify(env, result, required) {
            return Err(mismatch());
        }
        Ok(Provisional { declaration, kind, result })
    }

    fn check_body(&mut self, env: &Environment, member: &Provisional) -> Result {
        match &member.declaration.kind {
            TypeDeclarationKind::Data(data) => {
                self.check_data(env, member.declaration.head.name, data, member.result)
            }
            TypeDeclarationKind::Synonym(expansion) => self.check(env, expansion, member.result),
            TypeDeclarationKind::Family(ast::Family::Closed(equations)) => {
                equations.iter().try_for_each(|equation| self.check_equation(env, equation))
            }
            TypeDeclarationKind::Family(_) => Ok(()),
            TypeDeclarationKind::Class(class) => {
                self.check_context(env, &class.superclasses)?;
                for method in &class.methods {
                    self.check_type(env, &method.signature)?;
                    method.default_signature.iter().try_for_each(|it| self.check_type(env, it))?;
                }
                class.family_defaults.iter().try_for_each(|it| self.check_equation(env, it))
            }
        }
    }

    /// Checks the constructors of a type whose head has the kind `result`.
    pub(in crate::analysis) fn check_data(
        &mut self,
        env: &Environment,
        name: ast::Ident,
        data: &ast::Data,
        result: Type,
    ) -> Result {
        let mut end = self.instantiate(result);
        if data.constructors.iter().all(|constructor| constructor.result.is_some()) {
            end = self.further_parameters(end).1;
        }
        if !self.unify(env, end, self.star) {
            let kind = self.presentable(result);
            return Err(Problem::DataResultKind { name: name.name, kind }.at(name.span));
        }
        for constructor in &data.constructors {
            self.bind(env, &constructor.variables)?;
            self.check_context(env, &constructor.context)?;
            constructor.fields.iter().try_for_each(|field| self.check_type(env, &field.ty))?;
            constructor.result.iter().try_for_each(|result| self.check_type(env, result))?;
        }
        Ok(())
    }

    /// The outlines of the parameters that a kind still takes, and the kind that is then left.
    pub(in crate::analysis) fn further_parameters(&self, kind: Type) -> (Vec<Type>, Type) {
        let (mut parameters, mut rest) = (Vec::new(), self.zonk(kind));
        loop {
            let (more, result) = without_quantifiers(rest).split_funs();
            if more.is_empty() {
                return (parameters, result);
            }
            parameters.extend(more.into_iter().map(|parameter| self.outline(parameter)));
            rest = result;
        }
    }

    pub(in crate::analysis) fn check_equation(
        &mut self,
        env: &Environment,
        equation: &ast::Equation,
    ) -> Result {
        self.bind(env, &equation.lhs.variables)?;
        let kind = self.infer_instance(env, &equation.lhs.ty)?;
        self.check(env, &equation.rhs, kind)
    }
}

fn without_quantifiers(mut kind: Type) -> Type {
    while let ([_, ..], _, body) = kind.split_forall() {
        kind = body;
    }
    kind
}

/// Declares enough for types that mention the declaration to be checked and converted.
fn declare_outline(env: &mut Environment, declaration: &TypeDeclaration, kind: Type) {
    let binder = |it: &ast::TypeBinder| Binder::new(it.name.name.text(), Type::star());
    let parameters = || declaration.head.parameters.iter().map(binder).collect();
    let definition = match &declaration.kind {
        TypeDeclarationKind::Synonym(_) => {
            Definition::Synonym(Synonym { parameters: parameters(), expansion: Type::error() })
        }
        TypeDeclarationKind::Family(ast::Family::Open | ast::Family::Closed(_)) => {
            Definition::Family(Family { parameters: parameters(), closed: None, class: None })
        }
        // A constant about which nothing more is known.
        _ => Definition::DataFamily,
    };
    let name = declaration.head.name.name;
    env.declare_type_constructor(TypeConstructor { name, kind, definition });
}
