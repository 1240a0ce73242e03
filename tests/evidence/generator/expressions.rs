//! Generates expressions. Each is a single line, and needs no further parentheses.

use super::{Generator, Type, Value};

type Form = fn(&mut Generator, &Type, u32) -> String;

/// With their weights. The first is the simplest.
const FORMS: &[(usize, Form)] = &[
    (4, |g, ty, _| g.leaf(ty)),
    (26, |g, ty, depth| g.call(ty, depth)),
    (26, |g, ty, depth| g.introduce(ty, depth)),
    (8, |g, ty, depth| g.let_value(ty, depth)),
    (7, |g, ty, depth| g.let_function(ty, depth)),
    (12, |g, ty, depth| g.case(ty, depth)),
    (6, |g, ty, depth| g.conditional(ty, depth)),
    (3, |g, ty, depth| g.strictly(ty, depth)),
    (3, |g, ty, depth| g.apply_unknown(ty, depth)),
    (5, |g, ty, depth| g.consume_list(ty, depth)),
    (3, |g, ty, depth| g.stateful(ty, depth)),
    (1, |g, ty, depth| g.bottom(ty, depth)),
];

const LITERALS: &[&str] =
    &["0", "1", "2", "3", "4", "7", "100", "(-1)", "(-6)", "4611686018427387905"];

impl Generator<'_> {
    pub(super) fn expr(&mut self, ty: &Type, depth: u32) -> String {
        self.part(|this| match depth.checked_sub(1) {
            Some(depth) => this.choices.weighted(FORMS)(this, ty, depth),
            None => this.leaf(ty),
        })
    }

    /// For a place whose type nothing else determines.
    pub(super) fn typed(&mut self, ty: &Type, depth: u32) -> String {
        format!("({} :: {ty})", self.expr(ty, depth))
    }

    /// Applies `head` to new arguments of the given types.
    fn applied(&mut self, head: &str, parameters: &[Type], depth: u32) -> String {
        if parameters.is_empty() {
            return head.to_owned();
        }
        let arguments: Vec<_> = parameters.iter().map(|ty| self.expr(ty, depth)).collect();
        format!("({head} {})", arguments.join(" "))
    }

    /// What in scope can give a `wanted`, with the types of its arguments. The latest comes first.
    fn sources(&self, wanted: &Type) -> Vec<(String, Vec<Type>)> {
        let mut found = Vec::new();
        for Value { text, ty, overloaded } in self.scope.iter().rev() {
            if *overloaded {
                found.extend(self.blended.iter().filter_map(|argument| {
                    let parameters = ty.instantiate(argument).parameters_for(wanted)?;
                    Some((format!("({text} @{argument})"), parameters))
                }));
            } else {
                found
                    .extend(ty.parameters_for(wanted).map(|parameters| (text.clone(), parameters)));
            }
        }
        found
    }

    fn favouring_the_first<T: Clone>(&mut self, options: &[T]) -> T {
        let bound = 1 + self.choices.below(options.len());
        self.choices.pick(&options[..bound])
    }

    fn leaf(&mut self, ty: &Type) -> String {
        let mut variables = self.sources(ty);
        variables.retain(|(_, parameters)| parameters.is_empty());
        match (self.choices.below(8), ty) {
            (0, Type::Int) => "0".into(),
            (0, _) => "(sample 0)".into(),
            (2.., _) if !variables.is_empty() => self.favouring_the_first(&variables).0,
            (_, Type::Int | Type::Integer) => self.choices.pick(LITERALS).into(),
            (_, Type::Double) => self.choices.pick(&["0", "1.5", "(-2.25)", "1e300"]).into(),
            (_, Type::Bool) => self.choices.pick(&["False", "True"]).into(),
            _ => self.applied("sample", &[Type::Int], 0),
        }
    }

    /// Calls something in scope. One of another type is converted, so that nothing lies unused.
    fn call(&mut self, ty: &Type, depth: u32) -> String {
        let sources = self.sources(ty);
        if !sources.is_empty() && !self.choices.one_in(4) {
            let (head, parameters) = self.favouring_the_first(&sources);
            return self.applied(&head, &parameters, depth);
        }
        if self.scope.is_empty() {
            return self.introduce(ty, depth);
        }
        let latest_first: Vec<_> = self.scope.iter().rev().cloned().collect();
        let Value { mut text, ty: mut found, overloaded } = self.favouring_the_first(&latest_first);
        if overloaded {
            if self.blended.is_empty() {
                return self.leaf(ty);
            }
            let argument = self.choices.pick(&self.blended);
            (text, found) = (format!("({text} @{argument})"), found.instantiate(&argument));
        }
        while let Type::Function(parameter, result) = found {
            text = self.applied(&text, &[Type::clone(&parameter)], depth);
            found = Type::clone(&result);
        }
        format!("(sample (digest {text}))")
    }

    fn introduce(&mut self, ty: &Type, depth: u32) -> String {
        let two = [ty.clone(), ty.clone()];
        match ty {
            Type::Int => self.integer_operation(depth),
            Type::Bool => self.test(depth),
            Type::Double | Type::Integer => {
                let last = if *ty == Type::Double { "(*)" } else { "(\\a b -> a * 65537 - b)" };
                let operator = self.choices.pick(&["(+)", "(-)", last]);
                self.applied(operator, &two, depth)
            }
            Type::Variable => self.applied("sample", &[Type::Int], depth),
            Type::Data(number) => {
                let constructor = &self.data[*number][self.choices.below(self.data[*number].len())];
                let (name, fields) = (constructor.name.clone(), constructor.fields.clone());
                self.applied(&name, &fields, depth)
            }
            Type::List(element) => self.list(element, depth),
            Type::Maybe(_) if self.choices.below(4) == 0 => "Nothing".into(),
            Type::Maybe(content) => self.applied("Just", &[Type::clone(content)], depth),
            Type::Pair(first, second) => {
                format!("({}, {})", self.expr(first, depth), self.expr(second, depth))
            }
            Type::Function(parameter, result) if self.choices.one_in(5) => {
                let middle = self.any_type();
                format!(
                    "({} . {})",
                    self.expr(&middle.to(result), depth),
                    self.typed(&parameter.to(&middle), depth)
                )
            }
            Type::Function(parameter, result) => self.scoped(|this| {
                format!("(\\ {} -> {})", this.parameter(parameter), this.expr(result, depth))
            }),
        }
    }

    fn integer_operation(&mut self, depth: u32) -> String {
        let operator = match self.choices.below(12) {
            0..4 => format!("work {}", self.fresh("")),
            4 => return format!("(digest {})", self.typed_at_any_type(depth)),
            5 => {
                let operator = self.choices.pick(&["div", "mod", "quot", "rem"]);
                let divisor = match self.choices.one_in(6) {
                    true => self.expr(&Type::Int, depth),
                    false => self.choices.pick(&["2", "3", "8", "(-4)"]).into(),
                };
                return format!("({} `{operator}` {divisor})", self.expr(&Type::Int, depth));
            }
            _ => {
                let operator = self.choices.pick(&["+", "-", "*", "`mix`", "`max`"]);
                let left = self.expr(&Type::Int, depth);
                return format!("({left} {operator} {})", self.expr(&Type::Int, depth));
            }
        };
        self.applied(&operator, &[Type::Int], depth)
    }

    fn typed_at_any_type(&mut self, depth: u32) -> String {
        let ty = self.any_type();
        self.typed(&ty, depth)
    }

    fn test(&mut self, depth: u32) -> String {
        if self.choices.below(3) == 0 {
            let operator = self.choices.pick(&["(&&)", "(||)", "(/=)"]);
            return format!(
                "({operator} {} {})",
                self.typed(&Type::Bool, depth),
                self.expr(&Type::Bool, depth)
            );
        }
        let int = Type::Int;
        let ty = self
            .choices
            .pick(&[&int, &int, &int, &Type::Double, &Type::Integer, &int.list()])
            .clone();
        let operator = self.choices.pick(&["==", "/=", "<", "<=", ">", ">="]);
        format!("({} {operator} {})", self.typed(&ty, depth), self.expr(&ty, depth))
    }

    /// Most of these forms can fuse with whatever consumes the list.
    fn list(&mut self, element: &Type, depth: u32) -> String {
        let (ty, form) = (element.list(), self.choices.below(10));
        let source = if (4..7).contains(&form) { self.any_type() } else { Type::Int };
        match form {
            0 => format!("[{}]", self.some(3, |this| this.expr(element, depth)).join(", ")),
            1 => self.applied("(:)", &[element.clone(), ty], depth),
            2 => self.applied("(++)", &[ty.clone(), ty], depth),
            3 => self.applied("filter", &[element.to(&Type::Bool), ty], depth),
            4 => {
                let (name, result) = self.choices.pick(&[("map", element), ("concatMap", &ty)]);
                let function = self.expr(&source.to(result), depth);
                format!("({name} {function} {})", self.typed(&source.list(), depth))
            }
            5 => {
                let function = self.expr(&Type::Int.to(&source.to(element)), depth);
                format!("(zipWith {function} [1 :: Int ..] {})", self.typed(&source.list(), depth))
            }
            6 => self.scoped(|this| {
                let mut qualifiers = Vec::new();
                for source in [source, Type::Int].iter().take(1 + this.choices.below(2)) {
                    let list = this.typed(&source.list(), depth);
                    qualifiers.push(format!("{} <- {list}", this.pattern(source, 1)));
                    qualifiers.extend(this.some(1, |this| this.expr(&Type::Bool, depth)));
                }
                format!("[{} | {}]", this.expr(element, depth), qualifiers.join(", "))
            }),
            7 if *element == Type::Int => format!("[1 .. small {}]", self.expr(element, depth)),
            _ => {
                let length = self.expr(&Type::Int, depth);
                let (step, first) =
                    (self.expr(&element.to(element), depth), self.expr(element, depth));
                let endless = match self.choices.one_in(2) {
                    true => {
                        format!("(\\f x -> let {{ knot = x : map f knot }} in knot) {step} {first}")
                    }
                    false => format!("iterate {step} {first}"),
                };
                format!("(take (small {length}) ({endless}))")
            }
        }
    }

    fn consume_list(&mut self, ty: &Type, depth: u32) -> String {
        let element = self.any_type();
        let consumer = match (self.choices.below(6), ty) {
            (0, Type::Int) if element == Type::Int => "sum".into(),
            (0 | 1, Type::Int) => "length".into(),
            (0 | 1, Type::Bool) => {
                let name = self.choices.pick(&["any", "all"]);
                self.applied(name, &[element.to(ty)], depth)
            }
            (form @ (2 | 3), _) => {
                let name = if form == 2 || ty.is_function() { "foldl" } else { "foldl'" };
                self.applied(name, &[ty.to(&element.to(ty)), ty.clone()], depth)
            }
            _ => self.applied("foldr", &[element.to(&ty.to(ty)), ty.clone()], depth),
        };
        format!("({consumer} {})", self.typed(&element.list(), depth + 1))
    }

    fn apply_unknown(&mut self, ty: &Type, depth: u32) -> String {
        let parameters = [vec![self.any_type()], self.some(1, Self::any_type)].concat();
        let function = self.typed(&Type::function(&parameters, ty), depth);
        self.applied(&function, &parameters, depth)
    }

    /// Most bottoms stand where they are seldom reached, unless laziness is lost.
    fn bottom(&mut self, ty: &Type, depth: u32) -> String {
        let bottom = self.choices.pick(&["undefined", "(error \"bottom\")", "(head [])"]);
        match self.choices.below(4) {
            0 => format!("(fst ({}, {bottom} :: Int))", self.expr(ty, depth)),
            1 | 2 => format!(
                "(if {} == (5 :: Int) then {bottom} else {})",
                self.expr(&Type::Int, depth),
                self.expr(ty, depth)
            ),
            _ => bottom.into(),
        }
    }
}
