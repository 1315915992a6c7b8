"""Small packs for tests."""

from textwrap import dedent, indent

import yaml

import jobun


def write_pack(folder, symbols, clauses, procedure=None, name="p", header=""):
    """A pack with one procedure, `main`, which by default takes every check and definition."""
    folder = folder / name
    folder.mkdir(exist_ok=True)
    clauses = dedent(clauses).strip("\n") + "\n"
    if procedure is None:
        records = yaml.load(clauses, yaml.BaseLoader)
        ids = [record["id"] for record in records if not {"use", "require", "figure", "example"} & set(record)]
        procedure = f"clauses: {ids}"
    text = f"format: 1\nid: {name}\nsymbols:\n{indent(dedent(symbols).strip(), '  ')}\n"
    text += f"procedures:\n  main: {{{procedure}}}\n{dedent(header)}"
    (folder / "pack.yaml").write_text(text, "utf-8")
    (folder / "clauses.yaml").write_text(clauses, "utf-8")
    return folder


def checker(folder, symbols, clauses, procedure=None, others=()):
    """A function from inputs to the result of the pack's procedure."""
    pack = write_pack(folder, symbols, clauses, procedure)
    return lambda **inputs: jobun.check("p/main", inputs, packs=[pack, *others])


def values(result):
    return {name: entry["value"] for name, entry in result.record["results"][0]["values"].items()}


def steps(result):
    return {step["symbol"]: step for step in result.record["results"][0]["steps"]}
