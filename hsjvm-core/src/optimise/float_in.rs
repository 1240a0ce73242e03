//! Floating inwards: moves each `let` as close to its uses as it can go, so that paths which do
//! not need it allocate nothing, and local functions reach a place where they are join points.
//!
//! A *place* is the start of a branch, a scrutinee, a join point, a thunk or a lambda's body.
//! The first traversal takes bindings innermost first, and sends each to the deepest place that
//! encloses all its uses. The second moves them there.

use super::cost;
use super::occurrence::runs_once;
use super::program::Program;
use crate::anf::term::{Atom, Binding, Expr};
use crate::ila::value::Var;
use crate::names::HashMap;

/// A constructor with no more uses than this is copied into each branch that has some.
const MOST_COPIES: usize = 12;
/// So is a thunk that some branch evaluates, if its copies are no larger than this in all.
const LARGEST_COPIED_THUNKS: u32 = 60;

pub(super) fn sink(_: &mut Program<'_>, binding: &mut Binding) -> bool {
    let root =
        Place { parent: 0, far_ancestor: 0, depth: 0, kind: Kind::Once, barrier: 0, key: ROOT };
    let uses = vec![Usage::default(); binding.variables as usize];
    let mut planner = Planner { places: vec![root], uses, destinations: HashMap::default() };
    planner.expr(&binding.body, 0);
    if planner.destinations.is_empty() {
        return false;
    }
    Mover { destinations: planner.destinations, arrivals: HashMap::default() }
        .place(&mut binding.body, ROOT);
    binding.renumber();
    true
}

/// Names a place by the first binder of the node above it, and its position among the children.
type Key = (u32, u32);
const ROOT: Key = (u32::MAX, 0);

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// A branch of a case, which excludes the others.
    Branch,
    /// A join's point or body.
    JoinPart,
    /// Anything else that runs at most once.
    Once,
    /// A lambda or a loop.
    Repeated,
}

#[derive(Clone, Copy)]
struct Place {
    parent: usize,
    /// A skew-binary jump pointer, which finds any ancestor in logarithmic time.
    far_ancestor: usize,
    depth: u32,
    kind: Kind,
    /// The innermost `Repeated` place that this is or is in, or the root.
    barrier: usize,
    key: Key,
}

#[derive(Clone, Default)]
struct Usage {
    places: Vec<usize>,
    /// Whether it is used other than by being called.
    escapes: bool,
    /// Whether some use evaluates it.
    is_evaluated: bool,
}

struct Planner {
    places: Vec<Place>,
    uses: Vec<Usage>,
    /// By the first binder of each binding that moves.
    destinations: HashMap<u32, Vec<Key>>,
}

fn first_binder(expr: &Expr) -> u32 {
    match expr {
        Expr::Lambda(lambda) => lambda.parameters[0].id,
        Expr::Let(binding) => binding.binder.id,
        Expr::LetRec(group) => group.bindings[0].0.id,
        Expr::Case(case) => case.binder.id,
        Expr::Join(join) => join.points[0].label.id,
        _ => u32::MAX,
    }
}

impl Planner {
    fn new_place(&mut self, parent: usize, kind: Kind, key: Key) -> usize {
        let above = self.places[parent];
        let far = self.places[above.far_ancestor];
        let is_balanced =
            above.depth - far.depth == far.depth - self.places[far.far_ancestor].depth;
        let far_ancestor = if is_balanced { far.far_ancestor } else { parent };
        let barrier = if kind == Kind::Repeated { self.places.len() } else { above.barrier };
        self.places.push(Place {
            parent,
            far_ancestor,
            depth: above.depth + 1,
            kind,
            barrier,
            key,
        });
        self.places.len() - 1
    }

    fn ancestor_at(&self, mut place: usize, depth: u32) -> usize {
        while self.places[place].depth > depth {
            let Place { parent, far_ancestor, .. } = self.places[place];
            place = if self.places[far_ancestor].depth >= depth { far_ancestor } else { parent };
        }
        place
    }

    fn common_ancestor(&self, left: usize, right: usize) -> usize {
        let depth = self.places[left].depth.min(self.places[right].depth);
        let (mut left, mut right) = (self.ancestor_at(left, depth), self.ancestor_at(right, depth));
        while left != right {
            let (a, b) = (self.places[left], self.places[right]);
            (left, right) = if a.far_ancestor == b.far_ancestor {
                (a.parent, b.parent)
            } else {
                (a.far_ancestor, b.far_ancestor)
            };
        }
        left
    }

    /// The deepest place on the way from `home` to `place` that runs no more often than `home`.
    fn outside_loops(&self, mut place: usize, home: usize) -> usize {
        while self.places[self.places[place].barrier].depth > self.places[home].depth {
            place = self.places[self.places[place].barrier].parent;
        }
        place
    }

    fn expr(&mut self, expr: &Expr, place: usize) {
        match expr {
            Expr::Let(binding) => {
                self.expr(&binding.body, place);
                self.group(&[(binding.binder, &binding.value)], false, place);
            }
            Expr::LetRec(group) => {
                self.expr(&group.body, place);
                let members: Vec<_> =
                    group.bindings.iter().map(|(binder, value)| (*binder, value)).collect();
                self.group(&members, true, place);
            }
            Expr::Lambda(_) | Expr::Case(_) | Expr::Join(_) => {
                let (binder, mut index) = (first_binder(expr), 0);
                expr.for_each_child(|child| {
                    let kind = match expr {
                        Expr::Lambda(lambda) if !runs_once(lambda) => Kind::Repeated,
                        Expr::Join(join) if join.recursive && index < join.points.len() => {
                            Kind::Repeated
                        }
                        Expr::Lambda(_) => Kind::Once,
                        Expr::Case(_) if index == 0 => Kind::Once,
                        Expr::Case(_) => Kind::Branch,
                        _ => Kind::JoinPart,
                    };
                    let is_bare = matches!(
                        (expr, index, child),
                        (Expr::Case(_), 0, Expr::Atom(_) | Expr::Prim(..))
                    );
                    let inner = if is_bare {
                        place
                    } else {
                        self.new_place(place, kind, (binder, index as u32))
                    };
                    self.expr(child, inner);
                    index += 1;
                });
            }
            _ => {
                let mut is_callee = matches!(expr, Expr::App(..));
                expr.for_each_atom(|atom| {
                    if let Atom::Var(var) = atom {
                        self.uses[var.index()].places.push(place);
                        self.uses[var.index()].escapes |= !is_callee;
                        self.uses[var.index()].is_evaluated |=
                            is_callee || matches!(expr, Expr::Atom(_));
                    }
                    is_callee = false;
                });
            }
        }
    }

    fn group(&mut self, members: &[(Var, &Expr)], is_recursive: bool, home: usize) {
        let usages =
            members.iter().map(|(binder, _)| std::mem::take(&mut self.uses[binder.index()]));
        let (mut uses, mut escapes, mut is_evaluated) = (Vec::new(), false, false);
        usages.for_each(|usage| {
            uses.extend(usage.places);
            escapes |= usage.escapes;
            is_evaluated |= usage.is_evaluated;
        });
        // A function that is only called needs no closure, so it may go anywhere.
        if escapes || !members.iter().all(|(_, value)| matches!(value, Expr::Lambda(_))) {
            uses.iter_mut().for_each(|place| *place = self.outside_loops(*place, home));
        }
        let (first_binder, first_value) = members[0];
        let mut targets = Vec::new();
        if uses.is_empty() || first_value.selected_from().is_some() {
            targets.push(home);
        } else {
            let limit = LARGEST_COPIED_THUNKS / uses.len() as u32;
            let splits_at: &[Kind] = match first_value {
                _ if is_recursive || uses.len() > MOST_COPIES => &[],
                Expr::Con(..) => &[Kind::Branch, Kind::JoinPart],
                Expr::Lambda(_) => &[],
                thunk if is_evaluated && cost::size(thunk, limit) <= limit => &[Kind::Branch],
                _ => &[],
            };
            self.choose(&uses, splits_at, &mut targets);
        }
        for &(binder, value) in members {
            if let [target] = targets[..] {
                let inner = if value.is_value() {
                    target
                } else {
                    self.new_place(target, Kind::Once, (binder.id, 0))
                };
                self.expr(value, inner);
                continue;
            }
            // Nothing moves within or into a value that is copied.
            for var in value.free_variables() {
                self.uses[var.index()].places.extend(&targets);
                self.uses[var.index()].escapes = true;
            }
        }
        if targets != [home] {
            self.destinations
                .insert(first_binder.id, targets.iter().map(|&it| self.places[it].key).collect());
        }
    }

    /// Finds the places for a binding, which is copied where its uses part as `splits_at` lists.
    fn choose(&self, uses: &[usize], splits_at: &[Kind], targets: &mut Vec<usize>) {
        let common = uses.iter().fold(uses[0], |all, &place| self.common_ancestor(all, place));
        let path_to = |place: usize| self.ancestor_at(place, self.places[common].depth + 1);
        let is_in_a_path = |&place: &usize| {
            place != common && splits_at.contains(&self.places[path_to(place)].kind)
        };
        if !uses.iter().all(is_in_a_path) {
            return targets.push(common);
        }
        let mut uses = uses.to_vec();
        uses.sort_by_key(|&place| path_to(place));
        for in_one_path in uses.chunk_by(|&left, &right| path_to(left) == path_to(right)) {
            self.choose(in_one_path, splits_at, targets);
        }
    }
}

struct Mover {
    destinations: HashMap<u32, Vec<Key>>,
    /// Bindings, without their bodies, that wait to be put at the start of a place.
    arrivals: HashMap<Key, Vec<Expr>>,
}

impl Mover {
    fn place(&mut self, expr: &mut Expr, key: Key) {
        let mut bindings = self.arrivals.remove(&key).unwrap_or_default();
        while let Some(body) = expr.let_body_mut().map(Expr::take) {
            let mut binding = std::mem::replace(expr, body);
            match &mut binding {
                Expr::Let(it) => self.place(&mut it.value, (it.binder.id, 0)),
                Expr::LetRec(it) => it
                    .bindings
                    .iter_mut()
                    .for_each(|(binder, value)| self.place(value, (binder.id, 0))),
                _ => {}
            }
            match self.destinations.remove(&first_binder(&binding)).as_deref() {
                None => bindings.push(binding),
                Some(targets) => {
                    for target in &targets[1..] {
                        self.arrivals.entry(*target).or_default().push(binding.clone());
                    }
                    self.arrivals.entry(targets[0]).or_default().push(binding);
                }
            }
        }
        let (binder, mut index) = (first_binder(expr), 0);
        expr.for_each_child_mut(|child| {
            self.place(child, (binder, index));
            index += 1;
        });
        while let Some(mut binding) = bindings.pop() {
            *binding.let_body_mut().expect("only bindings arrive") = expr.take();
            *expr = binding;
        }
    }
}
