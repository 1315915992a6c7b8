"""Boxes as MathML Core."""

import binascii
import os

from jobun.typeset.boxes import EMPTY, Box, is_tall

_ACCENTS = {"bar": "¯", "hat": "ˆ", "tilde": "˜", "dot": "˙"}
_GAPS = {"rel": ".28em", "·": ".08em", "×": ".14em", "/": ".08em"}
_CSS = """\
math{font-family:"Jobun Brackets","Times New Roman","Liberation Serif",Times,"Noto Serif","DejaVu Serif",\
"Hiragino Sans","Yu Gothic","Noto Sans CJK JP",serif;font-style:normal;font-weight:400}
mi.v{text-transform:none;font-style:italic;padding-right:.04em}
mfrac{padding:0 .12em}
math a{display:block;color:inherit;text-decoration:none}
math a:hover,math a:focus{color:#0b57d0;background:#e8f0fe}
math a math{display:block math;font-size:inherit}
"""


def escape(text: str) -> str:
    """Text that stays text in an HTML element or a quoted attribute."""
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")


def mathml(box: Box) -> str:
    """One inline `math` element, with full-size fractions."""
    return f'<math displaystyle="true">{_inner(box)}</math>'


def _inner(box: Box) -> str:
    return _joined(box.parts) if box.kind == "row" else _element(box)


def _joined(parts: tuple[Box, ...]) -> str:
    return "".join([part.in_mathml or _element(part) for part in parts])


def _element(box: Box) -> str:
    if not box.in_mathml:
        box.in_mathml = _written(box)
    return box.in_mathml


def _written(box: Box) -> str:
    kind, text, parts = box.kind, box.text, box.parts
    if kind == "num":
        return f"<mn>{text}</mn>"
    if kind == "var":
        return f'<mi class="v">{escape(text)}</mi>'
    if kind in ("op", "rel"):
        # The gaps are stated because an operator that starts a broken line would be spaced as a prefix.
        gap = _GAPS.get(kind) or _GAPS.get(text, ".22em")
        return f'<mo lspace="{gap}" rspace="{gap}">{escape(text)}</mo>'
    if kind in ("row", "product", "call"):
        return f"<mrow>{_joined(parts)}</mrow>"
    if kind == "scripts":
        return _scripts(*parts)
    if kind == "link":
        # Browsers do not follow href on MathML elements, but an mtext may hold HTML.
        return f'<mtext><a href="#{escape(text)}"><math>{_element(parts[0])}</math></a></mtext>'
    if kind == "word":
        return f'<mi mathvariant="normal">{escape(text)}</mi>' if len(text) == 1 else f"<mi>{escape(text)}</mi>"
    if kind in ("text", "sign"):
        return f"<mtext>{escape(text)}</mtext>"
    if kind == "space":
        return "<mtext>&#8239;</mtext>"
    if kind == "comma":
        return '<mo lspace="0" rspace=".25em">,</mo>'
    if kind == "frac":
        return f"<mfrac>{_full(parts[0])}{_full(parts[1])}</mfrac>"
    if kind == "root":
        return f"<mroot>{_element(parts[0])}<mn>{text}</mn></mroot>" if text else f"<msqrt>{_inner(parts[0])}</msqrt>"
    if kind == "accent":
        return f'<mover accent="true">{_element(parts[0])}<mo stretchy="false">{_ACCENTS[text]}</mo></mover>'
    if kind == "bracket":
        strut = '<mspace height="1.25em" depth=".75em"></mspace><mn></mn>' if parts else ""
        return f'<mrow>{strut}<mo lspace="0" rspace="0" stretchy="{str(bool(parts)).lower()}">{text}</mo></mrow>'
    opening = "<mo>" if is_tall(parts[0]) else '<mo stretchy="false">'
    return f"<mrow>{opening}{text[0]}</mo>{_inner(parts[0])}{opening}{text[1]}</mo></mrow>"


def _full(box: Box) -> str:
    """A fraction inside a fraction keeps its size, so that its digits can be read."""
    return f'<mstyle displaystyle="true">{_inner(box)}</mstyle>' if is_tall(box) else _element(box)


def _scripts(base: Box, sub: Box, sup: Box, left_sub: Box, left_sup: Box) -> str:
    if left_sub is not EMPTY or left_sup is not EMPTY:
        right, left = _element(sub) + _element(sup), _element(left_sub) + _element(left_sup)
        return f"<mmultiscripts>{_element(base)}{right}<mprescripts></mprescripts>{left}</mmultiscripts>"
    if sup is EMPTY:
        return f"<msub>{_element(base)}{_element(sub)}</msub>"
    if sub is EMPTY:
        return f"<msup>{_element(base)}{_element(sup)}</msup>"
    return f"<msubsup>{_element(base)}{_element(sub)}{_element(sup)}</msubsup>"


def math_css() -> str:
    """The style rules that this MathML needs, with the small font that stretches its brackets."""
    with open(os.path.join(os.path.dirname(__file__), "brackets.ttf"), "rb") as file:
        font = binascii.b2a_base64(file.read(), newline=False).decode()
    return f'@font-face{{font-family:"Jobun Brackets";src:url(data:font/ttf;base64,{font})}}\n{_CSS}'
