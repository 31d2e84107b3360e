#!/usr/bin/env python3
"""Usage: fill-from-help.py TEMPLATE OUTPUT PROGRAM VERSION DATADIR

Writes a man page whose commands and options are those of the program's --help.
"""

import os
import re
import subprocess
import sys

COMMAND = re.compile(r"^  ([a-z][a-z-]*) +((?:[A-Z]{2}\S* +)+)(\S.*)$", re.M)
# A long option's description starts on the next line.
OPTION = re.compile(r"^  ((?:-\w, )?--[\w-]+)(?: (\S+))?\s{2,}(\S.*)$", re.M)


def read_help(program, *words):
    # GLib spells its help in the locale's encoding, and LANGUAGE outranks the locale.
    environment = dict(os.environ, LC_ALL="C.UTF-8", LANGUAGE="C")
    return subprocess.check_output([program, *words, "--help"], env=environment, encoding="utf-8")


def find_all(pattern, text):
    """Fails unless every entry matches, so that a change of layout cannot drop one in silence."""
    found = pattern.findall(text)
    if not found or len(found) != len(re.findall(r"^  \S", text, re.M)):
        sys.exit(f"fill-from-help.py: cannot read this part of --help:\n{text}")
    return found


def escape(text):
    text = text.replace("\\", r"\e").replace("-", r"\-")
    return "".join(c if c.isascii() else rf"\[u{ord(c):04X}]" for c in text)


def format_entry(name, value, description):
    value = rf" \fI{escape(value.strip())}\fR" if value else ""
    return f".TP\n\\fB{escape(name)}\\fR{value}\n\\&{escape(description)}.\n"


def read_option_groups(text):
    """Yields each heading with its options."""
    for paragraph in text.split("\n\n"):
        title, _, body = paragraph.partition("\n")
        if body.startswith("  -"):
            yield title.rstrip(":"), find_all(OPTION, body)


def format_options(helps):
    """`helps` gives each command's help; a program without commands has one, under None."""
    groups = {}
    for command, text in helps.items():
        for title, options in read_option_groups(text):
            for option in options:
                groups.setdefault(title, {}).setdefault(option, []).append(command)

    page = ""
    for title, options in groups.items():
        page += f".SS {escape(title)}\n"
        last_takers = [None]
        for option, takers in options.items():
            if takers != last_takers:
                page += f".PP\nFor {escape(', '.join(takers))}:\n"
            last_takers = takers
            page += format_entry(*option)
    return page


def main(template, output, program, version, datadir):
    with open(template, encoding="utf-8") as file:
        page = file.read()
    program = os.path.abspath(program)
    helps = {None: read_help(program)}
    if "@COMMANDS@" in page:
        commands = find_all(COMMAND, helps[None])
        helps = {name: read_help(program, name) for name, _, _ in commands}
        page = page.replace("@COMMANDS@\n", "".join(format_entry(*entry) for entry in commands))
    page = page.replace("@OPTIONS@\n", format_options(helps))
    page = page.replace("@VERSION@", version).replace("@DATADIR@", escape(datadir))
    with open(output, "w", encoding="utf-8") as file:
        file.write(page)


if __name__ == "__main__":
    main(*sys.argv[1:])
