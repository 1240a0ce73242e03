//! The library names to which the parser expands `n + k` patterns.

crate::known_names! {
    "Hsjvm.Base" {
        at_least = Value ">=";
        minus = Value "-";
    }
}
