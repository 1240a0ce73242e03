//! The values that the analysis follows: variables, and the fields inside them.
//!
//! Note [Parts]
//!
//! After `case p of (a, b)`, the variable `a` is another name for the part "field 0 of `p`". So
//! whatever is done with `a` is recorded on `p` at once, and nothing need be translated on the way
//! out of the case. What is *needed* of a part accumulates here, whatever the path. What is sure
//! to be *evaluated* depends on the path, and is an [`Evaluated`] set.

use super::{Demand, Need, Outline};
use crate::ila::value::{Constructor, ConstructorKind, Rep, Var};

/// A demand describes fields down to this depth.
const DEEPEST_DEMAND: u32 = 3;
const MOST_FIELDS: usize = 12;

pub(super) type Part = u32;

/// The parts that an expression is sure to evaluate.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Evaluated {
    /// An expression that never returns might as well have evaluated everything.
    pub(super) diverges: bool,
    /// Sorted.
    parts: Vec<Part>,
}

impl Evaluated {
    pub(super) const EVERYTHING: Evaluated = Evaluated { diverges: true, parts: Vec::new() };

    pub(super) fn contains(&self, part: Part) -> bool {
        self.diverges || self.parts.binary_search(&part).is_ok()
    }

    pub(super) fn insert(&mut self, part: Part) {
        if !self.diverges
            && let Err(index) = self.parts.binary_search(&part)
        {
            self.parts.insert(index, part);
        }
    }

    /// Both happen.
    pub(super) fn and(self, other: Evaluated) -> Evaluated {
        if self.diverges || other.diverges {
            return Evaluated::EVERYTHING;
        }
        let (mut larger, smaller) =
            if self.parts.len() < other.parts.len() { (other, self) } else { (self, other) };
        smaller.parts.into_iter().for_each(|part| larger.insert(part));
        larger
    }

    /// One of the two happens.
    pub(super) fn or(mut self, other: Evaluated) -> Evaluated {
        if self.diverges {
            return other;
        }
        self.parts.retain(|&part| other.contains(part));
        self
    }
}

#[derive(Clone)]
struct Record {
    /// The variable that this is, or is inside.
    root: u32,
    need: Need,
    /// With the part that is its first field. The others follow it.
    product: Option<(Constructor, Part)>,
    is_mixed: bool,
    /// How many refining cases enclosed the root's binder, if the root is followed at all.
    refinements: Option<u32>,
}

pub(super) struct Parts {
    records: Vec<Record>,
    /// The part that each variable names.
    names: Vec<Part>,
    /// How many refining cases enclose the code being analysed.
    pub(super) refinements: u32,
}

impl Parts {
    pub(super) fn new(variables: u32) -> Parts {
        let record = |root| Record {
            root,
            need: Need::Absent,
            product: None,
            is_mixed: false,
            refinements: None,
        };
        Parts {
            records: (0..variables).map(record).collect(),
            names: (0..variables).collect(),
            refinements: 0,
        }
    }

    /// Starts to follow a parameter or a let-bound variable.
    pub(super) fn follow(&mut self, var: Var) {
        self.records[var.index()].refinements = Some(self.refinements);
    }

    /// The part that a variable names, if it is followed.
    pub(super) fn of(&self, var: Var) -> Option<Part> {
        let part = *self.names.get(var.index())?;
        self.records[part as usize].refinements.map(|_| part)
    }

    pub(super) fn name(&mut self, var: Var, part: Part) {
        self.names[var.index()] = part;
    }

    pub(super) fn need(&mut self, part: Part, need: Need) {
        let record = &mut self.records[part as usize];
        record.need = record.need.max(need);
    }

    pub(super) fn keep_boxed(&mut self, part: Part) {
        self.records[part as usize].is_mixed = true;
        self.need(part, Need::Whole);
    }

    /// Notes a match on a part. Returns the part that is its first field, if those are followed.
    pub(super) fn matched_as(&mut self, part: Part, constructor: Constructor) -> Option<Part> {
        let (first, record) = (self.records.len() as Part, &mut self.records[part as usize]);
        let is_product = constructor.family_size == 1
            && constructor.kind == ConstructorKind::Data
            && (1..=MOST_FIELDS).contains(&constructor.fields.len())
            && record.refinements == Some(self.refinements);
        match record.product {
            Some((known, first)) if known == constructor && is_product => return Some(first),
            None if is_product => {
                let field = Record { need: Need::Absent, is_mixed: false, ..record.clone() };
                record.product = Some((constructor, first));
                self.records.resize(self.records.len() + constructor.fields.len(), field);
                return Some(first);
            }
            _ => self.keep_boxed(part),
        }
        None
    }

    /// Drops what lies inside variables whose scope has ended.
    pub(super) fn forget(&self, evaluated: &mut Evaluated, variables: &[Var]) {
        evaluated
            .parts
            .retain(|&part| variables.iter().all(|var| var.id != self.records[part as usize].root));
    }

    /// The demand on a variable whose scope is sure to evaluate `evaluated`.
    pub(super) fn demand(&self, var: Var, evaluated: &Evaluated) -> Demand {
        self.demand_within(var.id, var.rep, Need::Absent, evaluated, DEEPEST_DEMAND)
    }

    fn demand_within(
        &self,
        part: Part,
        rep: Rep,
        inherited: Need,
        evaluated: &Evaluated,
        depth: u32,
    ) -> Demand {
        let record = &self.records[part as usize];
        let mut need = record.need.max(inherited);
        let strict = need != Need::Absent
            && (rep != Rep::Lazy || evaluated.contains(part) && record.need != Need::Absent);
        let outline = match record.product {
            _ if record.is_mixed => Outline::Mixed,
            Some((constructor, first)) if depth > 0 => {
                let inherited = if need > Need::Inspected { need } else { Need::Absent };
                let field =
                    |(part, &rep)| self.demand_within(part, rep, inherited, evaluated, depth - 1);
                Outline::Product(
                    constructor,
                    (first..).zip(&constructor.fields).map(field).collect(),
                )
            }
            Some(_) => {
                need = Need::Whole;
                Outline::Unknown
            }
            None => Outline::Unknown,
        };
        Demand { strict, need, outline }
    }

    /// Records a callee's demand on a part, and adds to `evaluated` what the call will evaluate.
    /// `whole` is the need to record where the callee keeps the value boxed.
    pub(super) fn impose(
        &mut self,
        part: Part,
        demand: &Demand,
        whole: Need,
        mut evaluated: Option<&mut Evaluated>,
    ) {
        if demand.need == Need::Absent {
            return;
        }
        let boxed = if demand.need == Need::WholeOnFailure { Need::WholeOnFailure } else { whole };
        self.need(part, if demand.unboxed().is_some() { Need::Inspected } else { boxed });
        evaluated = evaluated.filter(|_| demand.strict);
        if let Some(evaluated) = &mut evaluated {
            evaluated.insert(part);
        }
        match &demand.outline {
            Outline::Unknown => {}
            Outline::Mixed => self.keep_boxed(part),
            Outline::Product(constructor, fields) => {
                let Some(first) = self.matched_as(part, *constructor) else { return };
                for (part, field) in (first..).zip(fields) {
                    self.impose(part, field, whole, evaluated.as_deref_mut());
                }
            }
        }
    }

    /// Visits the parts of `part` that arrive unboxed in a worker, with their constructors.
    pub(super) fn for_each_unboxed(
        &self,
        part: Part,
        demand: &Demand,
        visit: &mut dyn FnMut(Part, Constructor),
    ) {
        if let (Some((constructor, fields)), Some((_, first))) =
            (demand.unboxed(), self.records[part as usize].product)
        {
            visit(part, constructor);
            (first..)
                .zip(fields)
                .for_each(|(part, field)| self.for_each_unboxed(part, field, visit));
        }
    }
}
