//! Import lists.

use super::error::Problem;
use super::scope::ImportScope;
use super::{Entity, Imports, hints, key};
use crate::names::{HashMap, HashSet, Name, Namespace, Symbol};
use crate::span::Span;
use crate::syntax::ast::{Import, Item, Selection};

pub(super) fn resolve(
    import: &Import,
    imports: &dyn Imports,
    problems: &mut Vec<(Span, Problem)>,
) -> ImportScope {
    let module = import.module.text;
    let mut scope = ImportScope {
        module,
        alias: import.alias.map_or(module, |alias| alias.text),
        qualified: import.qualified,
        implicit: import.implicit,
        only_listed: matches!(import.selection, Selection::Only(_)),
        listed: HashSet::default(),
        items: Vec::new(),
        span: import.span,
    };
    match &import.selection {
        Selection::Everything => {}
        Selection::Only(items) => {
            for item in items {
                let names = item_names(module, item, imports, problems);
                scope.listed.extend(names.iter().map(|&name| key(name)));
                scope.items.push((item.name, names));
            }
        }
        // It is no error to hide what is not exported, and `hiding (C)` hides a constructor too.
        Selection::Hiding(items) => {
            for item in items {
                scope.listed.insert(item.name.name);
                if item.all_members || !item.members.is_empty() {
                    scope.listed.extend(
                        item_names(module, item, imports, &mut Vec::new()).into_iter().map(key),
                    );
                } else {
                    scope.listed.insert(in_namespace(Namespace::Value, item.name.name));
                }
            }
        }
    }
    scope
}

pub(super) fn in_namespace(namespace: Namespace, name: Name) -> Name {
    Name::new(namespace, name.origin(), name.text())
}

/// A member in an import or export list may be of either namespace.
pub(super) fn by_text(children: &[Name]) -> HashMap<Symbol, Vec<Name>> {
    let mut groups = HashMap::<_, Vec<_>>::default();
    children.iter().for_each(|&child| groups.entry(child.text()).or_default().push(child));
    groups
}

fn item_names(
    module: Symbol,
    item: &Item,
    imports: &dyn Imports,
    problems: &mut Vec<(Span, Problem)>,
) -> Vec<Name> {
    let name = item.name.name;
    let Some(entity) = exported(module, name, imports) else {
        let hint = hints::for_import(module, name, imports);
        problems.push((item.name.span, Problem::NotExported { module, name, hint }));
        return Vec::new();
    };
    let mut names = vec![entity.name];
    if item.all_members {
        names.extend(&entity.children);
    }
    let children = by_text(if item.members.is_empty() { &[] } else { &entity.children });
    for member in &item.members {
        if let Some(named) = children.get(&member.name.text()) {
            names.extend(named);
        } else {
            let hint = hints::did_you_mean(member.name, entity.children.iter().copied());
            let problem =
                Problem::NoMember { parent: name, name: member.name, module: Some(module), hint };
            problems.push((member.span, problem));
        }
    }
    names
}

/// An operator that is no value may be a type, even without the word `type`.
fn exported(module: Symbol, name: Name, imports: &dyn Imports) -> Option<&Entity> {
    let as_type = || imports.export(module, in_namespace(Namespace::Type, name));
    imports.export(module, name).or_else(|| as_type().filter(|_| !name.is_constructor()))
}
