//! Enters a module's types, classes, families and instances into the environment.

use std::sync::Arc;

use super::convert::{Converter, TypeScope};
use super::dependency::{Component, components};
use super::deriving::Derivation;
use super::error::{Error, Problem, Result};
use super::kinds::Kinds;
use crate::extension::Extension;
use crate::names::{HashMap, HashSet, Name};
use crate::span::Span;
use crate::syntax::ast::{self, TypeDeclaration, TypeDeclarationKind};
use crate::types::{Definition, Environment, Instance, Synonym, Type, TypeConstructor};

/// What is left to check, once the type level of a module is in the environment.
#[derive(Default)]
pub struct Declarations<'m> {
    /// The invented names of data instances are among them.
    pub data_types: Vec<Name>,
    pub classes: Vec<(&'m ast::Head, &'m ast::Class)>,
    pub instances: Vec<(&'m ast::Instance, Instance)>,
    pub derivations: Vec<Derivation>,
    /// The types of methods, constructors and instances that could be ambiguous.
    pub signatures: Vec<(Type, Span)>,
}

/// The state of [`declare`]. Each sort of declaration has its methods in a file of its own.
pub(super) struct Declarer<'a, 'e, 'm> {
    pub env: &'a mut Environment<'e>,
    pub kinds: &'a mut Kinds,
    pub declared: Declarations<'m>,
    /// Deriving clauses wait until every type is declared.
    pub deriving_clauses: Vec<(Name, &'m ast::Deriving)>,
    /// The place of each dictionary and data instance, by the name that was invented for it.
    pub invented: HashMap<Name, Span>,
    /// For each open family, the places of the equations that this module adds, in order.
    pub equation_spans: HashMap<Name, Vec<Span>>,
    pub role_annotations: HashMap<Name, &'m ast::RoleAnnotation>,
    /// Stays empty: no type variable is in scope at the top level.
    top_level: TypeScope,
    errors: Vec<Error>,
}

pub fn declare<'m>(
    env: &mut Environment,
    kinds: &mut Kinds,
    module: &'m ast::Module,
) -> Result<Declarations<'m>, Vec<Error>> {
    let mut declarer = Declarer {
        env,
        kinds,
        declared: Declarations::default(),
        deriving_clauses: Vec::new(),
        invented: HashMap::default(),
        equation_spans: HashMap::default(),
        role_annotations: module.roles.iter().map(|it| (it.name.name, it)).collect(),
        top_level: TypeScope::default(),
        errors: Vec::new(),
    };
    declarer.declare_types(&module.types);
    if declarer.errors.is_empty() {
        declarer.declare_instances(module);
    }
    if declarer.errors.is_empty() { Ok(declarer.declared) } else { Err(declarer.errors) }
}

impl<'m> Declarer<'_, '_, 'm> {
    pub fn converter(&self) -> Converter<'_> {
        Converter::new(self.env, self.kinds, &self.top_level)
    }

    pub fn require(&self, extension: Extension, feature: &'static str, span: Span) -> Result {
        match self.kinds.allows(extension) {
            true => Ok(()),
            false => Err(Problem::NeedsExtension(extension, feature).at(span)),
        }
    }

    /// A type constructor that kind checking has already met.
    pub fn lookup(&self, name: Name) -> Arc<TypeConstructor> {
        self.env.type_constructor(name).expect("a type with a kind is declared")
    }

    /// Completes a declaration that so far has only its kind.
    pub fn define(&mut self, name: Name, definition: Definition) {
        let kind = self.lookup(name).kind;
        self.env.declare_type_constructor(TypeConstructor { name, kind, definition });
    }

    /// Records the error, if there is one, and carries on.
    fn attempt(&mut self, step: impl FnOnce(&mut Self) -> Result) {
        if let Err(error) = step(self) {
            self.errors.push(error);
        }
    }

    fn declare_types(&mut self, types: &'m [TypeDeclaration]) {
        let all: Vec<&TypeDeclaration> = types.iter().collect();
        let mut failed = HashSet::<Name>::default();
        for component in dependency_order(&all) {
            let group: Vec<_> = component.members.iter().map(|&index| all[index]).collect();
            let errors = self.errors.len();
            let is_doomed = group.iter().flat_map(|it| &it.mentions).any(|it| failed.contains(it));
            if !is_doomed {
                self.attempt(|this| this.declare_group(&group));
            }
            if is_doomed || self.errors.len() > errors {
                failed.extend(group.iter().map(|declaration| declaration.head.name.name));
            }
        }
    }

    fn declare_group(&mut self, group: &[&'m TypeDeclaration]) -> Result {
        let synonyms = synonyms_in_order(group)?;
        let results: HashMap<Name, Type> =
            self.kinds.infer_group(self.env, group)?.into_iter().collect();
        for declaration in synonyms.into_iter().chain(group.iter().copied().filter(is_no_synonym)) {
            let head = &declaration.head;
            match &declaration.kind {
                TypeDeclarationKind::Synonym(expansion) => self.declare_synonym(head, expansion)?,
                TypeDeclarationKind::Data(data) => {
                    self.declare_data(head, data, results[&head.name.name])?;
                }
                TypeDeclarationKind::Family(family) => self.declare_family(head, family, None)?,
                TypeDeclarationKind::Class(class) => self.declare_class(head, class)?,
            }
        }
        self.check_superclass_cycles(group)?;
        self.infer_roles(group)
    }

    fn declare_synonym(&mut self, head: &ast::Head, expansion: &ast::Type) -> Result {
        let parameters = self.converter().binders(&head.parameters);
        let expansion = self.converter().convert(expansion)?;
        self.define(head.name.name, Definition::Synonym(Synonym { parameters, expansion }));
        Ok(())
    }

    fn declare_instances(&mut self, module: &'m ast::Module) {
        // The main module imports the whole program.
        if module.main.is_some() {
            let imports = module.header.imports.iter().filter(|import| !import.implicit);
            let span =
                imports.map(|import| import.span).next_back().unwrap_or(module.header.name.span);
            self.attempt(|this| this.check_imported_equations(span));
        }
        for instance in &module.data_instances {
            self.attempt(|this| this.declare_data_instance(instance).map(drop));
        }
        for equation in &module.type_instances {
            self.attempt(|this| this.declare_type_instance(equation, false).map(drop));
        }
        for instance in &module.instances {
            self.attempt(|this| this.declare_instance(instance));
        }
        for (data_type, clause) in std::mem::take(&mut self.deriving_clauses) {
            self.attempt(|this| this.declare_deriving_clause(data_type, clause));
        }
        for deriving in &module.derivings {
            self.attempt(|this| this.declare_standalone_deriving(deriving));
        }
    }
}

fn is_no_synonym(declaration: &&TypeDeclaration) -> bool {
    !matches!(declaration.kind, TypeDeclarationKind::Synonym(_))
}

fn dependency_order(declarations: &[&TypeDeclaration]) -> Vec<Component> {
    let positions: HashMap<Name, usize> =
        declarations.iter().enumerate().map(|(index, it)| (it.head.name.name, index)).collect();
    components(declarations.len(), |index| {
        declarations[index].mentions.iter().filter_map(|name| positions.get(name).copied())
    })
}

/// The synonyms of a group, each after those that it expands to.
fn synonyms_in_order<'m>(group: &[&'m TypeDeclaration]) -> Result<Vec<&'m TypeDeclaration>> {
    let synonyms: Vec<_> = group.iter().copied().filter(|it| !is_no_synonym(it)).collect();
    if synonyms.is_empty() {
        return Ok(synonyms);
    }
    let ordered = dependency_order(&synonyms).into_iter().map(|component| {
        let first = synonyms[component.members[0]];
        if component.recursive {
            let cycle = component.members.iter().map(|&index| synonyms[index].head.name).collect();
            return Err(Problem::SynonymCycle(cycle).at(first.head.name.span));
        }
        Ok(first)
    });
    ordered.collect()
}
