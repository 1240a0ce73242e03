//! Collects a module's top-level names, before anything that mentions them is renamed.

use super::error::Problem;
use super::imports::in_namespace;
use super::patterns::pattern_variables;
use super::scope::{Declared, Scope};
use super::types::head_name;
use super::{Entity, Imports, Sort, key};
use crate::names::{HashMap, HashSet, Name, Namespace};
use crate::span::Span;
use crate::syntax::ast::*;

struct Declarer<'a> {
    scope: &'a mut Scope,
    imports: &'a dyn Imports,
    problems: &'a mut Vec<(Span, Problem)>,
}

/// Also fills in the binders of top-level pattern bindings.
pub(super) fn declare(
    module: &mut Module,
    scope: &mut Scope,
    imports: &dyn Imports,
    problems: &mut Vec<(Span, Problem)>,
) {
    let mut declarer = Declarer { scope, imports, problems };
    for declaration in &module.types {
        declarer.type_declaration(declaration, None);
    }
    for instance in &module.data_instances {
        declarer.data_instance(instance, None);
    }
    for instance in &module.instances {
        let class = head_name(&instance.head.ty);
        instance.data_instances.iter().for_each(|data| declarer.data_instance(data, class));
    }
    for foreign in module.foreign.iter().filter(|foreign| foreign.direction == Direction::Import) {
        declarer.add(foreign.name, Sort::Variable, None);
    }
    for binding in module.values.iter() {
        if let BindingKind::PatternSynonym(synonym) = &binding.kind {
            declarer.synonym(binding.binders[0].name, synonym);
        }
    }
    for binding in module.values.groups.iter_mut().flat_map(|group| &mut group.bindings) {
        match &binding.kind {
            BindingKind::PatternSynonym(_) => continue,
            BindingKind::Function(_) => {}
            BindingKind::Pattern(pattern, _) => {
                binding.binders = pattern_variables(pattern, declarer.scope, imports);
            }
        }
        for binder in &binding.binders {
            declarer.add(binder.name, Sort::Variable, None);
        }
    }
    declarer.fixities(module);
}

impl Declarer<'_> {
    fn add(&mut self, ident: Ident, sort: Sort, parent: Option<Name>) -> Name {
        let name = self.scope.global(ident.name);
        if let Some(other) = self.scope.own(ident.name) {
            let (first, second) = (other.span.min(ident.span), other.span.max(ident.span));
            self.problems.push((second, Problem::Duplicate { what: "defined", name, first }));
        } else {
            let entity = Entity { parent, ..Entity::new(name, sort) };
            self.scope.add(ident.name, Declared { entity, span: ident.span });
            if let Some(parent) = parent.filter(|parent| parent.module() == name.module()) {
                self.add_parts(key(parent), [name]);
            }
        }
        name
    }

    fn add_parts(&mut self, whole: Name, parts: impl IntoIterator<Item = Name>) {
        if let Some(entity) = self.scope.own_mut(whole) {
            entity.parts.extend(parts);
        }
    }

    fn type_declaration(&mut self, declaration: &TypeDeclaration, parent: Option<Name>) {
        let is_class = matches!(declaration.kind, TypeDeclarationKind::Class(_));
        let sort = if is_class { Sort::Class } else { Sort::Type };
        let name = Some(self.add(declaration.head.name, sort, parent));
        match &declaration.kind {
            TypeDeclarationKind::Data(data) => self.constructors(data, name),
            TypeDeclarationKind::Class(class) => {
                class.families.iter().for_each(|family| self.type_declaration(family, name));
                for annotation in &class.annotations {
                    if let Annotation::Signature(methods, _) = annotation {
                        methods
                            .iter()
                            .for_each(|&method| _ = self.add(method, Sort::Variable, name));
                    }
                }
            }
            TypeDeclarationKind::Synonym(_) | TypeDeclarationKind::Family(_) => {}
        }
    }

    /// The parent of an instance's constructors is the family.
    fn data_instance(&mut self, instance: &DataInstance, class: Option<Name>) {
        let lookup = |name| self.scope.candidates(name, self.imports).first().map(|c| c.entity);
        let family = head_name(&instance.lhs.ty).and_then(|family| match class.and_then(lookup) {
            Some(class) => class.parts.iter().copied().find(|&part| key(part) == key(family)),
            None => lookup(family).map(|entity| entity.name),
        });
        self.constructors(&instance.data, family);
    }

    fn constructors(&mut self, data: &Data, parent: Option<Name>) {
        let mut shared_fields = HashSet::default();
        for constructor in &data.constructors {
            let sort = match constructor.syntax {
                ConstructorSyntax::Record => Sort::RecordConstructor,
                _ => Sort::Constructor { arity: constructor.fields.len() as u32 },
            };
            self.add(constructor.name, sort, parent);
            let mut seen = HashMap::default();
            for field in constructor.fields.iter().filter_map(|field| field.name) {
                if let Some(first) = seen.insert(field.name, field.span) {
                    let problem = Problem::Duplicate { what: "declared", name: field.name, first };
                    self.problems.push((field.span, problem));
                } else if shared_fields.insert(field.name) {
                    self.add(field, Sort::Field, parent);
                }
                self.add_parts(constructor.name.name, [self.scope.global(field.name)]);
            }
        }
    }

    fn synonym(&mut self, ident: Ident, synonym: &PatternSynonym) {
        let sort = match synonym.fields[..] {
            [] => Sort::Constructor { arity: synonym.parameters.len() as u32 },
            _ => Sort::RecordConstructor,
        };
        let name = self.add(ident, sort, None);
        self.scope.synonyms.insert(name, name);
        for &field in &synonym.fields {
            let field = self.add(field, Sort::Field, None);
            self.add_parts(ident.name, [field]);
            self.scope.synonyms.insert(field, name);
        }
    }

    /// A fixity declaration applies to the value and to the type of that name.
    fn fixities(&mut self, module: &Module) {
        let in_classes = module.types.iter().flat_map(|declaration| match &declaration.kind {
            TypeDeclarationKind::Class(class) => &class.annotations[..],
            _ => &[],
        });
        for annotation in module.values.annotations.iter().chain(in_classes) {
            let Annotation::Fixity(operators, fixity) = annotation else { continue };
            for &Ident { name, span } in operators {
                let mut found = false;
                for namespace in [Namespace::Value, Namespace::Type] {
                    if let Some(entity) = self.scope.own_mut(in_namespace(namespace, name)) {
                        entity.fixity = *fixity;
                        found = true;
                    }
                }
                if let Some(first) = self.scope.fixities.insert(name, span) {
                    let what = "given a fixity";
                    self.problems.push((span, Problem::Duplicate { what, name, first }));
                } else if !found {
                    let what = "fixity declaration";
                    self.problems.push((span, Problem::WithoutBinding { what, name, hint: None }));
                }
            }
        }
    }
}
