//! Choosing types for ambiguous variables (Haskell 2010, section 4.3.4).

use std::collections::BTreeMap;

use crate::extension::Extension;
use crate::known::types as known;
use crate::names::{HashMap, HashSet, Name};
use crate::span::Span;
use crate::syntax::ast;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Goal, Reason};
use crate::typecheck::error::TypeError;
use crate::types::{Meta, Shape, Type};

const NUMERIC_CLASSES: &[&str] =
    &["Num", "Real", "Integral", "Fractional", "Floating", "RealFrac", "RealFloat"];

#[rustfmt::skip]
const OTHER_STANDARD_CLASSES: &[&str] = &[
    "Eq", "Ord", "Enum", "Ix", "Bounded", "Show", "Read", "Functor", "Monad", "MonadPlus",
    "IsString", "Applicative", "Foldable", "Traversable", "Alternative", "Semigroup", "Monoid",
];

fn is_among(class: Name, names: &[&str]) -> bool {
    names.contains(&class.as_str())
        && class.module().is_some_and(|module| module.as_str().starts_with("Hsjvm."))
}

/// Whether a constraint of this class leaves defaulting possible.
pub fn is_standard(class: Name) -> bool {
    is_among(class, NUMERIC_CLASSES) || is_among(class, OTHER_STANDARD_CLASSES)
}

impl Checker<'_> {
    /// The types to try, in order.
    pub fn default_types(&mut self, declaration: Option<&ast::Defaults>) -> Vec<Type> {
        let strings = self.extensions.has(Extension::OverloadedStrings);
        let Some(declaration) = declaration else {
            let numbers = [known::integer_type(), known::double_type()].map(Type::constant);
            return numbers.into_iter().chain(strings.then(|| self.string_type())).collect();
        };
        let mut types = Vec::new();
        for written in &declaration.types {
            let ty = self.annotation(written, Type::star());
            if self.has_instance(known::num_class(), ty)
                || (strings && self.has_instance(known::is_string_class(), ty))
            {
                types.push(ty);
            } else {
                self.fail(written.span, TypeError::DefaultNotNumeric(ty));
            }
        }
        types
    }

    /// Solves all that is left at the end of the module, defaulting where that gets stuck.
    pub fn solve_with_defaults(&mut self, defaults: &[Type]) {
        let mut verdicts = HashMap::default();
        loop {
            self.solve_from(0);
            let progress = self.metas.progress;
            for (meta, classes) in self.defaultable_metas() {
                let fits = |&&ty: &&Type| {
                    classes.iter().all(|&class| {
                        *verdicts.entry((class, ty)).or_insert_with(|| self.has_instance(class, ty))
                    })
                };
                if let Some(&ty) = defaults.iter().find(fits) {
                    self.metas.solve(meta, ty);
                }
            }
            if self.metas.progress == progress {
                return;
            }
        }
    }

    fn defaultable_metas(&mut self) -> BTreeMap<Meta, Vec<Name>> {
        let mut classes = BTreeMap::<Meta, Vec<Name>>::new();
        let mut excluded = HashSet::default();
        for wanted in &self.wanted {
            match wanted.goal {
                Goal::Equal { parts: (left, right), .. } => {
                    excluded.extend([left, right].into_iter().flat_map(Type::metas));
                }
                Goal::Holds(predicate) => match predicate.constraint.shape() {
                    Shape::Con(class, [only]) if is_standard(class) => match only.shape() {
                        Shape::Meta(meta) => classes.entry(meta).or_default().push(class),
                        _ => excluded.extend(only.metas()),
                    },
                    _ => excluded.extend(predicate.constraint.metas()),
                },
            }
        }
        let strings = self.extensions.has(Extension::OverloadedStrings);
        let invites_default = |&class: &Name| {
            is_among(class, NUMERIC_CLASSES) || (strings && class == known::is_string_class())
        };
        classes.retain(|meta, all| !excluded.contains(meta) && all.iter().any(invites_default));
        classes
    }

    fn has_instance(&mut self, class: Name, ty: Type) -> bool {
        let start = self.wanted.len();
        self.want_class(class, ty, Span::default(), Reason::Instantiation);
        self.solve_from(start);
        self.wanted.split_off(start).is_empty()
    }
}
