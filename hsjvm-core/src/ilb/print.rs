//! ILB as text, for `--dump`.

use super::Module;
use super::term::{Atom, Block, Code, CodeId, Demand, Exit, Key, Op, Program, Value, Var};
use crate::ila::value::{Constant, Literal, Rep};
use std::fmt::{self, Display, Formatter};

impl Display for Module {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "module {}", self.name)?;
        for (name, binding) in &self.bindings {
            let binding = binding.get();
            write!(out, "\n{name} = {}\n{}", binding.value, binding.program)?;
        }
        Ok(())
    }
}

impl Display for Program {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for (index, value) in self.statics.iter().enumerate() {
            writeln!(out, "  static s{index} = {value}")?;
        }
        for (index, code) in self.codes.iter().enumerate() {
            let parameters = binders(code, (0..code.arity).map(Var));
            let (id, result) = (CodeId(index as u32), suffix(code.result));
            writeln!(out, "  code {id} {}({parameters}){}", code.hint, result.replace('!', ""))?;
            block(out, code, &code.body, 4)?;
        }
        Ok(())
    }
}

fn suffix(rep: Rep) -> &'static str {
    match rep {
        Rep::Lazy | Rep::Step => "",
        Rep::Value => "!",
        Rep::Long => ":long",
        Rep::Double => ":double",
        Rep::Float => ":float",
        Rep::Token => ":token",
    }
}

fn binders(code: &Code, variables: impl IntoIterator<Item = Var>) -> String {
    list(variables.into_iter().map(|var| format!("{var}{}", suffix(code.variables[var.index()]))))
}

fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

fn block(out: &mut Formatter<'_>, code: &Code, this: &Block, depth: usize) -> fmt::Result {
    let indent = " ".repeat(depth.min(120));
    for statement in &this.statements {
        writeln!(out, "{indent}{} = {}", binders(code, [statement.target]), statement.value)?;
    }
    let operands = list(&this.operands);
    match &this.exit {
        Exit::Return => writeln!(out, "{indent}return {operands}"),
        Exit::Call(callee) => writeln!(out, "{indent}tail call {callee}({operands})"),
        Exit::Apply => writeln!(out, "{indent}tail apply({operands})"),
        Exit::Jump(label) => writeln!(out, "{indent}jump {label}({operands})"),
        Exit::Raise => writeln!(out, "{indent}raise {operands}"),
        Exit::Unreachable => writeln!(out, "{indent}unreachable"),
        Exit::Switch(arms, default) => {
            writeln!(out, "{indent}switch {operands}")?;
            for (key, arm) in arms {
                match key {
                    Key::Long(value) => writeln!(out, "{indent}case {value}:")?,
                    Key::Con(constructor) => writeln!(out, "{indent}case {}:", constructor.name)?,
                }
                block(out, code, arm, depth + 2)?;
            }
            writeln!(out, "{indent}default:")?;
            block(out, code, default, depth + 2)
        }
        Exit::Join(join) => {
            block(out, code, &join.body, depth)?;
            for point in &join.points {
                let keyword = if join.recursive { "loop" } else { "join" };
                let parameters = binders(code, point.parameters.iter().copied());
                writeln!(out, "{indent}{keyword} {}({parameters}):", point.label)?;
                block(out, code, &point.code, depth + 2)?;
            }
            Ok(())
        }
    }
}

impl Display for Value {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match &self.op {
            Op::Eval => write!(out, "eval"),
            Op::Field(constructor, index) => write!(out, "field {} {index}", constructor.name),
            Op::Construct(constructor) => write!(out, "new {}", constructor.name),
            Op::Closure(code) => write!(out, "closure {code}"),
            Op::Select(constructor, index) => write!(out, "selector {} {index}", constructor.name),
            Op::Tie(_, index) => write!(out, "tie {index}"),
            Op::Constant(constant) => {
                return match &**constant {
                    Constant::BigInteger(value) => write!(out, "{value}"),
                    Constant::String(text) => {
                        let character = |&code| char::from_u32(code).unwrap_or('\u{fffd}');
                        write!(out, "{:?}", text.iter().map(character).collect::<String>())
                    }
                };
            }
            Op::Call(code, Demand::Evaluate) => write!(out, "call {code}"),
            Op::Call(code, Demand::Run) => write!(out, "run {code}"),
            Op::Apply(Demand::Evaluate) => write!(out, "apply"),
            Op::Apply(Demand::Run) => write!(out, "run"),
            Op::Operate(operation) => write!(out, "{operation}"),
            Op::NewFrame(size) => write!(out, "frame {size}"),
            Op::Wager { thunk, attempt } => write!(out, "wager {thunk} {attempt}"),
            Op::Peek => write!(out, "peek"),
            Op::Spill(index) => write!(out, "spill {index}"),
        }?;
        write!(out, "({})", list(&self.operands))
    }
}

impl Display for Atom {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Atom::Var(var) => write!(out, "{var}"),
            Atom::Literal(Literal::Long(value)) => write!(out, "{value}"),
            Atom::Literal(Literal::Double(bits)) => write!(out, "{:?}", f64::from_bits(bits)),
            Atom::Literal(Literal::Float(bits)) => write!(out, "{:?}f", f32::from_bits(bits)),
            Atom::Nullary(tag) => write!(out, "#{tag}"),
            Atom::Static(id) => write!(out, "s{}", id.0),
            Atom::Global(name) => write!(out, "{name:?}"),
            Atom::Spilled(frame, index, _) => write!(out, "{frame}[{index}]"),
            Atom::Void => write!(out, "_"),
        }
    }
}

impl Display for Var {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "x{}", self.0)
    }
}

impl Display for CodeId {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "c{}", self.0)
    }
}
