"""Re-proving a saved record: first against itself by a second route, then against the installed packs."""

from collections import Counter
from typing import Any

from jobun.auditor.verify.consistency import check_consistency
from jobun.auditor.verify.findings import Finding
from jobun.auditor.verify.installed import Comparison, changed_clauses, overlong_list, rerun
from jobun.auditor.verify.record_file import Malformed, RecordFile, check_shape, path_text
from jobun.base.errors import JobunError, shorten
from jobun.base.version import __version__
from jobun.library import Library
from jobun.program import Program, split_key
from jobun.run.record import Record

Report = dict[str, Any]
_NEVER_CHECKED = (
    "that the inputs are those of the real member, and the title, the title block and the loads' names",
    "that the record has every load: one that was removed whole cannot be detected",
)
_MOST_LOADS_LISTED = 50


def verify(file: RecordFile, library: Library) -> Report:
    """`status` is `verified`, `consistent` (a pack is not at hand), `altered` or `changed`.

    Raises JobunError if the file is not a record.
    """
    record, findings = file.record, []
    tally: Counter[str] = Counter()
    try:
        check_shape(record)
        check_consistency(record, tally)
    except Malformed as malformed:
        raise file.refusal(malformed) from None
    except Finding as finding:
        findings.append(finding)
    consistent = not findings
    notes: list[str] = []
    lacking = [pack["id"] for pack in record["packs"] if pack["id"] not in library.folders]
    program = None
    if not lacking:
        try:
            program = library.program(record["procedure"], record["amendments"])
        except JobunError as error:
            if error.place.file:  # the pack's own fault, and not the record's
                raise
            findings.append(Finding(("procedure",), f"the installed packs cannot run it: {error.message}"))
    if program:
        findings, notes = _against(program, record, findings)
    status = findings[0].kind if findings else "consistent" if lacking else "verified"
    if record["jobun"] != __version__:
        notes.append(f"jobun {shorten(record['jobun'])} wrote the record. This is jobun {__version__}.")
    given = [key for one in record["results"] for key, entry in one["inputs"].items() if entry["origin"] == "override"]
    if given:
        notes.append(f"Given in place of a clause: {shorten(', '.join(dict.fromkeys(given)), 200)}.")
    return {
        "status": status,
        "procedure": record["procedure"],
        "verdict": record["verdict"],
        "ratio": record["ratio"],
        "findings": [_described(finding, file, program) for finding in findings],
        "loads": [{key: one[key] for key in ("name", "verdict", "ratio")} for one in record["results"] if not findings],
        "checked": _checked(record, tally, status == "verified") if consistent else [],
        "not_checked": [*_not_checked(lacking, tally), *_NEVER_CHECKED] if not findings else [],
        "notes": notes,
    }


def _against(program: Program, record: Record, findings: list[Finding]) -> tuple[list[Finding], list[str]]:
    changed = list(changed_clauses(record, program))
    hashes = {pack["id"]: pack["hash"] for pack in record["packs"]}
    moved = ", ".join(pack.id for pack in program.packs if hashes.get(pack.id) != pack.hash)
    if findings:
        return [_sharpened(findings[0], record, program) if not moved else findings[0], *changed], []
    notes = []
    try:
        fresh = rerun(record, program)
        if moved:
            notes.append(f"With the installed packs, the same inputs give {_outcome(fresh)}.")
        if not changed:
            Comparison(record, fresh).everything()
    except Finding as finding:
        if moved and not changed:
            finding.kind = "changed"
            finding.message = f"the pack {moved} has changed since the record was written: {finding.message}"
        return [*changed, finding if moved else overlong_list(record) or finding], notes
    if moved and not changed:
        notes = [f"The pack {moved} has changed since the record was written, but in nothing that the record uses."]
    return changed, notes


def _sharpened(finding: Finding, record: Record, program: Program) -> Finding:
    """A result that does not follow from its formula may be the formula's fault. The installed pack can tell."""
    step = finding.where[:4]
    if step[2:3] == ("steps",) and finding.where[-1] in ("value", "left", "right", "ok", "because"):
        try:
            Comparison(record, rerun(record, program)).result(int(step[1]))
        except Finding as other:
            if other.where[:4] == step and other.where[-1] in ("formula", "expanded"):
                return other
    return finding


def _outcome(record: Record) -> str:
    return shorten(record["verdict"]) + (f", ratio {record['ratio']:.6g}" if record["ratio"] is not None else "")


def _described(finding: Finding, file: RecordFile, program: Program | None) -> Report:
    where, record = finding.where, file.record
    result = record["results"][where[1]] if where[:1] == ("results",) and len(where) > 1 else {}
    step = result["steps"][where[3]] if where[2:3] == ("steps",) and len(where) > 3 else {}
    clause, installed = finding.clause or step.get("clause", ""), finding.installed
    if program and clause in program.clauses:
        installed = program.clauses[clause].place
    elif program and (node := program.nodes.get(split_key(finding.symbol)[0])):
        installed = node.symbol.place
    place = file.place(where)
    return {
        "kind": finding.kind,
        "message": finding.message,
        "path": path_text(where),
        "file": place.file,
        "line": place.line,
        "load": result.get("name"),
        "symbol": finding.symbol or None,
        "clause": clause or None,
        "installed_at": str(installed) or None,
    }


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _checked(record: Record, tally: Counter[str], installed: bool) -> list[str]:
    found = [
        f"{_counted(tally['inputs'], 'input')}, and each typed one against its text",
        f"{_counted(tally['steps'], 'step')} and {_counted(tally['conditions'], 'condition')}, with sympy and pint",
        "that each step uses only inputs and other steps' results",
        f"that the values, {_counted(tally['checks'], 'check')} and the verdicts follow from the steps",
    ]
    if installed:
        packs = ", ".join(f"{pack['id']} {pack['edition']}".strip() for pack in record["packs"])
        found.append(f"that the {_counted(len(record['clauses']), 'clause')} used are those installed ({packs})")
        analyses = ", analyses included," if tally["analyses"] else ""
        found.append(f"that these packs{analyses} give the same record from the same inputs, so no check is missing")
    return found


def _not_checked(lacking: list[str], tally: Counter[str]) -> list[str]:
    if not lacking:
        return []
    return [
        f"that the formulas, conditions, table rows and defaults are those of {shorten(', '.join(lacking), 200)} "
        "(not installed: load it with --pack)",
        "that no check was removed together with all its steps",
        "how a designation was split, and the length of a list beyond its last item used",
        "branch numbers, iteration counts, digits and texts",
        *["the results of the numerical analysis"] * bool(tally["analyses"]),
        *[f"{_counted(tally['unproved roots'], 'root')} on a jump or behind an analysis"]
        * bool(tally["unproved roots"]),
    ]


def as_text(report: Report, name: str) -> str:
    lines = []
    for finding in report["findings"]:
        load = f"in the load {shorten(finding['load'])}, " if finding["load"] else ""
        place = f"{finding['file']}:{finding['line']}: " if finding["line"] else ""
        lines += [f"{place}{load}{finding['message']}", f"  in the record: {finding['path']}"]
        if finding["installed_at"]:
            lines.append(f"  installed: {finding['clause'] or finding['symbol']} at {finding['installed_at']}")
    lines += report["notes"]
    if loads := report["loads"]:
        lines.append(f"Loads in the record ({len(loads)}):")
        lines += [f"  {shorten(one['name']) or '(unnamed)'}: {_outcome(one)}" for one in loads[:_MOST_LOADS_LISTED]]
        if len(loads) > _MOST_LOADS_LISTED:
            lines.append(f"  and {len(loads) - _MOST_LOADS_LISTED} more, which --format json lists")
    for label, field in (("Checked", "checked"), ("Not checked", "not_checked")):
        if report[field]:
            lines += [f"{label}:", *(f"  {item}" for item in report[field])]
    endings = {
        "verified": "VERIFIED. {0} follows from its inputs: {1}, {2}.",
        "consistent": "CONSISTENT, but not verified against its pack. {0} says: {1}, {2}.",
        "altered": "ALTERED. Do not rely on {0}.",
        "changed": "CHANGED. {0} agrees with itself ({2}), but not with the installed packs.",
    }
    ending = endings[report["status"]].format(name, shorten(report["procedure"]), _outcome(report))
    return "\n".join([*lines, "", ending]) + "\n"
