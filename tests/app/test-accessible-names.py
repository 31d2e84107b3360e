"""Visits every page and dialog through AT-SPI, and finds no unnamed control. Speaks TAP.

Usage: with-display /usr/bin/python3 test-accessible-names.py WEARLINE UNNAMED-CONTROLS BUSES.CSV
"""

import sys
from pathlib import Path

from screen_reader import (Window, children, describe, find, find_faults, registry, role, running,
                           stop_animations, wait_for, windows)

# A reading out of line and a row that cannot be read, for the import to report.
BAD_ROWS = "108,Standard,2022-06-01,9000000,,reading,,,\n108,Standard,never,x,Brakes,corrective,,,\n"
PLANNERS = {"trips": "What should we do", "calendar": "In which", "interval": "Which interval",
            "budget": "Which vehicles"}


class Tour:
    def __init__(self):
        self.results = []
        self.process = self.window = self.pages = None

    def report(self, name, faults):
        self.results.append(not faults)
        for fault in faults:
            print("#", fault)
        print("not ok" if faults else "ok", len(self.results), f"/accessible-names/{name}", flush=True)

    def check(self, name, scope, *landmark):
        """The landmark, a role and a name, proves that the view was on the screen."""
        found = find(scope, *landmark)
        count, faults = wait_for(lambda: find_faults(scope), name)
        print(f"# {count} names read")
        self.report(name, [describe(node) for node in faults])
        return found

    def click(self, scope, *target):
        self.window.click(find(scope, *target))

    def open_page(self, number, title):
        def look():
            gates = [gate for page in children(self.pages) for gate in children(page)]
            return [gate for gate in gates if gate.name == title]
        self.window.press(f"alt+{number}")
        return wait_for(look, title)[0]

    def check_dialog(self, name, *landmark):
        dialog = Window(self.process, dialog=True)
        self.check(name, dialog.node, *landmark)
        dialog.press("Escape")
        wait_for(lambda: len(windows(self.process)) == 1, f"Escape to close {name}")
        self.window.press()

    def visit_faults(self):
        window = Window(self.process)
        find(window.node, "push button", "Named")
        found = sorted(role(node) for node in find_faults(window.node)[1])
        planted = ["check box", "image", "image", "list", "push button", "text"]
        self.report("finds-planted-faults", [] if found == planted else [f"found {found}"])

    def visit_import(self):
        dialog = Window(self.process, dialog=True)
        for tab in "As Read", "In the File":
            dialog.click(find(dialog.node, "page tab", tab))
        self.check("import", dialog.node, "tree table", "The file’s first rows")
        dialog.click(find(dialog.node, "push button", "Import"))
        self.window = Window(self.process)
        self.pages = find(self.window.node, "filler", "Fleet").parent.parent

    def visit_fleet(self):
        page = self.open_page(1, "Fleet")
        self.check("fleet", self.window.node, "list", "Vehicles, the most urgent first")
        date = find(page, "filler", "As of")
        self.window.press("alt+a")
        self.check("calendar", date, "push button", "Today")
        self.window.press("Escape")
        self.click(page, "page tab", "Forecast")
        self.check("forecast", find(page, "filler", "WlForecastView"), "image", "")
        self.click(page, "page tab", "Due")
        self.window.press("ctrl+f", "Return")
        vehicle = find(page, "filler", "WlVehicleView")
        self.check("vehicle", vehicle, "list", "Ages of the components")
        self.click(vehicle, "push button", "Record a Service")
        self.check_dialog("service", "list", "What was serviced?")
        self.click(vehicle, "push button", "It Has Broken Down")
        self.check_dialog("breakdown", "list", "What failed?")

    def visit_answers(self):
        self.check("policy", self.open_page(2, "Policy"), "tree table", "Policy Table")
        self.check("strategies", self.open_page(3, "Strategies"), "image", "")
        self.check("workshop", self.open_page(4, "Workshop Rule"), "push button", "Export Table")
        page = self.open_page(5, "Evidence")
        for name, tab in (("saving", "How sure"), ("prediction", "Does the model"),
                          ("costs", "Which costs")):
            self.click(page, "page tab", tab)
            self.check(f"evidence/{name}", find(page, "panel", tab), "push button", "Save Chart")

    def visit_components(self):
        page = self.open_page(6, "Components")
        self.window.click(self.check("components", page, "list item", "Brakes"))
        for tab in "Life", "Costs", "Statistics":
            self.click(page, "page tab", tab)
            self.check(f"component/{tab.lower()}", find(page, "panel", tab), "push button", "")
        self.check("component", page, "push button", "Save Chart")
        self.click(page, "push button", "Edit")
        self.check_dialog("component-dialog", "combo box", "Based on")
        self.click(page, "push button", "All Components")
        self.click(page, "push button", "Sort, Merge or Rename")
        self.check_dialog("sorting", "check box", "Brakes")

    def visit_records(self):
        page = self.open_page(7, "Records")
        table = self.check("records", page, "tree table", "Records")
        self.window.click(children(children(table)[-1])[0])
        self.click(page, "push button", "Edit the Selected Record")
        self.check_dialog("record", "list", "Fields of the record")
        self.click(page, "page tab", "Problems")
        self.check("problems", find(page, "filler", "WlProblemList"), "push button", "Edit…")
        self.click(page, "page tab", "Imports")
        self.check("imports", find(page, "panel", "Imports"), "push button", "Undo the import")
        self.check("costs", self.open_page(8, "Costs"), "text", "Downtime")

    def visit_planners(self):
        page = self.open_page(9, "Planners")
        questions = self.check("planners", page, "list", "Planners")
        stack = find(page, "filler", "WlPlannersPage")[0]
        for made, (name, question) in enumerate(PLANNERS.items(), start=1):
            self.click(questions, "list item", question)
            wait_for(lambda made=made: stack.childCount > made, name)
            view = stack[made]
            self.window.click(self.check(f"{name}/start", view, "list item", "Try the Example"))
            self.check(f"{name}/answer", view, "push button", "Save Chart")
            self.click(view, "page tab", "Inputs")
            self.check(f"{name}/inputs", find(view, "panel", "Inputs"), "text", "Currency")
            self.window.press("Escape")

    def visit_welcome(self):
        self.window.press("ctrl+question")
        self.check_dialog("shortcuts", "label", "Go to a page")
        self.window.press("ctrl+w")
        self.check("welcome", find(self.window.node, "filler", "WlWelcomePage"), "list",
                   "Recent Projects")


def main(wearline, unnamed_controls, buses):
    tour = Tour()
    records = Path.home() / "fleet.csv"
    records.write_text(Path(buses).read_text(encoding="utf-8") + BAD_ROWS, encoding="utf-8")
    stop_animations()
    with registry():
        with running(unnamed_controls) as tour.process:
            tour.visit_faults()
        with running(wearline, records) as tour.process:
            tour.visit_import()
            tour.visit_fleet()
            tour.visit_answers()
            tour.visit_components()
            tour.visit_records()
            tour.visit_planners()
            tour.visit_welcome()
    print(f"1..{len(tour.results)}")
    return 0 if all(tour.results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
