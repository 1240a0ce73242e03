//! `NOALLOC` and `hsjvm explain`. The messages of broken promises are in `messages/promises/`.

use crate::support::{Project, java, run};

const NUMBERS: &str = "module Numbers where

steps :: Int -> Int -> Int
steps !count 1 = count
steps !count n = steps (count + 1) (if even n then n `div` 2 else 3 * n + 1)

upTo :: Int -> [Int]
upTo n = if n == 0 then [] else n : upTo (n - 1)
";

const LONGEST: &str = r#"import Data.List (foldl')
import Numbers

{-# NOALLOC longest #-}
longest :: Int -> Int
longest limit
  | limit < 1 = error ("no numbers up to " ++ show limit)
  | otherwise = foldl' max 0 (map (steps 0) [1 .. limit])

foreign export java "demo.Collatz.longest" longest :: Int -> Int

main :: IO ()
main = print (longest 1000)
"#;

const COUNTER: &str = r#"
public class Counter {
    static long bytesFor(long limit) {
        var threads = (com.sun.management.ThreadMXBean)
            java.lang.management.ManagementFactory.getThreadMXBean();
        long before = allocated(threads);
        System.out.println(demo.Collatz.longest(limit));
        return allocated(threads) - before;
    }

    static long allocated(com.sun.management.ThreadMXBean threads) {
        long[] each = threads.getThreadAllocatedBytes(threads.getAllThreadIds());
        return java.util.Arrays.stream(each).filter(bytes -> bytes > 0).sum();
    }

    public static void main(String[] arguments) {
        bytesFor(10);
        System.out.println(bytesFor(100_000));
    }
}
"#;

fn collatz() -> Project {
    let project = Project::with_main(LONGEST);
    project.module("Numbers", NUMBERS);
    project
}

#[test]
fn a_kept_promise_allocates_nothing_by_the_count_of_the_jvm() {
    let project = collatz();
    project.build(&["-O0"]).expect_success();
    project.write("Counter.java", COUNTER);
    let mut command = java();
    // Escape analysis could hide an allocation.
    command.arg("-XX:-DoEscapeAnalysis").arg("-cp").arg(project.path("app.jar"));
    let output = run(command.arg(project.path("Counter.java"))).expect_success().stdout;
    let numbers: Vec<u64> = output.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!(numbers[..2], [19, 350]);
    // The measurement itself allocates, but far less than a byte for each of 100,000 numbers.
    assert!(numbers[2] < 50_000, "{} bytes were allocated", numbers[2]);
}

#[test]
fn an_edit_to_another_module_can_break_a_promise_at_every_level() {
    let project = collatz();
    project.build(&["-O2"]).expect_success();
    let broken = "steps !count 1 = count + length (upTo count)";
    project.edit("haskell/Numbers.hs", "steps !count 1 = count", broken);
    for level in ["-O0", "-O1", "-O2"] {
        let ran = project.build(&[level]).expect_status(1).expect_stderr("Main.hs:8:");
        ran.expect_stderr("`longest` is marked `NOALLOC`, but it calls `steps`");
    }
}

#[test]
fn explain_shows_the_worker_and_its_allocations() {
    let project = collatz();
    let explain = |function| project.hsjvm(&["explain", "haskell", function]);
    assert_eq!(
        explain("Numbers.steps").expect_success().stdout,
        "Numbers.steps
  arity       2
  strictness  strict, strict
  signature   (long, long) -> long
  recursion   a loop
  heap        allocates nothing
"
    );
    let text = explain("Numbers.upTo").expect_success().stdout;
    assert!(text.contains("Numbers.hs:8:37: allocates a thunk"), "{text}");
    explain("Numbers.absent").expect_status(1).expect_stderr("absent");
}
