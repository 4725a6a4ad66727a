"""Runs clang-tidy on the named sources, from the project's root.

Nearly all of its time goes into the library headers, so sources with the same flags are checked
together as one unit. A clean source is remembered by its text and that of the project headers that
it includes, and is skipped until one of them changes.
"""

import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

CLEAN = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "tempora-lint"
MOST_IN_A_UNIT = 20


@functools.cache
def text(path):
    return Path(path).read_text(encoding="utf-8")


def marker(source):
    files = [source]
    for path in files:
        included = re.findall(r'^#include "(.+)"', text(path), re.M)
        files += [name for name in included if name not in files and Path(name).exists()]
    contents = "".join(map(text, [".clang-tidy", *files]))
    return CLEAN / hashlib.sha256(contents.encode()).hexdigest()


def compiler_flags():
    flags = {}
    for entry in json.loads(text("build/compile_commands.json")):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        wanted = [w for w in words if w.startswith(("-D", "-I", "-isystem", "-std=", "-fPIC"))]
        flags[os.path.relpath(entry["file"])] = tuple(wanted)
    return flags


def private_names(source):
    """What would clash with another source's. A name that this misses only costs time."""
    hidden = "".join(re.findall(r"^namespace \{$(.*?)^\} // namespace$", text(source), re.M | re.S))
    names = re.findall(r"^(?:class|struct|enum class|using) (\w+)(?!\w|::)", hidden, re.M)
    names += re.findall(r"^(?:[^\s/#}][^(={\n]*[ &*])?(\w+)(?:\(| =|\{|;)", hidden, re.M)
    names = {name for name in names if not name.isupper() and not name.startswith("INSTANTIATE")}
    used = set(re.findall(r"^using [\w:]*::(\w+);", hidden, re.M))
    return names - used | set(re.findall(r"^int (main)\(", text(source), re.M))


def units(sources, flags):
    packed = []
    for source in sources:
        names = private_names(source)
        kind = flags.get(source, ("-std=c++20", "-I."))
        for unit_kind, taken, members in packed:
            if unit_kind == kind and len(members) < MOST_IN_A_UNIT and not taken & names:
                taken |= names
                members.append(source)
                break
        else:
            packed.append((kind, names, [source]))
    return [(kind, members) for kind, _, members in packed]


def check(flags, sources):
    """Returns the findings."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.writelines(f'#include "{Path(s).resolve()}" // NOLINT\n' for s in sources)
        unit.flush()
        # Warnings are the build's job.
        run = subprocess.run(
            ["clang-tidy-19", "--quiet", "--config-file=.clang-tidy", unit.name, "--", "-w", *flags],
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    errors = re.findall(r"^(\S+?):\d+:\d+: error: .*\[(.+)\]$", run.stdout, re.M)
    blamed = {os.path.relpath(path) for path, _ in errors}
    if len(sources) > 1 and any("clang-diagnostic" in name for _, name in errors):
        # They do not compile together.
        apart = [s for s in sources if s in blamed]
        apart = apart if 0 < len(apart) < len(sources) else sources[: len(sources) // 2]
        return check(flags, apart) + check(flags, [s for s in sources if s not in apart])
    if run.returncode == 0 or (blamed and blamed <= set(sources)):
        for source in set(sources) - blamed:
            marker(source).touch()
    return "" if run.returncode == 0 else run.stdout or f"clang-tidy failed on {sources}\n"


def main():
    CLEAN.mkdir(parents=True, exist_ok=True)
    named = [os.path.relpath(name) for name in sys.argv[1:] if name.endswith(".cpp")]
    sources = [source for source in sorted(named) if not marker(source).exists()]
    failed = False
    with ThreadPoolExecutor(int(os.environ.get("JOBS", os.cpu_count()))) as pool:
        for findings in pool.map(lambda unit: check(*unit), units(sources, compiler_flags())):
            print(findings, end="", flush=True)
            failed = failed or findings != ""
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
