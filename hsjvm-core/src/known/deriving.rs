//! The library names that derived instances mention.
//!
//! A derived method says only what is particular to its type, and leaves the rest to a helper.
//! Names of constructors and fields reach the helpers as they are written in prefix position,
//! `Just` and `(:|)`, or for the infix helpers in infix position, `:|` and `` `Pair` ``.

use crate::known_names;

known_names! {
    "Hsjvm.Base" {
        eq_class = Type "Eq";
        ord_class = Type "Ord";
        functor_class = Type "Functor";
        equal = Value "==";
        compare = Value "compare";
        less = Value "<";
        less_or_equal = Value "<=";
        greater = Value ">";
        greater_or_equal = Value ">=";
        true_constructor = Value "True";
        false_constructor = Value "False";
        nothing = Value "Nothing";
        just = Value "Just";
        lt = Value "LT";
        eq = Value "EQ";
        gt = Value "GT";
        and = Value "&&";
        not = Value "not";
        plus = Value "+";
        times = Value "*";
        /// `a -> Int`: the position of a value's constructor in its declaration, from 0.
        tag_of = Value "tagOf";
        fmap = Value "fmap";
        pure = Value "pure";
        apply = Value "<*>";
        lift_a2 = Value "liftA2";
    }
    "Hsjvm.Semigroup" {
        mempty = Value "mempty";
        append = Value "<>";
    }
    "Hsjvm.Enum" {
        enum_class = Type "Enum";
        bounded_class = Type "Bounded";
        succ = Value "succ";
        pred = Value "pred";
        to_enum = Value "toEnum";
        from_enum = Value "fromEnum";
        enum_from = Value "enumFrom";
        enum_from_then = Value "enumFromThen";
        min_bound = Value "minBound";
        max_bound = Value "maxBound";
        /// `Enum a => String -> Int -> a -> a`, given the type's name and its last tag.
        derived_succ = Value "derivedSucc";
        /// `Enum a => String -> a -> a`, given the type's name.
        derived_pred = Value "derivedPred";
        /// `Enum a => Int -> a -> [a]`, given the last tag.
        derived_enum_from = Value "derivedEnumFrom";
        /// `Enum a => Int -> a -> a -> [a]`, given the last tag.
        derived_enum_from_then = Value "derivedEnumFromThen";
        /// `String -> Int -> Int -> a`: fails, given the type's name, its last tag and the bad tag.
        tag_out_of_range = Value "tagOutOfRange";
    }
    "Hsjvm.Show" {
        show_class = Type "Show";
        shows_prec = Value "showsPrec";
        show_string = Value "showString";
        /// `Int -> String -> [ShowS] -> ShowS`: the precedence, the constructor, its arguments.
        shows_application = Value "showsApplication";
        /// `Int -> String -> [String] -> [ShowS] -> ShowS`: the precedence, the constructor, the
        /// names of its fields and their values.
        shows_record = Value "showsRecord";
        /// `Int -> Int -> String -> ShowS -> ShowS -> ShowS`: the precedence of the context and
        /// that of the operator, the operator, its operands.
        shows_infix = Value "showsInfix";
    }
    "Hsjvm.Read" {
        read_class = Type "Read";
        read_prec = Value "readPrec";
        read_list = Value "readList";
        read_list_prec = Value "readListPrec";
        read_list_default = Value "readListDefault";
        read_list_prec_default = Value "readListPrecDefault";
        /// `[ReadPrec a] -> ReadPrec a`: any of them, in any number of parentheses.
        read_alternatives = Value "readAlternatives";
        /// `String -> a -> ReadPrec a`: a constructor's name.
        read_constructor = Value "readConstructor";
        /// `Read a => ReadPrec (a -> b) -> ReadPrec b`: one more argument, read with `step`.
        read_argument = Value "readArgument";
        /// `ReadPrec a -> ReadPrec a`: a whole application, at precedence 10.
        read_application = Value "readApplication";
        /// `Read a => String -> String -> ReadPrec (a -> b) -> ReadPrec b`: one more field, read
        /// with `reset`, given the punctuation before it (`{` or `,`) and its name.
        read_record_field = Value "readRecordField";
        /// `ReadPrec a -> ReadPrec a`: a whole record, at precedence 11; reads the closing brace.
        read_record = Value "readRecord";
        /// `(Read a, Read b) => Int -> String -> (a -> b -> c) -> ReadPrec c`, given the
        /// operator's precedence and name.
        read_infix = Value "readInfix";
    }
    "Hsjvm.Ix" {
        ix_class = Type "Ix";
        range = Value "range";
        unsafe_index = Value "unsafeIndex";
        in_range = Value "inRange";
        unsafe_range_size = Value "unsafeRangeSize";
        /// `(Int -> a) -> (a, a) -> [a]`, given the function from tags to constructors.
        enumeration_range = Value "enumerationRange";
        /// `(a, a) -> a -> Int`: the difference of tags, unchecked.
        enumeration_index = Value "enumerationIndex";
        /// `(a, a) -> a -> Bool`
        enumeration_in_range = Value "enumerationInRange";
    }
    "Hsjvm.Foldable" {
        foldable_class = Type "Foldable";
        foldr = Value "foldr";
        fold_map = Value "foldMap";
    }
    "Hsjvm.Traversable" {
        traversable_class = Type "Traversable";
        traverse = Value "traverse";
    }
    "GHC.Generics" {
        generic_class = Type "Generic";
        representation = Type "Rep";
        from = Value "from";
        to = Value "to";
        void_type = Type "V1";
        unit_type = Type "U1";
        field_type = Type "K1";
        metadata_type = Type "M1";
        sum_type = Type ":+:";
        product_type = Type ":*:";
        unit = Value "U1";
        field = Value "K1";
        metadata = Value "M1";
        left = Value "L1";
        right = Value "R1";
        product = Value ":*:";
        field_tag = Type "R";
        data_tag = Type "D";
        constructor_tag = Type "C";
        selector_tag = Type "S";
        meta_data = Value "MetaData";
        meta_constructor = Value "MetaCons";
        meta_selector = Value "MetaSel";
        prefix = Value "PrefixI";
        infix = Value "InfixI";
        left_associative = Value "LeftAssociative";
        right_associative = Value "RightAssociative";
        not_associative = Value "NotAssociative";
        no_source_unpackedness = Value "NoSourceUnpackedness";
        no_source_strictness = Value "NoSourceStrictness";
        source_strict = Value "SourceStrict";
        decided_lazy = Value "DecidedLazy";
        decided_strict = Value "DecidedStrict";
    }
    "Hsjvm.Typeable" {
        typeable_class = Type "Typeable";
    }
}
