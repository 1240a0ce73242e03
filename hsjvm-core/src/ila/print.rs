//! ILA as text, for `--dump`.

use super::term::{Expr, Module, Pattern};
use super::value::{Constant, Literal, Var};
use std::fmt::{self, Formatter, Write};

/// Code that is nested more deeply is not indented further, so that the text stays linear.
const DEEPEST_INDENT: usize = 40;

impl fmt::Display for Module {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "module {}", self.name)?;
        for binding in &self.bindings {
            write!(out, "\n{} =", binding.name)?;
            Printer { out, depth: 0 }.indented(&binding.body)?;
            out.write_char('\n')?;
        }
        Ok(())
    }
}

struct Printer<'p, 'f> {
    out: &'p mut Formatter<'f>,
    depth: usize,
}

impl Printer<'_, '_> {
    fn new_line(&mut self) -> fmt::Result {
        write!(self.out, "\n{:1$}", "", 2 * self.depth.min(DEEPEST_INDENT))
    }

    /// Prints a block on lines of its own, and anything else on this line.
    fn indented(&mut self, expr: &Expr) -> fmt::Result {
        self.depth += 1;
        match bare(expr) {
            Expr::Let(..) | Expr::LetRec(..) | Expr::Case(_) | Expr::Join { .. } => {
                self.new_line()?
            }
            _ => self.out.write_char(' ')?,
        }
        self.expr(expr)?;
        self.depth -= 1;
        Ok(())
    }

    fn variables(&mut self, variables: &[Var]) -> fmt::Result {
        variables.iter().try_for_each(|it| write!(self.out, " {}_{}", it.hint, it.id))
    }

    fn definition(&mut self, keyword: &str, binders: &[Var], value: &Expr) -> fmt::Result {
        self.out.write_str(keyword)?;
        self.variables(binders)?;
        self.out.write_str(" =")?;
        self.indented(value)?;
        self.new_line()
    }

    fn arguments(&mut self, arguments: &[Expr]) -> fmt::Result {
        arguments.iter().try_for_each(|argument| {
            self.out.write_char(' ')?;
            self.operand(argument)
        })
    }

    fn operand(&mut self, expr: &Expr) -> fmt::Result {
        match bare(expr) {
            Expr::Var(_) | Expr::Global(_) | Expr::Literal(_) | Expr::Constant(_) => {
                self.expr(expr)
            }
            Expr::Con(_, fields) if fields.is_empty() => self.expr(expr),
            _ => {
                self.out.write_char('(')?;
                self.depth += 1;
                self.expr(expr)?;
                self.depth -= 1;
                self.out.write_char(')')
            }
        }
    }

    fn expr(&mut self, expr: &Expr) -> fmt::Result {
        match expr {
            Expr::At(_, inner) => self.expr(inner),
            Expr::Var(variable) => write!(self.out, "{}_{}", variable.hint, variable.id),
            Expr::Global(name) => write!(self.out, "{name:?}"),
            Expr::Literal(Literal::Long(value)) => write!(self.out, "{value}"),
            Expr::Literal(Literal::Double(bits)) => write!(self.out, "{:?}", f64::from_bits(*bits)),
            Expr::Literal(Literal::Float(bits)) => write!(self.out, "{:?}f", f32::from_bits(*bits)),
            Expr::Constant(constant) => match &**constant {
                Constant::BigInteger(value) => write!(self.out, "{value}"),
                Constant::String(code_points) => {
                    let shown = |&code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
                    write!(self.out, "{:?}", code_points.iter().map(shown).collect::<String>())
                }
            },
            Expr::App(function, arguments) => {
                self.operand(function)?;
                self.arguments(arguments)
            }
            Expr::Con(constructor, fields) => {
                write!(self.out, "{}", constructor.name)?;
                self.arguments(fields)
            }
            Expr::Prim(operation, arguments) => {
                write!(self.out, "#{operation}")?;
                self.arguments(arguments)
            }
            Expr::Jump(label, arguments) => {
                self.out.write_str("jump")?;
                self.variables(&[*label])?;
                self.arguments(arguments)
            }
            Expr::Lambda(parameters, body) => {
                self.out.write_char('\\')?;
                self.variables(parameters)?;
                self.out.write_str(" ->")?;
                self.indented(body)
            }
            Expr::Let(binder, value, body) => {
                self.definition("let", &[*binder], value)?;
                self.expr(body)
            }
            Expr::LetRec(bindings, body) => {
                for (index, (binder, value)) in bindings.iter().enumerate() {
                    self.definition(if index == 0 { "rec" } else { "and" }, &[*binder], value)?;
                }
                self.expr(body)
            }
            Expr::Join { label, parameters, code, body } => {
                self.definition("join", &[&[*label], &parameters[..]].concat(), code)?;
                self.expr(body)
            }
            Expr::Case(case) => {
                self.out.write_str("case ")?;
                self.expr(&case.scrutinee)?;
                self.out.write_str(" of")?;
                self.variables(&[case.binder])?;
                for (pattern, body) in &case.alternatives {
                    self.branch(Some(pattern), body)?;
                }
                case.default.iter().try_for_each(|body| self.branch(None, body))
            }
        }
    }

    fn branch(&mut self, pattern: Option<&Pattern>, body: &Expr) -> fmt::Result {
        self.depth += 1;
        self.new_line()?;
        match pattern {
            Some(Pattern::Con(constructor, fields)) => {
                write!(self.out, "{}", constructor.name)?;
                self.variables(fields)?;
            }
            Some(Pattern::Long(value)) => write!(self.out, "{value}")?,
            None => self.out.write_char('_')?,
        }
        self.out.write_str(" ->")?;
        self.indented(body)?;
        self.depth -= 1;
        Ok(())
    }
}

fn bare(expr: &Expr) -> &Expr {
    match expr {
        Expr::At(_, inner) => bare(inner),
        _ => expr,
    }
}
