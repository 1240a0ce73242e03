//! From a name as it was written to the thing that it means.

use super::error::{Meaning, Problem};
use super::locals::Mark;
use super::scope::Candidate;
use super::{Entity, Renamer, Sort, builtins, key};
use crate::extension::{Extension, Warning};
use crate::names::{Name, Namespace, builtin};
use crate::span::Span;
use crate::syntax::ast::{Fixity, Ident};

impl<'a> Renamer<'a> {
    /// Renames a variable or constructor, and gives its fixity unless it is unknown.
    pub(super) fn value(&mut self, name: &mut Name, span: Span) -> Option<Fixity> {
        if let Some((local, fixity)) = self.locals.mention(*name) {
            *name = local;
            return Some(fixity);
        }
        if name.module().is_some() {
            return Some(builtins::CONS_FIXITY);
        }
        self.global(name, span).map(|entity| entity.fixity)
    }

    /// Renames a name that no local can hide.
    pub(super) fn global(&mut self, name: &mut Name, span: Span) -> Option<&'a Entity> {
        let Some(entity) = self.try_global(*name, span) else {
            self.not_in_scope(*name, span);
            return None;
        };
        *name = entity.name;
        self.note_mention(entity);
        Some(entity)
    }

    /// Reports an ambiguous name, but not a missing one.
    pub(super) fn try_global(&mut self, written: Name, span: Span) -> Option<&'a Entity> {
        if let Some(entity) = self.resolved.get(&written) {
            return Some(entity);
        }
        let candidates = self.scope.candidates(written, self.imports);
        let Some(&best) = candidates.first() else {
            return (written == key(builtin::equality())).then(builtins::equality);
        };
        self.note_use(best);
        if candidates.iter().all(|other| other.entity.name == best.entity.name) {
            self.resolved.insert(written, best.entity);
        } else {
            let meanings = candidates.iter().map(|&candidate| self.meaning(candidate)).collect();
            self.report(span, Problem::Ambiguous { name: written, meanings });
        }
        Some(best.entity)
    }

    fn meaning(&self, Candidate { entity, import }: Candidate) -> Meaning {
        match import.map(|index| &self.scope.imports[index]) {
            Some(import) => Meaning {
                qualifier: import.alias,
                imported_from: Some(import.module),
                span: (!import.implicit).then_some(import.span),
            },
            None => {
                let span = self.scope.own(key(entity.name)).map(|declared| declared.span);
                Meaning { qualifier: self.scope.module, imported_from: None, span }
            }
        }
    }

    /// A global name, if it is in scope under any qualifier.
    pub(super) fn find(&mut self, name: Name) -> Option<&'a Entity> {
        let candidate = self.scope.find(name, self.imports)?;
        self.note_use(candidate);
        Some(candidate.entity)
    }

    /// The part of `whole` that `written` names. Qualifiers do not matter here, so a method of a
    /// class that is imported qualified can be defined in an instance.
    pub(super) fn part(&mut self, whole: &Entity, written: Name) -> Option<&'a Entity> {
        let same =
            |part: &&Name| part.text() == written.text() && part.namespace() == written.namespace();
        self.find(*whole.parts.iter().find(same)?)
    }

    /// Renames the field of a record construction, pattern or update.
    pub(super) fn field(&mut self, field: &mut Ident, constructor: Option<&Entity>) {
        if self.options.extensions.has(Extension::DisambiguateRecordFields)
            && let Some(entity) = constructor.and_then(|whole| self.part(whole, field.name))
        {
            field.name = entity.name;
            return;
        }
        let written = field.name;
        let entity = self.try_global(written, field.span);
        field.name = entity.map_or(written, |entity| entity.name);
        match (constructor, entity) {
            (Some(constructor), _)
                if !constructor.parts.iter().any(|p| p.text() == written.text()) =>
            {
                self.no_field(constructor, written, field.span);
            }
            (Some(constructor), Some(entity)) if !constructor.parts.contains(&entity.name) => {
                self.no_field(constructor, written, field.span);
            }
            (_, Some(entity)) if entity.sort == Sort::Field => self.note_mention(entity),
            (_, Some(_)) => self.report(field.span, Problem::NotAField(written)),
            (_, None) => self.not_in_scope(written, field.span),
        }
    }

    fn no_field(&mut self, constructor: &Entity, name: Name, span: Span) {
        let hint = super::hints::did_you_mean(name, constructor.parts.iter().copied());
        self.report(span, Problem::NoField { constructor: constructor.name, name, hint });
    }

    pub(super) fn note_use(&mut self, candidate: Candidate) {
        if let Some(import) = candidate.import {
            self.used_imports.insert((import, candidate.entity.name));
        }
    }

    /// Records a dependency on one of the module's own declarations.
    pub(super) fn note_mention(&mut self, entity: &Entity) {
        let name = entity.name;
        if name.module() != Some(self.scope.identity) {
            return;
        }
        if name.namespace() == Namespace::Type {
            self.type_mentions.push(entity.parent.unwrap_or(name));
        } else if matches!(entity.sort, Sort::Variable | Sort::Field) || entity.parent.is_none() {
            self.locals.mention_top_level(*self.scope.synonyms.get(&name).unwrap_or(&name));
        }
    }

    /// Gives a binder a fresh name and brings it into scope. It must differ from all since `group`.
    pub(super) fn bind(&mut self, binder: &mut Ident, group: Mark, unused: Option<Warning>) {
        if let Some(first) = self.locals.since(group, binder.name).map(|local| local.span) {
            self.report(
                binder.span,
                Problem::Duplicate { what: "bound", name: binder.name, first },
            );
        }
        binder.name = self.locals.fresh(binder.name);
        self.locals.push(binder.name, binder.span, unused);
    }

    /// Runs `rename`, and then takes what it bound out of scope.
    pub(super) fn scoped<T>(&mut self, rename: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.locals.mark();
        let result = rename(self);
        while let Some(local) = self.locals.pop_above(mark) {
            if let Some(warning) = local.unused {
                self.warn_of_unused(warning, local.name, local.span);
            }
        }
        result
    }
}
