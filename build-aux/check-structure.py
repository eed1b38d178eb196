"""Checks the structure that docs/architecture.md describes, in the source tree that it is run in.

    python3 build-aux/check-structure.py [FILE...]

Includes point one way, nothing includes itself by a circle, and few files name a page. Given files,
it reports only the faults in which they have a part.
"""
from __future__ import annotations

import os
import re
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Callable, Iterator, NamedTuple

# Each layer may include itself and those after it.
LAYERS = ["app/", "ui/", "app/cli/", "ui/plot/", "core/model/", "core/conical/"]
# The last layer that may use a library.
LIBRARIES = {
    r"(gtk|gdk|gsk|graphene)\b": "ui/",
    r"(cairo|pango)": "ui/plot/",
    r"(glib|gio|gobject|gmodule|flint|acb|arb)\b": "core/model/",
}

PAGE_ENUM = "core/model/scene/page.h"
PAGE_PARENTS = ["core/model/", "ui/plot/", "ui/pages/"]
MAX_FILES_NAMING_PAGES = 4
# A command that exists for one page's data may include that page's model.
PAGE_COMMANDS = [f"app/cli/{name}.c"
                 for name in ["compare", "eval", "hunt", "map", "modes", "table"]]

INCLUDE = re.compile(r'\s*#\s*include\s*[<"](.*?)[>"]')
NOT_CODE = re.compile(r"""/\*.*?\*/|//[^\n]*|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'""", re.DOTALL)


class Include(NamedTuple):
    file: str
    line: int
    header: str  # from the root, if it is ours
    is_ours: bool

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: includes {self.header}"


class Fault(NamedTuple):
    message: str
    files: list[str]


def includes_of(file: str) -> Iterator[Include]:
    for number, line in enumerate(Path(file).read_text(encoding="utf-8").splitlines(), 1):
        if match := INCLUDE.match(line):
            places = [os.path.normpath(os.path.join(folder, match[1]))
                      for folder in (os.path.dirname(file), ".", "core/conical")]
            ours = [place for place in places if os.path.isfile(place)]
            yield Include(file, number, ours[0] if ours else match[1], bool(ours))


def code_of(file: str) -> str:
    return NOT_CODE.sub(" ", Path(file).read_text(encoding="utf-8"))


def depth(path: str) -> int:
    """The place of a file's layer in LAYERS. Tests stand above them all."""
    layers = [layer for layer in LAYERS if path.startswith(layer)]
    return LAYERS.index(max(layers, key=len)) if layers else -1


def layer_faults(includes: list[Include]) -> Iterator[Fault]:
    for include in includes:
        here = depth(include.file)
        if include.is_ours:
            there = depth(include.header)
            # The window is no user of the command line.
            allowed = there >= here and (LAYERS[here], LAYERS[there]) != ("ui/", "app/cli/")
        else:
            allowed = all(here <= LAYERS.index(last) for library, last in LIBRARIES.items()
                          if re.match(library, include.header))
        if not allowed:
            yield Fault(f"{include}, which {LAYERS[here]} may not", [include.file])


def model_folder(path: str) -> str | None:
    """The files directly in core/model/ count as one folder, and a folder has all below it."""
    match = re.match(r"core/model/([^/]+/)?", path)
    return match[0] if match else None


def module(path: str) -> str | None:
    """A module is NAME.c with NAME.h, and NAME-private.h if it has one."""
    name = os.path.splitext(path)[0].removesuffix("-private")
    return name if path.startswith(("core/", "ui/plot/")) else None


def circles(includes: list[Include], group_of: Callable[[str], str | None],
            kind: str) -> Iterator[Fault]:
    graph: dict[str, dict[str, Include]] = {}
    for include in includes:
        source, target = group_of(include.file), group_of(include.header)
        if source and target and source != target:
            graph.setdefault(source, {}).setdefault(target, include)
    while True:
        try:
            TopologicalSorter(graph).prepare()
            return
        except CycleError as error:
            circle = error.args[1][::-1]
        steps = [graph[source].pop(target) for source, target in zip(circle, circle[1:])]
        yield Fault("\n  ".join([f"A circle of {kind}: {' -> '.join(circle)}", *map(str, steps)]),
                    [step.file for step in steps])


def page_faults(files: list[str], includes: list[Include]) -> Iterator[Fault]:
    enum = re.search(r"enum\s*{([^}]*)}\s*PageId", code_of(PAGE_ENUM))
    constants = re.findall(r"\bPAGE_\w+", enum[1]) if enum else []
    if not constants:
        sys.exit(f"{PAGE_ENUM} has no enum PageId")
    folders = tuple(f"{parent}{constant.removeprefix('PAGE_').lower()}/"
                    for parent in PAGE_PARENTS for constant in constants)

    naming = {include.file: str(include) for include in includes
              if include.header.startswith(folders)
              and not (include.file in PAGE_COMMANDS and include.header.startswith("core/model/"))}
    for file in files:
        if match := re.search(rf"\b({'|'.join(constants)})\b", code_of(file)):
            naming[file] = f"{file}: has {match[0]}"
    outside = sorted(file for file in naming if not file.startswith(folders))
    if len(outside) > MAX_FILES_NAMING_PAGES:
        yield Fault("\n  ".join([f"{len(outside)} files outside the pages' folders name a page, "
                                 f"and at most {MAX_FILES_NAMING_PAGES} may:",
                                 *(naming[file] for file in outside)]), outside)


def main() -> str | None:
    files = sorted(str(path) for top in ["app", "core", "ui"] for path in Path(top).rglob("*.[ch]"))
    includes = [include for file in files for include in includes_of(file)]
    faults = [*layer_faults(includes), *circles(includes, model_folder, "folders"),
              *circles(includes, module, "modules"), *page_faults(files, includes)]
    chosen = {os.path.relpath(file) for file in sys.argv[1:] or files}
    return "\n".join(fault.message for fault in faults if chosen.intersection(fault.files)) or None


if __name__ == "__main__":
    sys.exit(main())
