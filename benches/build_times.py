#!/usr/bin/env python3
"""Measures how long hsjvm takes to build, beside rustc and GHC. The result is Markdown.

host     the example's Haskell in a new Cargo project, whose build script is not optimised
large    the release command on generated programs of 50 and 500 modules
startup  the size and the run time of hello world, beside Java's
"""

from __future__ import annotations

import argparse
import shutil
import tempfile
from pathlib import Path

from measure import (
    ROOT,
    Command,
    Run,
    median_seconds,
    print_heading,
    print_row,
    release_hsjvm,
    run,
)

GHC = ["ghc", "--make", "-v0", "-w", "-XFlexibleContexts", "-XImportQualifiedPost"]

HOST_MANIFEST = f"""[package]
name = "host"
version = "0.1.0"
edition = "2024"

[build-dependencies]
hsjvm-build = {{ path = '{ROOT / "hsjvm-build"}' }}
"""

HOST_SCRIPT = """fn main() {
    let start = std::time::Instant::now();
    hsjvm_build::Build::new().compile("app");
    std::fs::write("script-seconds", start.elapsed().as_secs_f64().to_string()).unwrap();
}
"""

# GHC cannot compile the example's two modules that deal with Java. One goes; this is the other.
HOST_UNICODE = """module Sheet.Unicode (composed) where

composed :: String -> String
composed = id
"""

HOST_MAIN = """import Sheet (calculate)

main :: IO ()
main = interact (either id id . calculate)
"""

# 20 lines of ordinary code. Ten of these make a module.
SECTION = """
data Shape@ = Dot@ | Line@ Int | Box@ {width@ :: Int, label@ :: String}
  deriving (Eq, Show)

area@ :: Shape@ -> Int
area@ Dot@ = SEED
area@ (Line@ size) | size > SEED = size `div` 2
                   | otherwise = size * 3
area@ box = width@ box * length (label@ box)

shapes@ :: Int -> [Shape@]
shapes@ n = Dot@ : [if even i then Line@ i else Box@ i (show i) | i <- [1 .. n]]

score@ :: Int -> Int
score@ n = case filter (/= Dot@) (shapes@ (n `mod` 7)) of
  [] -> EARLIER (n + 1)
  first : rest -> go (length (show first)) rest
  where
    go total [] = EARLIER total `mod` 1009
    go total (shape : more) = go (total + area@ shape) more
"""


def compare(what: str, ours: float, other: str, theirs: float) -> None:
    print_row(what, f"{ours:.3f}", other, f"{theirs:.3f}", f"{ours / theirs:.2f}")


def host(work: Path, rounds: int) -> None:
    project = work / "host"
    shutil.copytree(ROOT / "example-project" / "haskell" / "Sheet", project / "haskell" / "Sheet")
    shutil.copy(ROOT / "example-project" / "haskell" / "Sheet.hs", project / "haskell")
    shutil.copy(ROOT / "Cargo.lock", project)
    (project / "src").mkdir()
    (project / "src" / "main.rs").write_text("fn main() {}\n")
    (project / "haskell" / "Main.hs").write_text(HOST_MAIN)
    (project / "haskell" / "Sheet" / "Exports.hs").unlink(missing_ok=True)
    (project / "haskell" / "Sheet" / "Unicode.hs").write_text(HOST_UNICODE)
    (project / "Cargo.toml").write_text(HOST_MANIFEST)
    (project / "build.rs").write_text(HOST_SCRIPT)
    run(["cargo", "fetch"], project)

    def cargo_build(*flags: str) -> tuple[float, float]:
        """Returns the script's time, and the rest of Cargo's."""
        whole = run(["cargo", "build", *flags], project).seconds
        script = float((project / "script-seconds").read_text())
        return script, whole - script

    for title, flags in [("First build", []), ("First build, `--release`", ["--release"])]:
        script, rustc = cargo_build(*flags)
        compare(title, script, "rustc, for hsjvm-build", rustc)

    ghc = [*GHC, "-O0", "-ihaskell", "-outputdir", "ghc", "haskell/Main.hs", "-o", "main"]
    run(ghc, project)
    edited = project / "haskell" / "Sheet" / "Table.hs"
    ours, theirs = [], []
    for _ in range(rounds):
        edited.write_text(edited.read_text().replace("#CYCLE!", "#CYCLE!!"))
        ours.append(cargo_build()[0])
        theirs.append(run(ghc, project))
    compare("After an edit", sorted(ours)[rounds // 2], "`ghc --make -O0`", median_seconds(theirs))


def generate(folder: Path, modules: int) -> None:
    """Writes modules of 200 lines, each of which imports two earlier ones."""
    folder.mkdir()
    for module in range(modules):
        imports = sorted({module - 1, module // 2}) if module else []
        text = f"module M{module} where\n" + "".join(f"import M{other}\n" for other in imports)
        earlier = " . ".join(f"score{other}_9" for other in imports) or "negate"
        for section in range(10):
            name = f"{module}_{section}"
            code = SECTION.replace("@", name).replace("SEED", str(module + section))
            text += code.replace("EARLIER", f"({earlier})")
            earlier = f"score{name}"
        (folder / f"M{module}.hs").write_text(text)
    last = modules - 1
    main = f"import M{last}\n\nmain :: IO ()\nmain = print (score{last}_9 5)\n"
    (folder / "Main.hs").write_text(main)


def large(work: Path, hsjvm: Path, rounds: int) -> None:
    def build(tree: str, level: str) -> Run:
        shutil.rmtree(work / "cache", ignore_errors=True)
        shutil.copytree(work / "library-cache", work / "cache")
        return run([hsjvm, "build", tree, "-o", "app.jar", level, "--cache-dir", "cache"], work)

    generate(work / "m50", 50)
    generate(work / "m500", 500)
    (work / "Empty.hs").write_text("main = pure ()\n")
    for level in ("-O0", "-O2"):
        run([hsjvm, "check", "Empty.hs", level, "--cache-dir", "library-cache"], work)
        small = [build("m50", level) for _ in range(rounds)]
        ghc = [*GHC, level, "-im50", "-outputdir", f"ghc{level}", "m50/Main.hs", "-o", "main"]
        compare(f"50 modules, `{level}`", median_seconds(small), "GHC", run(ghc, work).seconds)
        big = [build("m500", level) for _ in range(rounds)]
        title = f"500 modules, `{level}`"
        compare(title, median_seconds(big), "50 modules", median_seconds(small))
        compare(f"{title}, peak MB", big[0].megabytes, "50 modules", small[0].megabytes)


def startup(work: Path, hsjvm: Path, rounds: int) -> None:
    (work / "Hello.hs").write_text('main = putStrLn "Hello, world!"\n')
    (work / "Hello.java").write_text(
        'class Hello { public static void main(String[] a) { System.out.println("Hello"); } }\n'
    )
    run([hsjvm, "build", "Hello.hs", "-o", "haskell.jar", "--cache-dir", "cache"], work)
    run(["javac", "--release", "17", "Hello.java"], work)
    run(["jar", "--create", "--file", "java.jar", "--main-class", "Hello", "Hello.class"], work)
    commands: list[Command] = [["java", "-jar", jar] for jar in ("haskell.jar", "java.jar")]
    turns = [[run(command, work) for command in commands] for _ in range(10 * rounds)]
    ours, java = (median_seconds(runs) for runs in zip(*turns, strict=True))
    compare("Running hello world", ours, "Java's", java)
    kilobytes = (work / "haskell.jar").stat().st_size / 1000
    print_row("Hello world's jar, KB", f"{kilobytes:.1f}", "", "", "")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--only", choices=["host", "large", "startup"])
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--hsjvm", type=Path, help="default: a release build of this checkout")
    options = parser.parse_args()

    print_heading("measure (seconds unless stated)", "hsjvm", "beside", "its figure", "ratio")
    with tempfile.TemporaryDirectory() as work:
        if options.only in (None, "host"):
            host(Path(work), options.rounds)
        for name, benchmark in [("large", large), ("startup", startup)]:
            if options.only in (None, name):
                benchmark(Path(work), (options.hsjvm or release_hsjvm()).resolve(), options.rounds)


if __name__ == "__main__":
    main()
