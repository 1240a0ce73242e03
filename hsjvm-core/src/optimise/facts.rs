//! What the optimiser knows of a top-level binding, in its own module and in importers.

use super::cost::Guidance;
use super::demand::Demand;
use super::promises::HeapUse;
use crate::anf::Renamer;
use crate::anf::term::{Atom, Binding, Expr};
use crate::codec::Lazy;
use crate::ila::term::Role;
use crate::ila::value::{Constructor, Inline};
use crate::names::{HashMap, Name};
use crate::{codec_enum, codec_struct};
use std::sync::Arc;

/// The facts that a module exposes.
pub type Summary = HashMap<Name, Lazy<Facts>>;

/// The facts of other modules.
pub trait Imports {
    fn facts(&self, name: Name) -> Option<&Facts>;
}

#[derive(Clone, Debug, Default)]
pub struct Facts {
    pub(super) shape: Shape,
    pub(super) inline: Inline,
    /// How many leading parameters are dictionaries.
    pub(super) dictionaries: u32,
    /// How many more arguments its result takes, after work that a partial application shares.
    pub(super) further_arguments: u32,
    /// Whether a saturated call never returns.
    pub(super) diverges: bool,
    /// See Note [Full laziness without leaks].
    pub(super) yields_solid: bool,
    /// A loop breaker's unfolding may be specialised, but not inlined.
    pub(super) loop_breaker: bool,
    /// See Note [Two stages].
    pub(super) unfolding: Option<Arc<Unfolding>>,
    /// Unboxes the arguments and calls the worker.
    pub(super) wrapper: Option<Arc<Unfolding>>,
    /// How a saturated call uses each argument, or nothing if that is not known.
    pub(super) demands: Vec<Demand>,
    /// The same function in terms of `foldr` and `build`.
    pub(super) fused: Option<Name>,
    pub(super) heap: HeapUse,
}

#[derive(Clone, Debug, Default)]
pub(super) enum Shape {
    #[default]
    Unknown,
    /// Another name for this atom.
    Alias(Atom),
    /// Static data.
    Con(Constructor, Vec<Atom>),
    /// `action` says that its last parameter is a token.
    Function { arity: u32, worker: bool, action: bool },
    /// Takes this field of a dictionary.
    Selector(u32),
    /// An instance, which makes a dictionary from [`Facts::dictionaries`] others.
    Instance(Vec<Name>),
    /// An instance applied to constant dictionaries. `size` counts the instances in it.
    Dictionary { instance: Name, arguments: Vec<Name>, size: u32 },
}

/// A copy of a definition, ready to be inlined.
#[derive(Clone, Debug)]
pub(super) struct Unfolding {
    pub(super) body: Expr,
    pub(super) variables: u32,
    pub(super) guidance: Guidance,
}

impl Unfolding {
    /// The expression must be closed.
    pub(super) fn new(mut body: Expr, guidance: Guidance) -> Unfolding {
        let variables = Renamer::default().compact(&mut body);
        super::occurrence::analyse(&mut body, variables);
        Unfolding { body, variables, guidance }
    }

    pub(super) fn arity(&self) -> usize {
        if let Expr::Lambda(lambda) = &self.body { lambda.parameters.len() } else { 0 }
    }
}

impl Facts {
    /// What can be read off a binding's attributes and outermost node.
    pub(super) fn of_surface(binding: &Binding) -> Facts {
        let attributes = &binding.attributes;
        Facts {
            shape: Shape::of(binding),
            inline: attributes.inline,
            dictionaries: attributes.dictionaries,
            fused: attributes.fused,
            ..Facts::default()
        }
    }

    /// How many arguments it takes before it does any work.
    pub(super) fn arity(&self) -> usize {
        match self.shape {
            Shape::Function { arity, .. } => arity as usize,
            Shape::Selector(_) => 1,
            Shape::Instance(_) => self.dictionaries as usize,
            _ => 0,
        }
    }

    /// Whether a call with this many arguments never returns.
    pub(super) fn diverges_given(&self, arguments: usize) -> bool {
        self.diverges && arguments >= self.arity()
    }

    /// Whether calls may ask for specialised copies of its unfolding.
    pub(super) fn is_copied(&self) -> bool {
        self.dictionaries > 0 || self.further_arguments > 0
    }

    pub(super) fn is_evaluated(&self) -> bool {
        matches!(self.shape, Shape::Con(..) | Shape::Function { .. })
    }

    /// How many instances make it up, if it is a constant dictionary.
    pub(super) fn dictionary_size(&self) -> Option<u32> {
        match self.shape {
            Shape::Instance(_) if self.dictionaries == 0 => Some(1),
            Shape::Dictionary { size, .. } => Some(size),
            _ => None,
        }
    }

    /// Visits the globals that an importer may come to use through these facts.
    pub(super) fn for_each_global(&self, visit: &mut dyn FnMut(Name)) {
        let mut atom = |atom: &Atom| {
            if let Atom::Global(name) = atom {
                visit(*name);
            }
        };
        match &self.shape {
            Shape::Alias(target) => atom(target),
            Shape::Con(_, fields) => fields.iter().for_each(atom),
            Shape::Instance(members) => members.iter().copied().for_each(&mut *visit),
            Shape::Dictionary { instance, arguments, .. } => {
                arguments.iter().chain([instance]).copied().for_each(&mut *visit);
            }
            Shape::Unknown | Shape::Function { .. } | Shape::Selector(_) => {}
        }
        self.fused.into_iter().for_each(&mut *visit);
        self.unfolding.iter().chain(&self.wrapper).for_each(|it| it.body.for_each_global(visit));
    }
}

impl Shape {
    pub(super) fn of(binding: &Binding) -> Shape {
        let may_look_inside = binding.attributes.inline != Inline::Never;
        match (&binding.attributes.role, &binding.body) {
            (Role::Selector { field }, _) => Shape::Selector(*field),
            (Role::Instance { members }, _) => Shape::Instance(members.clone()),
            (_, Expr::Lambda(lambda)) => Shape::Function {
                arity: lambda.parameters.len() as u32,
                worker: lambda.is_worker(),
                action: lambda.is_action(),
            },
            (_, Expr::Con(constructor, fields)) if may_look_inside => {
                Shape::Con(*constructor, fields.clone())
            }
            (_, Expr::Atom(atom)) if may_look_inside && *atom != Atom::Global(binding.name) => {
                Shape::Alias(*atom)
            }
            _ => Shape::Unknown,
        }
    }
}

codec_struct!(Facts {
    shape,
    inline,
    dictionaries,
    further_arguments,
    diverges,
    yields_solid,
    loop_breaker,
    unfolding,
    wrapper,
    demands,
    fused,
    heap,
});
codec_enum!(Shape {
    0 => Unknown,
    1 => Alias(atom),
    2 => Con(constructor, fields),
    3 => Function { arity, worker, action },
    4 => Selector(field),
    5 => Instance(members),
    6 => Dictionary { instance, arguments, size },
});
codec_struct!(Unfolding { body, variables, guidance });
