//! Traversals of ILA.

use super::term::Expr;
use super::value::Var;
use crate::names::HashSet;

impl Expr {
    /// Visits each expression before its parts.
    pub fn walk(&self, visit: &mut dyn FnMut(&Expr)) {
        visit(self);
        let parts: Vec<&Expr> = match self {
            Expr::App(callee, arguments) => [&**callee].into_iter().chain(arguments).collect(),
            Expr::Con(_, parts) | Expr::Prim(_, parts) | Expr::Jump(_, parts) => {
                parts.iter().collect()
            }
            Expr::Lambda(_, body) | Expr::At(_, body) => vec![body],
            Expr::Let(_, first, body) | Expr::Join { code: first, body, .. } => vec![first, body],
            Expr::LetRec(group, body) => group.iter().map(|it| &it.1).chain([&**body]).collect(),
            Expr::Case(case) => {
                let branches = case.alternatives.iter().map(|it| &it.1).chain(&case.default);
                [&case.scrutinee].into_iter().chain(branches).collect()
            }
            Expr::Var(_) | Expr::Global(_) | Expr::Literal(_) | Expr::Constant(_) => Vec::new(),
        };
        parts.into_iter().for_each(|part| part.walk(visit));
    }

    /// The variables that it mentions and binds nowhere.
    pub fn free_variables(&self) -> Vec<Var> {
        let (mut mentioned, mut bound) = (Vec::new(), HashSet::<Var>::default());
        self.walk(&mut |expr| match expr {
            Expr::Var(var) => mentioned.push(*var),
            Expr::Lambda(parameters, _) | Expr::Join { parameters, .. } => bound.extend(parameters),
            Expr::Let(binder, ..) => _ = bound.insert(*binder),
            Expr::LetRec(group, _) => bound.extend(group.iter().map(|it| it.0)),
            Expr::Case(case) => {
                bound.insert(case.binder);
                bound.extend(case.alternatives.iter().flat_map(|it| it.0.variables()));
            }
            _ => {}
        });
        mentioned.retain(|var| !bound.contains(var));
        mentioned
    }
}
