//! A process-wide table that keeps one copy of each value, for as long as the process lives.

use std::sync::{Mutex, PoisonError};

/// A value that knows its own hash.
pub(crate) trait Interned: 'static {
    fn stored_hash(&self) -> u64;
}

pub(crate) struct Interner<T: 'static>(Mutex<Table<T>>);

/// Open addressing with linear probing; the length is a power of two.
struct Table<T: 'static> {
    slots: Vec<Option<&'static T>>,
    used: usize,
}

impl<T: Interned> Interner<T> {
    pub(crate) const fn new() -> Self {
        Interner(Mutex::new(Table { slots: Vec::new(), used: 0 }))
    }

    /// Finds the value with this hash that `matches`, or keeps the one that `create` makes.
    pub(crate) fn intern(
        &self,
        hash: u64,
        matches: impl Fn(&T) -> bool,
        create: impl FnOnce() -> T,
    ) -> &'static T {
        let table = &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if 2 * table.used >= table.slots.len() {
            table.grow();
        }
        let slots = table.slots.as_mut_slice();
        let mask = slots.len() - 1;
        let mut index = hash as usize & mask;
        while let Some(value) = slots[index] {
            if value.stored_hash() == hash && matches(value) {
                return value;
            }
            index = (index + 1) & mask;
        }
        let value: &'static T = Box::leak(Box::new(create()));
        slots[index] = Some(value);
        table.used += 1;
        value
    }
}

impl<T: Interned> Table<T> {
    fn grow(&mut self) {
        let size = (4 * self.slots.len()).max(1 << 14);
        for value in std::mem::replace(&mut self.slots, vec![None; size]).into_iter().flatten() {
            let mut index = value.stored_hash() as usize & (size - 1);
            while self.slots[index].is_some() {
                index = (index + 1) & (size - 1);
            }
            self.slots[index] = Some(value);
        }
    }
}
