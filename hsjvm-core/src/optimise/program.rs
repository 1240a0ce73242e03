//! The module being optimised, and the order in which its bindings are taken.
//!
//! Note [Two stages]
//!
//! The *early* stage simplifies a binding on demand, when something first asks for its facts. A
//! binding that is asked for while it is under way closes a cycle, and becomes its loop breaker.
//! Specialisations are made on demand in the same way. The early form, in which lists can still
//! fuse and nothing is unboxed, is the unfolding that gets inlined or specialised.
//!
//! The *late* stage takes the bindings that are still reachable, one recursive group at a time,
//! callees first. It yields the final code, and adds demands and wrappers to the facts.

use super::facts::{Facts, Imports, Summary, Unfolding};
use super::options::Options;
use super::{Progress, schedule};
use crate::analysis::dependency::components;
use crate::anf::term::{Binding, Module};
use crate::codec::Lazy;
use crate::ila::term::Role;
use crate::names::{HashMap, HashSet, Name, Namespace, Symbol};
use std::rc::Rc;

pub(super) struct Program<'a> {
    pub(super) options: &'a Options,
    pub(super) observer: &'a mut dyn FnMut(Progress<'_>),
    module: Symbol,
    imports: &'a dyn Imports,
    entries: HashMap<Name, Entry>,
    /// The names of the entries, oldest first.
    order: Vec<Name>,
    /// The facts of imports, and of the entries that are past the early stage.
    settled: HashMap<Name, Rc<Facts>>,
    /// The bindings under way, innermost last.
    active: Vec<Name>,
    /// The early forms of functions that are mentioned once, until that mention inlines them.
    pub(super) for_sole_caller: HashMap<Name, Unfolding>,
}

struct Entry {
    stage: Stage,
    /// Absent while a stage works on it.
    binding: Option<Binding>,
    /// The binding whose simplification called for this one.
    parent: Option<Name>,
    /// For a specialisation: the function, and the size of the dictionaries.
    specialises: Option<(Name, u32)>,
    /// How many bindings have been named after this one.
    offshoots: u32,
}

enum Stage {
    Raw,
    Early { surface: Rc<Facts>, closes_cycle: bool },
    Simplified,
    Late,
}

impl<'a> Program<'a> {
    pub(super) fn new(
        module: Module,
        imports: &'a dyn Imports,
        options: &'a Options,
        observer: &'a mut dyn FnMut(Progress<'_>),
    ) -> Self {
        let mut program = Program {
            options,
            observer,
            module: module.name,
            imports,
            entries: HashMap::default(),
            order: Vec::new(),
            settled: HashMap::default(),
            active: Vec::new(),
            for_sole_caller: HashMap::default(),
        };
        module.bindings.into_iter().for_each(|binding| program.add(binding, None));
        program
    }

    pub(super) fn optimise(mut self) -> (Module, Summary) {
        let is_exported = |name: &Name| self.binding(*name).attributes.exported;
        let mut roots: Vec<Name> = self.order.iter().copied().filter(is_exported).collect();
        self.finish(&roots);
        let summary =
            if self.options.expose { self.expose(&mut roots) } else { Summary::default() };
        let (reachable, _) = self.reach(&roots, |_| true);
        let reachable: HashSet<Name> = reachable.into_iter().collect();
        let kept = self.order.iter().filter(|name| reachable.contains(name));
        let bindings = kept.filter_map(|name| self.entries.get_mut(name)?.binding.take()).collect();
        (Module { name: self.module, bindings }, summary)
    }

    /// Collects the facts of `roots`, and adds to those all that an importer may come to use.
    fn expose(&mut self, roots: &mut Vec<Name>) -> Summary {
        let mut summary = Summary::default();
        let mut pending = std::mem::take(roots);
        while let Some(name) = pending.pop() {
            if self.entries.contains_key(&name) && !summary.contains_key(&name) {
                self.finish(&[name]);
                let facts = self.facts(name);
                facts.for_each_global(&mut |used| pending.push(used));
                summary.insert(name, Lazy::new(Facts::clone(&facts)));
                roots.push(name);
            }
        }
        summary
    }

    fn entry(&mut self, name: Name) -> &mut Entry {
        self.entries.get_mut(&name).expect("the name is bound in this module")
    }

    fn binding(&self, name: Name) -> &Binding {
        self.entries[&name].binding.as_ref().expect("no stage is at work on the binding")
    }

    /// Adds a binding, which is simplified when it is first asked for.
    pub(super) fn add(&mut self, binding: Binding, specialises: Option<(Name, u32)>) {
        let (name, parent) = (binding.name, self.active.last().copied());
        let entry =
            Entry { stage: Stage::Raw, binding: Some(binding), parent, specialises, offshoots: 0 };
        self.entries.insert(name, entry);
        self.order.push(name);
    }

    /// Makes room for a binding that the late stage has made, and will hand back with its group.
    pub(super) fn adopt(&mut self, binding: &Binding, facts: Facts) {
        let entry = Entry {
            stage: Stage::Late,
            binding: None,
            parent: None,
            specialises: None,
            offshoots: 0,
        };
        self.entries.insert(binding.name, entry);
        self.order.push(binding.name);
        self.settled.insert(binding.name, Rc::new(facts));
    }

    /// Adds a binding that no stage need look at.
    pub(super) fn add_final(&mut self, binding: Binding, facts: Facts) {
        self.adopt(&binding, facts);
        let name = binding.name;
        self.entry(name).binding = Some(binding);
    }

    /// A name in this module. It depends on no other binding, so unrelated edits leave it alone.
    pub(super) fn name(&self, text: &str) -> Name {
        Name::global(Namespace::Value, self.module, Symbol::new(text))
    }

    /// A new name for a part of `parent`.
    pub(super) fn offshoot(&mut self, parent: Name, hint: Symbol) -> Name {
        let entry = self.entry(parent);
        entry.offshoots += 1;
        let number = entry.offshoots;
        self.name(&format!("{parent}${hint}${number}"))
    }

    /// Whether this module or an import has the binding.
    pub(super) fn defines(&self, name: Name) -> bool {
        if name.module() == Some(self.module) {
            self.entries.contains_key(&name)
        } else {
            self.imports.facts(name).is_some()
        }
    }

    pub(super) fn is_under_way(&self, name: Name) -> bool {
        self.active.last() == Some(&name)
    }

    /// The specialisations that led to the binding under way, innermost first.
    pub(super) fn lineage(&self) -> impl Iterator<Item = (Name, u32)> {
        let current = self.active.last().map(|name| &self.entries[name]);
        let ancestors = std::iter::successors(current, |entry| Some(&self.entries[&entry.parent?]));
        ancestors.filter_map(|entry| entry.specialises)
    }

    pub(super) fn facts(&mut self, name: Name) -> Rc<Facts> {
        if let Some(facts) = self.settled.get(&name) {
            return facts.clone();
        }
        let is_current = self.is_under_way(name);
        let facts = match self.entries.get_mut(&name) {
            None if name.module() == Some(self.module) => Facts::default(),
            None => self.imports.facts(name).cloned().unwrap_or_default(),
            Some(Entry { stage: Stage::Early { surface, closes_cycle }, .. }) => {
                *closes_cycle |= !is_current;
                return surface.clone();
            }
            // A dictionary is known by its role, and so ties none of its members into a cycle.
            Some(Entry { binding: Some(binding), .. })
                if binding.attributes.role != Role::Ordinary =>
            {
                Facts::of_surface(binding)
            }
            Some(_) => self.early_stage(name),
        };
        self.settled.entry(name).or_insert(Rc::new(facts)).clone()
    }

    /// Changes what is known of a binding of this module.
    pub(super) fn revise(&mut self, name: Name, change: impl FnOnce(&mut Facts)) {
        match (self.settled.get_mut(&name), self.entries.get_mut(&name)) {
            (Some(facts), _)
            | (_, Some(Entry { stage: Stage::Early { surface: facts, .. }, .. })) => {
                change(Rc::make_mut(facts));
            }
            _ => {
                let mut facts = Facts::default();
                change(&mut facts);
                self.settled.insert(name, Rc::new(facts));
            }
        }
    }

    fn early_stage(&mut self, name: Name) -> Facts {
        let entry = self.entry(name);
        let mut binding = entry.binding.take().expect("a raw binding is at rest");
        entry.stage =
            Stage::Early { surface: Rc::new(Facts::of_surface(&binding)), closes_cycle: false };
        self.active.push(name);
        let mut facts = schedule::early(self, &mut binding);
        self.active.pop();
        let entry = self.entry(name);
        if matches!(entry.stage, Stage::Early { closes_cycle: true, .. }) {
            facts.loop_breaker = true;
        }
        if facts.loop_breaker && !facts.is_copied() {
            facts.unfolding = None;
        }
        (entry.stage, entry.binding) = (Stage::Simplified, Some(binding));
        facts
    }

    /// The entries that `roots` reach through those that `admit` accepts, and the edges among them.
    fn reach(&mut self, roots: &[Name], admit: fn(&Stage) -> bool) -> (Vec<Name>, Vec<Vec<usize>>) {
        let (mut names, mut edges) = (Vec::new(), Vec::new());
        let mut indices = HashMap::<Name, usize>::default();
        let mut used = roots.to_vec();
        for next in 0.. {
            used.retain(|name| self.entries.get(name).is_some_and(|entry| admit(&entry.stage)));
            let index_of = |name| {
                *indices.entry(name).or_insert_with(|| {
                    names.push(name);
                    names.len() - 1
                })
            };
            edges.push(used.drain(..).map(index_of).collect());
            let Some(&name) = names.get(next) else { break };
            if let Stage::Raw = self.entries[&name].stage {
                let facts = self.early_stage(name);
                self.settled.entry(name).or_insert(Rc::new(facts));
            }
            self.binding(name).body.for_each_global(&mut |name| used.push(name));
        }
        edges.remove(0);
        (names, edges)
    }

    /// Code that has one caller costs nothing to inline, since the linker drops the original.
    fn offer_to_sole_caller(&mut self, name: Name) {
        let Entry { stage: Stage::Simplified, binding: Some(binding), specialises, .. } =
            &self.entries[&name]
        else {
            return;
        };
        // Inlined, a copy of a polymorphic recursion would be specialised all over again.
        let mut calls_original = false;
        if let Some((original, _)) = specialises {
            binding.body.for_each_global(&mut |callee| calls_original |= callee == *original);
        }
        if !calls_original && let Some(unfolding) = schedule::sole_unfolding(self.options, binding)
        {
            self.for_sole_caller.insert(name, unfolding);
        }
    }

    /// Takes all that `roots` reach through the late stage.
    pub(super) fn finish(&mut self, roots: &[Name]) {
        let is_waiting = |stage: &Stage| matches!(stage, Stage::Raw | Stage::Simplified);
        let (names, edges) = self.reach(roots, is_waiting);
        if names.is_empty() {
            return;
        }
        let mut mentions = vec![0; names.len()];
        edges.iter().flatten().for_each(|&index| mentions[index] += 1);
        for component in components(names.len(), |index| edges[index].iter().copied()) {
            if let (&[only], false) = (&component.members[..], component.recursive)
                && mentions[only] == 1
            {
                self.offer_to_sole_caller(names[only]);
            }
            let mut group = Vec::new();
            for index in component.members {
                let entry = self.entry(names[index]);
                if is_waiting(&entry.stage) {
                    entry.stage = Stage::Late;
                    group.extend(entry.binding.take());
                }
            }
            let Some(first) = group.first() else { continue };
            self.active.push(first.name);
            schedule::late(self, &mut group);
            self.active.pop();
            for binding in group {
                let name = binding.name;
                self.entry(name).binding = Some(binding);
            }
        }
    }
}
