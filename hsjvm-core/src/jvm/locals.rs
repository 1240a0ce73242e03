//! Which variable is in which of a method's local slots.
//!
//! Note [Dead locals]
//!
//! HotSpot's interpreter keeps whatever a local holds alive, even if the local is dead. In
//! `1 + sum xs`, the frame that waits for `sum` would hold the whole list. So a slot whose
//! reference has died is stale, and stale slots are cleared before anything that may run for long:
//! after the arguments of a call have been pushed, and before the call. Most are reused by then.

use super::assembler::{Assembler, Type};
use super::opcode::{AALOAD, CHECKCAST};
use super::{Context, runtime, statics};
use crate::ila::value::Rep;
use crate::ilb::liveness::VarSet;
use crate::ilb::term::{Atom, Var};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Free,
    Stale,
    Holds(Var),
    /// The second half of a long or a double.
    Upper,
    /// The count of tail calls, which lasts for the whole method.
    Depth,
}

/// The last instruction, if it is a store.
#[derive(Clone, Copy)]
struct Store {
    var: Var,
    start: usize,
    end: usize,
    /// What the slot was before.
    replaced: [Slot; 2],
}

pub struct Locals<'a> {
    context: &'a Context<'a>,
    reps: &'a [Rep],
    pub slots: Vec<Slot>,
    /// Each variable's slot, while it is live.
    homes: Vec<usize>,
    /// Variables that hold boxed numbers, which are too small to be worth clearing.
    pub small: VarSet,
    /// The variables that the current statement uses for the last time, and just once.
    pub expiring: Vec<Var>,
    last_store: Option<Store>,
}

impl<'a> Locals<'a> {
    pub fn new(context: &'a Context<'a>, reps: &'a [Rep]) -> Locals<'a> {
        Locals {
            context,
            reps,
            slots: Vec::new(),
            homes: vec![usize::MAX; reps.len()],
            small: VarSet::default(),
            expiring: Vec::new(),
            last_store: None,
        }
    }

    #[inline(always)]
    pub fn type_of(&self, var: Var) -> Type {
        Type::of(self.reps[var.index()])
    }

    #[inline(always)]
    pub fn home(&self, var: Var) -> usize {
        self.homes[var.index()]
    }

    /// Notes that a variable is in a slot.
    pub fn assign(&mut self, var: Var, slot: usize) {
        let end = slot + self.type_of(var).width();
        if self.slots.len() < end {
            self.slots.resize(end, Slot::Free);
        }
        self.slots[end - 1] = Slot::Upper;
        self.slots[slot] = Slot::Holds(var);
        self.homes[var.index()] = slot;
    }

    pub fn is_vacant(&self, slot: usize, ty: Type) -> bool {
        let vacant = |slot| matches!(self.slots.get(slot), None | Some(Slot::Free | Slot::Stale));
        vacant(slot) && vacant(slot + ty.width() - 1)
    }

    /// Room for a variable. A stale slot is best, because then it need not be cleared.
    pub fn vacancy(&self, ty: Type) -> usize {
        let mut first = None;
        for slot in 0..self.slots.len() {
            match self.slots[slot] {
                Slot::Stale if self.is_vacant(slot, ty) => return slot,
                Slot::Free if first.is_none() && self.is_vacant(slot, ty) => first = Some(slot),
                _ => {}
            }
        }
        first.unwrap_or(self.slots.len())
    }

    /// Stores the top of the stack in a new variable.
    pub fn define(&mut self, asm: &mut Assembler<'_>, var: Var) {
        let (ty, start) = (self.type_of(var), asm.position());
        let slot = self.vacancy(ty);
        let replaced = [slot, slot + 1].map(|it| self.slots.get(it).copied().unwrap_or(Slot::Free));
        self.assign(var, slot);
        asm.store(ty, slot);
        self.last_store = Some(Store { var, start, end: asm.position(), replaced });
    }

    pub fn push(&mut self, asm: &mut Assembler<'_>, atom: Atom) {
        match atom {
            Atom::Var(var) => self.push_var(asm, var),
            Atom::Spilled(frame, index, rep) => {
                asm.load(Type::Object, self.home(frame));
                asm.class_op(CHECKCAST, runtime::object_array());
                asm.int(index as i32);
                asm.op(AALOAD);
                runtime::from_reference(asm, rep);
            }
            _ => statics::push(asm, atom, self.context),
        }
    }

    fn push_var(&mut self, asm: &mut Assembler<'_>, var: Var) {
        if self.reps[var.index()] == Rep::Token {
            return statics::push(asm, Atom::Void, self.context);
        }
        let (ty, slot) = (self.type_of(var), self.home(var));
        match self.last_store.take() {
            // A value that is used at once, and never again, can stay on the stack.
            Some(store)
                if store.var == var
                    && store.end == asm.position()
                    && self.expiring.contains(&var) =>
            {
                asm.undo_store(ty, store.start);
                self.slots[slot..][..ty.width()].copy_from_slice(&store.replaced[..ty.width()]);
            }
            _ => asm.load(ty, slot),
        }
    }

    /// Frees a variable's slot, if it still has one.
    pub fn release(&mut self, var: Var) {
        let slot = self.home(var);
        if self.slots.get(slot) == Some(&Slot::Holds(var)) {
            let holds_much = self.reps[var.index()].is_reference() && !self.small.contains(var);
            let end = slot + self.type_of(var).width();
            self.slots[end - 1] = Slot::Free;
            self.slots[slot] = if holds_much { Slot::Stale } else { Slot::Free };
        }
    }

    /// Frees the slots of all other variables.
    pub fn keep_only(&mut self, live: &VarSet) {
        for slot in 0..self.slots.len() {
            match self.slots[slot] {
                Slot::Holds(var) if !live.contains(var) => self.release(var),
                _ => {}
            }
        }
    }

    /// See Note [Dead locals].
    pub fn clear_stale(&mut self, asm: &mut Assembler<'_>) {
        for slot in 0..self.slots.len() {
            if matches!(self.slots[slot], Slot::Stale) {
                asm.clear(slot);
                self.slots[slot] = Slot::Free;
            }
        }
    }

    /// The types of the locals, for a label. Control may arrive there from elsewhere, so the last
    /// store can no longer be taken back.
    pub fn frame(&mut self) -> Vec<Type> {
        self.last_store = None;
        let mut types = Vec::with_capacity(self.slots.len());
        for &slot in &self.slots {
            match slot {
                Slot::Free | Slot::Stale => types.push(Type::Top),
                Slot::Holds(var) => types.push(self.type_of(var)),
                Slot::Depth => types.push(Type::Int),
                Slot::Upper => {}
            }
        }
        while types.pop_if(|ty| matches!(ty, Type::Top)).is_some() {}
        types
    }
}
