"""Reads and works a program through AT-SPI. Run under tests/support/with-display."""

import contextlib
import functools
import os
import re
import subprocess
import time
from collections import deque
from pathlib import Path

# The private session bus serves as the accessibility bus too.
os.environ["AT_SPI_BUS_ADDRESS"] = os.environ["DBUS_SESSION_BUS_ADDRESS"]
os.environ.pop("GTK_A11Y", None)
PROGRAM_ENVIRONMENT = dict(os.environ)
# libatspi warns of widgets that vanish while they are read.
os.environ.pop("G_DEBUG", None)

import pyatspi
from gi.repository import Gio, GLib

LONGEST_WAIT_SECONDS = 20
# The rows of a long list are all made alike, so the first few stand for the rest.
ROWS_READ = 2
LONG_LIST = 14
# Everything else needs a name, and so do these when they can take the focus.
LAYOUT_ROLES = {"panel", "filler", "separator", "label", "table cell"}
# GTK 4.8 names what has no name after its type.
TYPE_NAME = re.compile(r"(Gtk|Adw|Wl)[A-Z]\w+")
SHOWN = set()


@contextlib.contextmanager
def running(*command):
    with subprocess.Popen(command, env=PROGRAM_ENVIRONMENT, stdout=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.terminate()


def stop_animations():
    folder = Path(os.environ["XDG_CONFIG_HOME"], "gtk-4.0")
    folder.mkdir()
    (folder / "settings.ini").write_text("[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\n")


@contextlib.contextmanager
def registry():
    bus = Gio.bus_get_sync(Gio.BusType.SESSION)
    question = ("org.freedesktop.DBus", "/", "org.freedesktop.DBus", "NameHasOwner",
                GLib.Variant("(s)", ("org.a11y.atspi.Registry",)), None, 0, -1)
    with running("/usr/libexec/at-spi2-registryd"):
        wait_for(lambda: bus.call_sync(*question)[0], "the registry")
        yield


def wait_for(condition, awaited):
    deadline = time.monotonic() + LONGEST_WAIT_SECONDS
    while time.monotonic() < deadline:
        with contextlib.suppress(GLib.Error):
            if found := condition():
                return found
        time.sleep(0.05)
    raise TimeoutError(f"Gave up waiting for {awaited}")


@functools.cache
def role(node):
    return node.getRoleName()


def extents(node):
    return node.queryComponent().getExtents(pyatspi.WINDOW_COORDS)


def has_been_shown(node):
    """GTK 4.8 lists hidden pages too, but until they are shown they have no size beyond padding."""
    if node not in SHOWN and role(node) != "application":
        is_stack_page = "Component" not in node.get_interfaces()
        if extents(node[0] if is_stack_page else node).width <= 0 or not has_been_shown(node.parent):
            return False
        SHOWN.add(node)
    return True


def children(node):
    if role(node) in ("label", "image", "separator", "scroll bar"):
        return []
    count = node.childCount
    if role(node) == "list" and count > LONG_LIST:
        count = ROWS_READ
    return [child for i in range(count) if (child := node.getChildAtIndex(i)) is not None]


def walk(scope):
    """Yields each node with its name, the outermost first."""
    waiting = deque([scope])
    while waiting:
        node = waiting.popleft()
        name = node.name
        if name.startswith("Wl") and not has_been_shown(node):
            continue
        yield node, name
        waiting.extend(children(node))


def find(scope, wanted_role, start):
    """Waits for a node that has been shown, with this role and a name that starts so."""
    def look():
        for node, name in walk(scope):
            if name.startswith(start) and role(node) == wanted_role and has_been_shown(node):
                return [node]
        return None
    return wait_for(look, f"the {wanted_role} “{start}”")[0]


def is_bad_name(name):
    words = name.replace("_", "").split()
    said_twice = words[:len(words) // 2] == words[len(words) // 2:]
    return said_twice or not words or TYPE_NAME.fullmatch(name)


def find_faults(scope):
    """Returns how many things need a name, and those that lack a good one."""
    count, faults = 0, []
    for node, name in walk(scope):
        if role(node) in LAYOUT_ROLES and (
                role(node) == "label" or not node.getState().contains(pyatspi.STATE_FOCUSABLE)):
            continue
        count += 1
        if is_bad_name(name) and has_been_shown(node):
            faults.append(node)
    return count, faults


def describe(node):
    places = []
    while node is not None and role(node) != "application":
        if node.name or not places:
            places.append(f"{role(node)} “{node.name}”")
        node = node.parent
    return " in ".join(places[:5])


def xdotool(*arguments):
    subprocess.run(["xdotool", *map(str, arguments)], check=True, stdout=subprocess.DEVNULL)


def windows(process):
    return [window for program in pyatspi.Registry.getDesktop(0)
            if program is not None and program.get_process_id() == process.pid
            for window in program if window is not None]


class Window:
    """Waits for the process's only window, or for its dialog, and gives it the keyboard."""

    def __init__(self, process, dialog=False):
        def look():
            shown = windows(process)
            return shown[-1:] if len(shown) == 1 + dialog else None

        def search():
            command = ["xdotool", "search", "--all", "--onlyvisible", "--pid", str(process.pid),
                       "--name", f"^{self.node.name}$"]
            return subprocess.run(command, capture_output=True, check=False).stdout.split()

        self.node = wait_for(look, "a window")[0]
        self.id = int(wait_for(search, f"the window “{self.node.name}”")[0])
        self.press()

    def press(self, *keys):
        xdotool("windowraise", self.id, "windowfocus", "--sync", self.id,
                *(("key", *keys) if keys else ()))

    def click(self, node):
        if role(node) in ("push button", "page tab") and node.queryAction().nActions > 0:
            wait_for(lambda: node.queryAction().doAction(0), f"“{node.name}” to work")
        else:
            box = extents(node)
            xdotool("mousemove", "--window", self.id, box.x + box.width // 2,
                    box.y + box.height // 2, "click", 1)
