//! Each pass does its job, and does not when it is switched off.

use crate::support::Project;

/// The optimised form of a module that exports `f`.
struct Code(String);

impl Code {
    #[track_caller]
    fn of(source: &str, flags: &[&str]) -> Code {
        let project = Project::new();
        project.module("Lib", format!("module Lib (f) where\n{source}"));
        let arguments = ["check", "haskell", "-O2", "--lint", "--dump", "optimised"];
        Code(project.hsjvm(&[&arguments, flags].concat()).expect_success().stdout)
    }

    fn has(&self, text: &str) -> bool {
        self.0.contains(text)
    }

    fn count(&self, text: &str) -> usize {
        self.0.matches(text).count()
    }

    /// The lets that build no evaluated value.
    fn thunks(&self) -> usize {
        self.count("let ") - self.count("let !")
    }

    /// The body of the binding whose name starts with `prefix`.
    #[track_caller]
    fn binding(&self, prefix: &str) -> Code {
        let binding = self.0.split("\n\n").find(|it| it.starts_with(prefix));
        Code(binding.unwrap_or_else(|| panic!("no {prefix} in\n{}", self.0)).to_owned())
    }
}

#[track_caller]
fn assert_holds(source: &str, flags: &[&str], property: impl Fn(&Code) -> bool) {
    let code = Code::of(source, flags);
    assert!(property(&code), "with {flags:?}, unexpected code:\n{}", code.0);
}

#[track_caller]
fn assert_due_to(pass: &str, source: &str, property: impl Fn(&Code) -> bool) {
    assert_holds(source, &[], &property);
    assert_holds(source, &[&format!("-fno-{pass}")], |code| !property(code));
}

#[track_caller]
fn assert_at_every_level(source: &str, property: impl Fn(&Code) -> bool) {
    ["-O0", "-O1", "-O2"].into_iter().for_each(|level| assert_holds(source, &[level], &property));
}

#[test]
fn small_functions_are_inlined_across_modules() {
    assert_due_to("inline", "f :: (a, b) -> a\nf pair = id (fst pair)", |code| !code.has("Hsjvm."));
}

#[test]
fn inlining_duplicates_no_work() {
    let source = "g :: Int -> [Int]\ng n = [1 .. n]\n{-# NOINLINE g #-}\n\
                  twice x = (x, x)\nf n = twice (g n)";
    assert_holds(source, &[], |code| code.binding("f =").count("g ") == 1);
}

#[test]
fn constants_are_folded() {
    assert_due_to("constant-folding", "f :: Int -> Int\nf x = x + 6 * 7", |code| code.has(" 42"));
}

#[test]
fn a_case_of_a_case_builds_no_value() {
    let source =
        "f p q g x y = if not (p && q) then g (g x x) (g x (g y x)) else g (g y y) (g y (g x y))";
    let builds_none = |code: &Code| !code.has(" False\n") && !code.has(" True\n");
    assert_holds(source, &[], builds_none);
    // At -O2, splitting join points would do the same.
    assert_holds(source, &["-O1"], builds_none);
    assert_holds(source, &["-O1", "-fno-case-of-case"], |code| !builds_none(code));
}

#[test]
fn a_chain_of_tests_merges_into_one_switch() {
    let source = "f :: Int -> Char\nf n | n == 1 = 'a' | n == 2 = 'b' | n == 3 = 'c' | True = 'd'";
    assert_due_to("case-merge", source, |code| !code.has("long.eq"));
}

#[test]
fn an_action_takes_its_token_with_its_arguments() {
    let source = "f :: [String] -> IO ()\nf [] = return ()\nf (x : xs) = putStr x >> f xs";
    assert_due_to("eta-expansion", source, |code| {
        code.binding("f =").0.lines().next().unwrap().contains(":token")
    });
}

#[test]
fn eta_expansion_keeps_shared_work_shared() {
    let source = "f :: [Int] -> Int -> Int\nf xs = let n = length xs in \\y -> n + y";
    assert_holds(source, &[], |code| code.binding("f =").count("\\") == 2);
}

#[test]
fn eta_expansion_does_not_trust_one_branch_of_a_gadt() {
    let source = "data T a where { A :: T (IO ()); B :: a -> T a }\n\
                  f :: T a -> a\nf A = putStr \"a\"\nf (B x) = x";
    assert_holds(source, &["-XGADTs"], |code| {
        !code.binding("f =").0.lines().next().unwrap().contains(":token")
    });
}

#[test]
fn a_tail_recursive_local_function_is_a_loop() {
    let source =
        "f :: Int -> Int\nf n = go 0 0 where\n  go i a = if i > n then a else go (i + 1) (a + i)";
    assert_due_to("join-points", source, |code| code.has("loop go"));
}

#[test]
fn cheap_arithmetic_needs_no_thunk() {
    let source = "f :: Int -> [Int]\nf !n = [n + 1]";
    assert_due_to("speculation", source, |code| code.thunks() == 0 && !code.has("join"));
}

#[test]
fn a_division_that_may_fail_stays_lazy() {
    assert_holds("f :: Int -> [Int]\nf !n = [100 `div` n]", &[], |code| code.thunks() == 1);
}

#[test]
fn overloaded_functions_are_specialised_across_modules() {
    let source = "f :: [(Int, a)] -> Maybe a\nf = lookup 3";
    assert_due_to("specialise", source, |code| !code.has("$fEqInt"));
}

#[test]
fn polymorphic_recursion_is_not_specialised_for_ever() {
    let source = "deep :: Show a => Int -> a -> String\n\
                  deep 0 x = show x\ndeep n x = deep (n - 1) [x] ++ deep (n - 1) (Just x)\n\
                  f n = deep n ()";
    assert_holds(source, &[], |code| code.count("\n$sdeep") == 1);
}

#[test]
fn a_saturated_call_gets_a_copy_that_builds_no_closure() {
    let source = "g :: [[Int]] -> Int -> Int\ng [] = id\n\
                  g (x : xs) = let n = length x; rest = g xs in \\y -> rest (y + n)\nf xs = g xs 0";
    assert_due_to("saturation", source, |code| code.has("$saturated") && code.thunks() == 0);
}

#[test]
fn a_pipeline_fuses_into_a_loop_that_allocates_nothing() {
    let source = "f :: Int -> Int\nf n = sum (map (* 2) (filter odd [x + y | x <- [1 .. n], y <- [x .. n]]))";
    assert_due_to("fusion", source, |code| !code.binding("$wf").has("let") && !code.has("[]"));
}

#[test]
fn scans_extremes_and_either_side_of_a_zip_fuse() {
    for body in [
        "maximum (scanl (+) 0 (filter odd [1 .. n]))",
        "sum (zipWith (*) xs (map (+ 1) [1 .. n]))",
        "length (filter even (zipWith3 (\\a b c -> a + b + c) [1 .. n] xs xs))",
    ] {
        let source = format!("f :: [Int] -> Int -> Int\nf xs n = {body}");
        assert_due_to("fusion", &source, |code| {
            code.thunks() == 0 && !code.has(" = : ") && !code.has("enumFrom")
        });
    }
}

#[test]
fn text_that_is_joined_and_then_extended_is_copied_once() {
    let source = "import Data.List\nf :: [String] -> String\nf xs = intercalate \", \" xs ++ \"]\"";
    assert_due_to("fusion", source, |code| !code.has("intercalate"));
}

#[test]
fn a_fold_over_a_list_literal_is_unrolled() {
    let source = "f :: Int -> Int\nf n = sum [n, n * n, 7, n + 1]";
    assert_holds(source, &[], |code| !code.has("[]") && !code.has("loop"));
}

#[test]
fn a_fold_that_only_copies_is_an_append() {
    assert_holds("f a b = concat [a, b, a :: String]", &[], |code| {
        code.has("++") && !code.has("letrec")
    });
}

#[test]
fn a_monadic_loop_over_a_range_builds_no_list() {
    let source = "f :: Int -> IO ()\nf n = mapM_ print [1, 3 .. n]";
    assert_holds(source, &[], |code| code.has("loop go") && !code.has("enumFrom"));
}

#[test]
fn a_function_argument_that_never_changes_is_known_in_the_loop() {
    let source =
        "each g [] = []\neach g (x : xs) = g x : each g xs\nf :: [Bool] -> [Bool]\nf = each not";
    assert_due_to("static-arguments", source, |code| !code.has("Base.not"));
}

#[test]
fn a_binding_sinks_into_the_branch_that_needs_it() {
    let source = "f :: Bool -> [a] -> Maybe ([a], [a])\n\
                  f p xs = let ys = reverse xs in if p then Just (ys, ys) else Nothing";
    assert_due_to("float-in", source, |code| code.0.find("True ->") < code.0.find("let ys"));
}

#[test]
fn work_that_ignores_the_parameter_leaves_the_function() {
    let source = "slow :: Int -> Int\nslow n = if n < 2 then n else slow (n - 1) + slow (n - 2)\n\
                  f :: Int -> Int\nf x = x + slow 30";
    assert_due_to("full-laziness", source, |code| code.has("$shared"));
}

#[test]
fn full_laziness_leaves_lists_where_they_can_stream() {
    let source =
        "g :: Int -> [Int]\ng n = [1 .. n]\n{-# NOINLINE g #-}\nf x = elem x (g 1000000000)";
    assert_holds(source, &[], |code| !code.has("$shared"));
}

const FIBONACCI: &str = "f :: Int -> Int\nf n = if n < 2 then n else f (n - 1) + f (n - 2)";

#[test]
fn a_strict_argument_is_unboxed() {
    assert_due_to("strictness", FIBONACCI, |code| code.has("$wf = \\ n_0:long"));
}

#[test]
fn a_number_is_returned_unboxed() {
    assert_due_to("unboxed-results", FIBONACCI, |code| code.has("->:long"));
}

#[test]
fn an_argument_that_is_only_needed_after_an_effect_stays_lazy() {
    let source =
        "f :: Int -> IO ()\nf n = putStr \"first\" >> (print $! n + 1)\n{-# NOINLINE f #-}";
    assert_holds(source, &[], |code| code.0.find("putString") < code.0.find("Int#"));
}

#[test]
fn a_division_stays_behind_the_test_of_its_divisor() {
    let source = "f :: (() -> Int) -> Int\nf g = 2 `quot` g ()";
    assert_holds(source, &["-fno-float-in"], |code| {
        code.has("divisionByZero") && code.0.find("divisionByZero") < code.0.rfind("#long.quot")
    });
}

#[test]
fn a_repeated_call_is_made_once() {
    let source = "f :: Int -> Int\nf n = if n < 1 then 1 else let m = n - 1 in f m + f m";
    assert_due_to("common-subexpressions", source, |code| {
        code.binding("$wf").count("Lib.$wf") == 1
    });
}

#[test]
fn a_loop_is_specialised_on_the_boxes_that_it_passes_itself() {
    let source =
        "f :: Int -> Int -> Int\nf 0 _ = 0\nf n k = if k == 0 then 1 else f (n - 1) (k - 1)";
    assert_due_to("call-patterns", source, |code| !code.binding("$wf").has("= Int#"));
}

#[test]
fn a_record_that_goes_round_a_loop_by_several_paths_is_not_rebuilt() {
    let source = "import Data.List\ndata V = V !Double !Double\nf :: V -> Int -> [V]\n\
                  f !start n = [foldl' add start [V 1 (fromIntegral i) | i <- [1 .. n], odd i]]\n\
                  add (V a b) (V x y) = V (a + x) (b + y)";
    assert_due_to("call-patterns", source, |code| {
        code.0.lines().any(|line| line.contains("loop") && line.contains(":double"))
    });
}

#[test]
fn a_large_continuation_meets_the_constructors_that_reach_it() {
    let source = "f :: (Int -> Int) -> Int -> Int\nf g n = case classify of\n  \
                  (Nothing, k) -> k\n  (Just m, k) -> g (g (g (g (g (g (g (g (g (g (m + k))))))))))\n \
                  where classify | g n > 0 = (Just (g 1), 1) | g 2 > n = (Just n, 2) | otherwise = (Nothing, 3)";
    assert_holds(source, &[], |code| !code.has("Just"));
}

#[test]
fn a_function_with_one_caller_is_inlined_though_it_is_large() {
    let branches: String =
        (0..10).map(|n| format!("pick {n} g = Just (g {n} (g 1 2))\n")).collect();
    let source = format!(
        "pick :: Int -> (Int -> Int -> Int) -> Maybe Int\n{branches}pick _ _ = Nothing\n\
         f n g = maybe 0 id (pick n g)\n{{-# NOINLINE f #-}}"
    );
    assert_due_to("inline", &source, |code| !code.has("pick"));
}

#[test]
fn cheap_work_is_done_at_once_if_its_input_is_ready() {
    assert_due_to("eagerness", "f :: Int -> [Int]\nf n = n : f (n + 1)", |code| {
        code.has("isReady")
    });
}

#[test]
fn lists_are_made_a_few_cells_ahead_but_trees_are_not() {
    let list = "f :: [a] -> [a]\nf (x : xs) = x : x : f xs";
    let tree = "data T = L | N T T\nf L = L\nf (N a b) = N (f b) (f a)";
    assert_due_to("look-ahead", list, |code| code.has("ahead"));
    assert_holds(tree, &[], |code| !code.has("ahead"));
}

#[test]
fn a_lazy_pattern_makes_no_selectors_for_a_pair_that_is_ready() {
    assert_due_to("eagerness", "f :: (a, a) -> [a]\nf ~(a, b) = [b, a]", |code| {
        code.has("isReady")
    });
}

#[test]
fn constant_data_is_built_once() {
    let source = "f :: Bool -> Maybe Int\nf p = if p then Just 1 else Nothing";
    assert_due_to("let-lifting", source, |code| code.has("$constant"));
}

#[test]
fn dead_bindings_go_at_every_level() {
    let source = "unused = reverse\nf x = let dead = unused x in x";
    assert_at_every_level(source, |code| !code.has("dead") && !code.has("unused"));
}

#[test]
fn a_match_that_only_rebuilds_goes_at_every_level() {
    let source = "f g x = case g x of { Nothing -> Nothing; Just y -> Just y }";
    assert_at_every_level(source, |code| !code.has("Just"));
}

#[test]
fn equal_branches_become_one_at_every_level_and_still_force() {
    let source = "f g x y = case g x of { Left _ -> y; Right _ -> y }";
    assert_at_every_level(source, |code| !code.has("Left") && code.has("case g_"));
}
