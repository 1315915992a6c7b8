"""Saving loses nothing."""

import re
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from jobun.base.errors import JobunError
from jobun.model.yaml_text import load_yaml, plain
from jobun.workbench.case_data import from_page, to_page
from jobun.workbench.case_file import case_file

TEXTS = st.text(max_size=8) | st.sampled_from(["null", "~", "- a", "a: b", "a #b", "010", "柱　C1", "*a", "-", "---"])
KEYS = TEXTS.filter(lambda key: key != "<<")
VALUES = st.recursive(TEXTS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3))


def read(text):
    return yaml.load(text, yaml.BaseLoader)


@settings(max_examples=60)
@given(st.dictionaries(KEYS, VALUES, min_size=1, max_size=3))
def test_any_data_comes_back_in_order(data):
    assert repr(read(case_file(from_page(to_page(data))))) == repr(data)


@pytest.mark.parametrize("path", sorted(Path(__file__).parents[2].glob("examples/*.yaml")), ids=lambda path: path.stem)
def test_an_edited_example_keeps_its_comments(path):
    source = path.read_text("utf-8")
    data = plain(load_yaml(source, path.name)) | {"author": "A # B"}
    data.pop("loads", None)  # comments outlive their entries
    saved = case_file(data, source)
    assert repr(read(saved)) == repr(data)
    assert all(comment in saved for comment in re.findall("# .*", source))


def test_a_comment_stays_by_its_entry_and_a_hash_in_a_text_is_none():
    source = 'title: "C1 # east"\ninputs:\n  # measured\n  spans:\n    - 8 m  # left\n    - 6 m\n'
    saved = case_file({"title": "C2", "inputs": {"spans": ["9 m", "6 m"]}}, source)
    assert saved == "title: C2\ninputs:\n  # measured\n  spans:\n    - 9 m  # left\n    - 6 m\n"


def test_what_would_not_come_back_is_refused():
    with pytest.raises(JobunError, match="cannot be written"):
        case_file({"loads": {"<<": {"N": "1 kN"}}})
