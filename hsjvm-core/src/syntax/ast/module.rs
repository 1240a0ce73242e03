//! Modules, imports and exports.

use super::{
    Bindings, DataInstance, Equation, Foreign, Ident, Instance, RoleAnnotation, StandaloneDeriving,
    Type, TypeDeclaration,
};
use crate::extension::Options;
use crate::names::{Name, Symbol};
use crate::span::Span;

/// A module, with its declarations sorted by sort. Each list keeps the order of the source.
#[derive(Clone, Debug)]
pub struct Module {
    pub header: Header,
    /// Data types, synonyms, families and classes.
    pub types: Vec<TypeDeclaration>,
    pub instances: Vec<Instance>,
    pub derivings: Vec<StandaloneDeriving>,
    pub type_instances: Vec<Equation>,
    pub data_instances: Vec<DataInstance>,
    pub roles: Vec<RoleAnnotation>,
    /// The `default (...)` declaration. There is at most one after renaming.
    pub defaults: Vec<Defaults>,
    pub foreign: Vec<Foreign>,
    /// Functions, pattern bindings and pattern synonyms.
    pub values: Bindings,
    pub complete: Vec<Complete>,
    pub fused: Vec<Fused>,
    /// After renaming: what `main` refers to, in a module that exports one. It may be imported.
    pub main: Option<Ident>,
    /// After renaming: the variables, constructors and types that the module exports.
    pub exported: Vec<Name>,
}

/// All that precedes the first declaration.
#[derive(Clone, Debug)]
pub struct Header {
    /// `Main` where there is no `module` line.
    pub name: ModuleName,
    pub has_module_line: bool,
    pub options: Options,
    pub exports: Option<Vec<Export>>,
    /// The implicit import of `Prelude` is among these.
    pub imports: Vec<Import>,
}

#[derive(Clone, Copy, Debug)]
pub struct ModuleName {
    pub text: Symbol,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Export {
    Item(Item),
    Module(ModuleName),
}

#[derive(Clone, Debug)]
pub struct Import {
    pub module: ModuleName,
    pub qualified: bool,
    pub alias: Option<ModuleName>,
    pub selection: Selection,
    pub implicit: bool,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Selection {
    Everything,
    Only(Vec<Item>),
    Hiding(Vec<Item>),
}

/// An entry of an import or export list: `f`, `T`, `T(..)`, `T(A, b)` or `pattern P`.
#[derive(Clone, Debug)]
pub struct Item {
    pub name: Ident,
    pub all_members: bool,
    pub members: Vec<Ident>,
}

#[derive(Clone, Debug)]
pub struct Defaults {
    pub types: Vec<Type>,
    pub span: Span,
}

/// `{-# COMPLETE A, B :: T #-}`
#[derive(Clone, Debug)]
pub struct Complete {
    pub constructors: Vec<Ident>,
    pub type_constructor: Option<Ident>,
}

/// `{-# FUSED map mapFused #-}` names the foldr/build form of a function.
#[derive(Clone, Copy, Debug)]
pub struct Fused {
    pub function: Ident,
    pub form: Ident,
}
