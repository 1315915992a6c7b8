"""The shape of pack.yaml and of each kind of record. The manual's clause language page explains them."""

from jobun.model.case import INPUTS, LOADS
from jobun.model.shapes import Either, Flag, ListOf, MapOf, Named, Record, Shape, Word, text

_NAME = Word(pattern=r"[^\W\d]\w{0,63}", rule="letters, digits and _, starting with a letter")
_ID = Word(pattern=r"[^\W_][\w.-]{0,63}", rule="letters, digits, - and _, without spaces")
_CLAUSE_ID = Word("The clause's id", pattern=r"[^@#\s][^@#\n]{0,79}", rule="at most 80 characters, without @ or #")
_WORDS = ListOf(Word())
_BETWEEN = ListOf(Word(), "The lower and the upper bound", least=2, most=2)

_DESIGNATION = Record(
    {
        "prefix": Either(ListOf(Word(), least=1), Word(), description="The letters before the numbers"),
        "numbers": ListOf(Word(), "The symbols that the numbers give", least=1),
        "optional": ListOf(Word(), "Numbers that may follow"),
        "unit": Word("The unit of the numbers"),
        "sets": MapOf(Word(), "Other symbols that this form gives"),
        "catalogue": Word("The table whose keys are the standard sizes"),
    },
    required=("prefix", "numbers"),
)
_SYMBOLS = MapOf(Named("symbol", lambda: SYMBOL), "Each symbol by its name", key=_NAME)
SYMBOL: Shape = Record(
    {
        "title": text("Description"),
        "unit": Word("The unit of its value in records; none for a pure number"),
        "display": Word("The unit on sheets"),
        "digits": Word("Significant digits on sheets", pattern="[1-9]|1[0-5]", rule="a whole number from 1 to 15"),
        "tex": Word("Notation"),
        "default": Word("Used when the input is not given"),
        **{key: Word("A bound of its range") for key in ("above", "at_least", "below", "at_most")},
        "choices": Either(ListOf(Word(), least=1), MapOf(text()), description="The words that it can be"),
        "type": Word(options=("boolean", "integer", "text")),
        "items": _SYMBOLS,
        "item_of": Word("The list of which it is one item"),
        "designations": ListOf(_DESIGNATION, "The forms in which it is written", least=1),
        "mass": Word("The symbol by which `jobun size` ranks"),
    }
)
_PROCEDURE = Record(
    {
        "title": text("Description"),
        "clauses": ListOf(Word(), "Ids of its checks, and of clauses whose value is a result", least=1),
        "also": ListOf(Word(), "Symbols to report wherever they can be computed"),
        "inputs": ListOf(Word(), "The usual inputs, in order"),
        "sets": MapOf(Word(), "Choices that this procedure fixes"),
        "example": Record({"title": text(), "inputs": INPUTS, "loads": LOADS}, "The case that `jobun new` writes"),
        "notes": ListOf(text(), "Conditions of the method"),
        "not_checked": ListOf(text(), "What it leaves to the engineer"),
        "figures": ListOf(Word(), "Ids of its figures"),
        "tables": ListOf(Record({"title": text(), "columns": ListOf(Word(), least=1)}, required=("title", "columns"))),
    },
    required=("clauses",),
)
PACK = Record(
    {
        "format": Word("1", pattern="1", rule="1 in this release (upgrade jobun to read a later one)"),
        "id": _ID,
        "edition": Word("The edition of the source"),
        "title": text("The pack's title"),
        "source": text("The document that it transcribes"),
        "amends": Word("The pack that this one amends"),
        "symbols": _SYMBOLS,
        "headings": MapOf(Record({"title": text(), "appendix": Flag()}, required=("title",)), "In the order of work"),
        "procedures": MapOf(_PROCEDURE, "Each procedure by its name", key=_ID),
    },
    required=("format", "id"),
)

_PROVENANCE = {
    "note": text("How the source is read here"),
    "corrected": Record({"printed": text(), "reason": text()}, "A misprint", required=("printed", "reason")),
    "supplement": text("The source does not give this: where it comes from"),
}
_LIMIT = Record({"that": Word(), "reason": text()}, required=("that",))
_BRANCH = {
    "number": text("The number printed on sheets"),
    "title": text("Description"),
    "when": Word("The condition under which it applies"),
    "valid": Either(Word(), _LIMIT, ListOf(Either(Word(), _LIMIT)), description="Range of validity"),
    "expr": Word("The formula"),
    "check": Word("An inequality: demand <= strength"),
    "solve": Word("An equation, left == right, whose root is the value"),
    "between": _BETWEEN,
    "on_jump": Record({"least": Word()}, "Which side to take if the root lies on a jump", required=("least",)),
    **_PROVENANCE,
}
_CASE = Record({**_BRANCH, "out_of_scope": text("Why there is no answer")}, required=("when",))
_CELLS = ListOf(Either(Word(), ListOf(Word(), least=1)))
_ROWS = ListOf(Either(_CELLS, Record({"cells": _CELLS, **_PROVENANCE}, required=("cells",))), least=1)
MARK_KINDS = ("polygon", "line", "circle", "dimension", "arrow", "point", "text", "curve")
_MARK = Record(
    {
        **{kind: ListOf(ListOf(Word(), least=2, most=3), "Points", least=1) for kind in MARK_KINDS},
        "when": Word("The condition under which it is drawn"),
        "for_each": Word("Drawn for each item of this list"),
        "label": text(),
        "value": Word("A symbol, printed with its value"),
        "style": Word(options=("solid", "void", "effective", "lost", "axis", "load", "diagram")),
        "vary": Word("The symbol along a curve"),
        "between": _BETWEEN,
    }
)
CLAUSE = Record(
    {
        "id": _CLAUSE_ID,
        "source": text("Where it stands in the source"),
        "heading": Word("One of the pack's headings"),
        "for_each": Word("It holds for each item of this list"),
        "defines": Word("The symbol that it gives"),
        **_BRANCH,
        "cases": ListOf(_CASE, "Exactly one must apply", least=1),
        "continuous": Flag("The cases meet without a jump"),
        "signed": Flag("The check's left side can be negative"),
        "table": Record(
            {
                "keys": ListOf(Word(), least=1),
                "values": ListOf(Word(), least=1),
                "rows": _ROWS,
                "otherwise": text("Why there is no answer if no row applies"),
            },
            required=("keys", "values", "rows"),
        ),
        "require": Word("Inputs that break this condition are refused"),
        "use": _NAME,
        "from": Word("The pack whose clauses are used"),
        "with": MapOf(Word(), "Symbols to replace, or the inputs of an analysis"),
        "gives": MapOf(Word(), "This pack's symbols, and the results that they name"),
        "tag": Word("The subscript of the use's symbols"),
        "checks": _WORDS,
        "figures": _WORDS,
        "analysis": Word("The name of an analysis"),
        "figure": Record(
            {"axes": Record({"x": Word(), "y": Word()}, required=("x", "y")), "marks": ListOf(_MARK, least=1)},
            required=("marks",),
        ),
        "amend": Word("What an amendment does to the clause of this id", options=("replace", "withdraw", "rows")),
        "add": _ROWS,
        "replace": _ROWS,
        "withdraw": ListOf(_CELLS, "The key cells of rows to withdraw"),
    },
    required=("id",),
)
EXAMPLE = Record(
    {
        "example": Word("The example's name"),
        "title": text(),
        "origin": Word("Where the expected values come from", options=("printed", "derived")),
        "source": text("Where it stands in the source"),
        "note": text("What was inferred"),
        "procedure": Word(),
        "inputs": INPUTS,
        "expect": Record(
            {
                "verdict": Word(options=("ok", "ng", "out-of-scope", "no-check", "refused")),
                "clause": Word("The clause that stops it"),
                "values": MapOf(Word()),
                "ratios": MapOf(Word(), "By the check's id"),
            }
        ),
        "tolerance": Word("Relative; 0.001 by default"),
        "observed": MapOf(Record({"test": Word(), "fem": Word()}), "The source's tests and FEM results"),
        "not_reproduced": text("Why the printed figure does not come out"),
        "amend": Word(options=("withdraw",)),
    },
    required=("example",),
)
