//! Reduction of type family applications by their equations.

use super::{Environment, Equation, Fit, Shape, Type, Unification, match_types, unify_types};
use crate::known::types as known;
use crate::names::{Name, Symbol};

/// How deeply family reductions, or instance lookups, may nest.
pub const REDUCTION_LIMIT: u32 = 200;

/// How many nodes a type may have, written as a tree.
pub const SIZE_LIMIT: u32 = 100_000;

impl Environment<'_> {
    /// Takes one step, if an equation applies. The arguments must be in normal form.
    pub fn reduce(&self, family: Name, arguments: &[Type]) -> Option<Type> {
        if let Some(result) = reduce_literals(family, arguments) {
            return Some(result);
        }
        match &self.type_constructor(family)?.as_family()?.closed {
            Some(equations) => self.reduce_closed(equations, arguments),
            None => self.reduce_open(family, arguments),
        }
    }

    /// Applies the instance of an open type family, or of a data family, that matches.
    pub fn reduce_open(&self, family: Name, arguments: &[Type]) -> Option<Type> {
        let equations = self.equations(family);
        equations.iter().find_map(|equation| {
            let matched = match_types(&equation.arguments, arguments)?;
            // Open equations disagree only where kinds tell them apart.
            let is_unrivalled = || equations.iter().all(|it| self.leaves(it, equation, arguments));
            match self.judge_guards(&equation.guards, &matched) {
                Fit::Certain => Some(matched.apply(equation.result)),
                Fit::Possible => is_unrivalled().then(|| matched.apply(equation.result)),
                Fit::Impossible => None,
            }
        })
    }

    fn reduce_closed(&self, equations: &[Equation], arguments: &[Type]) -> Option<Type> {
        equations.iter().enumerate().find_map(|(index, equation)| {
            let matched = match_types(&equation.arguments, arguments)?;
            let applies = self.judge_guards(&equation.guards, &matched) == Fit::Certain
                && equations[..index].iter().all(|it| self.leaves(it, equation, arguments));
            applies.then(|| matched.apply(equation.result))
        })
    }

    /// Whether `other` can never give these arguments another result than `chosen` does.
    fn leaves(&self, other: &Equation, chosen: &Equation, arguments: &[Type]) -> bool {
        unify_types(&other.arguments, arguments).is_apart()
            || other.is_compatible_with(chosen)
            || self.are_apart_by_kind((&other.guards, &other.arguments), (&[], arguments))
    }

    /// Reduces every family application that the equations allow, up to the limits.
    pub fn normalise(&self, ty: Type) -> Type {
        self.normalise_within(ty, 0, &mut { SIZE_LIMIT })
    }

    fn normalise_within(&self, ty: Type, depth: u32, fuel: &mut u32) -> Type {
        if !ty.has_families() || depth > REDUCTION_LIMIT || *fuel == 0 {
            return ty;
        }
        *fuel -= 1;
        let ty = ty.plain().map_children(&mut |child| self.normalise_within(child, depth, fuel));
        match ty.shape() {
            Shape::Family(family, arguments) => match self.reduce(family, arguments) {
                Some(result) => self.normalise_within(result, depth + 1, fuel),
                None => ty,
            },
            _ => ty,
        }
    }
}

impl Equation {
    /// Whether the two agree wherever both apply.
    pub fn is_compatible_with(&self, other: &Equation) -> bool {
        match unify_types(&self.arguments, &other.arguments) {
            Unification::Apart => true,
            Unification::Infinite => false,
            Unification::Unifier(it) => it.left(self.result) == it.right(other.result),
        }
    }
}

/// The families of `GHC.TypeLits`, which have no equations.
fn reduce_literals(family: Name, arguments: &[Type]) -> Option<Type> {
    if family.module() != known::add().module() {
        return None;
    }
    let ordering = |it: std::cmp::Ordering| {
        Type::constant([known::less(), known::equal(), known::greater()][(it as i8 + 1) as usize])
    };
    let truth = |it| Type::constant(if it { known::true_value() } else { known::false_value() });
    let (left, right) = match *arguments {
        [only] if family == known::log2() => {
            let Shape::Nat(value) = only.shape() else { return None };
            return Some(Type::nat(value.checked_ilog2()?.into()));
        }
        [left, right] => (left, right),
        _ => return None,
    };
    let is_comparison = family == known::compare_nat() || family == known::compare_symbol();
    match (left.shape(), right.shape()) {
        (Shape::Nat(a), Shape::Nat(b)) if is_comparison => Some(ordering(a.cmp(&b))),
        (Shape::Nat(a), Shape::Nat(b)) if family == known::at_most() => Some(truth(a <= b)),
        (Shape::Nat(a), Shape::Nat(b)) => arithmetic(family, a, b).map(Type::nat),
        (Shape::Str(a), Shape::Str(b)) if is_comparison => Some(ordering(a.cmp(&b))),
        (Shape::Str(a), Shape::Str(b)) if family == known::append_symbol() => {
            Some(Type::str(Symbol::new(&format!("{a}{b}"))))
        }
        _ if is_comparison && left == right => Some(ordering(std::cmp::Ordering::Equal)),
        (a, _) if family == known::at_most() && (left == right || a == Shape::Nat(0)) => {
            Some(truth(true))
        }
        (Shape::Nat(0), _) if family == known::add() => Some(right),
        (_, Shape::Nat(0)) if family == known::add() || family == known::subtract() => Some(left),
        (Shape::Nat(0), _) | (_, Shape::Nat(1)) if family == known::multiply() => Some(left),
        (Shape::Nat(1), _) | (_, Shape::Nat(0)) if family == known::multiply() => Some(right),
        (_, Shape::Nat(0)) if family == known::power() => Some(Type::nat(1)),
        (_, Shape::Nat(1)) if family == known::power() || family == known::divide() => Some(left),
        _ => None,
    }
}

fn arithmetic(family: Name, a: u64, b: u64) -> Option<u64> {
    match family {
        _ if family == known::add() => a.checked_add(b),
        _ if family == known::subtract() => a.checked_sub(b),
        _ if family == known::multiply() => a.checked_mul(b),
        _ if family == known::power() => a.checked_pow(b.try_into().ok()?),
        _ if family == known::divide() => a.checked_div(b),
        _ if family == known::modulo() => a.checked_rem(b),
        _ => None,
    }
}
