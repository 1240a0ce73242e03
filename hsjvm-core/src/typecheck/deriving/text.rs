//! Derived `Show` and `Read`.

use super::generator::Generator;
use crate::known::deriving as known;
use crate::names::Name;
use crate::syntax::ast::{Binding, Clause, Expr};
use crate::types::Constructor;

/// The precedence of a function's argument.
const ARGUMENT: usize = 11;

/// How values of a constructor are written.
enum Notation {
    Constant,
    Application,
    Record(Vec<Name>),
    Infix { precedence: usize },
}

fn notation(constructor: &Constructor) -> Notation {
    let labels: Vec<Name> = constructor.fields.iter().filter_map(|field| field.label).collect();
    if constructor.fields.is_empty() {
        Notation::Constant
    } else if !labels.is_empty() {
        Notation::Record(labels)
    } else if constructor.infix {
        Notation::Infix { precedence: constructor.precedence.into() }
    } else {
        Notation::Application
    }
}

impl Generator<'_> {
    pub fn show(&self) -> Vec<Binding> {
        if self.constructors.is_empty() {
            return vec![self.define(known::shows_prec(), |[_, value]| self.absurd(value))];
        }
        let clauses = self.constructors.iter().map(|it| self.show_constructor(it)).collect();
        vec![self.method(known::shows_prec(), clauses)]
    }

    fn show_constructor(&self, constructor: &Constructor) -> Clause {
        let context = self.fresh();
        let (pattern, fields) = self.unpack(constructor);
        let shown = |precedence| {
            let show =
                move |&it| self.call(known::shows_prec(), [self.int(precedence), self.var(it)]);
            fields.iter().map(show)
        };
        let name = || self.prefix_name(constructor.name);
        let body = match notation(constructor) {
            Notation::Constant => self.call(known::show_string(), [name()]),
            Notation::Application => {
                let arguments = self.list(shown(ARGUMENT));
                self.call(known::shows_application(), [self.var(context), name(), arguments])
            }
            Notation::Record(labels) => {
                let labels = self.list(labels.iter().map(|&label| self.prefix_name(label)));
                let arguments = [self.var(context), name(), labels, self.list(shown(0))];
                self.call(known::shows_record(), arguments)
            }
            Notation::Infix { precedence } => {
                let operator = self.infix_name(constructor.name);
                let arguments = [self.var(context), self.int(precedence), operator];
                self.call(known::shows_infix(), arguments.into_iter().chain(shown(precedence + 1)))
            }
        };
        Clause::plain(vec![self.bind(context), pattern], body)
    }

    pub fn read(&self) -> Vec<Binding> {
        let alternatives = self.list(self.constructors.iter().map(|it| self.read_constructor(it)));
        vec![
            self.define(known::read_prec(), |[]| {
                self.call(known::read_alternatives(), [alternatives])
            }),
            self.define(known::read_list(), |[]| self.var(known::read_list_default())),
            self.define(known::read_list_prec(), |[]| self.var(known::read_list_prec_default())),
        ]
    }

    fn read_constructor(&self, constructor: &Constructor) -> Expr {
        let function = || self.con(constructor.name);
        let name = || {
            self.call(known::read_constructor(), [self.prefix_name(constructor.name), function()])
        };
        match notation(constructor) {
            Notation::Constant => name(),
            Notation::Application => {
                let argument = |parser, _| self.call(known::read_argument(), [parser]);
                let parser = constructor.fields.iter().fold(name(), argument);
                self.call(known::read_application(), [parser])
            }
            Notation::Record(labels) => {
                let field = |parser, (index, label)| {
                    let before = self.string(if index == 0 { "{" } else { "," });
                    self.call(known::read_record_field(), [before, self.prefix_name(label), parser])
                };
                self.call(
                    known::read_record(),
                    [labels.into_iter().enumerate().fold(name(), field)],
                )
            }
            Notation::Infix { precedence } => {
                let operator = self.infix_name(constructor.name);
                self.call(known::read_infix(), [self.int(precedence), operator, function()])
            }
        }
    }

    fn prefix_name(&self, name: Name) -> Expr {
        if name.is_operator() {
            self.string(&format!("({name})"))
        } else {
            self.string(name.as_str())
        }
    }

    fn infix_name(&self, name: Name) -> Expr {
        if name.is_operator() {
            self.string(name.as_str())
        } else {
            self.string(&format!("`{name}`"))
        }
    }
}
