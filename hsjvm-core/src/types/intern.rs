//! The process-wide table that keeps one copy of each type.
//!
//! It is written with plain loops because it is the checker's hottest code, and runs unoptimised.

use std::sync::{Mutex, PoisonError};

use super::{Alias, Binder, Shape, Type};
use crate::names::Name;

/// What a type contains, so that traversals can skip the parts that do not concern them.
pub(super) struct Flags;

impl Flags {
    pub const VAR: u8 = 1;
    pub const META: u8 = 2;
    pub const SKOLEM: u8 = 4;
    pub const FAMILY: u8 = 8;
    pub const FORALL: u8 = 16;
    pub const ERROR: u8 = 32;
    const ALIAS: u8 = 64;
}

pub(super) struct Node {
    pub shape: Shape,
    pub alias: Option<Alias>,
    /// The same type without synonyms, if it has any.
    pub plain: Option<Type>,
    pub hash: u64,
    pub size: u32,
    pub flags: u8,
}

/// What is known of a node before it is looked up.
struct Digest {
    hash: u64,
    size: u32,
    flags: u8,
}

impl Digest {
    #[inline(always)]
    fn new(tag: u64, flags: u8) -> Digest {
        Digest { hash: tag, size: 1, flags }
    }

    #[inline(always)]
    fn word(&mut self, word: u64) {
        self.hash = (self.hash ^ (self.hash >> 29) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }

    #[inline(always)]
    fn child(&mut self, child: Type) {
        self.word(child.0.hash);
        self.size = self.size.saturating_add(child.0.size);
        self.flags |= child.0.flags;
    }

    fn children(&mut self, mut children: &[Type]) {
        while let [first, rest @ ..] = children {
            self.child(*first);
            children = rest;
        }
    }
}

/// Open addressing with linear probing; the length is a power of two.
struct Table {
    slots: Vec<Option<Type>>,
    used: usize,
}

/// Modules are checked in parallel, so the table is split to keep threads apart.
const SHARDS: usize = 16;
static TABLES: [Mutex<Table>; SHARDS] =
    [const { Mutex::new(Table { slots: Vec::new(), used: 0 }) }; SHARDS];

impl Table {
    /// The matching type, or else the free slot where it belongs.
    fn probe(&self, hash: u64, matches: &dyn Fn(&Node) -> bool) -> Result<Type, usize> {
        let slots = self.slots.as_slice();
        let mask = slots.len() - 1;
        let mut index = (hash >> 32) as usize & mask;
        while let Some(ty) = slots[index] {
            if ty.0.hash == hash && matches(ty.0) {
                return Ok(ty);
            }
            index = (index + 1) & mask;
        }
        Err(index)
    }

    fn grow(&mut self) {
        let size = (4 * self.slots.len()).max(1 << 12);
        for ty in std::mem::replace(&mut self.slots, vec![None; size]).into_iter().flatten() {
            if let Err(index) = self.probe(ty.0.hash, &|_| false) {
                self.slots[index] = Some(ty);
            }
        }
    }
}

/// Finds the node that `matches`, or keeps a new one. `plain` makes the form without synonyms.
fn intern(
    digest: Digest,
    matches: &dyn Fn(&Node) -> bool,
    create: &dyn Fn() -> (Shape, Option<Alias>),
    plain: &dyn Fn() -> Type,
) -> Type {
    let Digest { hash, size, flags } = digest;
    // This interns too, so it comes before the lock.
    let plain = if flags & Flags::ALIAS == 0 { None } else { Some(plain()) };
    let table =
        &mut *TABLES[(hash >> 28) as usize % SHARDS].lock().unwrap_or_else(PoisonError::into_inner);
    if 2 * table.used >= table.slots.len() {
        table.grow();
    }
    match table.probe(hash, matches) {
        Ok(ty) => ty,
        Err(index) => {
            let (shape, alias) = create();
            let ty = Type(Box::leak(Box::new(Node { shape, alias, plain, hash, size, flags })));
            table.slots[index] = Some(ty);
            table.used += 1;
            ty
        }
    }
}

fn identical(mut left: &[Type], mut right: &[Type]) -> bool {
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
        if !a.is(*b) {
            return false;
        }
        (left, right) = (left_rest, right_rest);
    }
    left.len() == right.len()
}

fn keep<T: Copy>(items: &[T]) -> &'static [T] {
    items.to_vec().leak()
}

fn all_plain(types: &[Type]) -> Vec<Type> {
    types.iter().map(|ty| ty.plain()).collect()
}

/// Interns a shape that holds no slices.
pub(super) fn simple(shape: Shape) -> Type {
    let leaf = |tag, flags, word| {
        let mut digest = Digest::new(tag, flags);
        digest.word(word);
        digest
    };
    let pair = |tag, left, right| {
        let mut digest = Digest::new(tag, 0);
        digest.child(left);
        digest.child(right);
        digest
    };
    let digest = match shape {
        Shape::Fun(from, to) => pair(1 << 40, from, to),
        Shape::App(function, argument) => pair(2 << 40, function, argument),
        Shape::Var(name) => leaf(3 << 40, Flags::VAR, name.content_hash()),
        Shape::Skolem(it) => {
            leaf(it.name.content_hash() ^ it.kind.0.hash, Flags::SKOLEM, it.id as u64)
        }
        Shape::Meta(meta) => leaf(4 << 40, Flags::META, meta.0 as u64),
        Shape::Nat(value) => leaf(5 << 40, 0, value),
        Shape::Str(text) => leaf(6 << 40, 0, text.content_hash()),
        Shape::Error => leaf(7 << 40, Flags::ERROR, 0),
        Shape::Con(..) | Shape::Family(..) | Shape::Forall(..) => unreachable!("holds slices"),
    };
    let matches = |node: &Node| match (node.alias, node.shape, shape) {
        (Some(_), ..) => false,
        (_, Shape::Fun(a, b), Shape::Fun(c, d)) | (_, Shape::App(a, b), Shape::App(c, d)) => {
            a.is(c) && b.is(d)
        }
        _ => node.shape == shape,
    };
    let plain = || match shape {
        Shape::Fun(from, to) => simple(Shape::Fun(from.plain(), to.plain())),
        Shape::App(function, argument) => simple(Shape::App(function.plain(), argument.plain())),
        _ => unreachable!("a leaf holds no synonym"),
    };
    intern(digest, &matches, &|| (shape, None), &plain)
}

pub(super) fn con(name: Name, arguments: &[Type]) -> Type {
    let mut digest = Digest::new(8 << 40, 0);
    digest.word(name.content_hash());
    digest.children(arguments);
    let matches = |node: &Node| {
        matches!((node.alias, node.shape),
            (None, Shape::Con(other, others)) if other == name && identical(others, arguments))
    };
    let create = || (Shape::Con(name, keep(arguments)), None);
    intern(digest, &matches, &create, &|| con(name, &all_plain(arguments)))
}

pub(super) fn family(name: Name, arguments: &[Type]) -> Type {
    let mut digest = Digest::new(9 << 40, Flags::FAMILY);
    digest.word(name.content_hash());
    digest.children(arguments);
    let matches = |node: &Node| {
        matches!((node.alias, node.shape),
            (None, Shape::Family(other, others)) if other == name && identical(others, arguments))
    };
    let create = || (Shape::Family(name, keep(arguments)), None);
    intern(digest, &matches, &create, &|| family(name, &all_plain(arguments)))
}

pub(super) fn forall(binders: &[Binder], context: &[Type], body: Type) -> Type {
    let mut digest = Digest::new(10 << 40, Flags::FORALL);
    for binder in binders {
        digest.word(binder.name.content_hash());
        digest.child(binder.kind);
    }
    digest.children(context);
    digest.child(body);
    let matches = |node: &Node| match (node.alias, node.shape) {
        (None, Shape::Forall(their_binders, their_context, their_body)) => {
            their_binders == binders
                && their_binders.iter().zip(binders).all(|(a, b)| a.kind.is(b.kind))
                && identical(their_context, context)
                && their_body.is(body)
        }
        _ => false,
    };
    let create = || (Shape::Forall(keep(binders), keep(context), body), None);
    let plain = || {
        let binders: Vec<_> =
            binders.iter().map(|b| Binder { kind: b.kind.plain(), ..*b }).collect();
        forall(&binders, &all_plain(context), body.plain())
    };
    intern(digest, &matches, &create, &plain)
}

pub(super) fn alias(name: Name, arguments: &[Type], expansion: Type) -> Type {
    let mut digest = Digest::new(11 << 40, Flags::ALIAS);
    digest.word(name.content_hash());
    digest.children(arguments);
    digest.child(expansion);
    // Substitution must reach an argument that the synonym ignores; nothing else sees it.
    let substitutable = Flags::VAR | Flags::META | Flags::SKOLEM | Flags::ALIAS;
    digest.flags = digest.flags & substitutable | expansion.0.flags;
    digest.size = expansion.size();
    let matches = |node: &Node| {
        node.alias.is_some_and(|it| {
            it.name == name && it.expansion.is(expansion) && identical(it.arguments, arguments)
        })
    };
    let create =
        || (expansion.shape(), Some(Alias { name, arguments: keep(arguments), expansion }));
    intern(digest, &matches, &create, &|| expansion.plain())
}
