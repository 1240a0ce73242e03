//! ILA-ANF as text, for `--dump` and for tests.
//!
//! A binder shows its representation: `x_1` is lazy, `!x_1` evaluated, `x_1:long` unboxed.

use super::term::{Atom, Binding, Case, Expr, Module};
use crate::ila::term::Pattern;
use crate::ila::value::{Constant, Literal, Rep, Var};
use std::fmt::{self, Display, Formatter};

impl Display for Module {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "module {}", self.name)?;
        self.bindings.iter().try_for_each(|binding| writeln!(out, "\n{binding}"))
    }
}

impl Display for Binding {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{} =", self.name)?;
        Printer { out, depth: 0 }.nested(&self.body)
    }
}

impl Display for Expr {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        Printer { out, depth: 0 }.expr(self)
    }
}

impl Display for Atom {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Atom::Var(var) => write!(out, "{}_{}", var.hint, var.id),
            Atom::Global(name) => write!(out, "{name:?}"),
            Atom::Literal(Literal::Long(value)) => write!(out, "{value}"),
            Atom::Literal(Literal::Double(bits)) => write!(out, "{:?}", f64::from_bits(*bits)),
            Atom::Literal(Literal::Float(bits)) => write!(out, "{:?}f", f32::from_bits(*bits)),
            Atom::Con(constructor) => write!(out, "{}", constructor.name),
        }
    }
}

struct Binder(Var);

impl Display for Binder {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mark = if self.0.rep == Rep::Value { "!" } else { "" };
        write!(out, "{mark}{}{}", Atom::Var(self.0), suffix(self.0.rep))
    }
}

fn suffix(rep: Rep) -> &'static str {
    match rep {
        Rep::Lazy | Rep::Value => "",
        Rep::Long => ":long",
        Rep::Double => ":double",
        Rep::Float => ":float",
        Rep::Token => ":token",
        Rep::Step => ":step",
    }
}

struct Printer<'a, 'b> {
    out: &'a mut Formatter<'b>,
    depth: usize,
}

impl Printer<'_, '_> {
    fn new_line(&mut self) -> fmt::Result {
        write!(self.out, "\n{:1$}", "", 2 * self.depth.min(60))
    }

    /// Prints a simple expression on this line, and any other indented below it.
    fn nested(&mut self, expr: &Expr) -> fmt::Result {
        if let Expr::Let(_) | Expr::LetRec(_) | Expr::Case(_) | Expr::Join(_) = expr {
            self.depth += 1;
            self.new_line()?;
            self.expr(expr)?;
            self.depth -= 1;
            return Ok(());
        }
        self.out.write_str(" ")?;
        self.expr(expr)
    }

    /// Prints what follows a binding, on the next line at the same depth.
    fn then(&mut self, expr: &Expr) -> fmt::Result {
        self.new_line()?;
        self.expr(expr)
    }

    fn call(&mut self, head: impl Display, arguments: &[Atom]) -> fmt::Result {
        write!(self.out, "{head}")?;
        arguments.iter().try_for_each(|argument| write!(self.out, " {argument}"))
    }

    fn binders(&mut self, binders: &[Var]) -> fmt::Result {
        binders.iter().try_for_each(|&binder| write!(self.out, " {}", Binder(binder)))
    }

    fn expr(&mut self, expr: &Expr) -> fmt::Result {
        match expr {
            Expr::Atom(atom) => write!(self.out, "{atom}"),
            Expr::Constant(constant) => match &**constant {
                Constant::BigInteger(value) => write!(self.out, "{value}"),
                Constant::String(codes) => {
                    let decode =
                        |&code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
                    write!(self.out, "{:?}", codes.iter().map(decode).collect::<String>())
                }
            },
            Expr::App(callee, arguments) => self.call(callee, arguments),
            Expr::Con(constructor, fields) => self.call(constructor.name, fields),
            Expr::Prim(operation, arguments) => self.call(format_args!("#{operation}"), arguments),
            Expr::Jump(label, arguments) => {
                self.call(format_args!("jump {}", Atom::Var(*label)), arguments)
            }
            Expr::Lambda(lambda) => {
                self.out.write_str("\\")?;
                self.binders(&lambda.parameters)?;
                write!(self.out, " ->{}", suffix(lambda.result))?;
                self.nested(&lambda.body)
            }
            Expr::Let(binding) => {
                write!(self.out, "let {} =", Binder(binding.binder))?;
                self.nested(&binding.value)?;
                self.then(&binding.body)
            }
            Expr::LetRec(group) => {
                for (index, (binder, value)) in group.bindings.iter().enumerate() {
                    let keyword = if index == 0 { "letrec" } else { "and" };
                    write!(self.out, "{keyword} {} =", Binder(*binder))?;
                    self.nested(value)?;
                    self.new_line()?;
                }
                self.expr(&group.body)
            }
            Expr::Join(join) => {
                for (index, point) in join.points.iter().enumerate() {
                    let first = if join.recursive { "loop" } else { "join" };
                    let keyword = if index == 0 { first } else { "and" };
                    write!(self.out, "{keyword} {}", Atom::Var(point.label))?;
                    self.binders(&point.parameters)?;
                    self.out.write_str(" =")?;
                    self.nested(&point.code)?;
                    self.new_line()?;
                }
                self.expr(&join.body)
            }
            Expr::Case(case) => self.case(case),
        }
    }

    fn pattern(&mut self, pattern: &Pattern) -> fmt::Result {
        match pattern {
            Pattern::Con(constructor, _) => write!(self.out, "{}", constructor.name)?,
            Pattern::Long(value) => write!(self.out, "{value}")?,
        }
        self.binders(pattern.variables())
    }

    /// A case with one branch stays on one line, so that straight-line code does not drift right.
    fn case(&mut self, case: &Case) -> fmt::Result {
        self.out.write_str("case")?;
        self.nested(&case.scrutinee)?;
        write!(self.out, " of {}", Binder(case.binder))?;
        match (&case.alternatives[..], &case.default) {
            ([], None) => self.out.write_str(" {}"),
            ([], Some(body)) => self.then(body),
            ([only], None) => {
                self.out.write_str(" @ ")?;
                self.pattern(&only.pattern)?;
                self.then(&only.body)
            }
            (alternatives, default) => {
                self.depth += 1;
                for alternative in alternatives {
                    self.new_line()?;
                    self.pattern(&alternative.pattern)?;
                    self.out.write_str(" ->")?;
                    self.nested(&alternative.body)?;
                }
                if let Some(body) = default {
                    self.new_line()?;
                    self.out.write_str("_ ->")?;
                    self.nested(body)?;
                }
                self.depth -= 1;
                Ok(())
            }
        }
    }
}
