//! A module's export list.

use super::error::Problem;
use super::imports::{by_text, in_namespace};
use super::scope::Candidate;
use super::{Entity, Renamer, Summary, hints, key};
use crate::names::{HashMap, Name, Namespace};
use crate::span::Span;
use crate::symbol;
use crate::syntax::ast::*;

#[derive(Default)]
struct Exports {
    entries: Vec<(Name, Entity)>,
    /// By key: the index of the entry, and the place that exported it.
    index: HashMap<Name, (usize, Span)>,
    /// The module's own declarations, by their parents.
    own_children: HashMap<Name, Vec<Name>>,
}

impl<'a> Renamer<'a> {
    /// Also sets the module's `main` and `exported`.
    pub(super) fn exports(&mut self, module: &mut Module) -> Summary {
        let mut exports = Exports::default();
        for Entity { name, parent, .. } in self.scope.declared.iter().map(|own| &own.entity) {
            if let Some(parent) = parent {
                exports.own_children.entry(*parent).or_default().push(*name);
            }
        }
        let (header, main) =
            (&module.header, Name::source(Namespace::Value, None, symbol!("main")));
        match &header.exports {
            Some(list) => list.iter().for_each(|export| match export {
                Export::Item(item) => self.export_item(item, &mut exports),
                Export::Module(module) => self.export_module(*module, &mut exports),
            }),
            None if header.has_module_line => self.export_own(header.name.span, &mut exports),
            None => {
                if let Some(entity) = self.try_global(main, header.name.span) {
                    self.export(entity, header.name.span, &mut exports);
                }
            }
        }
        module.main = exports.index.get(&main).map(|&(index, exported)| {
            let span = self.scope.own(main).map_or(exported, |own| own.span);
            Ident::new(exports.entries[index].1.name, span)
        });
        module.exported = exports.entries.iter().map(|(_, entity)| entity.name).collect();
        exports.finish()
    }

    fn export(&mut self, entity: &Entity, span: Span, exports: &mut Exports) -> usize {
        let (key, next) = (key(entity.name), exports.entries.len());
        let (index, first) = *exports.index.entry(key).or_insert((next, span));
        if index == next {
            exports.entries.push((
                key,
                Entity { children: Vec::new(), parts: entity.parts.clone(), ..*entity },
            ));
        } else if exports.entries[index].1.name != entity.name {
            let names = [exports.entries[index].1.name, entity.name];
            self.report(span, Problem::ConflictingExports { names, first });
        }
        index
    }

    fn export_own(&mut self, span: Span, exports: &mut Exports) {
        for own in &self.scope.declared {
            self.export(&own.entity, span, exports);
            // The constructors of a data instance take their family along.
            let parent =
                own.entity.parent.filter(|parent| parent.module() != own.entity.name.module());
            if let Some(family) = parent.and_then(|family| self.find(family))
                && self.scope.own(key(family.name)).is_none()
            {
                self.export(family, span, exports);
            }
        }
    }

    /// `module M` stands for all that is in scope both as `x` and as `M.x`.
    fn export_module(&mut self, ModuleName { text, span }: ModuleName, exports: &mut Exports) {
        let scope = self.scope;
        if text == scope.module {
            self.export_own(span, exports);
        } else if scope.imports.iter().all(|import| import.alias != text) {
            self.report(span, Problem::ModuleNotImported(text));
        }
        for (index, import) in scope.imports.iter().enumerate().filter(|(_, i)| i.alias == text) {
            for entity in import.entities(self.imports) {
                let unqualified = || scope.candidates(key(entity.name), self.imports);
                if !import.qualified || unqualified().iter().any(|c| c.entity.name == entity.name) {
                    self.note_use(Candidate { entity, import: Some(index) });
                    self.export(entity, span, exports);
                }
            }
        }
    }

    fn export_item(&mut self, item: &Item, exports: &mut Exports) {
        let Ident { name, span } = item.name;
        let mut entity = self.try_global(name, span);
        if entity.is_none() && !name.is_constructor() {
            entity = self.try_global(in_namespace(Namespace::Type, name), span);
        }
        let Some(entity) = entity else {
            let hints = self.scope_hints(name);
            return self.report(span, Problem::ExportNotInScope { name, hints });
        };
        self.export(entity, span, exports);
        if !item.all_members && item.members.is_empty() {
            return;
        }
        let children = self.children(entity, exports);
        let mut members: Vec<_> =
            children.iter().filter(|_| item.all_members).map(|&c| (c, span)).collect();
        let by_text = by_text(&children);
        for member in &item.members {
            if let Some(named) = by_text.get(&member.name.text()) {
                members.extend(named.iter().map(|&child| (child, member.span)));
                continue;
            }
            match self.try_global(member.name, member.span).filter(|found| is_synonym_part(found)) {
                Some(bundled) => members.push((bundled.name, member.span)),
                None => {
                    let hint = hints::did_you_mean(member.name, children.iter().copied());
                    let problem =
                        Problem::NoMember { parent: name, name: member.name, module: None, hint };
                    self.report(member.span, problem);
                }
            }
        }
        for (member, span) in members {
            if let Some(member) = self.find(member) {
                let index = self.export(member, span, exports);
                exports.entries[index].1.parent = Some(entity.name);
            }
        }
    }

    /// The names in scope whose parent is `parent`. Some may occur twice.
    fn children(&self, parent: &'a Entity, exports: &Exports) -> Vec<Name> {
        let mut children = exports.own_children.get(&parent.name).cloned().unwrap_or_default();
        if parent.name.module() != Some(self.scope.identity) {
            children.extend(&parent.parts);
            for import in &self.scope.imports {
                let same = self.imports.export(import.module, key(parent.name));
                children.extend(
                    same.filter(|e| e.name == parent.name).into_iter().flat_map(|e| &e.children),
                );
            }
            children.retain(|&child| self.scope.find(child, self.imports).is_some());
        }
        children
    }
}

/// Whether it is a pattern synonym or a field of one, which an export can bundle with a type.
fn is_synonym_part(entity: &Entity) -> bool {
    entity.parent.is_none() && entity.sort != super::Sort::Variable
}

impl Exports {
    fn finish(mut self) -> Summary {
        for child in 0..self.entries.len() {
            let Entity { name, parent, .. } = self.entries[child].1;
            if let Some(parent) = parent
                && let Some(&(index, _)) = self.index.get(&key(parent))
                && self.entries[index].1.name == parent
            {
                self.entries[index].1.children.push(name);
            }
        }
        Summary { exports: self.entries }
    }
}
