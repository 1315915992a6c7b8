import markdown
import pytest

from support.packs import write_pack

HOSTILE = "<script>x</script> | *a* [b](c) `d` $e$"
CLAUSES = f"""
- id: "1.1"
  title: {{en: "{HOSTILE}", ja: 耐力}}
  source: Section 1
  defines: R
  expr: 2 * abs(a_1)
  valid: {{that: a_1 < 9, reason: Tests end at 9.}}
  corrected: {{printed: 3 a, reason: The table agrees with 2.}}
- {{id: Check 2, check: S / R <= 1, supplement: From statics.}}
- {{example: one, origin: printed, procedure: main, inputs: {{a_1: 2, S: 1}}, expect: {{values: {{R: 4.1}}}}, tolerance: 0.03,
   observed: {{R: {{test: 5}}}}}}
- {{example: two, origin: printed, not_reproduced: The figure is lost.}}
"""


@pytest.fixture
def pack(tmp_path):
    return write_pack(tmp_path, "a_1: {}\nS: {}\nR: {}", CLAUSES, "clauses: [Check 2], not_checked: [Fatigue]")


def test_pages_of_a_users_pack(command, pack, tmp_path):
    out = tmp_path / "pages"
    assert command("docs", pack, "-o", out)[0] == 0

    def page(path):
        return markdown.markdown((out / path).read_text("utf-8"), extensions=["tables", "fenced_code"])

    clauses = page("p/clauses.md")
    assert not [mark for mark in ("<script>", "<em>", "<code>", 'href="c"') if mark in clauses]
    assert all(text in clauses for text in ("<math", "Section 1", "Tests end at 9.", "Used by", "<td>3 a</td>"))
    assert "耐力" in page("in-japanese/p/clauses.md")
    assert all(text in page("p/corrections.md") for text in ("The table agrees with 2.", "From statics."))
    assert all(text in page("p/procedure-main.md") for text in ("Fatigue", "procedure: p/main", "procedure-main.1.svg"))
    assert all(text in page("validation.md") for text in ("−2.44%", "The figure is lost.", "mean 1.250"))
    assert "<td>a_1</td>" in page("p/symbols.md")


def test_only_generated_pages_are_replaced_or_removed(command, pack, tmp_path):
    out = tmp_path / "pages"
    command("docs", pack, "-o", out)
    (out / "mine.md").write_text("mine")
    command("docs", write_pack(tmp_path, "x: {}", "- {id: c, check: x <= 1}", name="q"), "-o", out)
    assert ((out / "mine.md").read_text(), (out / "p/index.md").exists()) == ("mine", False)
    (tmp_path / "index.md").write_text("mine")
    status, _, err = command("docs", pack, "-o", tmp_path)
    assert (status, "did not write this" in err, (tmp_path / "index.md").read_text()) == (2, True, "mine")
