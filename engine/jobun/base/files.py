"""Reading users' files in any usual encoding, and writing outputs atomically."""

import codecs
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from jobun.base.errors import JobunError, Place

_PACKAGE = Path(__file__).resolve().parent.parent


def data_folder(name: str) -> Path:
    """`clauses` or `units`: in the checkout if this is one, else inside the installed package."""
    checkout = _PACKAGE.parent.parent / name
    return checkout if _PACKAGE.parent.name == "engine" and checkout.is_dir() else _PACKAGE / "_data" / name


def read_bytes(path: Path | str, limit: int) -> bytes:
    place = Place(str(path))
    if os.path.isdir(path):
        raise JobunError("this is a folder. Name a file.", place)
    try:
        with open(path, "rb") as file:
            # Asking for `limit` bytes at once would reserve them all, even for a small file.
            size = os.fstat(file.fileno()).st_size
            data = file.read(min(size, limit) + 1)
            data += file.read(limit + 1 - len(data)) if size < len(data) <= limit else b""
    except OSError as error:
        raise JobunError(f"cannot be read ({error.strerror}). Check the path.", place) from None
    if len(data) > limit:
        raise JobunError(f"the file is larger than the limit of {limit / 1e6:g} MB. Split it.", place)
    return data


def encodings_of(head: bytes) -> tuple[str, ...]:
    """The encodings to try, in order, for a file that starts with these bytes."""
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return ("utf-32",)
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    if b"\0" in head:
        return ("utf-16-be",) if head[::2].count(0) > head[1::2].count(0) else ("utf-16-le",)
    return ("utf-8-sig", "cp932")


def decode(data: bytes, name: str) -> str:
    """UTF-8, UTF-16 or Shift_JIS, with line ends made uniform."""
    reached = 0
    for encoding in encodings_of(data[:4096]):
        try:
            return data.decode(encoding).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
        except UnicodeDecodeError as error:
            reached = max(reached, error.start)
    place = Place(name, data.count(b"\n", 0, reached) + 1)
    raise JobunError("this is not text in UTF-8, UTF-16 or Shift_JIS. Save it as UTF-8.", place)


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` only if the block completes."""
    place = Place(str(path))
    target = Path(os.path.realpath(path))
    scratch = target.with_name(f".{target.name[:100]}.{os.urandom(6).hex()}.part")
    try:
        if target.exists():
            if not target.is_file():
                raise JobunError("this is not a file. Name a file for the output.", place)
            if any(source.exists() and target.samefile(source) for source in inputs):
                raise JobunError("the output would overwrite an input. Choose another name.", place)
        scratch.touch()
        yield scratch
        os.replace(scratch, target)
    except OSError as error:
        raise JobunError(f"cannot be written ({error.strerror or error}). Check the folder.", place) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_file(path: Path, content: str | bytes, inputs: Iterable[Path] = ()) -> None:
    with replacing(path, inputs) as scratch:
        scratch.write_bytes(content.encode("utf-8", "replace") if isinstance(content, str) else content)
