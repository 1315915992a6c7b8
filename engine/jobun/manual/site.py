"""All the generated pages of the manual, and writing them to a folder."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from jobun.base.errors import JobunError, Place
from jobun.base.files import write_file
from jobun.base.text import LANGUAGES, say
from jobun.compiler.link import pack_info
from jobun.library import Library
from jobun.manual import evidence
from jobun.manual.case_text import case_text, starting_case
from jobun.manual.clause import clause_blocks, mark_blocks, marks_of, statement
from jobun.manual.guide import Guide, slug
from jobun.manual.markdown import Page
from jobun.manual.procedure import procedure_blocks, procedure_graph
from jobun.manual.symbols import separated, symbol_table
from jobun.manual.words import word
from jobun.model.case import text_of
from jobun.run.examples import Tried, try_example
from jobun.sheet.document import Bullets, Content, Heading, Paragraph, Pictures, Span, Table
from jobun.typeset.mathml import math_css

MANIFEST = ".jobun-pages"
_FOLDERS = {"en": "", "ja": "in-japanese/"}


def site(library: Library, names: Sequence[str]) -> dict[str, str]:
    """Each file by its path. An amendment is shown as its pack, amended."""
    amendments = tuple(name for name in names if "amends" in library.header(name))
    workspace = library.workspace(amendments)
    packs = list(dict.fromkeys(map(workspace.base_of, names)))
    guides = [Guide(workspace, name, packs) for name in packs]
    tried = {
        guide.id: [try_example(example, guide.program) for example in guide.pack.examples.values()] for guide in guides
    }
    files = {"math.css": math_css()}
    for lang in LANGUAGES:
        pages = [_overview(guides, lang), _validation(guides, tried, lang)]
        pages += [page for guide in guides for page in _pack_pages(guide, tried[guide.id], lang)]
        for page in pages:
            other = Span(word("language", lang), target=(_FOLDERS["ja"] if lang == "en" else "../") + page.path)
            page.add([Paragraph([other])])
            page.parts.insert(1, page.parts.pop())
            files |= {_FOLDERS[lang] + path: text for path, text in ({page.path: page.text()} | page.files).items()}
    return files


def _overview(guides: list[Guide], lang: str) -> Page:
    page = Page("index.md", word("packs", lang))
    rows: list[list[Content]] = [
        [
            [Span(guide.id, target=f"{slug(guide.id)}/index.md")],
            guide.title(lang),
            separated(_procedure_links(guide, "")),
        ]
        for guide in guides
    ]
    page.add([Table([word("pack", lang), "", word("procedures", lang)], rows, "lwl")])
    page.add([Paragraph([Span(word("validation", lang), target="validation.md")])])
    return page


def _procedure_page(guide: Guide, name: str) -> str:
    return f"{slug(guide.id)}/procedure-{slug(name)}.md"


def _procedure_links(guide: Guide, lang: str) -> list[Span]:
    """With their titles, if `lang` is given."""
    return [
        Span(name + (f": {say(guide.program(name).title, lang)}" if lang else ""), target=_procedure_page(guide, name))
        for name in guide.pack.header.get("procedures", ())
    ]


def _validation(guides: list[Guide], tried: dict[str, list[Tried]], lang: str) -> Page:
    page = Page("validation.md", word("validation", lang))
    page.add([Paragraph(word("method", lang))])
    for guide in guides:
        page.add(evidence.validation_blocks(guide, tried[guide.id], lang) if tried[guide.id] else ())
    return page


def _chapter_title(guide: Guide, heading: str, lang: str) -> str:
    if heading:
        return say(text_of(guide.pack.header["headings"][heading]["title"]), lang)
    return word("other" if len(guide.chapters) > 1 else "clauses", lang)


def _pack_pages(guide: Guide, tried: list[Tried], lang: str) -> Iterator[Page]:
    folder = slug(guide.id)
    home = Paragraph([Span(f"{guide.id}: {guide.title(lang)}", target=f"{folder}/index.md")])
    yield _contents(guide, lang)
    figures = evidence.by_clause(tried)
    for heading, clauses in guide.chapters.items():
        page = Page(guide.chapter_page(heading), _chapter_title(guide, heading, lang))
        page.add([home])
        for clause in clauses:
            page.add(
                [*clause_blocks(guide, clause, lang), *evidence.example_blocks(guide, figures.get(clause, []), lang)]
            )
        yield page
    for name in guide.pack.header.get("procedures", ()):
        program = guide.program(name)
        page = Page(_procedure_page(guide, name), say(program.title, lang))
        page.add([home, *procedure_blocks(guide, program, lang), Heading(1, word("case", lang))])
        page.add_code("yaml", case_text(program, starting_case(program, guide.pack.examples.values()), lang))
        page.add([Heading(1, word("graph", lang)), Paragraph(word("graph-note", lang))])
        page.add([Pictures([(word("graph", lang), procedure_graph(program, lang))])])
        yield page
    page = Page(f"{folder}/symbols.md", word("symbols", lang))
    declared = [
        name for name, node in guide.nodes.items() if node.role == "value" and (not node.via or "." not in name)
    ]
    page.add([home, symbol_table(guide, sorted(declared, key=str.lower), lang)])
    yield page
    yield _corrections(guide, Page(f"{folder}/corrections.md", word("corrections", lang)), home, lang)


def _contents(guide: Guide, lang: str) -> Page:
    folder, info = slug(guide.id), pack_info(guide.pack)
    page = Page(f"{folder}/index.md", f"{guide.id}: {guide.title(lang)}")
    facts = {"source": say(info.source, lang), "edition": info.edition, "hash": info.hash}
    facts["amended"] = ", ".join(dict.fromkeys(guide.pack.amended.values()))
    page.add([Bullets([f"{word(key, lang)}: {text}" for key, text in facts.items() if text])])
    page.add(
        [
            Paragraph(
                separated(
                    (Span(word(key, lang), target=f"{folder}/{key}.md") for key in ("symbols", "corrections")), " · "
                )
            )
        ]
    )
    page.add([Heading(1, word("procedures", lang)), Bullets([[link] for link in _procedure_links(guide, lang)])])
    for heading, clauses in guide.chapters.items():
        page.add(
            [
                Heading(1, _chapter_title(guide, heading, lang)),
                Bullets([[guide.link(c, lang, titled=True)] for c in clauses]),
            ]
        )
    return page


def _corrections(guide: Guide, page: Page, home: Paragraph, lang: str) -> Page:
    page.add([home])
    for kind in ("corrected", "supplement"):
        page.add([Heading(1, word(kind, lang))])
        count = len(page.parts)
        for clause in (clause for clauses in guide.chapters.values() for clause in clauses):
            if marks := [(mark, where) for mark, where in marks_of(guide, clause) if mark.kind == kind]:
                page.add([Heading(2, say(guide.compiled.clauses[clause].title, lang)), Paragraph([guide.link(clause)])])
                page.add(
                    statement(guide, clause, lang) if kind == "supplement" and len(guide.branches[clause]) < 9 else ()
                )
                page.add(block for mark, where in marks for block in mark_blocks(guide, mark, where, lang))
        page.add([Paragraph(word("none", lang))] if len(page.parts) == count else ())
    return page


def write_site(files: dict[str, str], folder: Path) -> None:
    """Replace the pages written earlier, and nothing else."""
    try:
        manifest = folder / MANIFEST
        earlier = set(manifest.read_text("utf-8", "replace").splitlines()) if manifest.is_file() else set()
        for path in files:
            if path not in earlier and (folder / path).exists():
                raise JobunError(
                    "jobun docs did not write this, and would replace it. Choose another folder.",
                    Place(str(folder / path)),
                )
        folder.mkdir(parents=True, exist_ok=True)
        write_file(manifest, "\n".join(sorted({*files, *earlier})))  # first, in case the run is interrupted
        for path, text in files.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            if not (folder / path).is_file() or (folder / path).read_bytes() != text.encode("utf-8", "replace"):
                write_file(folder / path, text)
        for path in earlier - set(files):
            if (folder / path).resolve().is_relative_to(folder.resolve()):
                with suppress(OSError):
                    (folder / path).unlink()
        write_file(manifest, "\n".join(sorted(files)))
    except OSError as error:
        raise JobunError(f"cannot be written ({error.strerror}). Check the folder.", Place(str(folder))) from None
