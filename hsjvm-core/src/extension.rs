//! Language extensions and warnings: what a module's pragmas can switch on and off.

use crate::diagnostic::{Diagnostic, Severity};
use crate::span::Span;

macro_rules! extensions {
    ($($name:ident)*) => {
        /// A language extension that hsjvm supports.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Extension { $($name),* }

        impl Extension {
            const ALL: &[Extension] = &[$(Extension::$name),*];

            /// Its name in a `LANGUAGE` pragma.
            pub fn name(self) -> &'static str {
                match self { $(Extension::$name => stringify!($name)),* }
            }
        }
    };
}

extensions! {
    AllowAmbiguousTypes BangPatterns BinaryLiterals BlockArguments ConstrainedClassMethods
    ConstraintKinds CPP CUSKs DataKinds DatatypeContexts DeepSubsumption DefaultSignatures
    DeriveAnyClass DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift
    DeriveTraversable DerivingStrategies DerivingVia DisambiguateRecordFields DoAndIfThenElse
    EmptyCase EmptyDataDecls EmptyDataDeriving ExistentialQuantification ExplicitForAll
    ExplicitNamespaces FieldSelectors FlexibleContexts FlexibleInstances ForeignFunctionInterface
    FunctionalDependencies GADTs GADTSyntax GeneralizedNewtypeDeriving HexFloatLiterals
    ImplicitPrelude ImportQualifiedPost IncoherentInstances InstanceSigs KindSignatures LambdaCase
    LiberalTypeSynonyms MonoLocalBinds MonomorphismRestriction MultiParamTypeClasses MultiWayIf
    NamedFieldPuns NamedWildCards NondecreasingIndentation NPlusKPatterns NumericUnderscores
    OverlappingInstances OverloadedRecordDot OverloadedStrings PackageImports ParallelListComp
    PatternGuards PatternSynonyms PolyKinds PostfixOperators QuantifiedConstraints RankNTypes
    RecordWildCards RoleAnnotations ScopedTypeVariables StandaloneDeriving StandaloneKindSignatures
    StarIsType Strict StrictData TraditionalRecordSyntax TupleSections TypeAbstractions
    TypeApplications TypeFamilies TypeOperators TypeSynonymInstances UndecidableInstances
    UndecidableSuperClasses UnicodeSyntax ViewPatterns
}

use Extension::*;

const HASKELL_98: &[Extension] = &[
    CUSKs,
    DatatypeContexts,
    DeepSubsumption,
    FieldSelectors,
    ImplicitPrelude,
    MonomorphismRestriction,
    NondecreasingIndentation,
    NPlusKPatterns,
    StarIsType,
    TraditionalRecordSyntax,
];

const ADDED_IN_2010: &[Extension] =
    &[DoAndIfThenElse, EmptyDataDecls, ForeignFunctionInterface, PatternGuards];

#[rustfmt::skip]
const ADDED_IN_2021: &[Extension] = &[
    BangPatterns, BinaryLiterals, ConstrainedClassMethods, ConstraintKinds, DeriveDataTypeable,
    DeriveFoldable, DeriveFunctor, DeriveGeneric, DeriveLift, DeriveTraversable, EmptyCase,
    EmptyDataDeriving, ExistentialQuantification, ExplicitForAll, ExplicitNamespaces,
    FlexibleContexts, FlexibleInstances, GADTSyntax, GeneralizedNewtypeDeriving, HexFloatLiterals,
    ImportQualifiedPost, InstanceSigs, KindSignatures, MultiParamTypeClasses, NamedFieldPuns,
    NamedWildCards, NumericUnderscores, PolyKinds, PostfixOperators, RankNTypes,
    ScopedTypeVariables, StandaloneDeriving, StandaloneKindSignatures, TupleSections,
    TypeApplications, TypeOperators, TypeSynonymInstances,
];

#[rustfmt::skip]
const ADDED_IN_2024: &[Extension] = &[
    DataKinds, DerivingStrategies, DisambiguateRecordFields, GADTs, LambdaCase, MonoLocalBinds,
    RoleAnnotations,
];

/// Pragmas that change nothing here: they are obsolete, or they only restrict imports.
const WITHOUT_EFFECT: &[&str] = &[
    "AutoDeriveTypeable",
    "MonadFailDesugaring",
    "RelaxedPolyRec",
    "Safe",
    "Trustworthy",
    "Unsafe",
];

/// Extensions that cannot be switched off.
const ALWAYS_ON: &[Extension] = &[FieldSelectors, TraditionalRecordSyntax];

/// GHC's extensions that hsjvm refuses.
#[rustfmt::skip]
const UNSUPPORTED: &[&str] = &[
    "ApplicativeDo", "Arrows", "CApiFFI", "DuplicateRecordFields", "ExtendedDefaultRules",
    "ExtendedLiterals", "GHCForeignImportPrim", "ImplicitParams", "ImpredicativeTypes",
    "InterruptibleFFI", "LexicalNegation", "LinearTypes", "MagicHash", "MonadComprehensions",
    "MultilineStrings", "NegativeLiterals", "NumDecimals", "OrPatterns", "OverloadedLabels",
    "OverloadedLists", "OverloadedRecordUpdate", "ParallelArrays", "PartialTypeSignatures",
    "QualifiedDo", "QuasiQuotes", "RebindableSyntax", "RecursiveDo", "RequiredTypeArguments",
    "StaticPointers", "TemplateHaskell", "TemplateHaskellQuotes", "TransformListComp", "TypeData",
    "TypeFamilyDependencies", "UnboxedSums", "UnboxedTuples", "UnliftedDatatypes",
    "UnliftedFFITypes", "UnliftedNewtypes",
];

impl Extension {
    fn from_name(name: &str) -> Option<Extension> {
        match name {
            "GeneralisedNewtypeDeriving" => Some(GeneralizedNewtypeDeriving),
            "NullaryTypeClasses" => Some(MultiParamTypeClasses),
            "PatternSignatures" => Some(ScopedTypeVariables),
            "PolymorphicComponents" | "Rank2Types" => Some(RankNTypes),
            "RecordPuns" => Some(NamedFieldPuns),
            _ => Extension::ALL.iter().copied().find(|extension| extension.name() == name),
        }
    }

    /// Every name that a `LANGUAGE` pragma can switch on.
    pub fn names() -> impl Iterator<Item = &'static str> {
        Extension::ALL.iter().map(|extension| extension.name())
    }

    /// The error for using `what` while this extension is off.
    pub fn missing(self, span: Span, what: &str) -> Diagnostic {
        let message = format!("{what} needs the extension {}", self.name());
        Diagnostic::error(span, message).hint(self.hint())
    }

    /// Tells the user how to switch it on.
    pub fn hint(self) -> String {
        format!("add `{{-# LANGUAGE {} #-}}` at the top of the file", self.name())
    }

    fn implied(self) -> &'static [Extension] {
        match self {
            DeriveTraversable => &[DeriveFunctor, DeriveFoldable],
            DerivingVia => &[DerivingStrategies],
            ExistentialQuantification | LiberalTypeSynonyms => &[ExplicitForAll],
            FlexibleInstances => &[TypeSynonymInstances],
            FunctionalDependencies => &[MultiParamTypeClasses],
            GADTs => &[GADTSyntax, MonoLocalBinds],
            MultiParamTypeClasses => &[ConstrainedClassMethods],
            PolyKinds => &[KindSignatures],
            QuantifiedConstraints | RankNTypes | ScopedTypeVariables => &[ExplicitForAll],
            RecordWildCards => &[DisambiguateRecordFields],
            Strict => &[StrictData],
            TypeFamilies => &[ExplicitNamespaces, KindSignatures, MonoLocalBinds],
            TypeOperators => &[ExplicitNamespaces],
            _ => &[],
        }
    }
}

/// A set of extensions. The default is GHC2021.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extensions(u128);

/// Why a name in a `LANGUAGE` pragma is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Unsupported,
    Unknown,
}

impl Default for Extensions {
    fn default() -> Extensions {
        Extensions(0).with(HASKELL_98).with(ADDED_IN_2010).with(ADDED_IN_2021).without(&[
            CUSKs,
            DatatypeContexts,
            DeepSubsumption,
            NondecreasingIndentation,
            NPlusKPatterns,
        ])
    }
}

impl Extensions {
    pub fn has(self, extension: Extension) -> bool {
        self.0 >> extension as u32 & 1 == 1
    }

    /// The extensions of a language edition such as `Haskell2010`.
    pub fn of_language(name: &str) -> Option<Extensions> {
        let haskell_98 = Extensions(0).with(HASKELL_98);
        match name {
            "Haskell98" => Some(haskell_98),
            "Haskell2010" => Some(
                haskell_98.with(ADDED_IN_2010).without(&[NondecreasingIndentation, NPlusKPatterns]),
            ),
            "GHC2021" => Some(Extensions::default()),
            "GHC2024" => Some(Extensions::default().with(ADDED_IN_2024)),
            _ => None,
        }
    }

    /// Changes the edition from the default, and keeps whatever else has been switched.
    pub fn with_edition(self, edition: Extensions) -> Extensions {
        let switched = self.0 ^ Extensions::default().0;
        Extensions(edition.0 & !switched | self.0 & switched)
    }

    /// Applies `X` or `NoX`.
    pub fn switch(&mut self, name: &str) -> Result<(), Refusal> {
        let negated = name.strip_prefix("No");
        if let Some(extension) = Extension::from_name(name) {
            *self = self.with(&[extension]);
        } else if let Some(extension) = negated.and_then(Extension::from_name) {
            if ALWAYS_ON.contains(&extension) {
                return Err(Refusal::Unsupported);
            }
            *self = self.without(&[extension]);
        } else if name == "TypeInType" {
            *self = self.with(&[DataKinds, PolyKinds]);
        } else if UNSUPPORTED.contains(&name) {
            return Err(Refusal::Unsupported);
        } else if !WITHOUT_EFFECT.contains(&negated.unwrap_or(name))
            && !negated.is_some_and(|name| UNSUPPORTED.contains(&name))
        {
            return Err(Refusal::Unknown);
        }
        Ok(())
    }

    fn with(self, extensions: &[Extension]) -> Extensions {
        extensions.iter().fold(self, |set, &extension| {
            Extensions(set.0 | 1 << extension as u32).with(extension.implied())
        })
    }

    fn without(self, extensions: &[Extension]) -> Extensions {
        extensions.iter().fold(self, |set, &extension| Extensions(set.0 & !(1 << extension as u32)))
    }
}

/// A kind of warning that a flag controls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Warning {
    OverlappingPatterns,
    MissingMethods,
    MissingFields,
    IncompletePatterns,
    IncompleteUniPatterns,
    UnusedImports,
    UnusedTopBinds,
    UnusedLocalBinds,
    UnusedMatches,
}

impl Warning {
    const FLAGS: [&str; 9] = [
        "overlapping-patterns",
        "missing-methods",
        "missing-fields",
        "incomplete-patterns",
        "incomplete-uni-patterns",
        "unused-imports",
        "unused-top-binds",
        "unused-local-binds",
        "unused-matches",
    ];

    /// Its flag, without the `-W`.
    pub fn flag(self) -> &'static str {
        Warning::FLAGS[self as usize]
    }
}

/// Which warnings are reported, and which of those fail the build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Warnings {
    enabled: u16,
    fatal: u16,
}

impl Default for Warnings {
    fn default() -> Warnings {
        Warnings { enabled: Warnings::mask("default"), fatal: 0 }
    }
}

impl Warnings {
    pub fn has(self, warning: Warning) -> bool {
        self.enabled >> warning as u32 & 1 == 1
    }

    /// Drops the warnings that are off, and turns the fatal ones into errors.
    pub fn filter(self, diagnostics: &mut Vec<Diagnostic>) {
        diagnostics.retain_mut(|diagnostic| {
            let mask = diagnostic.flag.as_deref().map_or(0, Warnings::mask);
            if self.fatal & mask != 0 {
                diagnostic.severity = Severity::Error;
            }
            mask == 0 || self.enabled & mask != 0
        });
    }

    /// Applies one of GHC's flags, such as `-Wall`. Flags about anything else are ignored.
    pub fn apply_flag(&mut self, flag: &str) {
        let after = |prefix| flag.strip_prefix(prefix).map(Warnings::mask);
        if flag == "-w" {
            self.enabled = 0;
        } else if flag == "-Werror" {
            self.fatal = u16::MAX;
        } else if flag == "-Wwarn" {
            self.fatal = 0;
        } else if let Some(mask) = after("-Werror=") {
            self.enabled |= mask;
            self.fatal |= mask;
        } else if let Some(mask) = after("-Wwarn=").or(after("-Wno-error=")) {
            self.fatal &= !mask;
        } else if let Some(mask) = after("-Wno-").or(after("-fno-warn-")) {
            self.enabled &= !mask;
        } else if let Some(mask) = after("-W").or(after("-fwarn-")) {
            self.enabled |= mask;
        }
    }

    /// The warnings that `-W<name>` stands for.
    fn mask(name: &str) -> u16 {
        use Warning::*;
        let of = |warnings: &[Warning]| warnings.iter().map(|&warning| 1 << warning as u32).sum();
        match name {
            "default" => of(&[OverlappingPatterns, MissingMethods, MissingFields]),
            "unused-binds" => of(&[UnusedTopBinds, UnusedLocalBinds]),
            "" | "extra" | "all" | "everything" => u16::MAX,
            _ => Warning::FLAGS.iter().position(|&flag| flag == name).map_or(0, |bit| 1 << bit),
        }
    }
}

/// The settings in force in one module, once its pragmas are applied.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub extensions: Extensions,
    pub warnings: Warnings,
}
