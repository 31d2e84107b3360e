"""Fails where a source file includes from a later layer, or GTK from outside the window."""

import re
import sys
from pathlib import Path

LAYERS = "base fleet import store stats policy plan study chart report cli app".split()
# The numerical layers know nothing of files.
FORBIDDEN = {layer: {"import", "store"} for layer in ("stats", "policy", "plan")}
INCLUDE = re.compile(r'^#include [<"]([^>"]+)[>"]', re.MULTILINE)


def is_allowed(layer: str, header: str) -> bool:
    folder = header.split("/")[0]
    if folder in ("gtk", "gdk", "adwaita.h"):
        return layer == "app"
    if folder not in LAYERS:
        return True
    return LAYERS.index(folder) <= LAYERS.index(layer) and folder not in FORBIDDEN.get(layer, ())


def main(source: Path) -> int:
    faults = [
        f"{path}: must not include {header}"
        for path in sorted(source.glob("*/**/*.[ch]"))
        for header in INCLUDE.findall(path.read_text(encoding="utf-8"))
        if not is_allowed(path.relative_to(source).parts[0], header)
    ]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
