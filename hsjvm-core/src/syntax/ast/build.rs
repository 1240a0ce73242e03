//! Shorthands for building and taking apart syntax, for the parser and for derived instances.

use super::*;

impl Ident {
    pub fn new(name: Name, span: Span) -> Ident {
        Ident { name, span }
    }
}

impl Expr {
    pub fn new(kind: ExprKind, span: Span) -> Expr {
        Expr { kind, span }
    }

    pub fn variable(name: Name, span: Span) -> Expr {
        Expr::new(ExprKind::Variable(name), span)
    }

    pub fn constructor(name: Name, span: Span) -> Expr {
        Expr::new(ExprKind::Constructor(name), span)
    }

    pub fn integer(value: i64, span: Span) -> Expr {
        Expr::new(ExprKind::Literal(Literal::Integer(value.into())), span)
    }

    pub fn string(text: &str, span: Span) -> Expr {
        Expr::new(ExprKind::Literal(Literal::String(text.chars().map(u32::from).collect())), span)
    }

    /// Applies `self` to any number of values, and keeps its span.
    pub fn apply(self, arguments: impl IntoIterator<Item = Expr>) -> Expr {
        let arguments: Vec<_> = arguments.into_iter().map(Argument::Value).collect();
        if arguments.is_empty() {
            return self;
        }
        let span = self.span;
        Expr::new(ExprKind::Apply(Box::new(self), arguments), span)
    }

    pub fn lambda(patterns: Vec<Pattern>, body: Expr) -> Expr {
        let span = body.span;
        Expr::new(ExprKind::Lambda(patterns, Box::new(body)), span)
    }

    pub fn case(scrutinee: Expr, clauses: Vec<Clause>) -> Expr {
        let span = scrutinee.span;
        Expr::new(ExprKind::Case(Box::new(scrutinee), clauses), span)
    }
}

impl Pattern {
    pub fn new(kind: PatternKind, span: Span) -> Pattern {
        Pattern { kind, span }
    }

    pub fn wildcard(span: Span) -> Pattern {
        Pattern::new(PatternKind::Wildcard, span)
    }

    pub fn variable(name: Name, span: Span) -> Pattern {
        Pattern::new(PatternKind::Variable(Ident { name, span }), span)
    }

    pub fn constructor(name: Name, arguments: Vec<Pattern>, span: Span) -> Pattern {
        let constructor = Ident { name, span };
        Pattern::new(PatternKind::Constructor { constructor, types: Vec::new(), arguments }, span)
    }
}

impl Rhs {
    /// `= body`
    pub fn plain(body: Expr) -> Rhs {
        let alternatives = vec![Guarded { guards: Vec::new(), body }];
        Rhs { alternatives, bindings: Bindings::default() }
    }
}

impl Clause {
    /// `patterns = body`
    pub fn plain(patterns: Vec<Pattern>, body: Expr) -> Clause {
        Clause { patterns, span: body.span, rhs: Rhs::plain(body) }
    }
}

impl Binder {
    pub fn new(name: Ident) -> Binder {
        Binder { name, signature: None, pragmas: Vec::new() }
    }
}

impl Binding {
    /// A function with no signature, whose `free` is empty.
    pub fn function(name: Ident, clauses: Vec<Clause>) -> Binding {
        Binding {
            kind: BindingKind::Function(clauses),
            binders: vec![Binder::new(name)],
            free: Vec::new(),
            span: name.span,
        }
    }
}

impl Bindings {
    pub fn is_empty(&self) -> bool {
        self.groups.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Binding> {
        self.groups.iter().flat_map(|group| &group.bindings)
    }
}

impl Type {
    pub fn new(kind: TypeKind, span: Span) -> Type {
        Type { kind, span }
    }

    pub fn apply(self, argument: Type) -> Type {
        let span = self.span.to(argument.span);
        Type::new(TypeKind::Apply(Box::new(self), Box::new(argument)), span)
    }

    /// The head of an application and its arguments, leaving out kind arguments.
    pub fn spine(&self) -> (&Type, Vec<&Type>) {
        let mut head = self;
        let mut arguments = Vec::new();
        loop {
            match &head.kind {
                TypeKind::Apply(function, argument) => {
                    arguments.push(&**argument);
                    head = function;
                }
                TypeKind::ApplyKind(function, _) => head = function,
                _ => break,
            }
        }
        arguments.reverse();
        (head, arguments)
    }
}
