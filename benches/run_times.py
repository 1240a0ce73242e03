#!/usr/bin/env python3
"""Times the programs in benches/programs, built by hsjvm -O2, beside GHC -O2.

Times are whole-process wall times, the JVM's start included. The contenders take turns, and each
keeps its median. A wrong output ends the benchmark. The result is Markdown.
"""

from __future__ import annotations

import argparse
import re
import shlex
import statistics
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from measure import (
    ROOT,
    Command,
    Run,
    attempt,
    median_seconds,
    print_heading,
    print_row,
    release_hsjvm,
    run,
)

SMALLEST_HEAP_MEGABYTES = 128


@dataclass(frozen=True)
class Program:
    source: Path
    work: Path
    hsjvm: Path

    @property
    def arguments(self) -> list[str]:
        directive = re.search(r"^-- args: (.*)$", self.source.read_text("utf-8"), re.MULTILINE)
        return shlex.split(directive[1]) if directive else []

    def with_ghc(self) -> Command:
        program = self.work / self.source.stem
        run(["ghc", "-v0", "-w", "-O2", "-outputdir", f"{program}-o", self.source, "-o", program])
        return [program]

    def with_hsjvm(self, *flags: str) -> Path:
        jar = self.work / f"{self.source.stem}{''.join(flags)}.jar"
        cache = self.work / "cache"
        run([self.hsjvm, "build", self.source, "-o", jar, "-O2", "--cache-dir", cache, *flags])
        return jar

    def is_right(self, done: Run) -> bool:
        return done.succeeded and done.stdout == self.source.with_suffix(".stdout").read_bytes()

    def race(self, contenders: list[Command], rounds: int) -> list[list[Run]]:
        """Returns each contender's runs."""
        runs: list[list[Run]] = [[] for _ in contenders]
        for _ in range(rounds):
            for contender, own in zip(contenders, runs, strict=True):
                own.append(run([*contender, *self.arguments], self.work))
                if not self.is_right(own[-1]):
                    sys.exit(f"{self.source.stem}: wrong output from {contender}")
        return runs


def java_version(java: str) -> str:
    version = re.search(r'version "(\d+)', run([java, "-version"]).stderr)
    return f"JDK {version[1]}" if version else java


def compare_with_ghc(programs: list[Program], javas: list[str], rounds: int) -> None:
    columns = [f"{java_version(java)}, {unit}" for java in javas for unit in ("s", "x GHC")]
    print_heading("program", "GHC, s", *columns, "GHC, MB", "JVM, MB", "fits in a heap of")
    ratios: list[list[float]] = []
    for program in programs:
        jar = program.with_hsjvm()
        contenders: list[Command] = [[java, "-jar", jar] for java in javas]
        ghc, *ours = program.race([program.with_ghc(), *contenders], rounds)
        ratios.append([median_seconds(runs) / median_seconds(ghc) for runs in ours])
        cells = [f"{median_seconds(ghc):.2f}"]
        for runs, ratio in zip(ours, ratios[-1], strict=True):
            cells += [f"{median_seconds(runs):.2f}", f"{ratio:.2f}"]
        cells += [f"{ghc[0].megabytes:.0f}", f"{ours[0][0].megabytes:.0f}"]

        heap = max(SMALLEST_HEAP_MEGABYTES, round(3 * ghc[0].megabytes))
        capped = attempt([javas[0], f"-Xmx{heap}m", "-jar", jar, *program.arguments], program.work)
        cells.append(f"{heap} MB: {'yes' if program.is_right(capped) else 'no'}")
        print_row(program.source.stem, *cells)
    means = [statistics.geometric_mean(column) for column in zip(*ratios, strict=True)]
    cells = [cell for mean in means for cell in ("", f"**{mean:.2f}**")]
    print_row("**geometric mean**", "", *cells, "", "", "")


def weigh_passes(programs: list[Program], passes: list[str], java: str, rounds: int) -> None:
    """Shows how much slower the programs are when one pass alone is switched off."""
    ratios: dict[str, dict[str, float]] = {name: {} for name in passes}
    for program in programs:
        jars = [program.with_hsjvm(), *(program.with_hsjvm(f"-fno-{name}") for name in passes)]
        whole, *others = program.race([[java, "-jar", jar] for jar in jars], rounds)
        for name, runs in zip(passes, others, strict=True):
            ratios[name][program.source.stem] = median_seconds(runs) / median_seconds(whole)
    print_heading("without the pass", "mean slowdown", "worst slowdown", "in")
    for name, by_program in ratios.items():
        worst = max(by_program, key=by_program.__getitem__)
        mean = statistics.geometric_mean(by_program.values())
        print_row(f"`{name}`", f"{mean:.2f}", f"{by_program[worst]:.2f}", worst)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", nargs="*", type=Path, help="default: all of them")
    parser.add_argument("--java", action="append", help="a JVM to measure; may be repeated")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--hsjvm", type=Path, help="default: a release build of this checkout")
    parser.add_argument(
        "--passes", nargs="*", help="in place of GHC, race without each of these passes, or of all"
    )
    options = parser.parse_args()

    hsjvm = (options.hsjvm or release_hsjvm()).resolve()
    javas = options.java or ["java"]
    sources = options.programs or sorted((ROOT / "benches" / "programs").glob("*.hs"))
    with tempfile.TemporaryDirectory() as work:
        programs = [Program(source.resolve(), Path(work), hsjvm) for source in sources]
        if options.passes is None:
            compare_with_ghc(programs, javas, options.rounds)
        else:
            passes = options.passes or run([hsjvm, "passes"]).stdout.decode().split()
            weigh_passes(programs, passes, javas[0], options.rounds)


if __name__ == "__main__":
    main()
