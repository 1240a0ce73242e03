//! Unification variables and their solutions.

use ena::unify::{InPlaceUnificationTable, NoError, UnifyKey, UnifyValue};

use crate::types::{Meta, SIZE_LIMIT, Shape, Type};

/// What is known of a meta that has no solution yet.
///
/// Note [Holes]
/// A meta stands for a type without `forall`. Inferring is checking against a *hole*: a meta that
/// may take any type, so that `f = runST` gets a higher-rank type. A hole becomes an ordinary meta
/// as soon as a variable has it as its type, or an ordinary meta's solution mentions it.
#[derive(Clone, Copy, Debug)]
pub struct Open {
    /// The depth of the outermost implication that can see it. See Note [Levels].
    pub level: u32,
    pub is_hole: bool,
    /// The oldest of the metas that have been unified with it.
    representative: Meta,
    ty: Type,
}

#[derive(Clone, Copy, Debug)]
pub enum State {
    Open(Open),
    Solved(Type),
}

impl UnifyKey for Meta {
    type Value = State;

    fn index(&self) -> u32 {
        self.0
    }

    fn from_index(index: u32) -> Meta {
        Meta(index)
    }

    fn tag() -> &'static str {
        "Meta"
    }
}

impl UnifyValue for State {
    type Error = NoError;

    fn unify_values(old: &State, new: &State) -> Result<State, NoError> {
        Ok(match (*old, *new) {
            (State::Open(a), State::Open(b)) => State::Open(Open {
                level: a.level.min(b.level),
                is_hole: a.is_hole && b.is_hole,
                ..if a.representative.0 < b.representative.0 { a } else { b }
            }),
            (_, solved @ State::Solved(_)) | (solved, _) => solved,
        })
    }
}

#[derive(Default)]
pub struct Metas {
    table: InPlaceUnificationTable<Meta>,
    /// Counts unifications, so that the solver can tell whether another round may help.
    pub progress: u64,
    /// The steps left to the traversal under way. Solutions share, so a type can be exponential.
    fuel: u32,
    /// Whether some type has passed the size limit. From then on traversals give up at once.
    pub exploded: bool,
}

impl Metas {
    pub fn fresh(&mut self, level: u32, is_hole: bool) -> Type {
        let representative = Meta(self.table.len() as u32);
        let ty = Type::meta(representative);
        self.table.new_key(State::Open(Open { level, is_hole, representative, ty }));
        ty
    }

    /// The state of a meta that [`Metas::resolve`] returned.
    pub fn open(&mut self, meta: Meta) -> Open {
        match self.table.inlined_probe_value(meta) {
            State::Open(open) => open,
            State::Solved(_) => unreachable!("a resolved meta has no solution"),
        }
    }

    /// Looks through solved metas at the top of the type.
    #[inline(always)]
    pub fn resolve(&mut self, mut ty: Type) -> Type {
        while let Shape::Meta(meta) = ty.shape() {
            match self.table.inlined_probe_value(meta) {
                State::Open(open) => return open.ty,
                State::Solved(solution) => ty = solution,
            }
        }
        ty
    }

    pub fn solve(&mut self, meta: Meta, solution: Type) {
        self.progress += 1;
        self.table.union_value(meta, State::Solved(solution));
    }

    pub fn merge(&mut self, left: Meta, right: Meta) {
        self.progress += 1;
        self.table.union(left, right);
    }

    /// Makes an open meta visible at `level`, and an ordinary one unless `may_be_hole`.
    pub fn restrict(&mut self, meta: Meta, level: u32, may_be_hole: bool) {
        let open = self.open(meta);
        if level < open.level || (open.is_hole && !may_be_hole) {
            self.table.union_value(meta, State::Open(Open { level, is_hole: may_be_hole, ..open }));
        }
    }

    /// Starts a traversal, which calls [`Metas::step`] at each node.
    pub fn refuel(&mut self) {
        self.fuel = if self.exploded { 0 } else { 4 * SIZE_LIMIT };
    }

    /// Whether the traversal may go on.
    #[inline(always)]
    pub fn step(&mut self) -> bool {
        if self.fuel == 0 {
            self.exploded = true;
            return false;
        }
        self.fuel -= 1;
        true
    }

    /// Replaces every solved meta by its solution.
    pub fn zonk(&mut self, ty: Type) -> Type {
        if !ty.has_metas() {
            return ty;
        }
        let outer_fuel = self.fuel;
        self.refuel();
        let zonked = self.zonk_parts(ty);
        self.exploded |= zonked.size() > SIZE_LIMIT;
        self.fuel = outer_fuel;
        if self.exploded { Type::error() } else { zonked }
    }

    fn zonk_parts(&mut self, ty: Type) -> Type {
        let ty = self.resolve(ty);
        if !ty.has_metas() || matches!(ty.shape(), Shape::Meta(_)) || !self.step() {
            return ty;
        }
        ty.map_children(&mut |child| self.zonk_parts(child))
    }
}
