//! The size of code, and whether inlining a call is worth it.

use crate::anf::term::{Atom, Binding, Expr};
use crate::codec_struct;
use crate::ila::value::Var;

/// Nothing larger is kept for inlining, unless a pragma asks.
pub(super) const LARGEST_UNFOLDING: u32 = 160;

/// How much a call may grow, after discounts, when something is known about its context.
const GROWTH_ALLOWANCE: u32 = 14;
/// Calling a known function in place of an unknown one saves a closure and a virtual call.
const KNOWN_CALL_DISCOUNT: u32 = 60;
const KNOWN_CASE_DISCOUNT: u32 = 4;
const KNOWN_RESULT_DISCOUNT: u32 = 14;

/// What a function's body would gain from the context of a call.
#[derive(Clone, Debug, Default)]
pub(super) struct Guidance {
    pub(super) size: u32,
    /// For each parameter, the size saved if its argument is a known constructor or function.
    discounts: Vec<u32>,
    /// Whether it returns a constructor or a lambda that the caller could take apart.
    builds_result: bool,
    /// Whether the result is a list that can fuse with a consumer.
    pub(super) produces: bool,
    /// The parameters, as bits, that are lists which can fuse with a producer.
    pub(super) consumes: u32,
}

codec_struct!(Guidance { size, discounts, builds_result, produces, consumes });

/// Limits how far inlining can grow a group of bindings in one stage.
pub(super) struct Budget {
    /// For all inlining. Only a cycle through a data type or a dictionary uses it up.
    total: i64,
    /// For inlining that is merely favoured, where one call can lead to the next without end.
    optional: i64,
}

impl Budget {
    pub(super) fn for_group(group: &[Binding]) -> Budget {
        let size: i64 = group.iter().map(|binding| i64::from(binding.variables)).sum();
        Budget { total: 30_000 + 100 * size, optional: 120 + 8 * size }
    }

    pub(super) fn is_exhausted(&self) -> bool {
        self.total <= 0
    }

    pub(super) fn spend(&mut self, size: u32) {
        self.total -= i64::from(size) + 1;
    }

    /// Takes an optional inlining out of its allowance, if any is left.
    pub(super) fn affords(&mut self, size: u32) -> bool {
        self.optional -= i64::from(size);
        self.optional >= 0
    }
}

/// What is known at a call.
pub(super) struct CallSite<'a> {
    /// For each argument, whether it is a known constructor, literal or function.
    pub(super) known_arguments: &'a [bool],
    /// Whether the result is at once taken apart or applied.
    pub(super) result_inspected: bool,
}

impl Guidance {
    /// Measures a function. `None` if it is larger than `limit`.
    pub(super) fn measure(parameters: &[Var], body: &Expr, limit: u32) -> Option<Guidance> {
        let discounts = vec![0; parameters.len()];
        let mut meter =
            Meter { parameters, limit, guidance: Guidance { discounts, ..Guidance::default() } };
        meter.expr(body, true);
        (meter.guidance.size <= limit).then_some(meter.guidance)
    }

    /// Whether the body is hardly larger than a call of it.
    pub(super) fn is_tiny(&self) -> bool {
        self.size <= self.discounts.len() as u32 + 4
    }

    pub(super) fn is_small(&self) -> bool {
        self.size <= GROWTH_ALLOWANCE + self.discounts.len() as u32
    }

    pub(super) fn fuses(&self) -> bool {
        self.produces || self.consumes != 0
    }

    pub(super) fn arity(&self) -> usize {
        self.discounts.len()
    }

    pub(super) fn favours(&self, site: &CallSite<'_>) -> bool {
        let discount = self.discount(site);
        self.is_tiny()
            || discount > 0
                && self.size <= GROWTH_ALLOWANCE + self.discounts.len() as u32 + discount
    }

    /// Whether next to nothing would be left of the body.
    pub(super) fn shrinks_at(&self, site: &CallSite<'_>) -> bool {
        let discount = self.discount(site);
        discount > 0 && self.size <= discount + 2
    }

    fn discount(&self, site: &CallSite<'_>) -> u32 {
        let mut discount = 0;
        for (saved, &known) in self.discounts.iter().zip(site.known_arguments) {
            discount += if known { *saved } else { 0 };
        }
        if site.result_inspected && self.builds_result {
            discount += KNOWN_RESULT_DISCOUNT;
        }
        discount
    }

    /// Whether any call at all could be inlined.
    pub(super) fn is_ever_favoured(&self) -> bool {
        let known_arguments = &vec![true; self.discounts.len()];
        self.favours(&CallSite { known_arguments, result_inspected: true })
    }
}

/// The size of an expression, or some number above `limit`.
pub(super) fn size(expr: &Expr, limit: u32) -> u32 {
    Guidance::measure(&[], expr, limit).map_or(limit.saturating_add(1), |guidance| guidance.size)
}

struct Meter<'a> {
    parameters: &'a [Var],
    limit: u32,
    guidance: Guidance,
}

impl Meter<'_> {
    fn discount(&mut self, atom: &Atom, saved: u32) {
        if let Atom::Var(var) = atom
            && let Some(index) = self.parameters.iter().position(|parameter| parameter == var)
        {
            let discount = &mut self.guidance.discounts[index];
            *discount = (*discount + saved).min(LARGEST_UNFOLDING);
        }
    }

    fn expr(&mut self, expr: &Expr, is_result: bool) {
        if self.guidance.size > self.limit {
            return;
        }
        self.guidance.builds_result |=
            is_result && (expr.is_value() || matches!(expr, Expr::Atom(Atom::Con(_))));
        self.guidance.size += match expr {
            Expr::Atom(_) => 0,
            Expr::Constant(_) | Expr::Jump(..) | Expr::Prim(..) => 1,
            Expr::Con(constructor, _) if constructor.is_step() => 0,
            Expr::Con(_, fields) => 1 + fields.len() as u32 / 3,
            Expr::App(callee, arguments) => {
                self.discount(callee, KNOWN_CALL_DISCOUNT);
                1 + arguments.len() as u32
            }
            Expr::Lambda(lambda) => {
                self.guidance.size += 2;
                return self.expr(&lambda.body, false);
            }
            Expr::Let(binding) => {
                self.guidance.size += if binding.value.is_value() { 0 } else { 2 };
                self.expr(&binding.value, false);
                return self.expr(&binding.body, is_result);
            }
            Expr::LetRec(group) => {
                self.guidance.size += 2 * group.bindings.len() as u32;
                group.bindings.iter().for_each(|(_, value)| self.expr(value, false));
                return self.expr(&group.body, is_result);
            }
            Expr::Join(join) => {
                self.guidance.size += join.points.len() as u32;
                return expr.for_each_child(|child| self.expr(child, is_result));
            }
            Expr::Case(case) => {
                let is_primitive = matches!(case.scrutinee, Expr::Prim(..));
                self.guidance.size +=
                    (case.branch_count() as u32).saturating_sub(is_primitive as u32);
                self.expr(&case.scrutinee, false);
                let (start, mut largest) = (self.guidance.size, 0);
                for branch in case.branches() {
                    let before = self.guidance.size;
                    self.expr(branch, is_result);
                    largest = largest.max(self.guidance.size - before);
                }
                if let (Expr::Atom(atom), false) = (&case.scrutinee, case.alternatives.is_empty()) {
                    self.discount(atom, KNOWN_CASE_DISCOUNT + self.guidance.size - start - largest);
                }
                return;
            }
        };
    }
}
