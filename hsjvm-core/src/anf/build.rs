//! Shorthands for making terms, and for asking simple things about them.

use super::term::{Alternative, Atom, Case, Expr, Join, JoinPoint, Lambda, Let, LetRec};
use crate::ila::term::Pattern;
use crate::ila::value::{Constructor, ConstructorKind, Literal, Rep, Var};
use crate::names::Symbol;

/// Hands out the variable ids of one top-level binding.
pub struct Supply {
    /// One more than the highest id in use.
    pub next: u32,
}

impl Supply {
    pub fn fresh(&mut self, rep: Rep, hint: Symbol) -> Var {
        self.copy(Var::new(0, rep, hint))
    }

    /// A new variable that is otherwise like `var`.
    pub fn copy(&mut self, var: Var) -> Var {
        self.next += 1;
        Var { id: self.next - 1, ..var }
    }
}

impl Atom {
    pub fn long(value: i64) -> Atom {
        Atom::Literal(Literal::Long(value))
    }

    /// The representation, taking any global for a thunk.
    pub fn rep(&self) -> Rep {
        match self {
            Atom::Var(var) => var.rep,
            Atom::Global(_) => Rep::Lazy,
            Atom::Literal(literal) => literal.rep(),
            Atom::Con(_) => Rep::Value,
        }
    }

    pub fn of_all(variables: &[Var]) -> Vec<Atom> {
        variables.iter().map(|&var| Atom::Var(var)).collect()
    }
}

impl Expr {
    /// What stands in the place of an expression that has been moved out.
    const HOLE: Expr = Expr::Atom(Atom::Literal(Literal::Long(0)));

    #[inline(always)]
    pub fn take(&mut self) -> Expr {
        std::mem::replace(self, Expr::HOLE)
    }

    pub fn var(var: Var) -> Expr {
        Expr::Atom(Atom::Var(var))
    }

    /// A call, or the callee alone if there are no arguments.
    pub fn apply(callee: Atom, arguments: Vec<Atom>) -> Expr {
        if arguments.is_empty() { Expr::Atom(callee) } else { Expr::App(callee, arguments) }
    }

    pub fn construct(constructor: Constructor, fields: Vec<Atom>) -> Expr {
        if fields.is_empty() {
            Expr::Atom(Atom::Con(constructor))
        } else {
            Expr::Con(constructor, fields)
        }
    }

    /// A lambda that returns a reference, or the body alone if there are no parameters.
    pub fn lambda(parameters: Vec<Var>, body: Expr) -> Expr {
        if parameters.is_empty() {
            return body;
        }
        Expr::Lambda(Box::new(Lambda { parameters, result: Rep::Value, body }))
    }

    pub fn let_in(binder: Var, value: Expr, body: Expr) -> Expr {
        Expr::Let(Box::new(Let { binder, value, body }))
    }

    pub fn let_rec(bindings: Vec<(Var, Expr)>, body: Expr) -> Expr {
        if bindings.is_empty() { body } else { Expr::LetRec(Box::new(LetRec { bindings, body })) }
    }

    pub fn join(recursive: bool, points: Vec<JoinPoint>, body: Expr) -> Expr {
        Expr::Join(Box::new(Join { recursive, points, body }))
    }

    pub fn case(
        scrutinee: Expr,
        binder: Var,
        alternatives: Vec<Alternative>,
        default: Option<Expr>,
    ) -> Expr {
        Expr::Case(Box::new(Case { scrutinee, binder, alternatives, default }))
    }

    /// `case scrutinee of binder -> body`
    pub fn evaluate(scrutinee: Expr, binder: Var, body: Expr) -> Expr {
        Expr::case(scrutinee, binder, Vec::new(), Some(body))
    }

    /// `case scrutinee of binder { pattern -> body }`
    pub fn unpack(scrutinee: Expr, binder: Var, pattern: Pattern, body: Expr) -> Expr {
        Expr::case(scrutinee, binder, vec![Alternative { pattern, body }], None)
    }

    /// Whether some of its children may run more often than it does.
    pub fn may_repeat(&self) -> bool {
        matches!(self, Expr::Lambda(_)) || matches!(self, Expr::Join(join) if join.recursive)
    }

    /// The body of a `Let` or a `LetRec`.
    pub fn let_body_mut(&mut self) -> Option<&mut Expr> {
        match self {
            Expr::Let(binding) => Some(&mut binding.body),
            Expr::LetRec(group) => Some(&mut group.body),
            _ => None,
        }
    }

    /// Whether a `Let` of this builds it at once, with no thunk.
    #[inline(always)]
    pub fn is_value(&self) -> bool {
        matches!(self, Expr::Lambda(_) | Expr::Con(..))
    }

    /// The `p`, the `C` and the position of `x` in `case p of C .. x .. -> x`, where `C` has no
    /// siblings. The back end keeps such thunks from leaking.
    pub fn selection(&self) -> Option<(Var, Constructor, u32)> {
        let Expr::Case(case) = self else { return None };
        let (Expr::Atom(Atom::Var(source)), [only], None) =
            (&case.scrutinee, &case.alternatives[..], &case.default)
        else {
            return None;
        };
        let (Pattern::Con(constructor, fields), Expr::Atom(Atom::Var(field))) =
            (&only.pattern, &only.body)
        else {
            return None;
        };
        let index = fields.iter().position(|it| it == field)?;
        (constructor.family_size == 1).then_some((*source, *constructor, index as u32))
    }

    pub fn selected_from(&self) -> Option<Var> {
        self.selection().map(|(source, ..)| source)
    }
}

impl Lambda {
    /// Whether its last parameter is a token.
    pub fn is_action(&self) -> bool {
        self.parameters.last().is_some_and(|var| var.rep == Rep::Token)
    }

    /// See Note [Invariants of ILA-ANF].
    pub fn is_worker(&self) -> bool {
        self.result != Rep::Value
            || self.parameters.iter().any(|var| !matches!(var.rep, Rep::Lazy | Rep::Token))
    }
}

impl Case {
    pub fn branch_count(&self) -> usize {
        self.alternatives.len() + self.default.is_some() as usize
    }

    /// Whether the branches may see a variable, or give their results, at different types.
    pub fn refines_types(&self) -> bool {
        self.alternatives.iter().any(|alternative| {
            matches!(alternative.pattern, Pattern::Con(it, _) if it.kind == ConstructorKind::Refining)
        })
    }

    pub fn branches(&self) -> impl Iterator<Item = &Expr> {
        self.alternatives.iter().map(|alternative| &alternative.body).chain(&self.default)
    }

    pub fn branches_mut(&mut self) -> impl Iterator<Item = &mut Expr> {
        let bodies = self.alternatives.iter_mut().map(|alternative| &mut alternative.body);
        bodies.chain(&mut self.default)
    }
}
