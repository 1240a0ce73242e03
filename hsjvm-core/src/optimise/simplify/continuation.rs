//! What awaits the value of the expression being simplified, and how branches share it.

use super::scope::{Code, Float, Slot};
use super::{Next, Simplifier};
use crate::anf::term::{Alternative, Atom, Case, Expr, Join, JoinPoint};
use crate::ila::term::Pattern;
use crate::ila::value::{Inline, Rep, Uses, Var};
use crate::optimise::cost::{CallSite, Guidance};
use crate::optimise::options::Pass;
use crate::symbol;
use std::rc::Rc;

/// A case with more branches is shared whole, and not copied into the branches of another.
const MOST_BRANCHES_TO_COPY: usize = 12;
const LARGEST_JOIN_TO_INLINE: u32 = 24;

pub(super) enum Frame {
    Apply(Vec<Atom>),
    /// A case whose scrutinee has been taken out.
    Select(Select),
    /// `foldr cons nil` awaits a list.
    Fold {
        cons: Atom,
        nil: Atom,
    },
}

pub(super) struct Select {
    pub(super) case: Box<Case>,
    /// Whether the branches are simplified and small, and have absorbed all later frames.
    pub(super) copyable: bool,
}

/// The innermost frame is last.
pub(super) struct Continuation(Vec<Frame>);

impl Continuation {
    pub(super) fn new() -> Continuation {
        Continuation(Vec::new())
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    pub(super) fn take(&mut self) -> Continuation {
        Continuation(std::mem::take(&mut self.0))
    }

    pub(super) fn top(&self) -> Option<&Frame> {
        self.0.last()
    }

    pub(super) fn pop(&mut self) -> Option<Frame> {
        self.0.pop()
    }

    pub(super) fn push(&mut self, frame: Frame) {
        self.0.push(frame);
    }

    /// Adds arguments before those that are already waiting.
    pub(super) fn push_arguments(&mut self, mut arguments: Vec<Atom>) {
        arguments.extend(self.pop_arguments());
        if !arguments.is_empty() {
            self.0.push(Frame::Apply(arguments));
        }
    }

    pub(super) fn pop_arguments(&mut self) -> Vec<Atom> {
        match self.0.pop_if(|frame| matches!(frame, Frame::Apply(_))) {
            Some(Frame::Apply(arguments)) => arguments,
            _ => Vec::new(),
        }
    }

    pub(super) fn pop_select(&mut self) -> Select {
        match self.0.pop() {
            Some(Frame::Select(select)) => select,
            _ => unreachable!("the caller has seen a case on top"),
        }
    }

    /// Returns the fold's `cons` and `nil`.
    pub(super) fn pop_fold(&mut self) -> (Atom, Atom) {
        match self.0.pop() {
            Some(Frame::Fold { cons, nil }) => (cons, nil),
            _ => unreachable!("the caller has seen a fold on top"),
        }
    }

    /// Whether knowing the value's constructor would remove a test or an allocation.
    pub(super) fn inspects_value(&self) -> bool {
        matches!(self.top(), Some(Frame::Select(select)) if !select.case.alternatives.is_empty())
    }
}

impl Simplifier<'_, '_> {
    /// Case of case: makes the continuation small enough to copy into several branches, by moving
    /// its code into join points.
    pub(super) fn make_copyable(&mut self, continuation: &mut Continuation) {
        let Some(frame) = continuation.pop() else { return };
        let frame = match frame {
            Frame::Apply(mut arguments) => {
                self.make_copyable(continuation);
                self.operands(&mut arguments);
                Frame::Apply(arguments)
            }
            Frame::Fold { cons, nil } => {
                self.make_copyable(continuation);
                Frame::Fold { cons: self.operand(cons), nil: self.operand(nil) }
            }
            Frame::Select(select) if select.copyable => Frame::Select(select),
            Frame::Select(Select { mut case, .. }) => {
                if case.binder.rep != Rep::Step
                    && (case.branch_count() > MOST_BRANCHES_TO_COPY
                        || case.refines_types()
                        || !self.runs(Pass::CaseOfCase))
                {
                    case = self.behind_one_branch(case);
                }
                self.share_branches(&mut case, continuation.take());
                self.changed = true;
                Frame::Select(Select { case, copyable: true })
            }
        };
        continuation.push(frame);
    }

    /// Turns `case _ of branches` into `case _ of v -> case v of branches`.
    fn behind_one_branch(&mut self, mut case: Box<Case>) -> Box<Case> {
        let binder = self.fresh_like(case.binder);
        let scrutinee = std::mem::replace(&mut case.scrutinee, Expr::var(binder));
        Box::new(Case {
            scrutinee,
            binder,
            alternatives: Vec::new(),
            default: Some(Expr::Case(case)),
        })
    }

    fn share_branches(&mut self, case: &mut Case, mut rest: Continuation) {
        let is_alone = case.branch_count() == 1;
        if !is_alone {
            self.make_copyable(&mut rest);
        }
        let (old_binder, binder) = (case.binder, self.fresh_like(case.binder));
        let alternatives = case.alternatives.iter_mut();
        let branches = alternatives.map(|Alternative { pattern, body }| (Some(pattern), body));
        for (pattern, body) in branches.chain(case.default.iter_mut().map(|body| (None, body))) {
            let rest = if is_alone { rest.take() } else { self.copy(&rest) };
            *body = self.share_branch(old_binder, binder, pattern, body.take(), rest);
        }
        let is_used = self.variables[binder.index()].mentioned;
        case.binder = Var { uses: if is_used { Uses::Many } else { Uses::Dead }, ..binder };
    }

    /// Simplifies one branch into a join point, and returns the jump to it. The pattern gets new
    /// variables, and `binder` takes the place of `old_binder`.
    fn share_branch(
        &mut self,
        old_binder: Var,
        binder: Var,
        pattern: Option<&mut Pattern>,
        body: Expr,
        rest: Continuation,
    ) -> Expr {
        let whole = self.fresh_like(old_binder);
        let mut passes_whole = true;
        let code = self.scoped(|this| {
            this.assume(old_binder, Slot::Alias(Atom::Var(whole)));
            match pattern.as_deref() {
                // Boxing again where the box is needed is cheaper than boxing on every path.
                Some(Pattern::Con(constructor, fields)) if constructor.is_box() => {
                    passes_whole = false;
                    this.bind_now(whole, Expr::Con(*constructor, Atom::of_all(fields)));
                }
                Some(pattern) => this.assume_match(whole, pattern),
                None => {}
            }
            this.spine(body, rest)
        });
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        for field in pattern.map_or(&mut [][..], Pattern::variables_mut) {
            let parameter = Var { uses: Uses::Many, ..*field };
            *field = Var { uses: Uses::Dead, ..self.fresh_like(parameter) };
            if self.variables[parameter.index()].mentioned {
                field.uses = Uses::Many;
                parameters.push(parameter);
                arguments.push(Atom::Var(*field));
            }
        }
        if passes_whole && self.variables[whole.index()].mentioned {
            parameters.push(whole);
            arguments.push(self.operand(Atom::Var(binder)));
        }
        let label = self.fresh(Rep::Value, symbol!("j"));
        self.add_join_point(JoinPoint { label, parameters, code });
        Expr::Jump(label, arguments)
    }

    /// A copy of a copyable continuation, with binders of its own.
    pub(super) fn copy(&mut self, continuation: &Continuation) -> Continuation {
        let copy_frame = |frame: &Frame| match frame {
            Frame::Apply(arguments) => Frame::Apply(arguments.clone()),
            Frame::Fold { cons, nil } => Frame::Fold { cons: *cons, nil: *nil },
            Frame::Select(select) => match self.instantiate(&Expr::Case(select.case.clone())) {
                Expr::Case(case) => Frame::Select(Select { case, copyable: true }),
                _ => unreachable!("a copy of a case is a case"),
            },
        };
        Continuation(continuation.0.iter().map(copy_frame).collect())
    }

    /// The continuation of a `Join` is also that of its points, and a jump abandons its own.
    pub(super) fn join(&mut self, join: Join, continuation: &mut Continuation) -> Next {
        let Join { recursive, mut points, body } = join;
        // A branch just split off stays apart for a round, while its tests are copied.
        let is_kept = points[0].label.inline == Inline::Never;
        if is_kept {
            points[0].label.inline = Inline::Default;
            self.changed = true;
        }
        if !recursive && !is_kept && matches!(points[0].label.uses, Uses::Once | Uses::OnceInLambda)
        {
            let point = points.remove(0);
            self.define(point.label, Slot::PendingJoin(Box::new(point)));
            return Next::Continue(body);
        }
        self.make_copyable(continuation);
        for point in &mut points {
            let (code, rest) = (point.code.take(), self.copy(continuation));
            point.code = self.scoped(|this| this.spine(code, rest));
            point.label.uses = Uses::Many;
            point.parameters.iter_mut().for_each(|parameter| parameter.uses = Uses::Many);
        }
        if recursive {
            self.floats.push(Float::Join { recursive, points });
        } else {
            self.add_join_point(points.remove(0));
        }
        Next::Continue(body)
    }

    fn add_join_point(&mut self, point: JoinPoint) {
        let guidance = Guidance::measure(&point.parameters, &point.code, LARGEST_JOIN_TO_INLINE);
        let unfolding = guidance.map(|guidance| {
            let point = JoinPoint { label: self.fresh_like(point.label), ..point.clone() };
            (Expr::join(false, vec![point], Expr::Atom(Atom::long(0))), guidance)
        });
        let code = Code {
            parameters: Vec::new(),
            worker: true,
            always_inline: point.label.inline == Inline::Always,
            unfolding,
        };
        self.define(point.label, Slot::Code(Rc::new(code)));
        self.floats.push(Float::Join { recursive: false, points: vec![point] });
    }

    pub(super) fn jump(
        &mut self,
        label: Var,
        mut arguments: Vec<Atom>,
        continuation: &mut Continuation,
    ) -> Next {
        let slot = &mut self.variables[label.index()].slot;
        if let Slot::PendingJoin(_) = slot
            && let Slot::PendingJoin(point) = std::mem::take(slot)
        {
            self.changed = true;
            return self.enter_join_point(*point, arguments);
        }
        continuation.clear();
        if let Some(code) = self.code(label)
            && let Some((unfolding, guidance)) = &code.unfolding
            && self.is_worth_jumping_into(guidance, code.always_inline, &arguments)
            && let Expr::Join(mut copy) = self.inline(unfolding, guidance)
        {
            return self.enter_join_point(copy.points.remove(0), arguments);
        }
        self.operands(&mut arguments);
        Next::Done(Expr::Jump(label, arguments))
    }

    fn is_worth_jumping_into(
        &mut self,
        guidance: &Guidance,
        only_tests: bool,
        arguments: &[Atom],
    ) -> bool {
        if guidance.size <= 1 {
            return true;
        }
        let known_arguments = &self.known_arguments(arguments);
        known_arguments.contains(&true)
            && !self.budget.is_exhausted()
            && (only_tests
                || guidance.shrinks_at(&CallSite { known_arguments, result_inspected: false })
                || guidance.favours(&CallSite { known_arguments, result_inspected: false })
                    && self.budget.affords(guidance.size))
    }

    fn enter_join_point(&mut self, point: JoinPoint, arguments: Vec<Atom>) -> Next {
        for (parameter, argument) in point.parameters.into_iter().zip(arguments) {
            self.bind_atom(parameter, argument);
        }
        Next::Continue(point.code)
    }
}
