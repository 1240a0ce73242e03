//! Let-lifting: moves closed bindings to the top level, where they are built once.

use super::facts::{Facts, Shape};
use super::program::Program;
use crate::anf::Renamer;
use crate::anf::term::{Atom, Binding, Expr};
use crate::ila::term::{Attributes, Role};
use crate::ila::value::{Inline, Rep, Var};
use crate::names::{HashMap, Name, Symbol};
use crate::symbol;

/// Turns variables into new top-level bindings, named after their `parent`.
pub(super) struct Lifter<'a, 'p> {
    pub(super) program: &'a mut Program<'p>,
    parent: Name,
    line: u32,
    globals: HashMap<Var, Name>,
    pub(super) lifted: bool,
}

impl<'a, 'p> Lifter<'a, 'p> {
    pub(super) fn new(program: &'a mut Program<'p>, parent: &Binding) -> Self {
        let (parent, line) = (parent.name, parent.attributes.line);
        Lifter { program, parent, line, globals: HashMap::default(), lifted: false }
    }

    /// From now on `substitute` replaces the variable.
    pub(super) fn name(&mut self, var: Var) -> Name {
        let name = self.program.offshoot(self.parent, var.hint);
        self.globals.insert(var, name);
        name
    }

    pub(super) fn substitute(&self, expr: &mut Expr) {
        if !self.globals.is_empty() {
            expr.for_each_atom_mut(|atom| {
                if let Atom::Var(var) = atom
                    && let Some(&name) = self.globals.get(var)
                {
                    *atom = Atom::Global(name);
                }
            });
        }
    }

    fn binding(&mut self, name: Name, inline: Inline, mut body: Expr) -> Binding {
        body.rewrite(&mut |expr| self.substitute(expr));
        let variables = Renamer::default().compact(&mut body);
        self.lifted = true;
        Binding {
            name,
            attributes: Attributes { inline, line: self.line, ..Attributes::default() },
            body,
            variables,
        }
    }

    /// Adds a binding that is yet to be optimised.
    pub(super) fn define(&mut self, name: Name, inline: Inline, body: Expr) {
        let binding = self.binding(name, inline, body);
        self.program.add(binding, None);
    }

    /// Adds a binding that needs no more work.
    pub(super) fn define_final(&mut self, name: Name, body: Expr) {
        let binding = self.binding(name, Inline::Default, body);
        let shape = if binding.body.is_value() { Shape::of(&binding) } else { Shape::Unknown };
        self.program.add_final(binding, Facts { shape, ..Facts::default() });
    }

    /// Replaces a closed expression by a global that needs no more work.
    fn lift(&mut self, hint: Symbol, expr: &mut Expr) -> Name {
        let name = self.program.offshoot(self.parent, hint);
        self.define_final(name, std::mem::replace(expr, Expr::Atom(Atom::Global(name))));
        name
    }
}

/// Lifts the lets round a top-level function or constructor, so that it is no thunk and its
/// users can see into it. Data that holds a thunk stays one, since it may be a long lazy list.
pub(super) fn expose_value(program: &mut Program<'_>, binding: &mut Binding) -> bool {
    let (mut result, mut last_function, mut holds_thunk) = (&binding.body, None, false);
    loop {
        result.for_each_definition(|binder, value| {
            holds_thunk |= !value.is_value() && !matches!(value, Expr::Constant(_));
            last_function = matches!(value, Expr::Lambda(_)).then_some(binder);
        });
        result = match result {
            Expr::Let(binding) => &binding.body,
            Expr::LetRec(group) => &group.body,
            _ => break,
        };
    }
    let is_worthwhile = match result {
        Expr::Lambda(_) => true,
        Expr::Atom(Atom::Var(var)) => last_function == Some(*var),
        Expr::Con(..) => !holds_thunk,
        _ => false,
    };
    if !is_worthwhile || binding.attributes.inline == Inline::Never {
        return false;
    }
    let mut lifter = Lifter::new(program, binding);
    loop {
        let (members, body) = match binding.body.take() {
            Expr::Let(it) => (vec![(it.binder, it.value)], it.body),
            Expr::LetRec(it) => (it.bindings, it.body),
            result => break binding.body = result,
        };
        let names: Vec<Name> = members.iter().map(|(binder, _)| lifter.name(*binder)).collect();
        for (name, (binder, value)) in names.into_iter().zip(members) {
            // Static data must stay evaluated, which an opaque binding is not known to be.
            lifter.define(
                name,
                if let Expr::Con(..) = value { Inline::Default } else { binder.inline },
                value,
            );
        }
        binding.body = body;
    }
    binding.body.rewrite(&mut |expr| lifter.substitute(expr));
    lifter.lifted
}

/// Lifts the string literals of a function. That shares them, and keeps the line numbers in its
/// failure messages out of its unfolding, so that moving it does not recompile its importers.
pub(super) fn lift_strings(program: &mut Program<'_>, binding: &mut Binding) -> bool {
    if !matches!(binding.body, Expr::Lambda(_)) {
        return false;
    }
    let mut lifter = Lifter::new(program, binding);
    binding.body.rewrite(&mut |expr| {
        if let Expr::Constant(_) = expr {
            lifter.lift(symbol!("text"), expr);
        }
    });
    substitute_aliases(&mut binding.body, &mut lifter);
    lifter.lifted
}

/// Lifts the closed constructors that a function would otherwise build at every call.
pub(super) fn lift_constants(program: &mut Program<'_>, binding: &mut Binding) -> bool {
    if binding.attributes.role != Role::Ordinary {
        return false;
    }
    let mut lifter = Lifter::new(program, binding);
    let mut shared = HashMap::default();
    constants_in(&mut binding.body, false, &mut lifter, &mut shared);
    lifter.lifted
}

type Shared = HashMap<(Name, Vec<Atom>), Name>;

fn constants_in(
    expr: &mut Expr,
    is_repeated: bool,
    lifter: &mut Lifter<'_, '_>,
    shared: &mut Shared,
) {
    lifter.substitute(expr);
    match expr {
        Expr::Con(constructor, fields)
            if is_repeated
                && !constructor.is_step()
                && !fields.iter().any(|it| matches!(it, Atom::Var(_))) =>
        {
            let key = (constructor.name, fields.clone());
            let name = *shared.entry(key).or_insert_with(|| lifter.lift(symbol!("constant"), expr));
            *expr = Expr::Atom(Atom::Global(name));
        }
        Expr::Let(binding) => {
            constants_in(&mut binding.value, is_repeated, lifter, shared);
            let alias =
                if let Expr::Atom(Atom::Global(name)) = binding.value { Some(name) } else { None };
            lifter.globals.extend(alias.map(|name| (binding.binder, name)));
            constants_in(&mut binding.body, is_repeated, lifter, shared);
            if alias.is_some() {
                *expr = binding.body.take();
            }
        }
        // The members of a group stay what they are, since they may be known to be evaluated.
        Expr::LetRec(_) => expr.for_each_child_mut(|child| match child {
            Expr::Con(..) => lifter.substitute(child),
            _ => constants_in(child, is_repeated, lifter, shared),
        }),
        _ => {
            let repeats = expr.may_repeat();
            expr.for_each_child_mut(|child| {
                constants_in(child, is_repeated || repeats, lifter, shared)
            });
        }
    }
}

/// Removes each `let x = global`.
fn substitute_aliases(expr: &mut Expr, lifter: &mut Lifter<'_, '_>) {
    while let Expr::Let(binding) = expr
        && let (Rep::Lazy, Expr::Atom(Atom::Global(name))) = (binding.binder.rep, &binding.value)
    {
        lifter.globals.insert(binding.binder, *name);
        *expr = binding.body.take();
    }
    lifter.substitute(expr);
    expr.for_each_child_mut(|child| substitute_aliases(child, lifter));
}
