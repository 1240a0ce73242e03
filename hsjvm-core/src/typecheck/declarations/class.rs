//! Default methods. Each is a top-level function of its class's dictionary.

use crate::syntax::ast;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Site, SiteSort};
use crate::typed::{Binding, Target, ValueBinding};
use crate::types::Method;

impl Checker<'_> {
    pub(super) fn check_default_methods(
        &mut self,
        head: &ast::Head,
        class: &ast::Class,
    ) -> Vec<Binding> {
        let check =
            |binding| self.in_declaration(|it| it.check_default_method(head, class, binding));
        class.defaults.iter().filter_map(check).map(Binding::Value).collect()
    }

    fn check_default_method(
        &mut self,
        head: &ast::Head,
        class: &ast::Class,
        binding: &ast::Binding,
    ) -> Option<ValueBinding> {
        let binder = &binding.binders[0];
        let source = class.methods.iter().find(|method| method.name.name == binder.name.name)?;
        let name = Method::default_name(source.name.name);
        let (binders, context, ty) = self.env.value(name)?.ty?.split_forall();
        let written = source.default_signature.as_ref().unwrap_or(&source.signature);
        let site = Site { sort: SiteSort::Class, span: head.name.span };
        let (givens, value) = self.under_givens(binders, context, site, |this, skolems| {
            this.scope_variables(&head.implicit, skolems);
            this.scope_variables(&head.parameters, skolems);
            let site = Site { sort: SiteSort::Signature(source.name.name), span: written.span };
            this.check_function(binding, skolems.apply(ty), Some(written), site)
        });
        self.record_inlining(&binder.pragmas, Target::Binding(name));
        Some(ValueBinding { name, value: value.abstracted(givens), span: binding.span })
    }
}
