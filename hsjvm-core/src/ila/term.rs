//! ILA: a small lazy lambda calculus without types, classes or nested patterns.

use super::primitive::Operation;
use super::value::{Constant, Constructor, Inline, Literal, Var};
use crate::names::{Name, Symbol};
use crate::span::Span;
use crate::{codec_enum, codec_struct};
use std::sync::Arc;

pub struct Module {
    pub name: Symbol,
    /// In any order.
    pub bindings: Vec<Binding>,
}

pub struct Binding {
    pub name: Name,
    pub attributes: Attributes,
    pub body: Expr,
}

/// What the optimiser and the back end know of a top-level binding besides its body.
#[derive(Clone, Debug, Default)]
pub struct Attributes {
    /// Whether anything outside the module may refer to it. The rest goes when it is unused.
    pub exported: bool,
    pub role: Role,
    pub inline: Inline,
    /// How many of the body's leading parameters are dictionaries.
    pub dictionaries: u32,
    /// The same function in terms of `foldr` and `build`, from a `FUSED` pragma.
    pub fused: Option<Name>,
    /// Whether a `NOALLOC` pragma names it.
    pub no_alloc: bool,
    /// The source line, for stack traces.
    pub line: u32,
}

/// The shape of a body that class resolution depends on.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Ordinary,
    /// A method or superclass: `\d -> case d of Dictionary .. field .. -> field`.
    Selector { field: u32 },
    /// `\d1 .. dn -> Dictionary (member1 d1 .. dn) (member2 d1 .. dn) ..`, where `n` is
    /// [`Attributes::dictionaries`] and may be 0. Each member is an exported top-level binding.
    Instance { members: Vec<Name> },
}

/// Variables are lexically scoped, and their ids need only be distinct within a scope.
#[derive(Clone, Debug)]
pub enum Expr {
    Var(Var),
    Global(Name),
    Literal(Literal),
    Constant(Arc<Constant>),
    /// Arguments are lazy, or tokens. Over- and under-saturation are fine.
    App(Box<Expr>, Vec<Expr>),
    /// Parameters are `Lazy` or `Token`.
    Lambda(Vec<Var>, Box<Expr>),
    /// Saturated. An argument for a field that is not `Lazy` is evaluated first, left to right.
    Con(Constructor, Vec<Expr>),
    /// Saturated. An argument for a parameter that is not `Lazy` is evaluated first. One whose
    /// result is `Lazy` may only be the scrutinee of a `Case` with a `Lazy` binder.
    Prim(Operation, Vec<Expr>),
    /// The binder is `Lazy`.
    Let(Var, Box<Expr>, Box<Expr>),
    /// Need not be a minimal group, or recursive at all.
    LetRec(Vec<(Var, Expr)>, Box<Expr>),
    Case(Box<Case>),
    /// Code shared by several branches of `body`, which reach it by `Jump`. Not recursive.
    Join {
        label: Var,
        parameters: Vec<Var>,
        code: Box<Expr>,
        body: Box<Expr>,
    },
    /// Only in tail position within the join's body: not under a lambda, in an argument, in a
    /// `Let`'s right-hand side or in a scrutinee.
    Jump(Var, Vec<Expr>),
    /// Where the expression came from, so that a `NOALLOC` error can point at it.
    At(Span, Box<Expr>),
}

/// Evaluates the scrutinee and names the outcome. With no branch at all, it never returns.
#[derive(Clone, Debug)]
pub struct Case {
    pub scrutinee: Expr,
    /// Its representation is the scrutinee's: `Value` for a reference.
    pub binder: Var,
    /// The patterns are distinct, and exhaustive if there is no default.
    pub alternatives: Vec<(Pattern, Expr)>,
    pub default: Option<Expr>,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    /// Each variable has its field's representation.
    Con(Constructor, Vec<Var>),
    Long(i64),
}

impl Pattern {
    #[inline(always)]
    pub fn variables(&self) -> &[Var] {
        match self {
            Pattern::Con(_, fields) => fields,
            Pattern::Long(_) => &[],
        }
    }

    #[inline(always)]
    pub fn variables_mut(&mut self) -> &mut [Var] {
        match self {
            Pattern::Con(_, fields) => fields,
            Pattern::Long(_) => &mut [],
        }
    }
}

codec_struct!(Attributes { exported, role, inline, dictionaries, fused, no_alloc, line });
codec_enum!(Role { 0 => Ordinary, 1 => Selector { field }, 2 => Instance { members } });
codec_enum!(Pattern { 0 => Con(constructor, fields), 1 => Long(value) });
