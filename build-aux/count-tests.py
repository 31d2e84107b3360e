"""Prints each skipped test case of a meson log, then "N passed, N failed"."""

import json
import sys
from pathlib import Path


def main(log: Path) -> None:
    passed = failed = 0
    for entry in log.read_text(encoding="utf-8").splitlines():
        program = json.loads(entry)
        lines: list[str] = program["stdout"].splitlines()
        good = [line for line in lines if line.startswith("ok ")]
        bad = [line for line in lines if line.startswith("not ok ")]
        skips = [line for line in good if "# SKIP" in line]
        for line in skips:
            print("skipped:", line.split(maxsplit=2)[2])
        passed += len(good) - len(skips)
        # A program can fail without naming a case, and a script has no cases.
        if program["result"] not in ("OK", "SKIP"):
            failed += max(len(bad), 1)
        elif program["result"] == "OK" and not good:
            passed += 1
    print(f"{passed} passed, {failed} failed")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
