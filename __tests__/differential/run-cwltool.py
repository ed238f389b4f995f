"""Runs many cases as `cwltool --no-container` would, and says what each run reached.

Reads one JSON object a line: {"folder": PATH, "runs": [ARGUMENTS, ...]}. Writes one verdict a line; see cwltool.ts.

Importing cwltool, loading the three schemas and starting Node cost far more than a small run. They are done once, and
each run is a fork, so that no run sees the state that another has left.
"""

import gc
import io
import json
import logging
import os
import re
import signal
import sys
import tempfile
from collections.abc import Mapping

import cwl_utils.expression
from cwl_utils.sandboxjs import get_js_engine
from cwltool.main import main
from cwltool.process import Process, get_schema
from cwltool.workflow import WorkflowStep

SECONDS_PER_RUN = 100
# JSHint's findings are only warnings, so leaving them out changes no verdict.
OPTIONS = ["--no-container", "--quiet", "--disable-js-validation", "--disable-color"]
NEVER_EVALUATED = {"doc", "label", "default", "expressionLib", "baseCommand", "prefix", "contents"}


def expressions_in(value):
    if isinstance(value, Mapping):
        for key, member in value.items():
            if key not in NEVER_EVALUATED:
                yield from expressions_in(member)
    elif isinstance(value, list):
        for item in value:
            yield from expressions_in(item)
    elif cwl_utils.expression.needs_parsing(value):
        yield str(value)


def observe(owner, name, observer):
    """Calls `observer` with the arguments of each call of a function of cwltool, which is otherwise unchanged."""
    original = getattr(owner, name)

    def observed(*args, **kwargs):
        observer(*args)
        return original(*args, **kwargs)

    setattr(owner, name, observed)


def run(folder, arguments, scratch):
    declared, reached = set(), set()

    def step_name(step):
        return "step " + re.sub(r"^.*/(?=[^/]*#)|_:[-\w]+", "", step.id)

    def note_process(process, document, *_):
        declared.update(expressions_in(document))
        if isinstance(process, WorkflowStep):
            declared.add(step_name(process))

    observe(Process, "__init__", note_process)
    observe(WorkflowStep, "job", lambda step, *_: reached.add(step_name(step)))
    observe(cwl_utils.expression, "do_eval", lambda text, *_: reached.update(expressions_in(text)))

    os.chdir(folder)
    log = io.StringIO()
    status = main(
        [*OPTIONS, "--outdir", f"{scratch}/out", "--tmpdir-prefix", f"{scratch}/tmp-", *arguments],
        stdout=io.StringIO(),
        logger_handler=logging.StreamHandler(log),
        versionfunc=lambda: "",
        # The default callback would drop the schemas that are already loaded.
        custom_schema_callback=lambda: None,
    )
    return {"status": status, "declared": list(declared), "reached": list(reached), "log": log.getvalue()}


def run_forked(folder, arguments):
    with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryFile("w+") as answer:
        child = os.fork()
        if child == 0:
            try:
                signal.alarm(SECONDS_PER_RUN)
                for descriptor in (0, 1, 2):
                    os.dup2(os.open(os.devnull, os.O_RDWR), descriptor)
                json.dump(run(folder, arguments, scratch), answer)
                answer.flush()
            finally:
                os._exit(0)
        os.waitpid(child, 0)
        answer.seek(0)
        text = answer.read()
    if not text:
        sys.exit(f"cwltool crashed, or took more than {SECONDS_PER_RUN} s, on {' '.join(arguments)} in {folder}")
    return json.loads(text)


def verdict(folder, runs):
    results = [run_forked(folder, arguments) for arguments in runs]
    failures = [result["log"] for result in results if result["status"] != 0]
    declared, reached = ({name for result in results for name in result[key]} for key in ("declared", "reached"))
    return {
        "succeeds": not failures,
        "unreached": sorted(declared - reached),
        "complaint": re.sub(r"\s+", " ", "".join(failures[:1]).replace(folder, ""))[-600:],
    }


def start_node():
    """cwltool evaluates each expression in a fresh context of one Node process, so the forks can share that process."""
    engine = get_js_engine()
    engine.eval("1")
    for node in engine.localdata.procs.values():
        # Node is no child of a fork, where poll() would therefore report that it has ended.
        node.poll = lambda: None


if __name__ == "__main__":
    gc.disable()
    for version in ("v1.0", "v1.1", "v1.2"):
        get_schema(version)
    start_node()
    for line in sys.stdin.readlines():
        print(json.dumps(verdict(**json.loads(line))), flush=True)
