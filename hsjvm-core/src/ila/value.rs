//! Variables, literals and constructors: the leaves that ILA and ILA-ANF share.

use crate::codec::{Codec, Decoded, Decoder, Encoder};
use crate::names::interner::{Interned, Interner};
use crate::names::{Name, Namespace, Symbol, builtin};
use crate::{codec_enum, codec_struct, symbol};
use num_bigint::BigInt;
use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

/// How a value is held at run time. This is all that is left of types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rep {
    /// A reference that may be a thunk.
    Lazy,
    /// A reference that is known to be evaluated.
    Value,
    Long,
    Double,
    Float,
    /// The state of the world, which orders effects and takes no space.
    Token,
    /// The outcome of an action: a token and a result. See [`Constructor::step`].
    Step,
}

impl Rep {
    #[inline(always)]
    pub fn is_reference(self) -> bool {
        matches!(self, Rep::Lazy | Rep::Value)
    }

    #[inline(always)]
    pub fn is_number(self) -> bool {
        matches!(self, Rep::Long | Rep::Double | Rep::Float)
    }
}

/// What a pragma asks of the inliner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Inline {
    #[default]
    Default,
    Always,
    Never,
}

/// How often a binder is used. Occurrence analysis sets it, and only the optimiser may trust it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Uses {
    Dead,
    /// Once, as a callee, scrutinee or result, and not under a lambda that may run twice.
    Once,
    /// Once, as a callee, under a lambda that may run twice.
    OnceInLambda,
    #[default]
    Many,
    /// Part of a cycle of bindings, which stays finite because this one is never inlined.
    LoopBreaker,
}

/// A local variable or join point. Identity is `id`, unique within one top-level binding.
#[derive(Clone, Copy, Debug)]
pub struct Var {
    pub id: u32,
    pub rep: Rep,
    /// A name for dumps and messages.
    pub hint: Symbol,
    pub inline: Inline,
    pub uses: Uses,
    /// On a lambda's parameter: the lambda is applied at most once each time it is made.
    pub one_shot: bool,
    /// The offset of the source that this binds, or 0. Interfaces and cached code drop it.
    pub site: u32,
}

impl Var {
    #[inline(always)]
    pub fn new(id: u32, rep: Rep, hint: Symbol) -> Var {
        let one_shot = matches!(rep, Rep::Token);
        Var { id, rep, hint, inline: Inline::Default, uses: Uses::Many, one_shot, site: 0 }
    }

    #[inline(always)]
    pub fn index(&self) -> usize {
        self.id as usize
    }
}

impl PartialEq for Var {
    #[inline(always)]
    fn eq(&self, other: &Var) -> bool {
        self.id == other.id
    }
}

impl Eq for Var {}

impl Hash for Var {
    #[inline(always)]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u32(self.id);
    }
}

/// An unboxed number. Floating-point numbers are kept as bits, so that equal means identical.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    Long(i64),
    Double(u64),
    Float(u32),
}

impl Literal {
    pub fn double(value: f64) -> Literal {
        Literal::Double(value.to_bits())
    }

    pub fn float(value: f32) -> Literal {
        Literal::Float(value.to_bits())
    }

    pub fn rep(self) -> Rep {
        match self {
            Literal::Long(_) => Rep::Long,
            Literal::Double(_) => Rep::Double,
            Literal::Float(_) => Rep::Float,
        }
    }
}

/// A literal that lives on the heap.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    /// A Haskell `String` of these code points, which may include surrogates.
    String(Vec<u32>),
    /// An `Integer` that does not fit a `long`. One that fits is a [`Constructor::int`] box.
    BigInteger(BigInt),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConstructorKind {
    Data,
    /// Matching on it teaches the type checker an equality, as with a GADT. Branches of such a
    /// match may see one variable at different types, so facts must not leak between them.
    Refining,
    Dictionary,
    /// Never allocated. See [`Constructor::step`].
    Step,
}

/// The run-time layout of a data constructor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    pub name: Name,
    /// The position among the constructors of its type, from 0.
    pub tag: u32,
    /// How many constructors its type has.
    pub family_size: u32,
    /// `Lazy` for an ordinary field, `Value` for a strict one, a number for an unboxed one.
    pub fields: Vec<Rep>,
    pub kind: ConstructorKind,
}

impl Interned for Layout {
    fn stored_hash(&self) -> u64 {
        self.name.content_hash()
    }
}

/// An interned [`Layout`], compared by address.
#[derive(Clone, Copy, Debug)]
pub struct Constructor(&'static Layout);

macro_rules! builtin_constructors {
    ($($(#[$doc:meta])* $function:ident = $name:expr, $tag:literal of $size:literal, $fields:expr;)*) => {$(
        $(#[$doc])*
        pub fn $function() -> Constructor {
            static CONSTRUCTOR: OnceLock<Constructor> = OnceLock::new();
            *CONSTRUCTOR.get_or_init(|| Constructor::data($name, $tag, $size, $fields.to_vec()))
        }
    )*};
}

fn value_name(module: Symbol, text: &str) -> Name {
    Name::global(Namespace::Value, module, Symbol::new(text))
}

impl Constructor {
    pub fn new(layout: Layout) -> Constructor {
        static LAYOUTS: Interner<Layout> = Interner::new();
        Constructor(LAYOUTS.intern(layout.stored_hash(), |it| *it == layout, || layout.clone()))
    }

    fn data(name: Name, tag: u32, family_size: u32, fields: Vec<Rep>) -> Constructor {
        Constructor::new(Layout { name, tag, family_size, fields, kind: ConstructorKind::Data })
    }

    builtin_constructors! {
        /// The box of `Int`, and of an `Integer` that fits a `long`.
        int = value_name(builtin::module(), "Int#"), 0 of 1, [Rep::Long];
        char = value_name(builtin::module(), "Char#"), 0 of 1, [Rep::Long];
        double = value_name(builtin::module(), "Double#"), 0 of 1, [Rep::Double];
        float = value_name(builtin::module(), "Float#"), 0 of 1, [Rep::Float];
        unit = builtin::unit(), 0 of 1, [];
        nil = builtin::nil(), 0 of 2, [];
        cons = builtin::cons(), 1 of 2, [Rep::Lazy; 2];
        false_ = value_name(symbol!("Hsjvm.Base"), "False"), 0 of 2, [];
        true_ = value_name(symbol!("Hsjvm.Base"), "True"), 1 of 2, [];
    }

    pub fn tuple(size: usize) -> Constructor {
        Constructor::data(builtin::tuple(Namespace::Value, size), 0, 1, vec![Rep::Lazy; size])
    }

    /// Note [Steps]
    ///
    /// An `IO` action is a function from a token to a step: the next token and a result.
    ///
    /// ```text
    /// bind m k = \s -> case m s of Step s' x -> k x s'
    /// ```
    ///
    /// A step is only ever returned or taken apart at once, by a `case` with this one alternative
    /// whose binder is unused. It is never stored, passed or suspended, so the back end returns
    /// just the result, as it is: returning a step does not evaluate the result. The result is
    /// `Lazy`, except from a primitive or a worker.
    pub fn step(result: Rep) -> Constructor {
        Constructor::new(Layout {
            name: value_name(builtin::module(), "Step#"),
            tag: 0,
            family_size: 1,
            fields: vec![Rep::Token, result],
            kind: ConstructorKind::Step,
        })
    }

    #[inline(always)]
    pub fn is_step(self) -> bool {
        matches!(self.0.kind, ConstructorKind::Step)
    }

    /// Whether this is the only constructor of its type, and has just one unboxed field.
    pub fn is_box(self) -> bool {
        self.0.family_size == 1 && matches!(self.0.fields[..], [field] if field.is_number())
    }
}

impl std::ops::Deref for Constructor {
    type Target = Layout;

    #[inline(always)]
    fn deref(&self) -> &Layout {
        self.0
    }
}

impl PartialEq for Constructor {
    #[inline(always)]
    fn eq(&self, other: &Constructor) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Constructor {}

impl Hash for Constructor {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.name.hash(hasher);
    }
}

impl Codec for Constructor {
    fn encode(&self, encoder: &mut Encoder) {
        self.0.encode(encoder);
    }

    fn decode(decoder: &mut Decoder<'_>) -> Decoded<Constructor> {
        Layout::decode(decoder).map(Constructor::new)
    }
}

impl Codec for Var {
    fn encode(&self, encoder: &mut Encoder) {
        encoder.number((self.id as u64) << 1 | self.one_shot as u64);
        self.rep.encode(encoder);
        self.hint.encode(encoder);
        self.inline.encode(encoder);
        self.uses.encode(encoder);
    }

    fn decode(decoder: &mut Decoder<'_>) -> Decoded<Var> {
        let number = decoder.number()?;
        let (rep, hint, inline, uses) = Codec::decode(decoder)?;
        let (id, one_shot) = ((number >> 1) as u32, number & 1 == 1);
        Ok(Var { id, rep, hint, inline, uses, one_shot, site: 0 })
    }
}

codec_enum!(Rep { 0 => Lazy, 1 => Value, 2 => Long, 3 => Double, 4 => Float, 5 => Token, 6 => Step });
codec_enum!(Inline { 0 => Default, 1 => Always, 2 => Never });
codec_enum!(Uses { 0 => Dead, 1 => Once, 2 => OnceInLambda, 3 => Many, 4 => LoopBreaker });
codec_enum!(Literal { 0 => Long(value), 1 => Double(bits), 2 => Float(bits) });
codec_enum!(Constant { 0 => String(code_points), 1 => BigInteger(value) });
codec_enum!(ConstructorKind { 0 => Data, 1 => Refining, 2 => Dictionary, 3 => Step });
codec_struct!(Layout { name, tag, family_size, fields, kind });
