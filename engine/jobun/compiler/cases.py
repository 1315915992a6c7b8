"""Formulas, cases, root searches and checks, as branches."""

from jobun.base.errors import JobunError
from jobun.compiler.dimensions import sort_of
from jobun.compiler.reader import Reader
from jobun.compiler.symbols import gathering
from jobun.expr.tree import MIRRORED, Expr, joined, negated
from jobun.model.case import text_of
from jobun.model.pack import Data
from jobun.model.yaml_text import place_of
from jobun.program import Branch, Node


def read_branches(reader: Reader, target: Node | None, problems: list[JobunError]) -> list[Branch]:
    """The branches of a clause that defines `target`, or of a check if that is None."""
    record = reader.record
    if "cases" not in record:
        return [_outcome(reader, record, target)]
    if stray := [key for key in ("expr", "check", "solve", "between", "on_jump") if key in record]:
        raise reader.error(f"has both cases and {stray[0]}. Move {stray[0]} into a case.")
    conditions: dict[int, Expr] = {}
    for position, case in enumerate(record["cases"], 1):
        with gathering(problems):
            if case["when"] != "otherwise":
                conditions[position] = reader.condition(case["when"])
    otherwise = joined("and", [negated(condition) for condition in conditions.values()])
    branches = []
    for position, case in enumerate(record["cases"], 1):
        with gathering(problems):
            branch = _outcome(reader, case, target)
            branches.append(
                branch._replace(
                    position=position,
                    when=conditions.get(position, otherwise),
                    number=text_of(case.get("number")) or branch.number,
                    title=text_of(case.get("title")),
                    valid=branch.valid + reader.limits(case),
                    marks=branch.marks + reader.marks(case),
                    place=place_of(case),
                )
            )
    return branches


def _outcome(reader: Reader, holder: Data, target: Node | None) -> Branch:
    allowed = ("expr", "solve", "out_of_scope") if target else ("check", "out_of_scope")
    found = [key for key in ("expr", "solve", "check", "out_of_scope") if key in holder]
    if len(found) != 1 or found[0] not in allowed:
        options = allowed if holder is not reader.record else (*allowed[:-1], "cases")
        raise reader.error(f"needs exactly one of {', '.join(options)} here.", holder)
    if "solve" not in holder and (stray := [key for key in ("between", "on_jump") if key in holder]):
        raise reader.error(f"has {stray[0]} without solve. Remove it.", holder)
    if "out_of_scope" in holder:
        return reader.branch("out-of-scope", (), reason=text_of(holder["out_of_scope"]) or {})
    if not target:
        return reader.branch(
            "check", (_inequality(reader, holder["check"]),), signed=reader.record.get("signed") == "true"
        )
    if "expr" in holder:
        return reader.branch("formula", (reader.value(holder["expr"], target),))
    return _search(reader, holder, target)


def _inequality(reader: Reader, written: str) -> Expr:
    tree = reader.condition(written)
    if tree.op != "cmp" or tree.text not in ("<", "<=", ">", ">="):
        raise reader.error("must check one inequality, as demand <= strength. Give each its own clause.", written)
    if tree.text[0] == ">":
        tree = tree._replace(args=tree.args[::-1], text=MIRRORED[tree.text])
    if tree.args[1].op == "num" and not tree.args[1].value:
        raise reader.error("compares with 0, so it has no ratio. Write it as demand <= strength.", written)
    return tree


def _search(reader: Reader, holder: Data, target: Node) -> Branch:
    equation = reader.condition(holder["solve"])
    if equation.op != "cmp" or equation.text != "==" or reader.prover.sort(equation.args[0]).kind != "number":
        raise reader.error("must solve one equation, written left == right.", holder["solve"])
    if "between" not in holder or target.symbol.kind != "number":
        raise reader.error("needs a number as its unknown, and `between: [low, high]`.", holder)
    bounds = [reader.formula(bound, sort_of(target.symbol), "a bound") for bound in holder["between"]]
    least = [reader.formula(holder["on_jump"]["least"])] if "on_jump" in holder else []
    return reader.branch("solve", (equation, *bounds, *least))
