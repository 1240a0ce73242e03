//! Gives allocations and captures an order that does not depend on how the source was written, so
//! that the linker finds more code equal.
//!
//! Both go in the order of their first use, where an allocation uses its operands only when it is
//! used itself. That also keeps few variables live while a long list is built, and drops what is
//! never used.

use super::term::{Atom, Block, CodeId, Exit, Knot, Op, Program, Statement, Value, Var};

/// `captures` says how many of each code's parameters may change places.
pub fn reorder(program: &mut Program, captures: &[u32]) {
    let mut orders = vec![None; program.codes.len()];
    let mut started = vec![false; program.codes.len()];
    for index in 0..program.codes.len() {
        rank_code(program, CodeId(index as u32), captures, &mut orders, &mut started);
    }
    let orders: Vec<Vec<u32>> = orders.into_iter().map(Option::unwrap_or_default).collect();
    for (code, order) in program.codes.iter_mut().zip(&orders) {
        code.body.walk_mut(&mut |block| permute_operands(block, &orders));
        if !order.is_empty() {
            let mut places = vec![0; order.len()];
            (0..).zip(order).for_each(|(place, &old)| places[old as usize] = place);
            code.body.rename(&mut |var| places.get(var.index()).map_or(var, |&place| Var(place)));
            permute(&mut code.variables, order);
        }
    }
}

/// For each code that has been ranked, its captures' old positions in their new order, or nothing
/// if they stay as they are.
type Orders = [Option<Vec<u32>>];

fn rank_code(
    program: &mut Program,
    id: CodeId,
    captures: &[u32],
    orders: &mut Orders,
    started: &mut [bool],
) {
    if std::mem::replace(&mut started[id.index()], true) {
        return;
    }
    let mut body = program.codes[id.index()].take_body();
    body.walk_mut(&mut |block| {
        block.codes_mut(&mut |inner| rank_code(program, *inner, captures, orders, started));
    });
    let code = &mut program.codes[id.index()];
    let count = code.variables.len();
    let mut ranking =
        Ranking { captures, orders, ranks: vec![0; count], next: 1, deferred: vec![None; count] };
    body.walk(&mut |block| ranking.block(block));
    let ranks = ranking.ranks;
    body.walk_mut(&mut |block| sort_allocations(&mut block.statements, &ranks));
    code.body = body;
    let mut order: Vec<u32> = (0..captures[id.index()]).collect();
    order.sort_by_key(|&capture| ranks[capture as usize].wrapping_sub(1));
    orders[id.index()] = Some(if order.is_sorted() { Vec::new() } else { order });
}

struct Ranking<'a> {
    captures: &'a [u32],
    orders: &'a Orders,
    /// 0 for a variable that has not been used.
    ranks: Vec<u32>,
    next: u32,
    deferred: Vec<Option<&'a Value>>,
}

impl<'a> Ranking<'a> {
    fn block(&mut self, block: &'a Block) {
        for Statement { target, value } in &block.statements {
            if value.op.allocates() {
                self.deferred[target.index()] = Some(value);
            } else {
                self.value(value);
            }
        }
        let callee = if let Exit::Call(callee) = block.exit { Some(callee) } else { None };
        self.operands(callee, &block.operands);
    }

    fn value(&mut self, value: &Value) {
        match value.op {
            Op::Closure(code) | Op::Call(code, _) => self.operands(Some(code), &value.operands),
            _ => self.operands(None, &value.operands),
        }
    }

    fn operands(&mut self, callee: Option<CodeId>, operands: &[Atom]) {
        let (orders, captures) = (self.orders, self.captures);
        match callee.map(|code| (&orders[code.index()], captures[code.index()] as usize)) {
            Some((Some(order), _)) => order.iter().for_each(|&it| self.atom(operands[it as usize])),
            // The order of a recursive callee's captures is still open, so they come last.
            Some((None, captures)) => operands[captures..].iter().for_each(|&it| self.atom(it)),
            None => {}
        }
        operands.iter().for_each(|&atom| self.atom(atom));
    }

    fn atom(&mut self, atom: Atom) {
        let Some(var) = atom.var() else { return };
        if self.ranks[var.index()] == 0 {
            if let Some(value) = self.deferred[var.index()] {
                self.value(value);
            }
            self.ranks[var.index()] = self.next;
            self.next += 1;
        }
    }
}

fn sort_allocations(statements: &mut Vec<Statement>, ranks: &[u32]) {
    statements.retain(|it| ranks[it.target.index()] != 0 || !it.value.op.allocates());
    for run in statements.chunk_by_mut(|a, b| a.value.op.allocates() && b.value.op.allocates()) {
        run.sort_by_key(|statement| ranks[statement.target.index()]);
    }
}

fn permute_operands(block: &mut Block, orders: &[Vec<u32>]) {
    for Statement { value, .. } in &mut block.statements {
        match &mut value.op {
            Op::Closure(code) | Op::Call(code, _) => {
                permute(&mut value.operands, &orders[code.index()]);
            }
            Op::Tie(Knot::Closure(code, _), index) => {
                let place = orders[code.index()].iter().position(|old| old == index);
                *index = place.map_or(*index, |place| place as u32);
            }
            _ => {}
        }
    }
    if let Exit::Call(code) = block.exit {
        permute(&mut block.operands, &orders[code.index()]);
    }
}

fn permute<T: Copy>(items: &mut [T], order: &[u32]) {
    if !order.is_empty() {
        let permuted: Vec<T> = order.iter().map(|&old| items[old as usize]).collect();
        items[..order.len()].copy_from_slice(&permuted);
    }
}
