//! Library names that the type checker relies on.

use crate::known_names;

known_names! {
    "Hsjvm.Builtin" {
        /// Stands for a type that nothing in a module determines.
        undetermined = Type "Any";
    }
    "Hsjvm.Base" {
        bool_type = Type "Bool";
        char_type = Type "Char";
        double_type = Type "Double";
        int_type = Type "Int";
        integer_type = Type "Integer";
        io_type = Type "IO";
        string_type = Type "String";
        true_value = Value "True";
        false_value = Value "False";
        less = Value "LT";
        equal = Value "EQ";
        greater = Value "GT";
        eq_class = Type "Eq";
        ord_class = Type "Ord";
        num_class = Type "Num";
        is_string_class = Type "IsString";
        monad_class = Type "Monad";
        monad_fail_class = Type "MonadFail";
        /// `f $ x` is checked as `f x`, so that `f` may take a polymorphic argument.
        apply = Value "$";
        /// `class HasCallStack where callStack :: CallStack`, without instances.
        has_call_stack = Type "HasCallStack";
        call_stack_method = Value "callStack";
        /// `CallStack`.
        empty_call_stack = Value "emptyCallStack";
        /// `String -> String -> String -> Int -> Int -> Int -> Int -> CallStack -> CallStack`:
        /// the callee, the module, the file, and the first and last line and column.
        push_call_site = Value "pushCallSite";
    }
    "Hsjvm.Enum" {
        enum_class = Type "Enum";
        enum_from = Value "enumFrom";
        enum_from_then = Value "enumFromThen";
        enum_from_to = Value "enumFromTo";
        enum_from_then_to = Value "enumFromThenTo";
    }
    "Hsjvm.Real" {
        fractional_class = Type "Fractional";
    }
    "Hsjvm.Typeable" {
        /// `class Typeable (a :: k)` has one method, whose type is a newtype of `TypeRep`.
        typeable_class = Type "Typeable";
        /// `String -> String -> TypeRep`, from the module and the name of a type constructor.
        /// Built-in ones are named `[]`, `->`, `()`, `(,)`; a promoted one has a tick in front;
        /// a literal has no module, and is named as it is written.
        constructor_rep = Value "constructorRep";
        /// `TypeRep -> TypeRep -> TypeRep`.
        application_rep = Value "applicationRep";
    }
    "GHC.Records" {
        /// `class HasField x r a | x r -> a where getField :: r -> a`.
        has_field_class = Type "HasField";
        get_field = Value "getField";
    }
    "GHC.TypeLits" {
        /// Has one method, whose type is a newtype of `Integer`.
        known_nat_class = Type "KnownNat";
        /// Has one method, whose type is a newtype of `String`.
        known_symbol_class = Type "KnownSymbol";
        add = Type "+";
        subtract = Type "-";
        multiply = Type "*";
        power = Type "^";
        divide = Type "Div";
        modulo = Type "Mod";
        log2 = Type "Log2";
        at_most = Type "<=?";
        compare_nat = Type "CmpNat";
        compare_symbol = Type "CmpSymbol";
        append_symbol = Type "AppendSymbol";
        /// `type family TypeError (message :: ErrorMessage) :: k`.
        type_error = Type "TypeError";
        message_text = Value "Text";
        message_type = Value "ShowType";
        message_beside = Value ":<>:";
        message_above = Value ":$$:";
    }
}
