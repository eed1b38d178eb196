"""Checks that includes point one way, and that each layer keeps to its libraries.

    python3 build-aux/check-includes.py FILE...
"""
import os
import re
import sys
from pathlib import Path

# Each layer may include itself and those after it.
LAYERS = ["app/", "ui/", "app/cli/", "ui/plot/", "core/model/", "core/conical/"]
# The last layer that may use a library.
LIBRARIES = {
    r"(gtk|gdk|gsk|graphene)\b": "ui/",
    r"(cairo|pango)": "ui/plot/",
    r"(glib|gio|gobject|gmodule|flint|acb|arb)\b": "core/model/",
}
INCLUDE = re.compile(r'\s*#\s*include\s*[<"](.*?)[>"]')


def depth(path: str) -> int:
    """The place of a file's layer in LAYERS. Tests stand above them all."""
    layers = [layer for layer in LAYERS if path.startswith(layer)]
    return LAYERS.index(max(layers, key=len)) if layers else -1


def allowed(path: str, header: str) -> bool:
    for place in (os.path.join(os.path.dirname(path), header), header):
        if os.path.isfile(place):
            here, there = depth(path), depth(os.path.relpath(place))
            # The window is no user of the command line.
            return there >= here and (LAYERS[here], LAYERS[there]) != ("ui/", "app/cli/")
    return all(depth(path) <= LAYERS.index(last)
               for library, last in LIBRARIES.items() if re.match(library, header))


faults = [f"{path}:{number}: {LAYERS[depth(path)]} may not include {include[1]}"
          for path in map(os.path.relpath, sys.argv[1:])
          for number, line in enumerate(Path(path).read_text(encoding="utf-8").splitlines(), 1)
          if (include := INCLUDE.match(line)) and not allowed(path, include[1])]
sys.exit("\n".join(faults) or None)
