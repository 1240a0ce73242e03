//! ILA-ANF: ILA in which every argument is an atom, so that each allocation is explicit.
//!
//! Note [Invariants of ILA-ANF]
//!
//! The lint checks these, and the back end relies on them.
//!
//! - Within a top-level binding, every binder has its own id, below `Binding::variables`.
//! - An atom given for a `Value` field or parameter is evaluated: it is a `Value` variable, a
//!   constructor, or a global whose body is a `Lambda` or a `Con`.
//! - A lambda with a parameter other than `Lazy` or `Token`, or with a number for its result, is a
//!   worker. It is bound directly by a `Let`, a `LetRec` or at the top level, and its name occurs
//!   only as the callee of calls with exactly its number of arguments.
//! - Workers that return numbers form no cycle of tail calls, other than calls to themselves.
//! - Whatever is in tail position has the representation that its context expects. An expression
//!   that never returns and has another is wrapped in a `Case` without branches.
//! - A `Jump` is in tail position within its join's body, or within the code of a recursive one.

use crate::ila::primitive::Operation;
use crate::ila::term::{Attributes, Pattern};
use crate::ila::value::{Constant, Constructor, Literal, Rep, Var};
use crate::names::{Name, Symbol};
use crate::{codec_enum, codec_struct};
use std::sync::Arc;

/// A local function takes up to this many free variables as parameters, and more in one object.
pub const MOST_LIFTED: usize = 10;

#[derive(Clone, Debug)]
pub struct Module {
    pub name: Symbol,
    pub bindings: Vec<Binding>,
}

/// A function if its body is a `Lambda`, static data if a `Con`, and otherwise a thunk.
#[derive(Clone, Debug)]
pub struct Binding {
    pub name: Name,
    pub attributes: Attributes,
    pub body: Expr,
    /// One more than the highest variable id.
    pub variables: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Atom {
    Var(Var),
    Global(Name),
    Literal(Literal),
    /// A constructor without fields.
    Con(Constructor),
}

#[derive(Clone, Debug)]
pub enum Expr {
    /// Evaluates the atom.
    Atom(Atom),
    Constant(Arc<Constant>),
    /// At least one argument. The callee may be unevaluated, and of any arity.
    App(Atom, Vec<Atom>),
    /// Saturated, with at least one field.
    Con(Constructor, Vec<Atom>),
    /// Saturated. One whose result is `Lazy` is the scrutinee of a `Case` with a `Lazy` binder.
    Prim(Operation, Vec<Atom>),
    Lambda(Box<Lambda>),
    /// Allocates. A `Lambda` or `Con` is built at once, and then the binder may be a `Value`.
    /// Anything else becomes a thunk.
    Let(Box<Let>),
    /// The same for bindings that may refer to each other.
    LetRec(Box<LetRec>),
    Case(Box<Case>),
    Join(Box<Join>),
    Jump(Var, Vec<Atom>),
}

#[derive(Clone, Debug)]
pub struct Lambda {
    /// At least one.
    pub parameters: Vec<Var>,
    /// A number if the body yields that, alone or in a step. Otherwise `Value`.
    pub result: Rep,
    pub body: Expr,
}

#[derive(Clone, Debug)]
pub struct Let {
    pub binder: Var,
    pub value: Expr,
    pub body: Expr,
}

#[derive(Clone, Debug)]
pub struct LetRec {
    pub bindings: Vec<(Var, Expr)>,
    pub body: Expr,
}

/// Evaluates the scrutinee, which may be any expression, and names the outcome. With no branch
/// at all, it never returns.
#[derive(Clone, Debug)]
pub struct Case {
    pub scrutinee: Expr,
    /// Its representation is the scrutinee's: `Value` for a reference.
    pub binder: Var,
    /// The patterns are distinct. Without a default, one of them is sure to match.
    pub alternatives: Vec<Alternative>,
    pub default: Option<Expr>,
}

#[derive(Clone, Debug)]
pub struct Alternative {
    pub pattern: Pattern,
    pub body: Expr,
}

/// Labelled code that `body` reaches by jumping. Recursive join points are loops.
#[derive(Clone, Debug)]
pub struct Join {
    /// Whether the points may jump to each other. If not, there is just one.
    pub recursive: bool,
    pub points: Vec<JoinPoint>,
    pub body: Expr,
}

#[derive(Clone, Debug)]
pub struct JoinPoint {
    pub label: Var,
    /// Any number, of any representation but `Step`.
    pub parameters: Vec<Var>,
    pub code: Expr,
}

codec_struct!(Module { name, bindings });
codec_struct!(Binding { name, attributes, body, variables });
codec_enum!(Atom { 0 => Var(var), 1 => Global(name), 2 => Literal(literal), 3 => Con(constructor) });
codec_enum!(Expr {
    0 => Atom(atom),
    1 => Constant(constant),
    2 => App(callee, arguments),
    3 => Con(constructor, fields),
    4 => Prim(operation, arguments),
    5 => Lambda(lambda),
    6 => Let(binding),
    7 => LetRec(group),
    8 => Case(case),
    9 => Join(join),
    10 => Jump(label, arguments),
});
codec_struct!(Lambda { parameters, result, body });
codec_struct!(Let { binder, value, body });
codec_struct!(LetRec { bindings, body });
codec_struct!(Case { scrutinee, binder, alternatives, default });
codec_struct!(Alternative { pattern, body });
codec_struct!(Join { recursive, points, body });
codec_struct!(JoinPoint { label, parameters, code });
