"""The printed lines of one step: symbol = formula = numbers = result."""

from jobun.expr.source import is_literal
from jobun.expr.tree import OPPOSITE, Expr, names_in, negated
from jobun.sheet.conditions import (
    NUMBERS,
    SYMBOLS,
    WHOLE,
    comparison,
    equated,
    is_constant,
    listed,
    named,
    results,
    sides_of,
    statements,
)
from jobun.sheet.document import GAP, Inline, Line, Span, text_of
from jobun.sheet.scope import Load
from jobun.sheet.sharing import Json, holder_of, index_of, node_of, without_items
from jobun.sheet.working import Amount, Working
from jobun.typeset.boxes import EQUALS, SPACE, Box, fence, row
from jobun.typeset.layout import RELATIONS, numeral, with_unit
from jobun.typeset.numbers import ratio_text, rounded

_MOST_WRITTEN_OUT = 6  # a formula over more items than this is printed in its general form
_SOLVED_DIGITS = 6
_RATIO = Expr("div", (Expr("name", text="left"), Expr("name", text="right")))


def lines(load: Load, step: Json) -> list[Line]:
    """Why the branch applies, then the working."""
    kind = step["kind"]
    if kind == "not-applicable":
        why = reasons(load, step, "because")
        return [Line([Span(load.words(kind), "strong"), GAP, *why], aside=True)]
    found = conditions(load, step, WHOLE)
    if kind == "out-of-scope":
        return [*found, Line([Span(load.words(kind), "warn"), GAP, *reason(load, step)])]
    if kind == "solve":
        return [*found, *_solved(load, step)]
    return [*found, Line(working(load, step, WHOLE))]


def reason(load: Load, step: Json) -> list[Inline]:
    return load.sheet.prose(load.words.say(step.get("reason")) or load.words("outside"))


def reasons(load: Load, step: Json, field: str, part: str = WHOLE) -> list[Inline]:
    """The step's `because` or `valid`."""
    if not (texts := step.get(field)):
        return []
    texts = [text for text in ([texts] if isinstance(texts, str) else texts) if text != "true"]
    if field == "valid":  # a range of validity that only names the shapes or grades covered says nothing to redo
        texts = [text for text in texts if any(map(load.is_number, names_in(load.sheet.tree(text))))]
    if field == "because" and texts and part != NUMBERS and (when := general_condition(load, step)):
        by_position = part == WHOLE and not names_in(*map(load.sheet.tree, texts))
        if part == SYMBOLS or by_position:
            return statements(load, [when], step, SYMBOLS)
    if part == SYMBOLS and any(_reaches_other_items(load, step, text) for text in texts):
        return statements(load, list(map(load.sheet.tree, texts)), step, WHOLE)  # the first item's, as a pattern
    trees = [load.sheet.tree(without_items(text) if part == SYMBOLS else text) for text in texts]
    return statements(load, trees, step, part)


def general_condition(load: Load, step: Json) -> Expr | None:
    """The condition as the clause has it, where dropping the item numbers from `because` would not give that."""
    when = step.get("when", "")
    if not when or not ("index()" in when or _reaches_other_items(load, step, step.get("because", "true"))):
        return None
    return negated(load.sheet.tree(when)) if step["kind"] == "not-applicable" else load.sheet.tree(when)


def _reaches_other_items(load: Load, step: Json, text: str) -> bool:
    own = step["symbol"]
    keys = filter(index_of, names_in(load.sheet.tree(text))) if index_of(own) else ()
    return any(not own.startswith(f"{holder_of(key)}.") for key in keys)


def conditions(load: Load, step: Json, part: str) -> list[Line]:
    words = load.words
    because, valid = reasons(load, step, "because", part), reasons(load, step, "valid", part)
    label = words("for")
    if step["kind"] in ("formula", "check") and not step.get("branch") and _restates_inputs(load, step):
        because = []
    if step["kind"] == "row":
        label = words("row", step["branch"])
        free = [
            key for key, cell in step["row"]["keys"].items() if cell == "any" and node_of(key) in load.sheet.symbols
        ]
        for key in free:
            because = listed([because, [load.title(key) + words("=") + words("any")]], words(";"))
    found = [Line([label, *because], aside=True)] if because else []
    return found + ([Line([words("valid"), *valid], aside=True)] if valid else [])


def _restates_inputs(load: Load, step: Json) -> bool:
    """Whether the clause applies only by a choice that the table of inputs already shows."""
    keys = [load.source(key) for key in names_in(load.sheet.tree(step.get("because", "true")))]
    return bool(keys) and all(key in load.result["inputs"] and not load.is_number(key) for key in keys)


def working(load: Load, step: Json, part: str) -> list[Inline]:
    """The main line of a formula, a table's value or a check: whole, or only its symbols or its numbers."""
    key = step["symbol"]
    if step["kind"] == "check":
        return [_symbolic(load, step, part)] if part == SYMBOLS else _checked(load, step, part)
    tree = load.formula(step)
    if not load.is_number(key):
        return _decided(load, step, part)
    symbol = load.symbol(key if part == WHOLE else node_of(key))
    amount = load.amount(key)
    if part == SYMBOLS:
        return [row(symbol, EQUALS, _symbolic(load, step, part))]
    if is_constant(tree) and (is_literal(tree) or load.sheet.unit(tree.text).factor == amount.display.factor):
        return [row(symbol, EQUALS, amount.box()) if part == WHOLE else amount.box()]
    bare = tree.op == "name" or (tree.op == "call" and tree.text in ("min", "max", "sum") and len(tree.args) == 1)
    if (bare and (tree.op == "name" or tree.args[0].op == "name")) or is_constant(tree):
        worked, missing = [amount.box()], False
    else:
        numbers = load.working.numbers(tree, amount)
        worked, missing = results(numbers, amount), not numbers
        if part == WHOLE and numbers and not names_in(tree) and numbers.unit == amount.display:
            worked = worked[1:]
    if part == WHOLE:
        worked = [row(symbol, EQUALS, _symbolic(load, step, part)), *worked]
    return [*equated(worked), GAP, Span(load.words("too fine"), "quiet")] if missing else [*equated(worked)]


def _symbolic(load: Load, step: Json, part: str) -> Box:
    tree = load.formula(step)
    if part == SYMBOLS or (step.get("expanded") and _is_long(tree)):
        return load.laid_out(load.sheet.tree(step["formula"]), step)
    return load.laid_out(tree)


def _is_long(tree: Expr) -> bool:
    names = names_in(tree)
    return len(names) - len(set(map(node_of, names))) >= _MOST_WRITTEN_OUT


def _decided(load: Load, step: Json, part: str) -> list[Inline]:
    """A step whose result is a choice, an item or a truth."""
    key, tree = step["symbol"], load.formula(step)
    if part == SYMBOLS:
        return [] if tree.op in ("str", "bool") else [_symbolic(load, step, part)]
    value = load.value(key)
    result = Span(value, "strong") if isinstance(value, str) else value
    if tree.op in ("str", "bool"):
        return [result]
    if tree.op == "name":
        return [named(load, tree.text), load.words(":"), result]
    if tree.op == "call":
        numbers = load.working.picking(tree, step["value"])
        boxes = [_symbolic(load, step, part)] * (part == WHOLE) + ([numbers] if numbers else [])
        return [*equated(boxes), " → ", result]
    holds = tree if step["value"] else negated(tree)
    return [*statements(load, _deciding(load, holds), step, part), " → ", result]


def _deciding(load: Load, tree: Expr) -> list[Expr]:
    """The simple conditions that make a true one true, so that each is printed with its numbers."""
    if tree.op not in ("and", "or"):
        return [tree]
    parts = tree.args if tree.op == "and" else [arg for arg in tree.args if _holds(load, arg)][:1]
    return [simple for arg in parts for simple in _deciding(load, arg)] or [tree]


def _holds(load: Load, tree: Expr) -> bool:
    try:
        return bool(load.exact(tree))
    except (ArithmeticError, ValueError, KeyError):
        return False


def verdict(load: Load, ok: bool) -> Span:
    return Span(load.words("ok" if ok else "ng"), "ok" if ok else "ng")


def _checked(load: Load, step: Json, part: str) -> list[Inline]:
    tree = load.formula(step)
    sign = tree.text if step["ok"] else OPPOSITE[tree.text]
    left, right = tree.args
    printed = ratio_text(step["ratio"], step["ok"])
    ratio = Amount(step["ratio"])
    if is_literal(right) and right.value == 1:
        numbers = None if left.op == "name" else load.working.numbers(left, ratio, literal=printed)
        boxes = [load.laid_out(left)] * (part == WHOLE) + ([numbers.box] if numbers else [])
        last = row(numeral(printed), Box("rel", RELATIONS[sign]), numeral("1"))
        return [*equated([*boxes, last]), GAP, verdict(load, step["ok"])]
    sides = dict(zip(("left", "right"), sides_of(load, tree.args), strict=True))
    numbers = Working(sides.__getitem__, load.sheet.unit, load.sheet.table).numbers(_RATIO, ratio, literal=printed)
    quotient = row(numbers.box, EQUALS, numeral(printed)) if numbers else numeral(printed)
    compared = comparison(load, tree, [sign], part, chain=True)
    return [
        *compared,
        GAP,
        row(Box("text", load.words("ratio")), SPACE, SPACE, quotient),
        GAP,
        verdict(load, step["ok"]),
    ]


def _solved(load: Load, step: Json) -> list[Line]:
    words, key = load.words, step["symbol"]
    return [
        Line([load.laid_out(load.formula(step))]),
        Line([words("solve"), load.symbol(key), words("between"), *search(load, step)], aside=True),
        Line([row(load.symbol(key), EQUALS, load.amount(key).box(_SOLVED_DIGITS))]),
        Line([words("balance"), *balance(load, step)], aside=True),
    ]


def search(load: Load, step: Json) -> list[Inline]:
    """The bracket of a root search, and how it ended."""
    words, unknown = load.words, load.amount(step["symbol"])
    bounds = [load.sheet.tree(bound) for bound in step["between"]]
    low, high = (load.working.measured(bound, unknown).box() for bound in bounds)
    unit = sides_of(load, load.formula(step).args)[0].unit
    residual = with_unit(numeral(rounded(step["residual"] / unit.factor, 2)), unit.text)
    found: list[Inline] = [fence(row(low, Box("comma", ","), high), "[]"), words("iterations", step["iterations"])]
    found += [words(";"), words("residual"), residual]
    return [*found, words(";"), words("jump")] if step.get("on_jump") else found


def balance(load: Load, step: Json) -> list[Inline]:
    """The two sides of a solved equation, each with the value that its printed numbers give."""
    sides = load.formula(step).args
    found: list[list[Inline]] = []
    for label, side, like in zip(("left side", "right side"), sides, sides_of(load, sides), strict=True):
        if not is_constant(side) and (worked := load.working.rough(side, like, _SOLVED_DIGITS)):
            boxes = [like.box(_SOLVED_DIGITS)] if side.op == "name" else results(*worked)
            found.append([load.words(label), *equated(boxes)])
    return listed(found, load.words(";"))


def item_line(load: Load, step: Json) -> list[Inline]:
    """One item of a repeated step, in numbers only."""
    words = load.words
    why = listed([reasons(load, step, field, NUMBERS) for field in ("because", "valid")], words(";"))
    why = [Span(text_of(why), "quiet")] if why else []
    if step["kind"] == "solve":
        value = row(load.symbol(node_of(step["symbol"])), EQUALS, load.amount(step["symbol"]).box(_SOLVED_DIGITS))
        return listed([why, [value, words("between"), *search(load, step)], balance(load, step)], words(";"))
    return listed([why, working(load, step, NUMBERS) if step["kind"] != "not-applicable" else []], words(";"))
