"""Finding a pack's faults without any case file, all in one run."""

from jobun.editor.lint.constants import without_value
from jobun.editor.lint.faults import survey
from jobun.editor.lint.findings import Finding, Report
from jobun.editor.lint.jumps import check_jumps
from jobun.editor.lint.partition import check_partition
from jobun.editor.lint.usage import unused
from jobun.editor.logic.regions import Logic
from jobun.editor.logic.space import Space
from jobun.editor.target import Target


def lint(target: Target) -> Report:
    faults = survey(target)
    report = Report(target.name)
    report.findings += [Finding(problem.kind, problem.place, problem.message) for problem in faults.problems]
    report.findings += unused(target, faults)
    for name, place in faults.unread.items():
        message = f"clause {name} is not checked further until it can be read."
        report.undecided.append(Finding("format", place, message, f"{target.base}:{name}"))
    logic = Logic(Space(faults.compiled, faults.incomplete))
    seen = set()
    for node in faults.compiled.nodes.values():
        # A use's copies have the cases of their originals, and a table's columns those of each other.
        cases = tuple((branch.clause, branch.position) for branch in node.branches)
        if node.via or not cases or not target.owns(cases[0][0]):
            continue
        report.findings += without_value(node)
        if node.role in ("value", "check"):
            if cases not in seen:
                check_partition(logic, node, faults, report)
            check_jumps(logic, node, faults, report)
            seen.add(cases)
    report.settle()
    return report
