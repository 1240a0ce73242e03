//! Gives binders new ids: to keep them unique in a copy, or to close the gaps between them.

use super::build::Supply;
use super::term::{Atom, Binding, Expr};

/// Keeps its table between uses, so that renaming costs only the size of the expression.
#[derive(Default)]
pub struct Renamer {
    /// For each old id, the new one plus one, or 0 for a free variable.
    new_ids: Vec<u32>,
    renamed: Vec<u32>,
}

impl Renamer {
    /// Renames every binder in `expr`, and leaves its free variables alone.
    pub fn refresh(&mut self, expr: &mut Expr, supply: &mut Supply) {
        self.rename(expr, supply);
        while let Some(old) = self.renamed.pop() {
            self.new_ids[old as usize] = 0;
        }
    }

    fn rename(&mut self, expr: &mut Expr, supply: &mut Supply) {
        expr.for_each_binder_mut(|binder| {
            if binder.index() >= self.new_ids.len() {
                self.new_ids.resize(2 * binder.index() + 16, 0);
            }
            self.renamed.push(binder.id);
            self.new_ids[binder.index()] = supply.next + 1;
            binder.id = supply.next;
            supply.next += 1;
        });
        let new_ids = self.new_ids.as_slice();
        let update = |id: &mut u32| {
            if (*id as usize) < new_ids.len() && new_ids[*id as usize] != 0 {
                *id = new_ids[*id as usize] - 1;
            }
        };
        if let Expr::Jump(label, _) = expr {
            update(&mut label.id);
        }
        expr.for_each_atom_mut(|atom| {
            if let Atom::Var(var) = atom {
                update(&mut var.id);
            }
        });
        expr.for_each_child_mut(|child| self.rename(child, supply));
    }

    /// Numbers the binders of a closed expression from 0, and returns their count.
    pub fn compact(&mut self, expr: &mut Expr) -> u32 {
        let mut supply = Supply { next: 0 };
        self.refresh(expr, &mut supply);
        supply.next
    }
}

impl Binding {
    /// Numbers the binders in order, so that code equal up to names has equal ids.
    pub fn renumber(&mut self) {
        self.variables = Renamer::default().compact(&mut self.body);
    }

    /// Lets `change` rewrite the body, with a supply of new variables.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut Expr, &mut Supply) -> T) -> T {
        let mut supply = Supply { next: self.variables };
        let result = change(&mut self.body, &mut supply);
        self.variables = supply.next;
        result
    }
}
