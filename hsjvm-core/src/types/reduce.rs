//! Reduction of type family applications by their equations.

use super::{Environment, Equation, Shape, Type, Unification, match_types, unify_types};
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
        let apply = |it: &Equation| Some(match_types(&it.arguments, arguments)?.apply(it.result));
        let declared = self.type_constructor(family)?;
        let Some(closed) = &declared.as_family()?.closed else {
            return self.equations(family).iter().find_map(|equation| apply(equation));
        };
        closed.iter().enumerate().find_map(|(index, equation)| {
            let result = apply(equation)?;
            let cannot_interfere = |earlier: &Equation| {
                unify_types(&earlier.arguments, arguments).is_apart()
                    || earlier.is_compatible_with(equation)
            };
            closed[..index].iter().all(cannot_interfere).then_some(result)
        })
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
