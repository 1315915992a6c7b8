"""Pages as plain Markdown with MathML, which needs no script and no plugin."""

import posixpath
import re
from collections.abc import Iterable

from jobun.sheet.document import Block, Bullets, Content, Heading, Inline, Paragraph, Pictures, Table, inlines, visible
from jobun.typeset.boxes import Box
from jobun.typeset.breaks import pieces
from jobun.typeset.mathml import mathml

_WIDEST = 30  # em
# Character references mean the same in every dialect of Markdown; backslashes do not.
_IN_TEXT = re.compile(r"[&<>\\`*\[\]|#{}~$!]|(?<![^\W_])_|_(?![^\W_])|^[-+= ]|(?<=\d)[.)](?= )|:(?=//)")
_IN_MATH = re.compile(r"[\\`*_\[\]|{}~$]")


def _reference(found: re.Match[str]) -> str:
    return f"&#{ord(found[0])};"


def escape(text: str) -> str:
    return _IN_TEXT.sub(_reference, visible(text)).replace("&#32;", " ")


class Page:
    """`path` and the targets of links are paths from one root. Pictures are gathered in `files`."""

    def __init__(self, path: str, title: str) -> None:
        self.path = path
        self.parts = [f"# {escape(title).strip()}"]
        self.files: dict[str, str] = {}

    def add(self, blocks: Iterable[Block]) -> None:
        self.parts += filter(None, map(self._block, blocks))

    def add_code(self, language: str, code: str) -> None:
        fence = "`" * max(3, 1 + max(map(len, re.findall("`+", code)), default=0))
        self.parts.append(f"{fence}{language}\n{code}{fence}")

    def text(self) -> str:
        return "\n\n".join(self.parts) + "\n"

    def _inline(self, part: Inline) -> str:
        if isinstance(part, str):
            return escape(part)
        if isinstance(part, Box):
            formula = "<wbr>".join(mathml(piece) for piece in pieces(part, _WIDEST))
            return f"<span>{_IN_MATH.sub(_reference, visible(formula))}</span>"
        text = f"**{escape(part.text)}**" if part.style == "strong" else escape(part.text)
        if not part.target:
            return text
        page, mark, anchor = part.target.partition("#")
        return f"[{text}]({posixpath.relpath('/root/' + page, posixpath.dirname('/root/' + self.path))}{mark}{anchor})"

    def _content(self, content: Content) -> str:
        return "".join(map(self._inline, inlines(content))).strip()

    def _block(self, block: Block) -> str:
        if isinstance(block, Heading):
            anchor = f'<a id="{block.id}"></a>\n\n' if block.id else ""
            return f"{anchor}{'#' * (block.level + 1)} {escape(block.text).strip()}"
        if isinstance(block, Paragraph):
            return (
                f"<small>{self._content(block.content)}</small>"
                if block.style == "quiet"
                else self._content(block.content)
            )
        if isinstance(block, Bullets):
            return "\n".join(f"- {self._content(item)}" for item in block.items)
        if isinstance(block, Table):
            lines = [[*map(self._content, cells)] for cells in (block.head, *block.rows)]
            lines.insert(1, ["--:" if side == "r" else "---" for side in block.align])
            caption = f"**{self._content(block.caption)}**\n\n" if block.caption else ""
            return caption + "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
        assert isinstance(block, Pictures)
        return "\n\n".join(self._picture(*drawing) for drawing in block.drawings)

    def _picture(self, caption: str, svg: str) -> str:
        path = f"{self.path.removesuffix('.md')}.{len(self.files) + 1}.svg"
        self.files[path] = svg
        name = posixpath.basename(path)
        return f"[![{escape(caption)}]({name})]({name})"
