#!/usr/bin/env python3
"""Compares the library's export lists with GHC's, and rewrites the tables in docs/library.md.

Usage: tools/compare_exports.py [HSJVM]

It needs `ghc` and `ghc-pkg`, with mtl. For each module that hsjvm ships, it lists the names that
GHC's module exports, imports them one to a line, and counts the lines that `hsjvm check` rejects.
"""

from __future__ import annotations

import json
import re
import subprocess
import sys
import tempfile
import textwrap
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LIBRARY = ROOT / "hsjvm-core" / "library"
PAGE = ROOT / "docs" / "library.md"
MARKER = "<!-- tools/compare_exports.py writes the rest of this page. -->\n"
PRAGMA = "{-# LANGUAGE ExplicitNamespaces, PatternSynonyms #-}"
LONGEST_LIST = 30


@dataclass(frozen=True)
class Export:
    name: str
    spellings: tuple[str, ...]
    """The items of an import list that may name it. GHC's listing leaves out name spaces."""


@dataclass
class Module:
    package: str
    name: str
    exports: list[Export]
    missing: list[str]

    @property
    def is_portable(self) -> bool:
        """Whether it is meant to be whole. Of GHC's own modules only a part applies elsewhere."""
        if self.name == "GHC.Stack":
            return True
        return not self.name.startswith("GHC.") and self.name != "Data.Array.Base"


def output(*command: str | Path) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def unqualified(name: str) -> str:
    return re.sub(r"^([A-Z][\w']*\.)+(?=.)", "", name)


def item(name: str) -> str:
    return name if name[0].isalpha() or name[0] == "_" else f"({name})"


def standalone(name: str) -> Export:
    if "#" in name and name[0].isalpha():
        return Export(name, ())
    spellings = [item(name)]
    if name[0].isupper() or name[0] == ":":
        spellings.append(f"pattern {item(name)}")
    if not name[0].isalpha():
        spellings.append(f"type {item(name)}")
    return Export(name, tuple(spellings))


def ghc_exports(interface: Path) -> list[Export]:
    """Reads entries such as `f`, `T{A B}`, and `T|{A}` for a child without its parent."""
    listing = output("ghc", "--show-iface", interface, "-dppr-cols=100000")
    lines = listing.split("\nexports:\n")[1].splitlines()
    exports = []
    for entry in takewhile(lambda line: line.startswith(" "), lines):
        head, _, tail = entry.strip().partition("{")
        children = [unqualified(child) for child in tail.rstrip("}").split()]
        if children and head.endswith("|"):
            exports += [standalone(child) for child in children]
            continue
        parent = unqualified(head)
        exports.append(standalone(parent))
        for child in children:
            spellings = () if "#" in child else (f"{item(parent)}({item(child)})",)
            exports.append(Export(child, spellings))
    return exports


def shipped_modules() -> list[Module]:
    modules = []
    for package in sorted(path for path in LIBRARY.iterdir() if path.is_dir()):
        folder = Path(
            output("ghc-pkg", "field", package.name, "import-dirs", "--simple-output").strip()
        )
        for source in sorted(package.rglob("*.hs")):
            path = source.relative_to(package)
            interface = folder / path.with_suffix(".hi")
            if interface.exists():
                name = ".".join(path.with_suffix("").parts)
                modules.append(Module(package.name, name, ghc_exports(interface), []))
    return modules


def probe(hsjvm: str, modules: list[Module]) -> None:
    """Fills in what each module is missing."""
    with tempfile.TemporaryDirectory() as folder:
        for number, module in enumerate(modules):
            lines = [PRAGMA, f"module Probe{number} where"]
            for export in module.exports:
                lines += [f"import {module.name} ({text})" for text in export.spellings]
            (Path(folder) / f"Probe{number}.hs").write_text("\n".join(lines) + "\n")
        command = [hsjvm, "check", folder, "--quiet", "-w", "--message-format", "json"]
        result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode not in (0, 1):
        sys.exit(f"hsjvm failed:\n{result.stderr}")
    rejected = set()
    for line in result.stdout.splitlines():
        message = json.loads(line)
        if not Path(message["file"]).stem.startswith("Probe"):
            sys.exit(f"the library does not compile:\n{message['rendered']}")
        rejected.add((Path(message["file"]).stem, message["line"]))
    for number, module in enumerate(modules):
        first = 3
        for export in module.exports:
            rows = range(first, first + len(export.spellings))
            if all((f"Probe{number}", row) in rejected for row in rows):
                module.missing.append(export.name)
            first = rows.stop


def score(modules: list[Module]) -> str:
    total = sum(len(module.exports) for module in modules)
    present = total - sum(len(module.missing) for module in modules)
    return f"{present:,} of {total:,} names ({100 * present / total:.1f}%)"


def section(title: str, modules: list[Module]) -> str:
    text = f"\n### {title}\n\n{score(modules)}.\n"
    whole = ", ".join(module.name for module in modules if not module.missing)
    if whole:
        text += "\n" + textwrap.fill(f"Whole: {whole}.", 100) + "\n"
    if any(module.missing for module in modules):
        text += "\n| module | has | lacks |\n| --- | --- | --- |\n"
    for module in modules:
        if module.missing:
            names = sorted(set(module.missing))
            lacks = " ".join(f"`{name}`" for name in names).replace("|", "\\|")
            if len(names) > LONGEST_LIST:
                lacks = f"{len(module.missing)} names"
            has = len(module.exports) - len(module.missing)
            text += f"| {module.name} | {has} of {len(module.exports)} | {lacks} |\n"
    return text


def main() -> None:
    hsjvm = sys.argv[1] if len(sys.argv) > 1 else str(ROOT / "target" / "release" / "hsjvm")
    modules = shipped_modules()
    probe(hsjvm, modules)
    portable = [module for module in modules if module.is_portable]
    version = output("ghc", "--numeric-version").strip()
    summary = f"Against GHC {version}, {len(portable)} modules export {score(portable)}."
    text = f"\n{summary}\n"
    for package in sorted({module.package for module in portable}):
        text += section(package, [module for module in portable if module.package == package])
    internal = [module for module in modules if not module.is_portable]
    text += section("Parts of GHC's own modules, outside that count", internal)
    PAGE.write_text(PAGE.read_text().split(MARKER)[0] + MARKER + text)
    print(summary)


if __name__ == "__main__":
    main()
