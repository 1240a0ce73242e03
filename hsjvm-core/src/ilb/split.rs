//! Splits code that is too large for one method. HotSpot never compiles one above 8,000 bytes.
//!
//! A cut first becomes a join point. Then each such point becomes code of its own, as does every
//! point to which it jumps, and the jumps become tail calls.

use super::liveness::{self, Labels, VarSet};
use super::spill;
use super::term::{
    Atom, Block, Code, CodeId, Demand, Exit, Join, Op, Point, Program, Statement, Value, Var, fresh,
};
use crate::ila::value::{Constructor, Rep};
use crate::names::HashMap;

/// Code whose estimated bytes exceed this is split.
const LARGEST_WHOLE: usize = 7000;

/// The size at which a piece is cut off. A piece may reach twice this.
const PIECE: usize = 3000;

/// The bytes for one entry in a switch.
const ARM: usize = 8;

pub fn split_large_code(program: &mut Program) {
    for index in 0..program.codes.len() {
        if is_too_large(&program.codes[index].body) {
            let id = box_result(program, CodeId(index as u32));
            split(program, id);
        }
    }
}

pub fn is_too_large(body: &Block) -> bool {
    size(body) > LARGEST_WHOLE
}

/// An estimate of a block's bytecode, which errs on the high side.
pub fn size(block: &Block) -> usize {
    let mut total = 0;
    block.walk(&mut |block| {
        total += block.statements.iter().map(statement_size).sum::<usize>() + exit_size(block);
    });
    total
}

fn operands_size(operands: &[Atom]) -> usize {
    // Long lists go through an array or a store for each field.
    let each = if operands.len() > 60 { 12 } else { 3 };
    let spilled = operands.iter().filter(|it| matches!(it, Atom::Spilled(..))).count();
    operands.len() * each + spilled * 10
}

fn statement_size(statement: &Statement) -> usize {
    let fixed = match statement.value.op {
        Op::Closure(_) | Op::Wager { .. } | Op::Select(..) | Op::Spill(_) => 14,
        Op::Eval | Op::Peek | Op::Call(..) => 22,
        Op::Apply(_) => 40,
        _ => 9,
    };
    // The fields of a wide object are stored one by one.
    let Value { op, operands } = &statement.value;
    let stores =
        if op.allocates() && (8..=60).contains(&operands.len()) { 4 * operands.len() } else { 0 };
    fixed + operands_size(operands) + stores
}

fn exit_size(block: &Block) -> usize {
    let fixed = match &block.exit {
        Exit::Switch(arms, _) => 10 + ARM * arms.len(),
        Exit::Call(_) | Exit::Apply | Exit::Jump(_) => 10 + 2 * block.operands.len(),
        _ => 4,
    };
    fixed + operands_size(&block.operands)
}

/// Pieces may form a cycle of tail calls, and a bounce is no number. So code that returns a number
/// becomes a wrapper around code that returns a box. Returns the code to split.
fn box_result(program: &mut Program, id: CodeId) -> CodeId {
    let inner_id = CodeId(program.codes.len() as u32);
    let wrapper = &mut program.codes[id.index()];
    let (number, constructor) = match wrapper.result {
        Rep::Long => (Rep::Long, Constructor::int()),
        Rep::Double => (Rep::Double, Constructor::double()),
        Rep::Float => (Rep::Float, Constructor::float()),
        _ => return id,
    };
    let mut body = wrapper.take_body();
    let mut inner = Code { result: Rep::Value, ..wrapper.clone() };
    body.walk_mut(&mut |block| {
        let mut emit = |rep, op, block: &mut Block| {
            let target = fresh(&mut inner.variables, rep);
            let operands = std::mem::replace(&mut block.operands, vec![Atom::Var(target)]);
            block.statements.push(Statement::new(target, op, operands));
        };
        match block.exit {
            Exit::Call(callee) if callee == id => return block.exit = Exit::Call(inner_id),
            Exit::Call(callee) => emit(number, Op::Call(callee, Demand::Evaluate), block),
            Exit::Return => {}
            _ => return,
        }
        emit(Rep::Value, Op::Construct(constructor), block);
        block.exit = Exit::Return;
    });
    inner.body = body;
    wrapper.variables.truncate(wrapper.arity as usize);
    let arguments = (0..wrapper.arity).map(|index| Atom::Var(Var(index))).collect();
    let boxed = fresh(&mut wrapper.variables, Rep::Value);
    let result = fresh(&mut wrapper.variables, number);
    let statements = vec![
        Statement::new(boxed, Op::Call(inner_id, Demand::Evaluate), arguments),
        Statement::new(result, Op::Field(constructor, 0), vec![Atom::Var(boxed)]),
    ];
    wrapper.body = Block::new(statements, Exit::Return, vec![Atom::Var(result)]);
    program.add_code(inner)
}

fn split(program: &mut Program, id: CodeId) {
    let code = &mut program.codes[id.index()];
    let call_size = 12 + 4 * spill::limit_live_variables(code);
    let mut body = code.take_body();
    let mut cutter = Cutter { variables: &mut code.variables, call_size, cuts: VarSet::default() };
    cutter.shrink(&mut body);
    let mut outlined = cutter.cuts;
    liveness::annotate(&mut body);
    let mut labels = Labels::default();
    body.walk(&mut |block| {
        if let Exit::Join(join) = &block.exit {
            labels.enter(join);
        }
    });
    spread(&body, &labels, &mut outlined);
    let whole = code.clone();
    let first = program.codes.len() as u32;
    let pieces = outlined.to_vec().into_iter().zip((first..).map(CodeId)).collect();
    let mut outliner = Outliner { whole: &whole, labels: &labels, pieces, made: Vec::new() };
    outliner.block(&mut body);
    let mut made = outliner.made;
    made.sort_by_key(|&(id, _)| id);
    program.codes.extend(made.into_iter().map(|(_, code)| code));
    let parameters: Vec<Var> = (0..whole.arity).map(Var).collect();
    program.codes[id.index()] = close(&whole, &parameters, body);
}

struct Cutter<'a> {
    variables: &'a mut Vec<Rep>,
    /// The size of the call that a jump may become.
    call_size: usize,
    /// The labels of the points to outline.
    cuts: VarSet,
}

impl Cutter<'_> {
    /// Cuts pieces off a block, and returns the size of what is left.
    fn shrink(&mut self, block: &mut Block) -> usize {
        let mut total = self.shrink_exit(block);
        let mut index = block.statements.len();
        while index > 0 {
            let size = statement_size(&block.statements[index - 1]);
            if total + size > PIECE && total > self.call_size {
                let rest = block.statements.split_off(index);
                let earlier = std::mem::replace(&mut block.statements, rest);
                total = self.cut(block);
                block.statements = earlier;
            }
            total += size;
            index -= 1;
        }
        total
    }

    fn shrink_exit(&mut self, block: &mut Block) -> usize {
        let most_arms = (PIECE / (ARM + self.call_size)).max(2);
        if let Exit::Switch(arms, default) = &mut block.exit {
            while arms.len() > most_arms {
                let later = arms.split_off((arms.len() - most_arms).max(most_arms));
                let otherwise = std::mem::replace(&mut **default, Block::unreachable());
                let exit = Exit::Switch(later, Box::new(otherwise));
                **default = Block::new(Vec::new(), exit, block.operands.clone());
            }
        }
        let jump = if matches!(block.exit, Exit::Jump(_)) { self.call_size } else { 0 };
        let mut sizes = Vec::new();
        block.children_mut(&mut |child| sizes.push((self.shrink(child), sizes.len())));
        let mut total = exit_size(block) + jump + sizes.iter().map(|it| it.0).sum::<usize>();
        let mut chosen = vec![false; sizes.len()];
        sizes.sort_unstable();
        while let Some((size, index)) = sizes.pop() {
            if total <= PIECE || size <= self.call_size {
                break;
            }
            total -= size - self.call_size;
            chosen[index] = true;
        }
        let mut chosen = chosen.into_iter();
        block.children_mut(&mut |child| {
            if chosen.next() == Some(true) {
                self.cut(child);
            }
        });
        total
    }

    /// Turns a block into a jump to a point that holds it, and returns the jump's size.
    fn cut(&mut self, block: &mut Block) -> usize {
        let label = fresh(self.variables, Rep::Token);
        self.cuts.insert(label);
        let code = std::mem::replace(block, Block::unreachable());
        let points = vec![Point { label, parameters: Vec::new(), code }];
        let body = Block::new(Vec::new(), Exit::Jump(label), Vec::new());
        block.exit = Exit::Join(Box::new(Join { recursive: false, points, body }));
        self.call_size
    }
}

/// Adds the points to which outlined ones jump. Inner joins decide first.
fn spread(block: &Block, labels: &Labels, outlined: &mut VarSet) {
    block.children(&mut |child| spread(child, labels, outlined));
    if let Exit::Join(join) = &block.exit
        && join.points.iter().any(|point| outlined.contains(point.label))
    {
        let own = join.points.iter().map(|point| point.label);
        for label in labels.among(&liveness::needed_by_points(join)).into_iter().chain(own) {
            outlined.insert(label);
        }
    }
}

struct Outliner<'a> {
    whole: &'a Code,
    labels: &'a Labels,
    pieces: HashMap<Var, CodeId>,
    made: Vec<(CodeId, Code)>,
}

impl Outliner<'_> {
    fn block(&mut self, block: &mut Block) {
        block.children_mut(&mut |child| self.block(child));
        match std::mem::replace(&mut block.exit, Exit::Unreachable) {
            Exit::Jump(label) if self.pieces.contains_key(&label) => {
                let needs = self.labels.needs(label).to_vec();
                block.operands.splice(0..0, needs.into_iter().map(Atom::Var));
                block.exit = Exit::Call(self.pieces[&label]);
            }
            Exit::Join(join) if self.pieces.contains_key(&join.points[0].label) => {
                let Join { points, mut body, .. } = *join;
                for Point { label, parameters, code } in points {
                    let parameters = [self.labels.needs(label).to_vec(), parameters].concat();
                    self.made.push((self.pieces[&label], close(self.whole, &parameters, code)));
                }
                block.statements.append(&mut body.statements);
                (block.exit, block.operands) = (body.exit, body.operands);
            }
            exit => block.exit = exit,
        }
    }
}

/// Code for a part of `whole`, with only the variables that it uses.
fn close(whole: &Code, parameters: &[Var], mut body: Block) -> Code {
    let reps = parameters.iter().map(|var| whole.variables[var.index()]).collect();
    let mut code = Code::new(whole.owner, whole.line, whole.hint, reps, whole.result);
    let mut names: HashMap<Var, Var> = parameters.iter().copied().zip((0..).map(Var)).collect();
    body.rename(&mut |var| {
        *names
            .entry(var)
            .or_insert_with(|| fresh(&mut code.variables, whole.variables[var.index()]))
    });
    code.body = body;
    code
}
