//! Type and data families, and their instances.

use super::data::DataHead;
use super::declare::Declarer;
use super::error::{Problem, Result};
use super::termination;
use crate::extension::Extension;
use crate::names::{Name, Namespace, Symbol};
use crate::span::Span;
use crate::symbol;
use crate::syntax::ast::{self, TypeKind};
use crate::types::{
    Binder, Definition, Equation, Family, Type, TypeConstructor, free_vars, match_types,
};

impl<'m> Declarer<'_, '_, 'm> {
    pub fn declare_family(
        &mut self,
        head: &ast::Head,
        family: &ast::Family,
        class: Option<Name>,
    ) -> Result {
        let name = head.name.name;
        let closed = match family {
            ast::Family::Data => {
                self.define(name, Definition::DataFamily);
                return Ok(());
            }
            ast::Family::Open => None,
            ast::Family::Closed(equations) => {
                let converted = equations.iter().map(|it| self.closed_equation(name, it));
                Some(without_idle_guards(converted.collect::<Result<_>>()?))
            }
        };
        let parameters = self.converter().binders(&head.parameters);
        self.define(name, Definition::Family(Family { parameters, closed, class }));
        Ok(())
    }

    fn closed_equation(&self, family: Name, source: &ast::Equation) -> Result<Equation> {
        let equation = self.equation(source)?;
        if equation.family != family {
            let problem = Problem::ForeignEquation { family, found: equation.family };
            return Err(problem.at(source.lhs.ty.span));
        }
        Ok(equation)
    }

    /// `is_in_instance` says whether the equation stands in an instance of a class.
    pub fn declare_type_instance(
        &mut self,
        source: &ast::Equation,
        is_in_instance: bool,
    ) -> Result<Equation> {
        self.kinds.check_equation(self.env, source)?;
        let equation = self.equation(source)?;
        let (family, span) = (equation.family, source.lhs.ty.span);
        match self.lookup(family).as_family() {
            Some(Family { closed: Some(_), .. }) => {
                return Err(Problem::InstanceOfClosedFamily(family).at(span));
            }
            Some(&Family { class: Some(class), .. }) if !is_in_instance => {
                return Err(Problem::OutsideInstance { family, class }.at(span));
            }
            _ => self.add_equation(equation.clone(), span)?,
        }
        Ok(equation)
    }

    /// Converts an equation of a type family, whose kinds have been checked.
    pub fn equation(&self, source: &ast::Equation) -> Result<Equation> {
        let span = source.lhs.ty.span;
        let (family, arguments, guards) = self.family_patterns(&source.lhs)?;
        let Some(expected) = self.lookup(family).as_family().map(|it| it.parameters.len()) else {
            return Err(Problem::NotAFamily { name: family, sort: "type" }.at(span));
        };
        if arguments.len() != expected {
            return Err(
                Problem::EquationArity { family, expected, found: arguments.len() }.at(span)
            );
        }
        let result = self.converter().monotype(&source.rhs)?;
        let bound = free_vars(&arguments);
        if let Some(variable) = result.free_vars().into_iter().find(|it| !bound.contains(it)) {
            return Err(Problem::UnboundInEquation(variable).at(source.rhs.span));
        }
        let equation = Equation { family, arguments, result, guards };
        if !self.kinds.allows(Extension::UndecidableInstances) {
            termination::check_equation(&equation)
                .map_err(|problem| problem.at(source.rhs.span))?;
        }
        Ok(equation)
    }

    /// The family, arguments and guards of a left-hand side. Each `_` becomes a variable.
    fn family_patterns(
        &self,
        lhs: &ast::FamilyApplication,
    ) -> Result<(Name, Vec<Type>, Vec<Binder>)> {
        let (head, sources) = lhs.ty.spine();
        let TypeKind::Constructor(family) = head.kind else {
            return Err(Problem::MalformedHead("family").at(head.span));
        };
        let mut count = 0;
        let mut wildcard = || {
            count += 1;
            Type::var(Symbol::new(&format!("_{count}")))
        };
        let (arguments, guards) =
            self.converter().with_wildcards(&mut wildcard).patterns(&sources)?;
        match arguments.iter().position(|argument| argument.has_families()) {
            Some(at) => Err(Problem::FamilyInPattern(arguments[at]).at(sources[at].span)),
            None => Ok((family, arguments, guards)),
        }
    }

    /// Adds an equation to an open family, unless it disagrees with another.
    pub fn add_equation(&mut self, equation: Equation, span: Span) -> Result {
        let existing = self.env.equations(equation.family);
        let conflict = existing.iter().position(|other| self.conflict(other, &equation));
        let spans = self.equation_spans.entry(equation.family).or_default();
        if let Some(index) = conflict {
            let imported = existing.len() - spans.len();
            let other_span = index.checked_sub(imported).map(|own| spans[own]);
            let (this, other) = (head(&equation), head(&existing[index]));

            return Err(Problem::ConflictingEquations { this, other, other_span }.at(span));
        }
        // The list is shared with the environment, which would copy it to add to it.
        drop(existing);
        spans.push(span);
        self.env.declare_equation(equation);
        Ok(())
    }

    fn conflict(&self, left: &Equation, right: &Equation) -> bool {
        let differ = |(a, b): (&Type, &Type)| a.head().zip(b.head()).is_some_and(|(a, b)| a != b);
        !left.arguments.iter().zip(&right.arguments).any(differ)
            && !left.is_compatible_with(right)
            && !self.env.are_apart_by_kind(
                (&left.guards, &left.arguments),
                (&right.guards, &right.arguments),
            )
    }

    /// Compares the equations of modules that may not have seen each other.
    pub fn check_imported_equations(&self, span: Span) -> Result {
        for family in self.env.shared_families() {
            let equations = self.env.equations(family);
            for (index, this) in equations.iter().enumerate() {
                if let Some(other) = equations[..index].iter().find(|it| self.conflict(it, this)) {
                    return Err(Problem::ConflictingImports(head(other), head(this)).at(span));
                }
            }
        }
        Ok(())
    }

    pub fn declare_data_instance(&mut self, source: &'m ast::DataInstance) -> Result<Equation> {
        let span = source.lhs.ty.span;
        self.kinds.bind(self.env, &source.lhs.variables)?;
        let result = self.kinds.infer_instance(self.env, &source.lhs.ty)?;
        if let Some(annotation) = &source.result_kind {
            let kind = self.kinds.read_kind(self.env, annotation)?;
            self.kinds.check(self.env, &source.lhs.ty, kind)?;
        }
        let (family, arguments, guards) = self.family_patterns(&source.lhs)?;
        if !matches!(self.lookup(family).definition, Definition::DataFamily) {
            return Err(Problem::NotAFamily { name: family, sort: "data" }.at(span));
        }
        self.kinds.check_data(self.env, ast::Ident::new(family, span), &source.data, result)?;

        let name = self.invent_name(Namespace::Type, symbol!("$r"), family, &arguments, span);
        let guard = |name| guards.iter().copied().find(|guard| guard.name == name);
        let parameter = |name| guard(name).unwrap_or(Binder::new(name, Type::unknown_kind()));
        let parameters = free_vars(&arguments).into_iter().map(parameter).collect();
        let ty = Type::con(family, &arguments);
        let head = DataHead { name, implicit: Vec::new(), parameters, ty };
        let head = head.saturated(self.kinds.further_parameters(result).0);
        let variables: Vec<Type> = head.parameters.iter().map(Binder::var).collect();
        let arguments = head.ty.split_apps().1;
        let equation = Equation { family, arguments, result: Type::con(name, &variables), guards };
        self.add_equation(equation.clone(), span)?;

        let definition = self.declare_constructors(head, &source.data)?;
        let kind = Type::unknown_kind();
        self.env.declare_type_constructor(TypeConstructor { name, kind, definition });
        Ok(equation)
    }
}

fn head(equation: &Equation) -> Type {
    Type::con(equation.family, &equation.arguments)
}

/// A guard of a closed equation blocks it wherever a kind is not known. That is only worth it if
/// the equation would otherwise hide a later one, and so was meant to match on a kind.
fn without_idle_guards(mut equations: Vec<Equation>) -> Vec<Equation> {
    for index in 0..equations.len() {
        let hides =
            |it: &Equation| match_types(&equations[index].arguments, &it.arguments).is_some();
        if !equations[index].guards.is_empty() && !equations[index + 1..].iter().any(hides) {
            equations[index].guards.clear();
        }
    }
    equations
}
