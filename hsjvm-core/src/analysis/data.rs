//! Data types and newtypes: their constructors and record fields.

use super::convert::{Converter, TypeScope};
use super::declare::Declarer;
use super::error::{Problem, Result};
use crate::extension::Extension;
use crate::names::{HashMap, Name};
use crate::span::Span;
use crate::symbol;
use crate::syntax::ast::{self, ConstructorSyntax};
use crate::types::{
    Associativity, Binder, Constructor, DataType, Definition, Field, Role, Type, Value, ValueSort,
    fresh_variant, match_types,
};

/// What the constructors of a data declaration or instance have in common.
pub(super) struct DataHead {
    pub name: Name,
    /// The variables that only kinds mention.
    pub implicit: Vec<Binder>,
    pub parameters: Vec<Binder>,
    pub ty: Type,
}

impl DataHead {
    /// Invents a parameter for each of the kinds that a head leaves to its kind signature.
    pub fn saturated(mut self, kinds: Vec<Type>) -> DataHead {
        for kind in kinds {
            let is_taken = |name| self.parameters.iter().any(|binder| binder.name == name);
            let binder = Binder::new(fresh_variant(symbol!("t"), &is_taken), kind);
            self.ty = Type::app(self.ty, binder.var());
            self.parameters.push(binder);
        }
        self
    }
}

impl<'m> Declarer<'_, '_, 'm> {
    pub fn declare_data(&mut self, head: &ast::Head, data: &'m ast::Data, result: Type) -> Result {
        let name = head.name.name;
        let parameters = self.converter().binders(&head.parameters);
        let ty = Type::con(name, &parameters.iter().map(Binder::var).collect::<Vec<_>>());
        let head =
            DataHead { name, implicit: self.converter().binders(&head.implicit), parameters, ty };
        let head = head.saturated(self.kinds.further_parameters(result).0);
        let definition = self.declare_constructors(head, data)?;
        self.define(name, definition);
        Ok(())
    }

    /// Declares the constructors and fields, and gives the type's definition with nominal roles.
    pub fn declare_constructors(
        &mut self,
        head: DataHead,
        data: &'m ast::Data,
    ) -> Result<Definition> {
        let mut representation = None;
        let mut selectors = HashMap::default();
        for (tag, source) in data.constructors.iter().enumerate() {
            let constructor = self.constructor(&head, source, tag as u32)?;
            if !constructor.is_plain(head.ty) {
                self.check_refinement(&constructor, data, source.span)?;
            }
            if data.is_newtype {
                let renaming = match_types(&[constructor.result], &[head.ty]);
                representation = renaming.map(|it| it.apply(constructor.fields[0].ty));
            }
            self.declare_selectors(&constructor, source, &mut selectors)?;
            self.env.declare_constructor(constructor);
        }
        self.declared.data_types.push(head.name);
        self.deriving_clauses.extend(data.deriving.iter().map(|clause| (head.name, clause)));
        Ok(Definition::Data(DataType {
            roles: vec![Role::Nominal; head.parameters.len()],
            parameters: head.parameters,
            head: head.ty,
            constructors: data.constructors.iter().map(|it| it.name.name).collect(),
            representation,
        }))
    }

    fn constructor(
        &self,
        head: &DataHead,
        source: &ast::Constructor,
        tag: u32,
    ) -> Result<Constructor> {
        let mut binders = match source.result {
            Some(_) => Vec::new(),
            None => [&head.implicit[..], &head.parameters[..]].concat(),
        };
        // An existential variable may be spelt like a parameter, which the result still mentions.
        let mut scope = TypeScope::default();
        let own = self.converter().binders(&source.variables);
        for (variable, mut binder) in source.variables.iter().zip(own.iter().copied()) {
            if binders.iter().any(|outer| outer.name == binder.name) {
                let is_taken = |name| binders.iter().chain(&own).any(|it| it.name == name);
                binder.name = fresh_variant(binder.name, &is_taken);
                scope.insert(variable.name.name, binder.var());
            }
            binders.push(binder);
        }
        let mut converter = Converter::new(self.env, self.kinds, &scope);
        let context = converter.context(&source.context)?;
        let mut fields = Vec::with_capacity(source.fields.len());
        for field in &source.fields {
            let label = field.name.map(|name| name.name);
            fields.push(Field { label, ty: converter.nested(&field.ty)?, strict: field.strict });
        }
        let name = source.name.name;
        let mut result = head.ty;
        if let Some(written) = &source.result {
            result = converter.monotype(written)?;
            if match_types(&[head.ty], &[result]).is_none() {
                let problem = Problem::ConstructorResult { name, found: result, parent: head.ty };
                return Err(problem.at(written.span));
            }
        }
        // A signature cannot be written infix, so GHC takes a fixity declaration to mean that.
        let is_infix_signature = source.result.is_some()
            && source.syntax == ConstructorSyntax::Prefix
            && fields.len() == 2
            && name.is_operator()
            && source.fixity != ast::Fixity::DEFAULT;
        Ok(Constructor {
            name,
            data_type: head.name,
            tag,
            binders,
            context,
            fields,
            result,
            infix: source.syntax == ConstructorSyntax::Infix || is_infix_signature,
            precedence: source.fixity.precedence,
            associativity: match source.fixity.associativity {
                ast::Associativity::Left => Associativity::Left,
                ast::Associativity::Right => Associativity::Right,
                ast::Associativity::None => Associativity::None,
            },
        })
    }

    /// Checks a constructor with existential variables, a context or a refined result.
    fn check_refinement(&mut self, it: &Constructor, data: &ast::Data, span: Span) -> Result {
        if data.is_newtype {
            return Err(Problem::RefinedNewtype(it.name).at(span));
        }
        if !self.kinds.allows(Extension::ExistentialQuantification) {
            let feature = "a constructor with existential variables, a context or its own result";
            self.require(Extension::GADTs, feature, span)?;
        }
        if !it.context.is_empty() || it.signature().has_families() {
            self.declared.signatures.push((it.signature(), span));
        }
        Ok(())
    }

    /// `earlier` holds, for each field seen so far, its first constructor and `record -> field`.
    fn declare_selectors(
        &mut self,
        constructor: &Constructor,
        source: &ast::Constructor,
        earlier: &mut HashMap<Name, (Name, Type)>,
    ) -> Result {
        if source.syntax != ConstructorSyntax::Record {
            return Ok(());
        }
        let visible = constructor.result.free_vars();
        let is_universal = |it: &&Binder| visible.contains(&it.name) || !constructor.mentions(it);
        let binders: Vec<Binder> =
            constructor.binders.iter().filter(is_universal).copied().collect();
        for (field, source) in constructor.fields.iter().zip(&source.fields) {
            let Some(label) = source.name else { continue };
            let selector = Type::fun(constructor.result, field.ty);
            if let Some(&(first, other)) = earlier.get(&label.name) {
                if !are_variants(selector, other) {
                    let constructors = [first, constructor.name];
                    return Err(Problem::FieldTypes(label.name, constructors).at(label.span));
                }
                continue;
            }
            earlier.insert(label.name, (constructor.name, selector));
            let escapes = field.ty.free_vars().iter().any(|it| !visible.contains(it));
            let ty = (!escapes).then(|| Type::forall(&binders, &[], selector));
            let sort = ValueSort::Field { data_type: constructor.data_type };
            self.env.declare_value(label.name, Value { ty, sort });
        }
        Ok(())
    }
}

impl Constructor {
    /// Whether Haskell 98 could declare it, for a type with this head.
    pub fn is_plain(&self, head: Type) -> bool {
        if !self.context.is_empty() || !are_variants(self.result, head) {
            return false;
        }
        let visible = self.result.free_vars();
        self.binders.iter().all(|it| visible.contains(&it.name) || !self.mentions(it))
    }

    /// A kind variable is a binder that neither the context nor a field mentions.
    fn mentions(&self, binder: &Binder) -> bool {
        let mut types = self.context.iter().chain(self.fields.iter().map(|field| &field.ty));
        types.any(|ty| ty.free_vars().contains(&binder.name))
    }
}

/// Whether the types differ only in the names of their variables.
pub(super) fn are_variants(left: Type, right: Type) -> bool {
    left == right
        || (match_types(&[left], &[right]).is_some() && match_types(&[right], &[left]).is_some())
}
