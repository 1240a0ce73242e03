"""What the benchmarks share: running and timing commands, and printing tables."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    """Peak resident memory. It is never below that of this script, from which it forks."""
    succeeded: bool
    stdout: bytes
    stderr: str


def attempt(command: Command, cwd: Path = ROOT) -> Run:
    """Runs a command, and measures the whole process."""
    with tempfile.TemporaryFile() as stdout, tempfile.TemporaryFile() as stderr:
        start = time.perf_counter()
        child = subprocess.Popen(
            command, cwd=cwd, stdin=subprocess.DEVNULL, stdout=stdout, stderr=stderr
        )
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        stdout.seek(0)
        stderr.seek(0)
        peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Run(seconds, peak, status == 0, stdout.read(), stderr.read().decode())


def run(command: Command, cwd: Path = ROOT) -> Run:
    """Like `attempt`, but a failure ends the benchmark."""
    done = attempt(command, cwd)
    if not done.succeeded:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
    return done


def median_seconds(runs: Sequence[Run]) -> float:
    return statistics.median(one.seconds for one in runs)


def release_hsjvm() -> Path:
    """Builds the command with optimisations, and returns its path."""
    run(["cargo", "build", "--release", "-p", "hsjvm-build", "--features", "cli"])
    return ROOT / "target" / "release" / "hsjvm"


def print_heading(*titles: str) -> None:
    """Starts a Markdown table whose first column is text and whose others are numbers."""
    print()
    print_row(*titles)
    print_row("---", *["---:"] * (len(titles) - 1))


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)
