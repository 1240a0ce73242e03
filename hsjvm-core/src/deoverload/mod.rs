//! Turns evidence into dictionaries: decides which pieces are the same, and where each is bound.
//!
//! Note [Placing dictionaries]
//! A constant dictionary, such as that of `Show [Int]`, is written where it is used, so that the
//! optimiser sees it whole. One that depends on givens is bound once, just inside the binder of
//! the innermost of them:
//!
//! ```text
//! f = \d xs -> let d' = $fShowList d in show d' xs ++ show d' (reverse xs)
//! ```
//!
//! A constant that is large or cyclic is bound at the top level.

use crate::names::{HashMap, HashSet, Name};
use crate::typed::{Evidence, EvidenceId, EvidenceTable, Expr};

/// The most nodes of a constant dictionary that are repeated at each use.
const IN_PLACE_LIMIT: u32 = 24;

/// How to refer to a piece of evidence. Each id stands for all that are equal to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// Write its definition here.
    Here(EvidenceId),
    /// It is a given, or has been named before.
    Named(EvidenceId),
    /// Name it. [`Placer::next_binding`] will ask for its definition in the scope that binds it.
    NewLocal(EvidenceId),
    NewGlobal(EvidenceId),
}

#[derive(Clone, Copy)]
struct Plan {
    representative: EvidenceId,
    /// The scope of the innermost given that it mentions. Scope 0 is the module.
    depth: usize,
    /// The number of nodes that a use takes, or `None` if it is bound.
    size: Option<u32>,
}

#[derive(Clone, Copy)]
enum State {
    Unseen,
    Planning { cyclic: bool },
    Planned(Plan),
    Named(Plan),
}

#[derive(PartialEq, Eq, Hash)]
enum Structure {
    Instance(Name, Vec<EvidenceId>),
    Superclass(u32, EvidenceId),
}

#[derive(Default)]
struct Scope {
    /// What must be planned afresh if the scope's givens are bound again.
    planned: Vec<EvidenceId>,
    by_structure: HashMap<Structure, EvidenceId>,
    undefined: Vec<EvidenceId>,
}

/// Follows a walk over a module, which tells it where givens are bound.
pub struct Placer<'a> {
    table: &'a EvidenceTable,
    states: Vec<State>,
    scopes: Vec<Scope>,
}

impl<'a> Placer<'a> {
    pub fn new(table: &'a EvidenceTable) -> Placer<'a> {
        Placer { table, states: vec![State::Unseen; table.len()], scopes: vec![Scope::default()] }
    }

    pub fn open_scope(&mut self) {
        self.scopes.push(Scope::default());
    }

    /// Binds a given in the innermost scope.
    pub fn bind(&mut self, given: EvidenceId) {
        let depth = self.scopes.len() - 1;
        self.states[given.0 as usize] =
            State::Named(Plan { representative: given, depth, size: None });
        self.scopes[depth].planned.push(given);
    }

    /// Evidence that the innermost scope must define. Defining it may call for more.
    pub fn next_binding(&mut self) -> Option<EvidenceId> {
        self.scopes.last_mut()?.undefined.pop()
    }

    pub fn close_scope(&mut self) {
        for id in self.scopes.pop().into_iter().flat_map(|scope| scope.planned) {
            self.states[id.0 as usize] = State::Unseen;
        }
    }

    pub fn place(&mut self, id: EvidenceId) -> Place {
        let plan = self.plan(id);
        let id = plan.representative;
        if plan.size.is_some() {
            return Place::Here(id);
        }
        if let State::Named(_) = self.states[id.0 as usize] {
            return Place::Named(id);
        }
        self.states[id.0 as usize] = State::Named(plan);
        self.scopes[plan.depth].undefined.push(id);
        if plan.depth == 0 { Place::NewGlobal(id) } else { Place::NewLocal(id) }
    }

    /// The instance that `id` is, if it is one.
    pub fn instance(&self, mut id: EvidenceId) -> Option<Name> {
        loop {
            match self.table[id] {
                Evidence::Same(other) => id = other,
                Evidence::Instance { dictionary, .. } => return Some(dictionary),
                _ => return None,
            }
        }
    }

    fn plan(&mut self, mut id: EvidenceId) -> Plan {
        while let Evidence::Same(other) = self.table[id] {
            id = other;
        }
        let index = id.0 as usize;
        match self.states[index] {
            State::Planned(plan) | State::Named(plan) => return plan,
            State::Planning { .. } => {
                self.states[index] = State::Planning { cyclic: true };
                return self.bound_at_home(id);
            }
            State::Unseen => self.states[index] = State::Planning { cyclic: false },
        }
        let (mut plan, structure) = self.plan_node(id);
        if let State::Planning { cyclic: true } = self.states[index] {
            plan.size = None;
        } else if let Some(structure) = structure {
            let known = &mut self.scopes[plan.depth].by_structure;
            plan.representative = *known.entry(structure).or_insert(id);
        }
        self.states[index] = State::Planned(plan);
        self.scopes[plan.depth].planned.push(id);
        plan
    }

    fn plan_node(&mut self, id: EvidenceId) -> (Plan, Option<Structure>) {
        let table = self.table;
        match &table[id] {
            Evidence::Unsolved | Evidence::Given | Evidence::Same(_) => {
                panic!("evidence {} is unsolved or out of scope", id.0)
            }
            Evidence::Instance { dictionary, arguments } => {
                let (plan, parts) = self.plan_application(id, arguments);
                (plan, Some(Structure::Instance(*dictionary, parts)))
            }
            Evidence::Superclass { index, of, .. } => {
                let (plan, parts) = self.plan_application(id, &[*of]);
                (plan, Some(Structure::Superclass(*index, parts[0])))
            }
            Evidence::Abstract { .. } => (self.bound_at_home(id), None),
            // Most are call stacks, on paths that are seldom taken.
            Evidence::Built(_) => (Plan { size: Some(1), ..self.bound_at_home(id) }, None),
            other => (self.plan_application(id, &parts_of(other)).0, None),
        }
    }

    fn plan_application(
        &mut self,
        id: EvidenceId,
        parts: &[EvidenceId],
    ) -> (Plan, Vec<EvidenceId>) {
        let (mut depth, mut size) = (0, 1);
        let mut representatives = Vec::with_capacity(parts.len());
        for &part in parts {
            let plan = self.plan(part);
            depth = depth.max(plan.depth);
            size += plan.size.unwrap_or(1);
            representatives.push(plan.representative);
        }
        let size = (depth == 0 && size <= IN_PLACE_LIMIT).then_some(size);
        (Plan { representative: id, depth, size }, representatives)
    }

    /// Plans evidence whose parts cannot be planned first: it is cyclic, or binds givens itself.
    fn bound_at_home(&self, id: EvidenceId) -> Plan {
        let (mut depth, mut seen, mut pending) = (0, HashSet::default(), vec![id]);
        while let Some(next) = pending.pop() {
            match self.states[next.0 as usize] {
                State::Planned(plan) | State::Named(plan) => depth = depth.max(plan.depth),
                _ if seen.insert(next) => pending.extend(parts_of(&self.table[next])),
                _ => {}
            }
        }
        Plan { representative: id, depth, size: None }
    }
}

fn parts_of(evidence: &Evidence) -> Vec<EvidenceId> {
    match evidence {
        Evidence::Unsolved | Evidence::Given | Evidence::Erased => Vec::new(),
        Evidence::Same(part)
        | Evidence::Superclass { of: part, .. }
        | Evidence::Component { of: part, .. }
        | Evidence::Abstract { body: part, .. } => vec![*part],
        Evidence::Instance { arguments: parts, .. } | Evidence::Tuple(parts) => parts.clone(),
        Evidence::Apply { function, arguments } => [&[*function], &arguments[..]].concat(),
        Evidence::Built(value) => {
            let mut parts = Vec::new();
            collect_evidence(value, &mut parts);
            parts
        }
    }
}

/// Covers the forms that [`Evidence::Built`] may use.
fn collect_evidence(expr: &Expr, found: &mut Vec<EvidenceId>) {
    match expr {
        Expr::Evidence(id) | Expr::Number(_, id) | Expr::OverloadedString(_, id) => found.push(*id),
        Expr::At(_, inner) => collect_evidence(inner, found),
        Expr::Apply(function, arguments) => {
            collect_evidence(function, found);
            arguments.iter().for_each(|argument| collect_evidence(argument, found));
        }
        Expr::Dictionary { fields: parts, .. } | Expr::List(parts) | Expr::Tuple(parts) => {
            parts.iter().for_each(|part| collect_evidence(part, found));
        }
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::names::Namespace;

    fn instance(text: &str, arguments: &[EvidenceId]) -> Evidence {
        let dictionary = Name::global(Namespace::Value, "M".into(), text.into());
        Evidence::Instance { dictionary, arguments: arguments.to_vec() }
    }

    #[test]
    fn equal_dictionaries_are_bound_once_beside_their_given() {
        let mut table = EvidenceTable::default();
        let given = table.add(Evidence::Given);
        let [first, second] = [(); 2].map(|()| table.add(instance("list", &[given])));
        let mut placer = Placer::new(&table);
        placer.open_scope();
        placer.bind(given);
        placer.open_scope();
        assert_eq!(placer.place(first), Place::NewLocal(first));
        assert_eq!(placer.place(second), Place::Named(first));
        assert_eq!(placer.next_binding(), None);
        placer.close_scope();
        assert_eq!(placer.next_binding(), Some(first));
    }

    #[test]
    fn constants_stay_in_place_unless_they_are_cyclic_or_large() {
        let mut table = EvidenceTable::default();
        let small = table.add(instance("int", &[]));
        let large = (0..4).fold(small, |part, _| table.add(instance("pair", &[part, part])));
        let cyclic = table.add(Evidence::Unsolved);
        table[cyclic] = instance("fix", &[cyclic]);
        let mut placer = Placer::new(&table);
        assert_eq!(placer.place(small), Place::Here(small));
        assert_eq!(placer.place(large), Place::NewGlobal(large));
        assert_eq!(placer.place(cyclic), Place::NewGlobal(cyclic));
    }
}
