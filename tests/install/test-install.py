#!/usr/bin/env python3
"""Installs the build in a scratch folder, and uses what a desktop and a shell would find there."""

import os
import re
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

BUILD = Path(sys.argv.pop(1))
SOURCE = Path(__file__).resolve().parents[2]


def run(*words, **variables):
    return subprocess.check_output(words, env=dict(os.environ, **variables), encoding="utf-8")


class Installed(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.scratch = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.scratch)
        run("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", cls.scratch)
        cls.cli = next(cls.scratch.rglob("bin/wearline-cli"))
        cls.share = next(cls.scratch.rglob("metainfo")).parent

    def complete(self, program, *words):
        script = """source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
            name=${0##*/}; "_${name//-/_}" "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}" """
        completion = self.share / "bash-completion/completions" / program
        return run("bash", "-c", script, completion, self.cli.with_name(program), *words).split()

    def test_completion(self):
        for words, offered in [
            (["fo"], ["forecast"]),
            (["help", "sen"], ["sensitivity"]),
            (["report", "a.csv", "--pa"], ["--paper"]),
            (["import", "a.csv", "--pa"], []),
            (["report", "--paper", ""], ["a4", "letter"]),
            (["report", "--paper", "=", "l"], ["letter"]),
            (["report", "--paper", "="], ["a4", "letter"]),
            (["fit", "--life", "wei"], ["weibull3", "weibull2"]),
            (["fit", "--json", "--see"], ["--seed"]),
            (["fit", "--seed", "-"], []),
        ]:
            self.assertEqual(self.complete("wearline-cli", *words), offered, words)
        self.assertEqual(self.complete("wearline", "--v"), ["--version"])

    def test_man_page_has_every_command_and_option(self):
        page = (self.share / "man/man1/wearline-cli.1").read_text().replace("\\-", "-")
        table = (SOURCE / "src/cli/wl-option.c").read_text()
        options = re.findall(r'\[WL_OPTION_\w+\] =\s*\{"([\w-]+)"', table)
        refusal = subprocess.run([self.cli], capture_output=True, encoding="utf-8").stderr
        commands = re.search(r"command: (.*)\.", refusal)[1].split(", ")
        self.assertEqual(set(re.findall(r"^\\fB([\w-]+)\\fR", page, re.M)),
                         {*commands, *("--" + option for option in options)})

    def test_project_is_known_by_name_and_by_content(self):
        def get_type(path):
            return run("gio", "info", "-a", "standard::content-type", path,
                       XDG_DATA_HOME=str(self.share), GIO_USE_VFS="local").split()[-1]

        run("update-mime-database", self.share / "mime", XDG_DATA_HOME=str(self.share))
        project, other = self.scratch / "fleet.wearline", self.scratch / "other"
        run(self.cli, "import", project, self.share / "wearline/samples/thesis-annex.csv",
            "--unit", "km")
        database = sqlite3.connect(other)
        database.execute("CREATE TABLE t (x)")
        database.close()
        self.assertEqual(get_type(project), "application/x-wearline")
        self.assertEqual(get_type(project.rename(self.scratch / "bare")), "application/x-wearline")
        self.assertNotEqual(get_type(other), "application/x-wearline")

    def test_links_of_the_manual_hold(self):
        manual = self.share / "doc/wearline"
        for page in [*manual.glob("*.md"), *manual.glob("docs/*.md"),
                     manual / "data/samples/README.md"]:
            for link in re.findall(r"\]\(([^)#:]+)[#)]", page.read_text(encoding="utf-8")):
                self.assertTrue(os.path.exists(os.path.normpath(page.parent / link)), (page, link))

    def test_readme_lists_every_page(self):
        readme = (SOURCE / "README.md").read_text(encoding="utf-8")
        for page in SOURCE.glob("docs/*.md"):
            self.assertTrue(f"(docs/{page.name})" in readme, page.name)


if __name__ == "__main__":
    unittest.main()
