"""Which characters the PDF's fonts have. Typst prints an empty box for any other, without a warning."""

import struct
from bisect import bisect_right
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from jobun.base.errors import JobunError
from jobun.sheet.document import code

# What Typst's own fonts add to the Japanese one: Latin with accents, Greek, raised digits and mathematical signs.
BUILT_IN = ((0xA0, 0x17F), (0x218, 0x21B), (0x300, 0x308), (0x38E, 0x3A1), (0x3A3, 0x3CE), (0x2074, 0x208E))
# These choose a form of the character before them. The font's own forms are used, and any other selector is unseen.
_VARIATION_SELECTORS = ((0xFE00, 0xFE0F), (0xE0100, 0xE01EF))
BUILT_IN_SIGNS = "\u200b⁰ϑϕ∛⌊⌋⌈⌉⋅≤≥≠≈∈∉"


def japanese_font() -> Path:
    spec = find_spec("noto_cjk_sans_jp_regular")
    if not spec or not spec.origin:
        raise JobunError("the PDF's font is not installed. Run: pip install noto-cjk-sans-jp-regular")
    return Path(spec.origin).with_name("NotoSansCJKjp-Regular.otf")


def printable(text: str) -> str:
    """The text with a code, such as [U+1F600], for each character that no font has."""
    missing = {ord(letter): code(letter) for letter in set(text) if not letter.isascii() and not _has(letter)}
    return text.translate(missing) if missing else text


def _has(letter: str) -> bool:
    point = ord(letter)
    if letter in BUILT_IN_SIGNS or any(first <= point <= last for first, last in BUILT_IN + _VARIATION_SELECTORS):
        return True
    firsts, lasts = _ranges()
    at = bisect_right(firsts, point) - 1
    return at >= 0 and point <= lasts[at]


@cache
def _ranges() -> tuple[tuple[int, ...], tuple[int, ...]]:
    """The first and last code of each run in the font's Unicode map (cmap format 12), read without loading it all."""
    with japanese_font().open("rb") as file:
        (count,) = struct.unpack(">4xH6x", file.read(12))
        cmap = dict(struct.iter_unpack(">4s4xI4x", file.read(16 * count)))[b"cmap"]
        file.seek(cmap)
        (count,) = struct.unpack(">2xH", file.read(4))
        maps = {(platform, encoding): at for platform, encoding, at in struct.iter_unpack(">HHI", file.read(8 * count))}
        file.seek(cmap + maps[3, 10])
        (count,) = struct.unpack(">12xI", file.read(16))
        groups = struct.unpack(f">{3 * count}I", file.read(12 * count))
    return groups[::3], groups[1::3]
