import argparse
from functools import cache
from pathlib import Path

from jobun.library import Library
from jobun.run.examples import try_example


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("target", metavar="PACK")


def run(args: argparse.Namespace) -> int:
    is_folder = Path(args.target, "pack.yaml").is_file()
    library = Library([*args.pack, *[args.target] * is_folder], replace=True)
    name = library.own[-1] if is_folder else args.target
    workspace = library.workspace()
    if problems := workspace.problems(name):
        print(*problems, sep="\n")
        return 2
    program_of = cache(lambda procedure: workspace.program(name, procedure))
    tried = [try_example(example, program_of) for example in workspace.pack(name).examples.values()]
    for one in tried:
        for comparison in () if one.passed else one.comparisons:
            if not comparison.agrees:
                print(f"FAIL {one.name}: {comparison.what} = {comparison.computed}, expected {comparison.written}")
    reached = set().union(*(one.reached() for one in tried))
    nodes = [node for node in workspace.compiled(name).nodes.values() if node.role in ("value", "check")]
    branches = {(b.clause, b.position) for node in nodes for b in node.branches if b.clause.startswith(f"{name}:")}
    print("not reached:", sorted(branches - reached))
    print(f"{sum(one.passed for one in tried)} of {len(tried)} examples pass")
    return int(not all(one.passed for one in tried))
