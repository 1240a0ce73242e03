//! Optimisation levels, and the switch of each pass.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    O0,
    O1,
    #[default]
    O2,
}

macro_rules! passes {
    ($($(#[$doc:meta])* $variant:ident $name:literal from $level:ident,)*) => {
        /// A transformation that `-fno-NAME` switches off.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Pass { $($(#[$doc])* $variant),* }

        impl Pass {
            pub const ALL: &[Pass] = &[$(Pass::$variant),*];

            pub fn name(self) -> &'static str {
                match self { $(Pass::$variant => $name),* }
            }

            fn lowest_level(self) -> Level {
                match self { $(Pass::$variant => Level::$level),* }
            }
        }
    };
}

passes! {
    Inline "inline" from O0,
    ConstantFolding "constant-folding" from O0,
    CaseOfCase "case-of-case" from O0,
    CaseMerge "case-merge" from O0,
    EtaExpansion "eta-expansion" from O0,
    JoinPoints "join-points" from O0,
    /// Evaluates cheap thunks at once.
    Speculation "speculation" from O1,
    Specialise "specialise" from O1,
    /// Copies a function that returns a function, for the calls that supply all the arguments.
    Saturation "saturation" from O1,
    Fusion "fusion" from O1,
    StaticArguments "static-arguments" from O1,
    FloatIn "float-in" from O1,
    FullLaziness "full-laziness" from O1,
    /// Strictness and absence analysis, let-to-case and worker/wrapper.
    Strictness "strictness" from O1,
    UnboxedResults "unboxed-results" from O1,
    CommonSubexpressions "common-subexpressions" from O2,
    /// Specialises loops on the constructors that they are passed.
    CallPatterns "call-patterns" from O2,
    /// Lets cheap list producers run a few cells ahead.
    LookAhead "look-ahead" from O2,
    /// Does cheap work at once if its inputs turn out to be evaluated.
    Eagerness "eagerness" from O2,
    /// Runs thunks early where a run shows that this pays. The linker does it.
    Optimism "optimism" from O2,
    LetLifting "let-lifting" from O0,
}

impl Pass {
    pub fn parse(name: &str) -> Option<Pass> {
        Pass::ALL.iter().copied().find(|pass| pass.name() == name)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Options {
    pub level: Level,
    pub disabled: Vec<Pass>,
    /// Whether importers may depend on the module's code, and not only on its types.
    pub expose: bool,
}

impl Options {
    pub fn runs(&self, pass: Pass) -> bool {
        self.level >= pass.lowest_level() && !self.disabled.contains(&pass)
    }
}
