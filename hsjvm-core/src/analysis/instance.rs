//! The heads of class instances, and their associated types.

use std::sync::Arc;

use super::data::are_variants;
use super::declare::Declarer;
use super::error::{Problem, Result};
use super::termination;
use crate::extension::Extension;
use crate::known::types as known;
use crate::names::{HashSet, Name, Namespace, Symbol, builtin};
use crate::span::Span;
use crate::symbol;
use crate::syntax::ast;
use crate::types::{
    AssociatedType, Equation, Instance, Overlap, Shape, Type, fresh_variant, match_types,
};

impl<'m> Declarer<'_, '_, 'm> {
    pub fn declare_instance(&mut self, source: &'m ast::Instance) -> Result {
        let span = source.head.ty.span;
        let instance = self.instance_head(&source.head)?;
        self.check_coverage(&instance).map_err(|problem| problem.at(span))?;
        self.add_instance(&instance, span)?;
        let mut defined = Vec::new();
        for equation in &source.type_instances {
            defined.push((self.declare_type_instance(equation, true)?, equation.lhs.ty.span));
        }
        for data in &source.data_instances {
            defined.push((self.declare_data_instance(data)?, data.lhs.ty.span));
        }
        let declared = self.lookup(instance.class);
        let associated = declared.as_class().map_or(&[][..], |class| &class.associated_types);
        for (equation, span) in &defined {
            check_associated(&instance, associated, equation).map_err(|it| it.at(*span))?;
        }
        for entry in associated {
            if !defined.iter().any(|(equation, _)| equation.family == entry.family) {
                self.use_default(&instance, entry, span)?;
            }
        }
        self.declared.instances.push((source, instance));
        Ok(())
    }

    /// Checks and converts a head that is written out, with its context.
    pub fn instance_head(&mut self, source: &ast::InstanceHead) -> Result<Instance> {
        let span = source.ty.span;
        self.kinds.bind(self.env, &source.variables)?;
        self.kinds.check_context(self.env, std::slice::from_ref(&source.ty))?;
        self.kinds.check_context(self.env, &source.context)?;
        let head = self.converter().monotype(&source.ty)?;
        let instance = Instance {
            binders: self.converter().binders(&source.variables),
            context: self.converter().context(&source.context)?,
            overlap: self.overlap(source.overlap),
            ..self.bare_instance(head, span)?
        };
        if !instance.arguments.iter().all(|&argument| is_simple(argument)) {
            let feature =
                "an instance for anything but a constructor applied to distinct variables";
            self.require(Extension::FlexibleInstances, feature, span)?;
        }
        if !self.kinds.allows(Extension::UndecidableInstances) {
            termination::check_instance(&instance).map_err(|problem| problem.at(span))?;
        } else if !instance.context.is_empty() {
            let signature = Type::forall(&instance.binders, &instance.context, head);
            self.declared.signatures.push((signature, span));
        }
        Ok(instance)
    }

    /// An instance with this head, and as yet no binders or context.
    pub fn bare_instance(&mut self, head: Type, span: Span) -> Result<Instance> {
        let (class, arguments) = match head.shape() {
            Shape::Con(name, arguments) if self.lookup(name).as_class().is_some() => {
                (name, arguments.to_vec())
            }
            _ => return Err(Problem::NotAClass(head).at(span)),
        };
        if let Some(&argument) = arguments.iter().find(|argument| argument.has_families()) {
            return Err(Problem::FamilyInPattern(argument).at(span));
        }
        Ok(Instance {
            dictionary: self.invent_name(Namespace::Value, symbol!("$f"), class, &arguments, span),
            binders: Vec::new(),
            context: Vec::new(),
            class,
            arguments,
            overlap: self.overlap(None),
        })
    }

    fn overlap(&self, pragma: Option<ast::Overlap>) -> Overlap {
        use ast::Overlap::*;
        let by_extension = || match self.kinds.allows(Extension::IncoherentInstances) {
            true => Some(Incoherent),
            false => self.kinds.allows(Extension::OverlappingInstances).then_some(Overlaps),
        };
        let pragma = pragma.or_else(by_extension);
        Overlap {
            overlappable: matches!(pragma, Some(Overlappable | Overlaps | Incoherent)),
            overlapping: matches!(pragma, Some(Overlapping | Overlaps | Incoherent)),
            incoherent: pragma == Some(Incoherent),
        }
    }

    /// A name such as `$fShowMaybe`. It is made of the head, so edits elsewhere leave it alone.
    pub fn invent_name(
        &mut self,
        namespace: Namespace,
        prefix: Symbol,
        head: Name,
        arguments: &[Type],
        span: Span,
    ) -> Name {
        let mut text = format!("{prefix}{head}");
        text.extend(arguments.iter().filter_map(|argument| argument.head()).map(Name::as_str));
        let global = |text| Name::global(namespace, self.env.module(), text);
        let is_taken = |text| self.invented.contains_key(&global(text));
        let name = global(fresh_variant(Symbol::new(&text), &is_taken));
        self.invented.insert(name, span);
        name
    }

    /// Declares an instance, unless it clashes with another.
    pub fn add_instance(&mut self, instance: &Instance, span: Span) -> Result {
        self.check_against_others(instance).map_err(|problem| problem.at(span))?;
        self.env.declare_instance(instance.clone());
        Ok(())
    }

    fn check_against_others(&self, instance: &Instance) -> Result<(), Problem> {
        if is_built_in(instance.class) {
            return Err(Problem::BuiltInClass(instance.class));
        }
        let head = instance.head();
        let is_duplicate = |other: &&Arc<Instance>| {
            are_variants(other.head(), head) && !self.differ_in_kind(other, instance)
        };
        if let Some(other) =
            self.env.instances(instance.class, instance.key()).iter().find(is_duplicate)
        {
            return Err(Problem::DuplicateInstance { head, other: self.place_of(other) });
        }
        self.check_consistency(instance)
    }

    fn differ_in_kind(&self, left: &Instance, right: &Instance) -> bool {
        self.env
            .are_apart_by_kind((&left.binders, &left.arguments), (&right.binders, &right.arguments))
    }

    /// Where an instance is declared: at a place in this module, or else in another module.
    pub fn place_of(&self, instance: &Instance) -> Result<Span, Option<Symbol>> {
        self.invented.get(&instance.dictionary).copied().ok_or(instance.dictionary.module())
    }

    /// Gives an instance the default of an associated type, if there is one.
    pub fn use_default(
        &mut self,
        instance: &Instance,
        entry: &AssociatedType,
        span: Span,
    ) -> Result {
        let Some(default) = &entry.default else { return Ok(()) };
        let arguments = associated_arguments(entry, &instance.arguments);
        let substitution = match_types(&default.arguments, &arguments).unwrap_or_default();
        let result = substitution.apply(default.result);
        let guards = instance.binders.clone();
        self.add_equation(Equation { family: entry.family, arguments, result, guards }, span)
    }
}

/// The most general arguments of an associated type in an instance for `class_arguments`.
pub(super) fn associated_arguments(entry: &AssociatedType, class_arguments: &[Type]) -> Vec<Type> {
    let argument = |(index, position): (usize, &Option<u32>)| match position {
        Some(position) => class_arguments[*position as usize],
        None => Type::var(Symbol::new(&format!("_{index}"))),
    };
    entry.class_positions.iter().enumerate().map(argument).collect()
}

/// Where an associated type has a parameter of the class, an equation repeats the instance's head.
fn check_associated(
    instance: &Instance,
    associated: &[AssociatedType],
    equation: &Equation,
) -> Result<(), Problem> {
    let family = equation.family;
    let Some(entry) = associated.iter().find(|entry| entry.family == family) else {
        return Err(Problem::NotAssociated { family, class: instance.class });
    };
    for (position, &found) in entry.class_positions.iter().zip(&equation.arguments) {
        let Some(expected) = position.map(|it| instance.arguments[it as usize]) else { continue };
        let has_wildcard = found.free_vars().iter().any(|it| it.as_str().starts_with('_'));
        if found != expected && !(has_wildcard && are_variants(found, expected)) {
            return Err(Problem::AssociatedMismatch { family, expected, found });
        }
    }
    Ok(())
}

/// Whether only the solver makes evidence for the class.
fn is_built_in(class: Name) -> bool {
    class.module() == Some(builtin::module())
        || class == known::typeable_class()
        || class == known::has_call_stack()
        || class == known::known_nat_class()
        || class == known::known_symbol_class()
}

/// Whether Haskell 2010 allows an instance for the type.
fn is_simple(ty: Type) -> bool {
    let mut seen = HashSet::default();
    let is_new_variable = |it: Type| matches!(it.shape(), Shape::Var(_)) && seen.insert(it);
    ty.split_con().is_some_and(|(_, arguments)| arguments.into_iter().all(is_new_variable))
}
