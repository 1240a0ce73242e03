//! The actions that build value declarations: functions, signatures, pragmas, pattern synonyms
//! and foreign declarations.

use super::Builder;
use super::declaration::{Decl, DeclKind, Parts};
use super::expression::{Phrase, rhs_span};
use crate::names::builtin;
use crate::span::Span;
use crate::syntax::ast::*;
use crate::syntax::error::Fault;
use crate::syntax::qualifier;
use crate::syntax::token::{Kind, Token};

const C_CONVENTIONS: &[&str] = &["capi", "ccall", "cplusplus", "dotnet", "javascript", "stdcall"];

/// Whether `lhs` has one of the forms `f`, `f p`, `p op p` and `(lhs) p`.
fn defines_function(lhs: &Expr, is_applied: bool) -> bool {
    match &lhs.kind {
        ExprKind::Variable(_) => true,
        ExprKind::Apply(function, _) => defines_function(function, true),
        ExprKind::Unresolved(unresolved) => match &**unresolved {
            UnresolvedExpr::Infix(phrase) => defined_operator(phrase).is_some(),
            UnresolvedExpr::Parenthesised(inner) => is_applied && defines_function(inner, true),
            _ => false,
        },
        _ => false,
    }
}

fn defined_operator(phrase: &[Infix<Expr>]) -> Option<(usize, Ident)> {
    phrase.iter().enumerate().find_map(|(index, element)| match element {
        Infix::Operator(operator) if !operator.name.is_constructor() => Some((index, *operator)),
        _ => None,
    })
}

fn annotation(annotation: Annotation, span: Span) -> Decl {
    Decl::new(DeclKind::Annotations(vec![annotation]), span)
}

impl Builder<'_> {
    pub(super) fn naked_expression(&mut self, phrase: Phrase) -> Decl {
        let span = self.phrase(phrase).span;
        self.report(span, Fault::NakedExpression);
        Decl::new(DeclKind::Annotations(Vec::new()), span)
    }

    pub(super) fn definition(&mut self, lhs: Phrase, ty: Option<Type>, rhs: Rhs) -> Decl {
        let lhs = match ty {
            Some(ty) => self.typed(lhs, ty),
            None => self.phrase(lhs),
        };
        let span = lhs.span.to(rhs_span(&rhs));
        if !defines_function(&lhs, false) {
            return Decl::new(DeclKind::Pattern(self.pattern(lhs), rhs), span);
        }
        let (name, patterns) = self.function_lhs(lhs);
        Decl::new(DeclKind::Clause(self.binder(name), Clause { patterns, rhs, span }), span)
    }

    pub(super) fn typed_definition(&mut self, mut lhs: Vec<Phrase>, ty: Type, rhs: Rhs) -> Decl {
        if lhs.len() > 1 {
            self.report(rhs_span(&rhs), Fault::Misplaced("a definition", "in a shared signature"));
        }
        self.definition(lhs.remove(0), Some(ty), rhs)
    }

    fn function_lhs(&mut self, lhs: Expr) -> (Ident, Vec<Pattern>) {
        match lhs.kind {
            ExprKind::Variable(name) => return (Ident::new(name, lhs.span), Vec::new()),
            ExprKind::Apply(function, arguments) => {
                let (name, mut patterns) = self.function_lhs(*function);
                patterns
                    .extend(arguments.into_iter().map(|argument| self.argument_pattern(argument)));
                return (name, patterns);
            }
            ExprKind::Unresolved(unresolved) => match *unresolved {
                UnresolvedExpr::Parenthesised(inner) => return self.function_lhs(inner),
                UnresolvedExpr::Infix(mut left) => {
                    if let Some((index, operator)) = defined_operator(&left) {
                        let right = left.split_off(index + 1);
                        left.pop();
                        return (
                            operator,
                            vec![self.infix_pattern(left), self.infix_pattern(right)],
                        );
                    }
                }
                _ => {}
            },
            _ => {}
        }
        (self.expected_name("the name of a function", lhs.span), Vec::new())
    }

    pub(super) fn signature(&mut self, names: Vec<Phrase>, ty: Type) -> Decl {
        let names: Vec<_> =
            names.into_iter().map(|name| self.variable(self.phrase(name))).collect();
        let span = names[0].span.to(ty.span);
        annotation(Annotation::Signature(names, ty), span)
    }

    fn variable(&mut self, expr: Expr) -> Ident {
        match expr.kind {
            ExprKind::Variable(name) => self.binder(Ident::new(name, expr.span)),
            ExprKind::Apply(function, _) => {
                self.suspect_pattern_keyword(&function);
                self.expected_name("a variable", expr.span)
            }
            _ => self.expected_name("a variable", expr.span),
        }
    }

    pub(super) fn constructor_name(&mut self, expr: Expr) -> Ident {
        match expr.kind {
            ExprKind::Constructor(name) if name.module().is_none() => Ident::new(name, expr.span),
            _ => self.expected_name("the name of a constructor", expr.span),
        }
    }

    pub(super) fn fixity(
        &mut self,
        keyword: Token,
        level: Option<Token>,
        names: Vec<Ident>,
    ) -> Decl {
        let associativity = match keyword.kind {
            Kind::InfixLeft => Associativity::Left,
            Kind::InfixRight => Associativity::Right,
            _ => Associativity::None,
        };
        let mut precedence = Fixity::DEFAULT.precedence;
        if let Some(level) = level {
            let value = match &self.literals[level.literal as usize] {
                Literal::Integer(value) => u8::try_from(value).ok(),
                _ => None,
            };
            match value {
                Some(value @ 0..=9) => precedence = value,
                _ => self.report(level.span, Fault::Expected("a precedence from 0 to 9")),
            }
        }
        let names = names.into_iter().map(|name| self.binder(name)).collect();
        annotation(Annotation::Fixity(names, Fixity { associativity, precedence }), keyword.span)
    }

    pub(super) fn names_pragma(&mut self, open: Token, names: Vec<Expr>, close: Token) -> Decl {
        let span = open.span.to(close.span);
        let names: Vec<_> = names.into_iter().map(|name| self.variable(name)).collect();
        let (name, kind) = match (self.ident(open).name.as_str(), &names[..]) {
            ("FUSED", &[function, form]) => {
                return Decl::new(DeclKind::Fused(Fused { function, form }), span);
            }
            ("INLINE", &[name]) => (name, PragmaKind::Inline),
            ("NOINLINE" | "NOTINLINE" | "OPAQUE", &[name]) => (name, PragmaKind::NoInline),
            ("INLINABLE" | "INLINEABLE", &[name]) => (name, PragmaKind::Inlinable),
            ("NOALLOC", &[name]) => (name, PragmaKind::NoAlloc),
            _ => {
                self.report(span, Fault::Malformed("pragma: it has the wrong number of names"));
                return Decl::new(DeclKind::Annotations(Vec::new()), span);
            }
        };
        annotation(Annotation::Pragma(name, Pragma { kind, span }), span)
    }

    pub(super) fn specialise(
        &mut self,
        open: Token,
        name: Expr,
        types: Vec<Type>,
        end: Token,
    ) -> Decl {
        let span = open.span.to(end.span);
        let pragmas = match name.kind {
            // Imported functions are specialised where they are used, without being asked.
            ExprKind::Variable(imported) if qualifier(imported).is_some() => Vec::new(),
            _ => {
                let name = self.variable(name);
                let pragma = |ty| Pragma { kind: PragmaKind::Specialise(ty), span };
                types.into_iter().map(|ty| Annotation::Pragma(name, pragma(ty))).collect()
            }
        };
        Decl::new(DeclKind::Annotations(pragmas), span)
    }

    pub(super) fn complete(&mut self, open: Token, names: Vec<Expr>, ty: Option<Type>) -> Decl {
        let constructors = names.into_iter().map(|expr| match expr.kind {
            ExprKind::Constructor(name) => Ident::new(name, expr.span),
            ExprKind::List(none) if none.is_empty() => Ident::new(builtin::nil(), expr.span),
            _ => self.expected_name("the name of a constructor", expr.span),
        });
        let constructors = constructors.collect();
        let type_constructor = ty.map(|ty| match ty.kind {
            TypeKind::Constructor(name) => Ident::new(name, ty.span),
            _ => self.expected_name("the name of a type", ty.span),
        });
        Decl::new(DeclKind::Complete(Complete { constructors, type_constructor }), open.span)
    }

    pub(super) fn synonym_signature(&mut self, names: Vec<Phrase>, ty: Type) -> Decl {
        let names: Vec<_> =
            names.into_iter().map(|name| self.constructor_name(self.phrase(name))).collect();
        let span = names[0].span.to(ty.span);
        annotation(Annotation::Signature(names, ty), span)
    }

    pub(super) fn synonym(
        &mut self,
        lhs: Phrase,
        invertible: bool,
        rhs: Expr,
        builder: Option<Parts<Decl>>,
    ) -> Decl {
        let (lhs, pattern) = (self.pattern(self.phrase(lhs)), self.pattern(rhs));
        let span = lhs.span.to(pattern.span);
        let infix = matches!(lhs.kind, PatternKind::Unresolved(_));
        let (name, arguments, fields) = match lhs.kind {
            PatternKind::Record(record) => {
                let (fields, puns) = record.fields.into_iter().map(|f| (f.field, f.value)).unzip();
                (record.constructor, puns, fields)
            }
            _ => {
                let (name, arguments) = self.synonym_lhs(lhs);
                (name, arguments, Vec::new())
            }
        };
        let parameters = arguments.into_iter().map(|argument| match argument.kind {
            PatternKind::Variable(variable) => variable,
            _ => self.expected_name("a variable", argument.span),
        });
        let parameters = parameters.collect();
        let builder = builder.map(|block| self.builder_clauses(name, block));
        let synonym = PatternSynonym { parameters, fields, infix, pattern, builder, invertible };
        Decl::new(DeclKind::Synonym(self.binder(name), synonym), span)
    }

    /// `P p p` or `p :+ p`.
    fn synonym_lhs(&mut self, lhs: Pattern) -> (Ident, Vec<Pattern>) {
        match lhs.kind {
            PatternKind::Constructor { constructor, arguments, .. } => {
                return (constructor, arguments);
            }
            PatternKind::Unresolved(phrase) => {
                if let Ok([Infix::Operand(left), Infix::Operator(name), Infix::Operand(right)]) =
                    <[_; 3]>::try_from(phrase)
                {
                    return (name, vec![left, right]);
                }
            }
            _ => {}
        }
        (self.expected_name("a pattern synonym and its arguments", lhs.span), Vec::new())
    }

    fn builder_clauses(&mut self, synonym: Ident, block: Parts<Decl>) -> Vec<Clause> {
        const EXPECTED: Fault = Fault::Expected("an equation for the pattern synonym");
        if block.items.is_empty() {
            self.report(block.span, EXPECTED);
        }
        let mut clauses = Vec::new();
        for Decl { kind, span } in block.items {
            let DeclKind::Pattern(lhs, rhs) = *kind else {
                self.report(span, EXPECTED);
                continue;
            };
            let (name, patterns) = self.synonym_lhs(lhs);
            if name.name != synonym.name {
                self.report(name.span, EXPECTED);
            }
            self.add_clause(name, &mut clauses, Clause { patterns, rhs, span });
        }
        clauses
    }

    /// The words of `foreign import java unsafe "entity" name` arrive as an application.
    pub(super) fn foreign(
        &mut self,
        keyword: Token,
        import: bool,
        words: Phrase,
        ty: Type,
    ) -> Decl {
        let span = keyword.span.to(ty.span);
        let mut words = match self.phrase(words).kind {
            ExprKind::Apply(first, rest) => {
                std::iter::once(Argument::Value(*first)).chain(rest).collect()
            }
            _ => Vec::new(),
        };
        let last = words.pop();
        let (mut entity, mut entity_span, mut keywords) = (String::new(), span, Vec::new());
        for word in words {
            match word {
                Argument::Value(Expr { kind: ExprKind::Literal(Literal::String(text)), span }) => {
                    entity = text.into_iter().filter_map(char::from_u32).collect();
                    entity_span = span;
                }
                Argument::Value(word) => keywords.push(self.variable(word)),
                Argument::Type(ty) => self.report(ty.span, Fault::Expected("a string")),
            }
        }
        let texts: Vec<_> = keywords.iter().map(|word| word.name.as_str()).collect();
        let (direction, convention, name) = match (import, &texts[..], last) {
            (true, [_] | [_, "safe" | "unsafe" | "interruptible"], Some(Argument::Value(name))) => {
                (Direction::Import, keywords[0], self.variable(name))
            }
            (
                false,
                ["export", _],
                Some(Argument::Value(Expr { kind: ExprKind::Variable(name), span })),
            ) => (Direction::Export, keywords[1], Ident::new(name, span)),
            _ => {
                self.report(span, Fault::Expected("`foreign import java \"entity\" name :: type`"));
                return Decl::new(DeclKind::Annotations(Vec::new()), span);
            }
        };
        if C_CONVENTIONS.contains(&convention.name.as_str()) {
            self.report(convention.span, Fault::CallingConvention(convention.name.text()));
        }
        let (convention, signature, pragmas) = (convention.name.text(), ty, Vec::new());
        let foreign =
            Foreign { direction, convention, entity, entity_span, name, signature, pragmas, span };
        Decl::new(DeclKind::Foreign(foreign), span)
    }
}
