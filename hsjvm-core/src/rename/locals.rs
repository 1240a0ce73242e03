//! The local variables and type variables in scope, and which of them each binding mentions.

use super::key;
use crate::extension::Warning;
use crate::names::{HashMap, HashSet, Name, Namespace};
use crate::span::Span;
use crate::syntax::ast::Fixity;

/// A height of the stack of locals. Whatever is bound later lies above it.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub struct Mark(usize);

pub struct Local {
    pub name: Name,
    pub span: Span,
    pub fixity: Fixity,
    /// The warning that is due if it stays unused.
    pub unused: Option<Warning>,
    key: Name,
    /// The height of the stack with the local of the same name that this one hides on top.
    shadowed: Option<Mark>,
}

/// The variables that a binding in progress has mentioned, each with the height of the stack
/// when it was on top. That of a top-level variable is 0.
#[derive(Default)]
struct Frame {
    start: Mark,
    mentions: Vec<(Name, Mark)>,
}

#[derive(Default)]
pub struct Locals {
    stack: Vec<Local>,
    visible: HashMap<Name, Mark>,
    /// Type variables below this are out of scope for now.
    pub type_floor: Mark,
    frame: Frame,
    outer_frames: Vec<Frame>,
    next_number: u32,
}

impl Locals {
    pub fn next_number(&self) -> u32 {
        self.next_number
    }

    pub fn mark(&self) -> Mark {
        Mark(self.stack.len())
    }

    pub fn fresh(&mut self, written: Name) -> Name {
        self.next_number += 1;
        Name::local(written.namespace(), self.next_number - 1, written.text())
    }

    /// Brings a renamed name into scope.
    pub fn push(&mut self, name: Name, span: Span, unused: Option<Warning>) {
        let key = key(name);
        let shadowed = self.visible.insert(key, Mark(self.stack.len() + 1));
        self.stack.push(Local { name, span, fixity: Fixity::DEFAULT, unused, key, shadowed });
    }

    /// Takes the latest local above `mark` out of scope.
    pub fn pop_above(&mut self, mark: Mark) -> Option<Local> {
        let local = if self.stack.len() > mark.0 { self.stack.pop()? } else { return None };
        match local.shadowed {
            Some(shadowed) => self.visible.insert(local.key, shadowed),
            None => self.visible.remove(&local.key),
        };
        Some(local)
    }

    /// What `written` means, if it was bound after `mark`.
    pub fn since(&mut self, mark: Mark, written: Name) -> Option<&mut Local> {
        let height = self.visible.get(&written).filter(|height| height.0 > mark.0)?;
        Some(&mut self.stack[height.0 - 1])
    }

    pub fn type_variable(&mut self, written: Name) -> Option<Name> {
        self.since(self.type_floor, written).map(|local| local.name)
    }

    /// Looks up a variable, and records that it is used.
    pub fn mention(&mut self, written: Name) -> Option<(Name, Fixity)> {
        let height = *self.visible.get(&written)?;
        let local = &mut self.stack[height.0 - 1];
        local.unused = None;
        if height.0 <= self.frame.start.0 {
            self.frame.mentions.push((local.name, height));
        }
        Some((local.name, local.fixity))
    }

    pub fn mention_top_level(&mut self, name: Name) {
        self.frame.mentions.push((name, Mark(0)));
    }

    pub fn open_binding(&mut self) {
        let frame = Frame { start: self.mark(), mentions: Vec::new() };
        self.outer_frames.push(std::mem::replace(&mut self.frame, frame));
    }

    /// The free variables of the binding that was opened last.
    pub fn close_binding(&mut self) -> Vec<Name> {
        let outer = self.outer_frames.pop().unwrap_or_default();
        let mentions = std::mem::replace(&mut self.frame, outer).mentions;
        let mut seen =
            HashSet::with_capacity_and_hasher(mentions.len().min(64), Default::default());
        let mut free = Vec::new();
        for (name, height) in mentions {
            if seen.insert(name) {
                free.push(name);
                if height.0 <= self.frame.start.0 && !self.outer_frames.is_empty() {
                    self.frame.mentions.push((name, height));
                }
            }
        }
        free
    }

    /// The top-level variables that are mentioned outside every binding.
    pub fn mentioned_outside_bindings(&self) -> impl Iterator<Item = Name> {
        self.frame.mentions.iter().map(|&(name, _)| name)
    }

    pub fn names(&self, namespace: Namespace) -> impl Iterator<Item = Name> {
        self.stack.iter().map(|local| local.key).filter(move |key| key.namespace() == namespace)
    }
}
