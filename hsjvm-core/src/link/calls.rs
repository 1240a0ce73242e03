//! Turns calls of top-level functions into direct calls, now that their arities are known.

use crate::ila::value::Rep;
use crate::ilb::term::{
    Atom, Block, Code, CodeId, Demand, Exit, Op, Program, Statement, Value, Var, WIDEST_APPLY,
    fresh,
};

/// For each static that is a function, its code and arity.
type Functions = [Option<(CodeId, usize)>];

pub fn resolve(program: &mut Program) {
    let function = |value: &Value| match value.op {
        Op::Closure(code) if value.operands.is_empty() && !program.is_thunk(value) => {
            Some((code, program.codes[code.index()].arity as usize))
        }
        _ => None,
    };
    let functions: Vec<_> = program.statics.iter().map(function).collect();
    for code in &mut program.codes {
        code.body.walk_mut(&mut |block| resolve_block(block, &functions, &mut code.variables));
    }
    skip_forwarders(program);
}

/// The thunk for `f x y` needs no code of its own: it can run that of `f`.
fn skip_forwarders(program: &mut Program) {
    let mut targets: Vec<_> = program.codes.iter().map(|it| forwards_to(program, it)).collect();
    for index in 0..targets.len() {
        // A chain is followed only a little way, because it may be a cycle.
        for _ in 0..4 {
            targets[index] = targets[index].map(|next| targets[next.index()].unwrap_or(next));
        }
    }
    program.visit(&mut |_| {}, &mut |code| *code = targets[code.index()].unwrap_or(*code));
}

fn forwards_to(program: &Program, code: &Code) -> Option<CodeId> {
    let (Exit::Call(id), []) = (&code.body.exit, &code.body.statements[..]) else { return None };
    let (own, theirs) = (code.parameters(), program.codes[id.index()].parameters());
    let passes_on = |index: usize| match own[index] {
        Rep::Token => theirs[index] == Rep::Token,
        _ => {
            code.body.operands[index] == Atom::Var(Var(index as u32)) && theirs[index] != Rep::Token
        }
    };
    (own.len() == theirs.len() && (0..own.len()).all(passes_on)).then_some(*id)
}

fn resolve_block(block: &mut Block, functions: &Functions, variables: &mut Vec<Rep>) {
    if block.statements.iter().any(|statement| matches!(statement.value.op, Op::Apply(_))) {
        for Statement { target, mut value } in std::mem::take(&mut block.statements) {
            if let Op::Apply(demand) = value.op {
                value = call(value.operands, demand, functions, variables, &mut block.statements);
            }
            block.statements.push(Statement { target, value });
        }
    }
    if let Exit::Apply = block.exit {
        let operands = std::mem::take(&mut block.operands);
        let value = call(operands, Demand::Evaluate, functions, variables, &mut block.statements);
        (block.exit, block.operands) = match value.op {
            Op::Call(code, _) => (Exit::Call(code), value.operands),
            Op::Apply(_) => (Exit::Apply, value.operands),
            _ => (Exit::Return, vec![bind(value, variables, &mut block.statements)]),
        };
    }
}

fn bind(value: Value, variables: &mut Vec<Rep>, out: &mut Vec<Statement>) -> Atom {
    let target = fresh(variables, Rep::Value);
    out.push(Statement { target, value });
    Atom::Var(target)
}

/// The last step of a call. Earlier ones, which use up surplus arguments, go to `out`.
fn call(
    mut operands: Vec<Atom>,
    demand: Demand,
    functions: &Functions,
    variables: &mut Vec<Rep>,
    out: &mut Vec<Statement>,
) -> Value {
    if let Atom::Static(id) = operands[0]
        && let Some((code, arity)) = functions[id.index()]
    {
        operands.remove(0);
        if operands.len() < arity {
            return Value { op: Op::Closure(code), operands };
        } else if operands.len() == arity {
            return Value { op: Op::Call(code, demand), operands };
        }
        let op = Op::Call(code, Demand::Evaluate);
        let first = Value { op, operands: operands.drain(..arity).collect() };
        operands.insert(0, bind(first, variables, out));
    }
    while operands.len() > 1 + WIDEST_APPLY {
        let op = Op::Apply(Demand::Evaluate);
        let first = Value { op, operands: operands.drain(..=WIDEST_APPLY).collect() };
        operands.insert(0, bind(first, variables, out));
    }
    Value { op: Op::Apply(demand), operands }
}
