//! The library names that desugared code refers to.

crate::known_names! {
    "Hsjvm.Base" {
        int_type = Type "Int";
        integer_type = Type "Integer";
        char_type = Type "Char";
        double_type = Type "Double";
        float_type = Type "Float";
        bool_type = Type "Bool";
        io_type = Type "IO";
        maybe_type = Type "Maybe";
        nothing = Value "Nothing";
        just = Value "Just";
        /// What Haskell code throws. Its last field is the message.
        failure = Value "Failure";
        num_class = Type "Num";
        false_constructor = Value "False";
        true_constructor = Value "True";
        otherwise = Value "otherwise";
        seq = Value "seq";
        /// `f $ x` is desugared as `f x`.
        dollar = Value "$";
        equals = Value "==";
        negate = Value "negate";
        from_integer = Value "fromInteger";
        from_string = Value "fromString";
        bind = Value ">>=";
        then = Value ">>";
        fail = Value "fail";
        /// `(forall b. (a -> b -> b) -> b -> b) -> [a]`
        build = Value "build";
        /// `(a -> b -> b) -> b -> [a] -> b`
        foldr = Value "foldrList";
        /// `String -> String -> Bool`
        eq_string = Value "eqString";
        /// `Integer -> Integer -> Bool`
        eq_integer = Value "eqInteger";
        /// `String -> a`. It raises `PatternMatchFail`. The string is the whole message, as it is
        /// for the next four.
        pattern_match_failure = Value "patternMatchFailure";
        /// Raises `NoMethodError`.
        missing_method = Value "missingMethod";
        /// Raises `RecConError`.
        missing_field = Value "missingField";
        /// Raises `RecSelError`.
        selector_failure = Value "selectorFailure";
        /// Raises `RecUpdError`.
        update_failure = Value "updateFailure";
    }
    "Hsjvm.Generator" {
        /// `(() -> [a]) -> Generator a`
        generator = Value "generator";
        /// `Generator a -> [a]`
        generate = Value "generate";
    }
    "Hsjvm.Real" {
        fractional_class = Type "Fractional";
        from_rational = Value "fromRational";
        /// `Integer -> Int -> Rational`: `decimalRational m e` is `m * 10 ^^ e`.
        decimal_rational = Value "decimalRational";
    }
    "Hsjvm.Program" {
        /// `IO a -> IO ()`
        run_main = Value "runMain";
    }
    "Hsjvm.Java" {
        object_type = Type "JObject";
    }
    "Hsjvm.Text" {
        text_type = Type "Text";
        text_to_java = Value "textToJava";
        text_from_java = Value "textFromJava";
    }
    "Hsjvm.ByteString" {
        bytes_type = Type "ByteString";
        bytes_to_java = Value "bytesToJava";
        bytes_from_java = Value "bytesFromJava";
    }
}
