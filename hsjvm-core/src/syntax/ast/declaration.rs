//! Declarations of types, classes, instances and foreign functions.

use super::{Annotation, Binding, Fixity, Ident, Pragma, Type, TypeBinder};
use crate::names::{Name, Symbol};
use crate::span::Span;

#[derive(Clone, Debug)]
pub struct TypeDeclaration {
    pub head: Head,
    pub kind: TypeDeclarationKind,
    /// After renaming: the distinct types and classes of this module that the declaration
    /// mentions, leaving out deriving clauses and the bodies of default methods. A promoted
    /// constructor counts as its type, and an associated family as its class.
    pub mentions: Vec<Name>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeDeclarationKind {
    Data(Data),
    Synonym(Type),
    Family(Family),
    Class(Class),
}

/// `T a (b :: k) :: kind`
#[derive(Clone, Debug)]
pub struct Head {
    pub name: Ident,
    /// After renaming: the variables that only its kinds mention, such as `k`.
    pub implicit: Vec<TypeBinder>,
    /// An associated family shares the names of its class's variables, here and in `implicit`.
    pub parameters: Vec<TypeBinder>,
    pub result_kind: Option<Type>,
    /// After renaming: its `type T :: kind`, quantified like any signature.
    pub signature: Option<Type>,
}

/// The body of a `data` or `newtype` declaration or instance.
#[derive(Clone, Debug)]
pub struct Data {
    /// A newtype has exactly one constructor, with one lazy field.
    pub is_newtype: bool,
    pub constructors: Vec<Constructor>,
    pub deriving: Vec<Deriving>,
}

#[derive(Clone, Debug)]
pub struct Constructor {
    pub name: Ident,
    /// The existential variables; or, in GADT syntax, all variables, since those of the head are
    /// not in scope there.
    pub variables: Vec<TypeBinder>,
    pub context: Vec<Type>,
    pub fields: Vec<Field>,
    pub syntax: ConstructorSyntax,
    /// `Some` in GADT syntax.
    pub result: Option<Type>,
    /// After renaming: its declared fixity, or the default.
    pub fixity: Fixity,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConstructorSyntax {
    Prefix,
    Infix,
    Record,
}

/// A constructor's field. `UNPACK` needs no record: a strict field is unboxed whenever it can be.
#[derive(Clone, Debug)]
pub struct Field {
    /// `Some` in record syntax. Constructors of one type may share a field.
    pub name: Option<Ident>,
    pub ty: Type,
    pub strict: bool,
}

/// One class of a deriving clause.
#[derive(Clone, Debug)]
pub struct Deriving {
    pub strategy: Option<Strategy>,
    /// After renaming: the variables of `class` and of a `via` type that the head does not bind.
    pub variables: Vec<TypeBinder>,
    /// The class, without its last argument.
    pub class: Type,
}

#[derive(Clone, Debug)]
pub enum Strategy {
    Stock,
    Newtype,
    AnyClass,
    Via(Type),
}

#[derive(Clone, Debug)]
pub struct StandaloneDeriving {
    /// A `via` type's variables are among those of the head.
    pub strategy: Option<Strategy>,
    pub head: InstanceHead,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Family {
    Data,
    Open,
    Closed(Vec<Equation>),
}

/// `F a [b] = t`
#[derive(Clone, Debug)]
pub struct Equation {
    pub lhs: FamilyApplication,
    pub rhs: Type,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct DataInstance {
    pub lhs: FamilyApplication,
    pub result_kind: Option<Type>,
    pub data: Data,
    pub span: Span,
}

/// The left-hand side of a family instance.
#[derive(Clone, Debug)]
pub struct FamilyApplication {
    /// After renaming: its variables, except those that an enclosing class instance binds.
    pub variables: Vec<TypeBinder>,
    /// After renaming: a `Constructor` applied to arguments; see [`Type::spine`].
    pub ty: Type,
}

#[derive(Clone, Debug)]
pub struct Class {
    pub superclasses: Vec<Type>,
    pub dependencies: Vec<FunctionalDependency>,
    /// Each is a `Family` that is `Data` or `Open`.
    pub families: Vec<TypeDeclaration>,
    /// Each binds its own variables.
    pub family_defaults: Vec<Equation>,
    pub methods: Vec<Method>,
    /// Each is a `Function`, whose binder is the method, with no signature of its own.
    pub defaults: Vec<Binding>,
    pub minimal: Option<Minimal>,
    /// Empty after renaming.
    pub annotations: Vec<Annotation>,
}

#[derive(Clone, Debug)]
pub struct Method {
    pub name: Ident,
    /// Quantified over its own variables. Those of the class are free in it.
    pub signature: Type,
    /// `default name :: t`, quantified in the same way.
    pub default_signature: Option<Type>,
}

#[derive(Clone, Debug)]
pub struct FunctionalDependency {
    pub from: Vec<Ident>,
    pub to: Vec<Ident>,
}

/// The formula of a `MINIMAL` pragma.
#[derive(Clone, Debug)]
pub enum Minimal {
    Method(Ident),
    All(Vec<Minimal>),
    Any(Vec<Minimal>),
}

#[derive(Clone, Debug)]
pub struct Instance {
    pub head: InstanceHead,
    /// After renaming each is a `Function`, whose binder is a distinct method of the class, with
    /// its instance signature if it has one.
    pub methods: Vec<Binding>,
    pub type_instances: Vec<Equation>,
    pub data_instances: Vec<DataInstance>,
    /// Empty after renaming.
    pub annotations: Vec<Annotation>,
    pub span: Span,
}

/// `forall a. context => C t u`
#[derive(Clone, Debug)]
pub struct InstanceHead {
    pub overlap: Option<Overlap>,
    pub variables: Vec<TypeBinder>,
    pub context: Vec<Type>,
    /// After renaming: a `Constructor` applied to arguments; see [`Type::spine`]. The checker
    /// checks that it is a class.
    pub ty: Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overlap {
    Overlapping,
    Overlappable,
    Overlaps,
    Incoherent,
}

/// `type role T nominal _`. After renaming it names a type of this module, at most once.
#[derive(Clone, Debug)]
pub struct RoleAnnotation {
    pub name: Ident,
    pub roles: Vec<Option<Role>>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Nominal,
    Representational,
    Phantom,
}

/// `foreign import java "entity" name :: t`. The parser refuses the conventions of C.
#[derive(Clone, Debug)]
pub struct Foreign {
    pub direction: Direction,
    /// Such as `prim`, `runtime` or `java`.
    pub convention: Symbol,
    /// Empty if it is left out.
    pub entity: String,
    pub entity_span: Span,
    /// An import binds it; an export refers to it.
    pub name: Ident,
    pub signature: Type,
    pub pragmas: Vec<Pragma>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Import,
    Export,
}
