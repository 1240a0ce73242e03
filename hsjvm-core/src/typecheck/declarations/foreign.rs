//! Foreign imports and exports. Whether a type can cross the boundary is judged in desugaring.

use super::Problem;
use crate::syntax::ast::{self, Direction};
use crate::typecheck::checker::Checker;
use crate::typed::{ForeignExport, ForeignImport, Target};
use crate::types::{Type, Value};

impl Checker<'_> {
    pub(super) fn declare_foreign_imports(&mut self, all: &[ast::Foreign]) -> Vec<ForeignImport> {
        let declare = |source: &ast::Foreign| {
            let (name, ty) = (source.name.name, self.foreign_type(source));
            self.env.declare_value(name, Value::ordinary(ty));
            self.record_inlining(&source.pragmas, Target::Binding(name));
            let (convention, entity) = (source.convention, source.entity.clone());
            ForeignImport { name, convention, entity, ty, span: source.span }
        };
        all.iter().filter(|it| it.direction == Direction::Import).map(declare).collect()
    }

    pub(super) fn check_foreign_exports(&mut self, all: &[ast::Foreign]) -> Vec<ForeignExport> {
        let check = |source: &ast::Foreign| {
            let ty = self.foreign_type(source);
            let value =
                self.check_expr(&ast::Expr::variable(source.name.name, source.name.span), ty);
            ForeignExport { entity: source.entity.clone(), value, ty, span: source.span }
        };
        all.iter().filter(|it| it.direction == Direction::Export).map(check).collect()
    }

    fn foreign_type(&mut self, source: &ast::Foreign) -> Type {
        let is_allowed = match source.convention.as_str() {
            "java" => true,
            "prim" | "runtime" => self.is_library && source.direction == Direction::Import,
            _ => false,
        };
        if !is_allowed {
            self.report(Problem::Convention(source.convention).at(source.span));
        }
        self.kinds.signature(&self.env, &self.scope, &source.signature).unwrap_or_else(|error| {
            self.report(error.into());
            Type::error()
        })
    }
}
