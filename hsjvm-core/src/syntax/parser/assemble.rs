//! Sorts the declarations of each kind of block, and refuses those that do not belong there.

use super::Builder;
use super::declaration::{Decl, DeclKind, Flavour};
use super::types::{split_context, split_forall, split_kind};
use crate::extension::{Extension, Refusal};
use crate::span::Span;
use crate::syntax::ast::*;
use crate::syntax::error::Fault;

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Module,
    Local,
    Class,
    Instance,
}

/// A block's bindings and annotations, and its other declarations.
struct Sorted {
    bindings: Vec<Binding>,
    annotations: Vec<Annotation>,
    others: Vec<Decl>,
}

fn ungrouped(bindings: Vec<Binding>, annotations: Vec<Annotation>) -> Bindings {
    let group = (!bindings.is_empty()).then_some(BindingGroup { bindings, recursive: true });
    Bindings { groups: group.into_iter().collect(), annotations }
}

fn declaration(head: Head, kind: TypeDeclarationKind, span: Span) -> TypeDeclaration {
    TypeDeclaration { head, kind, mentions: Vec::new(), span }
}

impl Builder<'_> {
    pub(super) fn module(&mut self, header: Header, declarations: Vec<Decl>) -> Module {
        let Sorted { bindings, annotations, others } = self.sort(declarations, Place::Module);
        let mut module = Module {
            header,
            types: Vec::new(),
            instances: Vec::new(),
            derivings: Vec::new(),
            type_instances: Vec::new(),
            data_instances: Vec::new(),
            roles: Vec::new(),
            defaults: Vec::new(),
            foreign: Vec::new(),
            values: ungrouped(bindings, annotations),
            complete: Vec::new(),
            fused: Vec::new(),
            main: None,
            exported: Vec::new(),
        };
        for decl in others {
            self.top_level(decl, &mut module);
        }
        module
    }

    fn top_level(&mut self, Decl { kind, span }: Decl, module: &mut Module) {
        use Flavour::{Family as FamilyWord, Instance, Plain};
        match *kind {
            DeclKind::Data { flavour: Plain, lhs, data } => {
                if data.constructors.is_empty() {
                    self.require(Extension::EmptyDataDecls, "a type without constructors", span);
                }
                let head = self.data_head(lhs);
                module.types.push(declaration(head, TypeDeclarationKind::Data(data), span));
            }
            DeclKind::Data { flavour: FamilyWord, lhs, data } => {
                module.types.push(self.data_family(lhs, data, span));
            }
            DeclKind::Data { flavour: Instance, lhs, data } => {
                module.data_instances.push(self.data_instance(lhs, data, span));
            }
            DeclKind::Type { flavour: Plain, lhs, rhs: Some(rhs), equations: None } => {
                let head = self.head(lhs);
                module.types.push(declaration(head, TypeDeclarationKind::Synonym(rhs), span));
            }
            DeclKind::Type { flavour: Plain, lhs, rhs: None, equations: None } => {
                module.values.annotations.extend(self.kind_signature(lhs, span));
            }
            DeclKind::Type { flavour: FamilyWord, lhs, rhs: None, equations } => {
                module.types.push(self.family(
                    lhs,
                    equations.map_or(Family::Open, Family::Closed),
                    span,
                ));
            }
            DeclKind::Type { flavour: Instance, lhs, rhs: Some(rhs), equations: None } => {
                module.type_instances.push(self.type_instance(lhs, rhs, span));
            }
            DeclKind::Class(head, class) => {
                module.types.push(declaration(head, TypeDeclarationKind::Class(class), span));
            }
            DeclKind::Instance(instance) => module.instances.push(instance),
            DeclKind::Deriving(deriving) => module.derivings.push(deriving),
            DeclKind::Roles(roles) => module.roles.push(roles),
            DeclKind::Defaults(defaults) => module.defaults.push(defaults),
            DeclKind::Foreign(foreign) => module.foreign.push(foreign),
            DeclKind::Complete(complete) => module.complete.push(complete),
            DeclKind::Fused(fused) => module.fused.push(fused),
            other => self.misplaced(&other, Place::Module, span),
        }
    }

    pub(super) fn local_bindings(&mut self, declarations: Vec<Decl>) -> Bindings {
        let Sorted { bindings, annotations, others } = self.sort(declarations, Place::Local);
        for decl in others {
            self.misplaced(&decl.kind, Place::Local, decl.span);
        }
        ungrouped(bindings, annotations)
    }

    pub(super) fn class_body(&mut self, declarations: Vec<Decl>) -> Class {
        let Sorted { bindings, annotations, others } = self.sort(declarations, Place::Class);
        let mut class = Class {
            superclasses: Vec::new(),
            dependencies: Vec::new(),
            families: Vec::new(),
            family_defaults: Vec::new(),
            methods: Vec::new(),
            defaults: bindings,
            minimal: None,
            annotations,
        };
        for Decl { kind, span } in others {
            use Flavour::{Family as FamilyWord, Instance, Plain};
            match *kind {
                DeclKind::Data { flavour: Plain | FamilyWord, lhs, data } => {
                    class.families.push(self.data_family(lhs, data, span));
                }
                DeclKind::Type { flavour: Plain | FamilyWord, lhs, rhs: None, equations: None } => {
                    class.families.push(self.family(lhs, Family::Open, span));
                }
                DeclKind::Type {
                    flavour: Plain | Instance,
                    lhs,
                    rhs: Some(rhs),
                    equations: None,
                } => {
                    class.family_defaults.push(self.type_instance(lhs, rhs, span));
                }
                DeclKind::Minimal(formula) => class.minimal = Some(formula),
                other => self.misplaced(&other, Place::Class, span),
            }
        }
        class
    }

    pub(super) fn instance_body(
        &mut self,
        head: InstanceHead,
        body: Vec<Decl>,
        span: Span,
    ) -> Instance {
        let Sorted { bindings: methods, annotations, others } = self.sort(body, Place::Instance);
        let (mut type_instances, mut data_instances) = (Vec::new(), Vec::new());
        for Decl { kind, span } in others {
            use Flavour::{Instance, Plain};
            match *kind {
                DeclKind::Data { flavour: Plain | Instance, lhs, data } => {
                    data_instances.push(self.data_instance(lhs, data, span));
                }
                DeclKind::Type {
                    flavour: Plain | Instance,
                    lhs,
                    rhs: Some(rhs),
                    equations: None,
                } => {
                    type_instances.push(self.type_instance(lhs, rhs, span));
                }
                other => self.misplaced(&other, Place::Instance, span),
            }
        }
        Instance { head, methods, type_instances, data_instances, annotations, span }
    }

    /// Also joins adjacent equations of one function.
    fn sort(&mut self, declarations: Vec<Decl>, place: Place) -> Sorted {
        let (mut bindings, mut annotations, mut others) = (Vec::new(), Vec::new(), Vec::new());
        let mut open_function = None;
        for Decl { kind, span } in declarations {
            let continued = open_function.take();
            let (kind, binders) = match *kind {
                DeclKind::Clause(name, clause) => {
                    open_function = (!clause.patterns.is_empty()).then_some(name.name);
                    if continued == Some(name.name)
                        && let Some(Binding {
                            kind: BindingKind::Function(clauses), span: all, ..
                        }) = bindings.last_mut()
                    {
                        *all = all.to(span);
                        self.add_clause(name, clauses, clause);
                        continue;
                    }
                    (BindingKind::Function(vec![clause]), vec![Binder::new(name)])
                }
                DeclKind::Pattern(pattern, rhs)
                    if matches!(place, Place::Module | Place::Local) =>
                {
                    if place == Place::Module && matches!(pattern.kind, PatternKind::Bang(_)) {
                        self.report(
                            span,
                            Fault::Misplaced("a strict binding", place.description()),
                        );
                    }
                    (BindingKind::Pattern(Box::new(pattern), rhs), Vec::new())
                }
                DeclKind::Synonym(name, synonym) if place == Place::Module => {
                    (BindingKind::PatternSynonym(Box::new(synonym)), vec![Binder::new(name)])
                }
                DeclKind::Annotations(mut more) => {
                    more.iter().for_each(|annotation| self.check_place(annotation, place, span));
                    annotations.append(&mut more);
                    continue;
                }
                other => {
                    others.push(Decl::new(other, span));
                    continue;
                }
            };
            bindings.push(Binding { kind, binders, free: Vec::new(), span });
        }
        Sorted { bindings, annotations, others }
    }

    pub(super) fn add_clause(&mut self, name: Ident, clauses: &mut Vec<Clause>, clause: Clause) {
        match clauses.first() {
            Some(first) if first.patterns.len() != clause.patterns.len() => {
                let (expected, found) = (first.patterns.len(), clause.patterns.len());
                let fault =
                    Fault::ClauseArity { name: name.name, other: clause.span, expected, found };
                self.report(first.span, fault);
            }
            _ => clauses.push(clause),
        }
    }

    fn check_place(&mut self, annotation: &Annotation, place: Place, span: Span) {
        let what = match annotation {
            Annotation::DefaultSignature(..) if place != Place::Class => "a default signature",
            Annotation::Fixity(..) if place == Place::Instance => "a fixity declaration",
            Annotation::Signature(names, _)
                if place != Place::Module && names[0].name.is_constructor() =>
            {
                "a pattern synonym's signature"
            }
            Annotation::Signature(..) if place == Place::Instance => {
                return self.require(Extension::InstanceSigs, "a signature in an instance", span);
            }
            _ => return,
        };
        self.report(span, Fault::Misplaced(what, place.description()));
    }

    fn misplaced(&mut self, kind: &DeclKind, place: Place, span: Span) {
        let what = match kind {
            DeclKind::Type { flavour: Flavour::Family, rhs: Some(_), .. } => {
                let extension = "TypeFamilyDependencies".to_owned();
                return self.report(span, Fault::RefusedExtension(extension, Refusal::Unsupported));
            }
            DeclKind::Pattern(..) => "a pattern binding",
            DeclKind::Synonym(..) => "a pattern synonym",
            DeclKind::Type { .. } => "this form of `type` declaration",
            DeclKind::Data { .. } => "this data declaration",
            DeclKind::Class(..) => "a class",
            DeclKind::Instance(_) | DeclKind::Deriving(_) => "an instance",
            DeclKind::Complete(_) | DeclKind::Fused(_) | DeclKind::Minimal(_) => "this pragma",
            _ => "this declaration",
        };
        self.report(span, Fault::Misplaced(what, place.description()));
    }

    /// A datatype context, which only restricts how the constructors are used, is dropped.
    fn data_head(&mut self, lhs: Type) -> Head {
        let (lhs, result_kind) = split_kind(lhs);
        let (context, lhs) = split_context(lhs);
        if let Some(constraint) = context.first() {
            self.require(Extension::DatatypeContexts, "a context on a data type", constraint.span);
        }
        Head { result_kind, ..self.head(lhs) }
    }

    fn kind_signature(&mut self, lhs: Type, span: Span) -> Option<Annotation> {
        let head = self.head(lhs);
        let Some(kind) = head.result_kind.filter(|_| head.parameters.is_empty()) else {
            self.report(span, Fault::Expected("`=` and a type after this"));
            return None;
        };
        self.require(Extension::StandaloneKindSignatures, "a kind signature on its own", span);
        Some(Annotation::KindSignature(head.name, kind))
    }

    fn family(&mut self, lhs: Type, family: Family, span: Span) -> TypeDeclaration {
        self.require(Extension::TypeFamilies, "a family", span);
        declaration(self.head(lhs), TypeDeclarationKind::Family(family), span)
    }

    fn data_family(&mut self, lhs: Type, data: Data, span: Span) -> TypeDeclaration {
        if !data.constructors.is_empty() || !data.deriving.is_empty() {
            self.report(span, Fault::Misplaced("a constructor or deriving clause", "in a family"));
        }
        self.family(lhs, Family::Data, span)
    }

    fn type_instance(&mut self, lhs: Type, rhs: Type, span: Span) -> Equation {
        self.require(Extension::TypeFamilies, "a family instance", span);
        Equation { span, ..self.equation(lhs, rhs) }
    }

    fn data_instance(&mut self, lhs: Type, data: Data, span: Span) -> DataInstance {
        self.require(Extension::TypeFamilies, "a family instance", span);
        let (lhs, result_kind) = split_kind(lhs);
        let (variables, ty) = split_forall(lhs);
        DataInstance { lhs: FamilyApplication { variables, ty }, result_kind, data, span }
    }
}

impl Place {
    fn description(self) -> &'static str {
        match self {
            Place::Module => "at the top level",
            Place::Local => "in a `let` or `where`",
            Place::Class => "in a class",
            Place::Instance => "in an instance",
        }
    }
}
