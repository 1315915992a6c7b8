"""Reads printed lines back, as a checker with a calculator would. It shares no code with jobun.

MathML, LaTeX and plain text are each flattened to what the eye sees, so grouping that is not printed does not count.
"""

import math
import operator
import re
from decimal import Decimal
from functools import cache
from html.parser import HTMLParser
from itertools import pairwise
from xml.etree.ElementTree import Element, TreeBuilder

SYMBOL = "§"
_LBF, _INCH = 4.4482216152605, 25.4
UNITS = {"mm": 1, "cm": 10, "m": 1e3, "in": _INCH, "inch": _INCH, "ft": 12 * _INCH, "rad": 1, "°": math.pi / 180}
UNITS |= {"N": 1, "kN": 1e3, "MN": 1e6, "kip": 1e3 * _LBF, "tf": 9806.65, "kgf": 9.80665, "%": 0.01, "kg": 1e-3}
UNITS |= {"MPa": 1, "GPa": 1e3, "ksi": 1e3 * _LBF / _INCH**2, "s": 1}
FUNCTIONS = {name: getattr(math, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "atan2")}
FUNCTIONS |= {"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "ln": math.log, "lg": math.log10}
FUNCTIONS |= {"min": lambda *x: min(x), "max": lambda *x: max(x), "sgn": lambda x: (x > 0) - (x < 0)}
FUNCTIONS |= {"√": math.sqrt, "∛": math.cbrt}
RELATIONS = {"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge, "≠": operator.ne}
RELATIONS["≈"] = lambda left, right: math.isclose(left, right, rel_tol=1e-3)
_BRACKETS = {"(": (")", float), "|": ("|", abs), "⌊": ("⌋", math.floor), "⌈": ("⌉", math.ceil)}
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−")
_TOKEN = re.compile(r"\d+(?:\.\d+)?|atan2|[A-Za-z]+|\S")
_RESULT = re.compile(r"(−?\d+(?:\.\d+)?)(?:×10\^\((−?\d+)\))?((?: ?/?[A-Za-z°%](?:[A-Za-z·/]|\^\(−?[\d.]+\))*)?)")


def flat(text):
    """Plain text with raised digits written as powers."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda run: f"^({run[0].translate(_LOWERED)})", text)
    return text.replace("\u202f", " ").replace("log_10", "lg")


def evaluate(text, names=None):
    """The value in N and mm, by the usual order of operations. A unit multiplies what stands before it."""
    tokens = [*reversed([*_TOKEN.findall(flat(text)), ""])]
    known = {"π": math.pi, **UNITS, **(names or {})}

    def take(*signs):
        return tokens.pop() if tokens[-1] in signs else None

    def total():
        value = product()
        while sign := take("+", "−"):
            value = value + product() if sign == "+" else value - product()
        return value

    def product():
        value = power()
        while True:
            if sign := take("×", "·", "/"):
                value = value / power() if sign == "/" else value * power()
            elif tokens[-1] in UNITS:
                value *= power()
            else:
                return value

    def power():
        if take("−"):
            return -power()
        value = atom()
        return math.pow(value, power()) if take("^") else value

    def atom():
        token = tokens.pop()
        if token in _BRACKETS:
            closing, function = _BRACKETS[token]
            value = total()
            assert take(closing), text
            return function(value)
        if token in FUNCTIONS:
            assert take("("), text
            values = [total()]
            while take(","):
                values.append(total())
            assert take(")"), text
            return FUNCTIONS[token](*values)
        return known[token] if token in known else float(token)

    value = total()
    assert tokens == [""], text
    return value


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tree = TreeBuilder()

    def handle_starttag(self, tag, attrs):
        self.tree.start(tag, dict(attrs))
        if tag in ("meta", "link", "br"):
            self.tree.end(tag)

    def handle_endtag(self, tag):
        self.tree.end(tag)

    def handle_data(self, data):
        self.tree.data(data)


def elements(html) -> Element:
    reader = _Reader()
    reader.feed(f"<all>{html.decode() if isinstance(html, bytes) else html}</all>")
    return reader.tree.close()


def seen(element, keep_symbols=False):
    """What an HTML element shows. A symbol becomes §, and text between formulas a semicolon."""
    tag, parts = element.tag, [seen(child, keep_symbols) for child in element]
    text = element.text or ""
    if tag == "msub" and parts[0] == "log":
        return "lg"
    if tag in ("msub", "msubsup", "mmultiscripts", "mover") or (tag == "mtext" and parts):
        return SYMBOL
    if tag == "mi" and not keep_symbols:
        is_word = element.get("class") != "v" and set(re.findall("[A-Za-z°%]+2?|[Α-ω]", text)) <= {
            *UNITS,
            *FUNCTIONS,
            "log",
        }
        return text if is_word or text == "π" else SYMBOL
    if tag == "mo":
        return ";" if text.isalpha() else text
    if tag == "mtext":
        return text if len(text) == 1 else ";"
    if tag in ("mi", "mn"):
        return text
    if tag == "mfrac":
        return f"(({parts[0]})/({parts[1]}))"
    if tag == "msup":
        return f"{parts[0]}^({parts[1]})"
    if tag in ("msqrt", "mroot"):
        return f"√({''.join(parts)})" if tag == "msqrt" else f"∛({parts[0]})"
    return ";" * bool(text) + "".join(part + ";" * bool(child.tail) for part, child in zip(parts, element, strict=True))


def seen_in_latex(text):
    signs = {"cdot": "·", "times": "×", "pi": "π", "vert": "|", "lt": "<", "gt": ">", "le": "≤", "ge": "≥"}
    signs |= {"lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉", "left": "", "right": "", "bigg": ""}
    text = text.replace("{}^{3}\\surd ", "∛")
    text = text.replace("{}^{\\circ}", "°").replace("{\\cdot}", "·").replace("{\\mathrm{log}}_{10}", "lg")
    text = re.sub(r"\\([a-z]+) ?", lambda word: signs.get(word[1], word[0]), text.replace("\\ ", " "))
    text = text.replace("-", "−").replace("\\%", "%")
    pattern = r"\\dfrac{([^{}]*)}{([^{}]*)}|(\\sqrt\[3\]|\\sqrt|\^|\\mathrm|\\text){([^{}]*)}|{([^{}]*)}(?=\^)"
    heads = {"\\sqrt": "√({})", "\\sqrt[3]": "∛({})", "^": "^({})", "\\mathrm": "{}", "\\text": "{}", None: "{}"}

    def lowered(found):
        return f"(({found[1]})/({found[2]}))" if found[1] else heads[found[3]].format(found[4] or found[5])

    while (simpler := re.sub(pattern, lowered, text)) != text:
        text = simpler
    return text


@cache
def check_line(line):
    """Assert every equality and comparison between numbers in a flattened line, and return how many there were."""
    count = 0
    for statement in re.split(r";|  (?=\()", flat(line)):
        statement = statement.strip()
        if statement.startswith("(") and _closes_at_end(statement):
            statement = statement[1:-1]
        pieces = re.split("([<≤>≥≠≈])", statement)
        ends = []
        for chain in pieces[::2]:
            members = [member.strip() for member in chain.split("=")]
            numeric = [member for member in members if _is_numeric(member)]
            for left, right in pairwise(numeric):
                count += _check_equal(left, right, line)
            ends.append(evaluate(members[-1]) if _is_numeric(members[-1]) else None)
        for sign, (left, right) in zip(pieces[1::2], pairwise(ends), strict=True):
            if left is not None and right is not None:
                assert RELATIONS[sign](float(f"{left:.15e}"), float(f"{right:.15e}")), line
                count += 1
    return count


def _is_numeric(text):
    words = set(re.findall(r"atan2|[^\W\d]+|[§\[∈*†‡]", text))
    return any(map(str.isdigit, text)) and words <= {*UNITS, *FUNCTIONS, "π"}


def _closes_at_end(text):
    depth = 0
    for at, letter in enumerate(text):
        depth += (letter == "(") - (letter == ")")
        if depth == 0:
            return at == len(text) - 1
    return False


def _check_equal(left, right, line):
    result = _RESULT.fullmatch(right)
    if not result:
        return 0  # a formula that holds only constants, followed by its numbers
    number, unit = _number(result)
    value, margin = evaluate(left), _margin(number)
    if set(re.findall("[A-Za-z]+", left)) & set(UNITS) or result[3] in ("°", " %"):
        value /= unit
    if converted := _RESULT.fullmatch(left):  # one result in two units, each rounded
        other, its_unit = _number(converted)
        margin += _margin(other) * its_unit / unit
    assert abs(value - float(number)) <= margin * (1 + 1e-6) + abs(value) * 1e-14, f"{left} is {value}: {line}"
    return 1


def _number(result):
    return Decimal(f"{result[1]}e{result[2] or 0}".replace("−", "-")), evaluate("1" + result[3])


def _margin(number):
    """Half a unit of the last digit, but never more than 0.5 % of a short whole number such as 2."""
    power = number.as_tuple().exponent
    return 0.5 * 10.0**power if power < 0 else min(0.5 * 10.0**power, 0.005 * abs(float(number)) or 0.0005)


def check_sheet(html):
    """Assert every line of an HTML sheet, and return the number of statements that were redone."""
    count = 0
    for element in elements(html).iter("div"):
        if element.get("class") in ("line", "aside"):
            count += check_line(seen(element))
        elif element.get("class") == "items":
            for item in element:
                count += check_line(
                    re.sub("[、\u2003→]|Ratio|検定比|OK|NG|.on the boundary.|: |：", ";", "".join(item[1].itertext()))
                )
    return count
