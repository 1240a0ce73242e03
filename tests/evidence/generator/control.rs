//! Generates bindings, patterns, branches, recursion and state.

use super::{Generator, Type};

impl Generator<'_> {
    /// A variable, which may have a bang.
    pub(super) fn parameter(&mut self, ty: &Type) -> String {
        let bang = if !ty.is_function() && self.choices.one_in(6) { "!" } else { "" };
        format!("{bang}{}", self.bind(ty))
    }

    /// Brings the pattern's variables into scope.
    pub(super) fn pattern(&mut self, ty: &Type, depth: u32) -> String {
        if depth == 0 || self.choices.below(4) == 0 {
            return self.parameter(ty);
        }
        let (head, fields) = match ty {
            Type::Int => return self.choices.pick(&["0", "1", "2", "(-1)"]).into(),
            Type::Bool => return self.choices.pick(&["False", "True"]).into(),
            Type::List(_) if self.choices.one_in(3) => return "[]".into(),
            Type::Maybe(_) if self.choices.one_in(3) => return "Nothing".into(),
            Type::List(element) => ("(:)".into(), vec![Type::clone(element), ty.clone()]),
            Type::Maybe(content) => ("Just".into(), vec![Type::clone(content)]),
            Type::Pair(first, second) => (
                self.choices.pick(&["(,)", "(,)", "~(,)"]).into(),
                vec![Type::clone(first), Type::clone(second)],
            ),
            Type::Data(number) => {
                let constructor = &self.data[*number][self.choices.below(self.data[*number].len())];
                (constructor.name.clone(), constructor.fields.clone())
            }
            _ => return self.parameter(ty),
        };
        let fields: Vec<_> = fields.iter().map(|field| self.pattern(field, depth - 1)).collect();
        match head.strip_prefix('~') {
            Some(head) => format!("~({head} {})", fields.join(" ")),
            None => format!("({head} {})", fields.join(" ")),
        }
    }

    /// `x y = body`
    pub(super) fn clause(&mut self, parameters: &[Type], result: &Type, depth: u32) -> String {
        self.scoped(|this| {
            let names: String = parameters.iter().map(|ty| this.parameter(ty) + " ").collect();
            format!("{names}= {}", this.expr(result, depth))
        })
    }

    /// The type of a new function, and its signature and clauses with `separator` between them.
    pub(super) fn definition(
        &mut self,
        name: &str,
        context: &str,
        parameters: &[Type],
        result: &Type,
        depth: u32,
        separator: &str,
    ) -> (Type, String) {
        let rest = Type::function(parameters, result);
        let signature = |name: &str, ty: &Type| format!("{name} :: {context}{ty}");
        let at_own_type = if context.is_empty() { "" } else { " @a" };
        let (ty, lines) = match self.choices.below(6) {
            0..3 => {
                let clause = self.clause(parameters, result, depth);
                (rest.clone(), vec![signature(name, &rest), format!("{name} {clause}")])
            }
            3 => {
                let element = self.any_type();
                let ty = element.list().to(&rest);
                let empty = self.clause(parameters, result, depth - 1);
                let step = self.scoped(|this| {
                    let (head, tail) = (this.bind(&element), this.bind(&element.list()));
                    let call = format!("({name}{at_own_type} {tail})");
                    format!("({head} : {tail}) {}", this.step(call, parameters, result, depth))
                });
                let clauses = [format!("{name} [] {empty}"), format!("{name} {step}")];
                (ty.clone(), [signature(name, &ty)].into_iter().chain(clauses).collect())
            }
            form => {
                // One or two functions that count down, and one that bounds the count.
                let ty = Type::Int.to(&rest);
                let group: Vec<_> = (3..form).map(|_| self.fresh("loop")).collect();
                let mut lines = vec![signature(name, &ty)];
                lines.push(format!("{name} n = {}{at_own_type} (small n)", group[0]));
                for (own, next) in group.iter().zip(group.iter().rev()) {
                    let last = self.clause(parameters, result, depth - 1);
                    let step = self.scoped(|this| {
                        let count = this.bind(&Type::Int);
                        let call = format!("({next}{at_own_type} ({count} - 1))");
                        format!("{count} {}", this.step(call, parameters, result, depth))
                    });
                    lines.extend([
                        signature(own, &ty),
                        format!("{own} 0 {last}"),
                        format!("{own} {step}"),
                    ]);
                }
                (ty, lines)
            }
        };
        (ty, lines.join(separator))
    }

    /// The recursive clause of a function, for which `call` stands without its other arguments.
    fn step(&mut self, call: String, parameters: &[Type], result: &Type, depth: u32) -> String {
        let names: Vec<_> = parameters.iter().map(|ty| self.parameter(ty)).collect();
        let form = self.choices.below(4);
        let body = if form == 0 {
            self.assume(call, &Type::function(parameters, result));
            self.expr(result, depth)
        } else {
            let argument = |(name, ty): (&String, _)| match self.choices.below(3) {
                0 => format!(" {}", name.trim_start_matches('!')),
                _ => format!(" {}", self.expr(ty, depth - 1)),
            };
            let call = format!(
                "({call}{})",
                names.iter().zip(parameters).map(argument).collect::<String>()
            );
            match form {
                1 => call,
                2 => format!(
                    "if {} then {} else {call}",
                    self.expr(&Type::Bool, 1),
                    self.expr(result, 1)
                ),
                _ => format!(
                    "let {{ {} = {call} }} in {}",
                    self.bind(result),
                    self.expr(result, depth)
                ),
            }
        };
        format!("{} = {body}", names.join(" "))
    }

    pub(super) fn let_function(&mut self, ty: &Type, depth: u32) -> String {
        let name = self.fresh("g");
        let parameters = [vec![self.any_type()], self.some(1, Self::any_type)].concat();
        let result = if self.choices.one_in(3) { self.any_type() } else { ty.clone() };
        let (own, definition) =
            self.definition(&name, "", &parameters, &result, depth.max(1), "; ");
        self.scoped(|this| {
            this.assume(name, &own);
            format!("(let {{ {definition} }} in {})", this.expr(ty, depth.max(1)))
        })
    }

    pub(super) fn let_value(&mut self, ty: &Type, depth: u32) -> String {
        let bound = self.any_type();
        let value = self.typed(&bound, depth);
        self.scoped(|this| {
            let pattern = this.pattern(&bound, u32::from(matches!(bound, Type::Pair(..))));
            format!("(let {{ {pattern} = {value} }} in {})", this.expr(ty, depth + 1))
        })
    }

    pub(super) fn case(&mut self, ty: &Type, depth: u32) -> String {
        let in_scope =
            self.scope.iter().rev().filter(|value| !value.overloaded && !value.ty.is_function());
        let in_scope: Vec<_> = in_scope.take(3).cloned().collect();
        let (scrutinee, matched) = if !in_scope.is_empty() && self.choices.one_in(2) {
            let value = self.choices.pick(&in_scope);
            (value.text, value.ty)
        } else {
            let matched = self.first_order_type();
            (self.typed(&matched, depth), matched)
        };
        let mut alternatives = self.some(3, |this| {
            this.scoped(|this| {
                let mut pattern = this.pattern(&matched, 2);
                if this.choices.one_in(4) {
                    pattern += &format!(" | {}", this.expr(&Type::Bool, 1));
                }
                format!("{pattern} -> {}", this.expr(ty, depth))
            })
        });
        if alternatives.is_empty() || !self.choices.one_in(25) {
            alternatives.push(format!("_ -> {}", self.expr(ty, depth)));
        }
        format!("(case {scrutinee} of {{ {} }})", alternatives.join("; "))
    }

    pub(super) fn conditional(&mut self, ty: &Type, depth: u32) -> String {
        let test = self.expr(&Type::Bool, depth);
        format!("(if {test} then {} else {})", self.expr(ty, depth), self.expr(ty, depth))
    }

    pub(super) fn strictly(&mut self, ty: &Type, depth: u32) -> String {
        let forced = self.first_order_type();
        format!("({} `seq` {})", self.typed(&forced, depth), self.expr(ty, depth))
    }

    /// A block in `ST` with one reference, or in a state monad.
    pub(super) fn stateful(&mut self, ty: &Type, depth: u32) -> String {
        let state = self.first_order_type();
        let initial = self.typed(&state, depth);
        let cell = self.choices.one_in(2).then(|| self.fresh("cell"));
        let access = match &cell {
            Some(cell) => [format!("readSTRef {cell}"), format!("modifySTRef {cell}")],
            None => ["gets id".into(), "modify".into()],
        };
        let body = self.scoped(|this| {
            let statements = this.statements(&access, &state, depth, 1);
            format!(
                "{statements}{} <- {}; pure {}",
                this.bind(&state),
                access[0],
                this.expr(ty, depth)
            )
        });
        match cell {
            Some(cell) => format!("(runST (do {{ {cell} <- newSTRef {initial}; {body} }}))"),
            None => format!("(evalState (do {{ {body} }}) {initial})"),
        }
    }

    /// `access` holds the action that reads the state, and the function that changes it.
    fn statements(
        &mut self,
        access: &[String; 2],
        state: &Type,
        depth: u32,
        nesting: u32,
    ) -> String {
        let [read, modify] = access;
        let statements = self.some(3, |this| {
            let head = match this.choices.below(if nesting == 0 { 2 } else { 4 }) {
                0 => return format!("{modify} {}; ", this.expr(&state.to(state), depth.max(1))),
                1 => return format!("{} <- {read}; ", this.parameter(state)),
                2 => format!("when {} $", this.expr(&Type::Bool, depth)),
                _ => format!("forM_ {} $ \\", this.typed(&Type::Int.list(), depth.max(1))),
            };
            this.scoped(|this| {
                let index = if head.ends_with('\\') {
                    this.bind(&Type::Int) + " ->"
                } else {
                    String::new()
                };
                let body = this.statements(access, state, depth, nesting - 1);
                format!("{head}{index} do {{ {body}pure () }}; ")
            })
        });
        statements.concat()
    }
}
