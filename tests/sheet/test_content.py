"""What a sheet says, read from its HTML."""

import pytest

from jobun.figures import Figure
from jobun.program import split_key
from jobun.sheet import render
from jobun.sheet.words import Words
from support.printed import elements
from support.sheets import BAR, CASES, checked, example, sheet


def text(element):
    return "".join(element.itertext()).replace("\u202f", " ")


def steps(page, symbol=None):
    found = [each for each in page.iter("div") if each.get("class", "").startswith("step") and each.get("id")]
    return [each for each in found if symbol in (None, each.get("data-symbol"))]


def summary(page):
    children = list(next(page.iter("body")))
    ids = [child.get("id") for child in children]
    return " ".join(map(text, children[ids.index("summary") : ids.index("inputs")]))


@pytest.mark.parametrize("name", CASES)
def test_every_step_is_shown_and_every_link_leads_somewhere(name):
    outcome = example(name)
    page = elements(sheet(outcome))
    ids = [each.get("id") for each in page.iter() if each.get("id")]
    assert len(ids) == len(set(ids))
    assert {link.get("href")[1:] for link in page.iter("a")} <= set(ids)
    assert all({"data-symbol", "data-load", "data-clause"} <= set(each.attrib) for each in steps(page))
    named = {
        word for each in page.iter("div") for word in (each.get("data-symbol"), *each.get("data-also", "").split())
    }
    named |= {each.partition("-")[2] for each in ids}
    for result in outcome.record["results"]:
        for step in result["steps"]:
            symbol = outcome.record["symbols"].get(split_key(step["symbol"])[0], {})
            assert step["symbol"] in named or symbol["kind"] == "list"


def test_what_all_loads_share_is_shown_once():
    page = elements(sheet(example("stainless-column")))
    assert [each.get("data-load") for each in steps(page, "lambda_cx")] == [""]
    assert [each.get("data-load") for each in steps(page, "n_y")] == ["short-term", "ultimate"]


def test_section_properties_are_a_table_with_their_steps_in_the_appendix():
    before, _, appendix = sheet(example("stainless-column")).decode().partition('id="appendix"')
    assert 'data-symbol="I_x"' in appendix and 'data-symbol="I_x"' not in before
    assert "666.2" in before


def test_a_branch_shows_its_reason_in_numbers():
    page = elements(sheet(checked("odd/ratio", {"x": "0.20004"})))
    assert "(0.2<0.20004≤1.5)" in text(steps(page, "k")[0])


def test_the_values_of_a_table_row_are_one_step():
    (step,) = steps(elements(sheet(checked("odd/bar", BAR | {"d": "2 in"}))), "a")
    assert "Row 2" in text(step) and "(2 in>40 mm)" in text(step)
    assert "a=0.85" in text(step) and "c=10 mm" in text(step)


def test_a_ratio_just_over_one_is_seen_to_fail():
    page = elements(sheet(checked("odd/ratio", {"x": "1.0004"})))
    assert "Verdict: NG" in summary(page) and "1.0004 NG" in summary(page)
    assert "1.0004>1\u2003NG" in text(steps(page, "@4")[0])


def test_the_summary_shows_the_worst_item_of_each_load():
    loads = [{"bolts": ["1 kN", f"{force} kN", "2 kN"]} for force in (3, 4, 12, 5, 6)]
    found = summary(elements(sheet(checked("odd/bolts", *loads))))
    assert "Greatest ratio 1.200" in found and "(L3)" in found
    assert all(f"(2) {ratio}" in found for ratio in ("0.300 OK", "1.200 NG", "0.600 OK"))


def test_out_of_scope_is_on_the_first_page_with_its_reason():
    found = summary(elements(sheet(checked("odd/bar", BAR | {"x": "2"}))))
    assert "Verdict: Out of scope" in found and "The curve ends at 1.5." in found and "(2>1.5)" in found
    assert "0.305 OK" in found  # the check that could still be made


def test_a_check_that_does_not_apply_says_why():
    page = elements(sheet(checked("odd/bar", BAR | {"kind": "hollow"})))
    assert "n/a" not in summary(page) and "Checks that apply to no load (1)" in summary(page)
    assert "Not applicable\u2003Kind = Hollow" in text(steps(page, "@2")[0])


def test_inputs_show_their_origin_and_whether_they_were_used():
    page = elements(sheet(checked("odd/bar", BAR | {"R": "30 tf", "f": "50 ksi", "d": "33 mm"})))
    remarks = {each.get("data-symbol"): text(each[2]) for each in page.iter("div") if len(each) == 3}
    assert [remarks[key] for key in ("P", "theta", "R", "f")] == ["given", "default", "overrides a clause", "not used"]
    assert remarks["L"] == "given" and remarks["d"] == "given (33 mm)"
    assert "Given in place of a clause: Resistance" in summary(page)
    assert "Given but not used: Strength" in summary(page)


def test_display_unit_and_digits_are_the_symbols_own():
    page = elements(sheet(checked("odd/bar", BAR)))
    assert text(steps(page, "A")[0][1]).endswith("=8.56336 cm2")  # π × (1.3 × 2.54)² / 4
    assert text(steps(page, "R")[0][1]).endswith("=17.6 tf")


def test_the_noise_of_a_cancellation_is_printed_as_zero():
    outcome = checked("odd/bar", BAR)
    assert outcome.record["results"][0]["values"]["gap"]["value"] != 0
    assert text(steps(elements(sheet(outcome)), "twice")[0][1]).endswith("=2×0=0 mm")


def test_corrections_supplements_and_amendments_are_marked_and_listed():
    page = elements(sheet(checked("odd/bar", BAR | {"kind": "ribbed"})))
    assert "Correction 1" in text(steps(page, "R")[0]) and "Supplement 1" in text(steps(page, "a")[0])
    assert "A zero is lost.\u2003Printed: 250 MPa" in text(page) and "By analogy." in text(page)
    page = elements(sheet(checked("odd/ratio", {}, amendments=("odd-2030",))))
    assert "amended" in text(steps(page, "@4")[0]) and "Amended by odd-2030." in text(page)


def test_a_root_search_and_an_analysis_show_their_working():
    page = elements(sheet(example("frames-p-delta")))
    search = text(steps(page, "load_factor")[0])
    assert all(word in search for word in ("in [0,", "iterations", "residual", "left side", "right side"))
    assert "Inputs of the analysis" in text(page) and "Results of the analysis" in text(page)


def test_the_japanese_sheet():
    found = text(next(elements(sheet(example("stainless-column"), lang="ja")).iter("body")))
    assert all(word in found for word in ("構造計算書", "判定：OK", "式(2.4.3)", "検定比", "原典の記載"))
    assert not any(word in found for word in ("Verdict", "Condition", "Eq.", "given"))


@pytest.mark.parametrize(
    ("number", "printed"), [("3.1.2", "式(3.1.2)"), ("5.2.b", "式(5.2.b)"), ("A.4", "式(A.4)"), ("表3.2", "表3.2")]
)
def test_a_bare_number_is_an_equation_number(number, printed):
    assert Words("ja").number({"ja": number}) == printed


def test_a_figure_stands_under_its_heading_once_or_else_in_the_summary():
    outcome = example("stainless-column")
    shared = Figure("p:a", "Shared", "section", '<svg id="shared"></svg>')
    own = [Figure("p:b", "Own", "", f'<svg id="own{at}"></svg>') for at in (1, 2)]
    page = render(outcome.record, "html", "en", outcome.program.units, [[shared, each] for each in own]).decode()
    assert page.count('id="shared"') == 1
    places = [page.index(f'id="{name}"') for name in ("own1", "inputs", "common", "shared", "load2", "own2")]
    assert places == sorted(places)


def test_a_check_stays_in_the_summary_if_any_load_makes_it():
    outcome = checked("odd/bar", BAR | {"kind": "hollow"}, BAR | {"kind": "ribbed", "x": "0.7"})
    assert "n/a" in summary(elements(sheet(outcome)))
    found = summary(elements(sheet(outcome, lang="ja")))
    assert "該当なし" in found and "対象外" not in found


def test_the_caution_is_on_the_first_page_and_not_alone_on_the_last():
    assert "does not replace an engineer's check" in summary(elements(sheet(example("steel-column"))))


def test_a_frame_is_printed_in_words_and_numbers():
    page = elements(sheet(example("frames-p-delta"), lang="ja"))
    found = text(next(page.iter("body")))
    assert not [code for code in ("next", "previous", "index", "ψ_0") if code in found]
    assert "径間の数" in found and "下表の番号 (1)" in found and "番号の並び：(層（下から）, 柱（左から）" in found
    assert "0.006667" in text(steps(page, "studied")[0])  # 1/150
    assert any(text(each).startswith("M") and "kN·m" in text(each) for each in page.iter() if each.tag.endswith("text"))


def test_the_length_of_a_part_and_the_sway_are_plain_inputs():
    box = {"B": "600 mm", "D": "600 mm", "t_f": "16 mm", "t_w": "16 mm", "sigma_y": "315 MPa"}
    storey = {"h": "6 m", "P": "1000 kN", "columns": [{"parts": [{"l": "2 m"}, {"l": "4 m"}]}, {"P": "900 kN"}]}
    frame = {"base": "fixed", "sway": "both", "spans": ["9 m"], "column": box, "beam": box, "storeys": [storey]}
    assert "in place of a clause" not in summary(elements(sheet(checked("frames/p-delta", frame))))
