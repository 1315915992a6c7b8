"""HTML sheets in Chromium."""

import pytest

from support.browser import chromium, opened, overflowing
from support.sheets import BAR, CASES, checked, example, hostile, sheet


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.mark.parametrize("name", [*CASES, "hostile", "loads"])
def test_nothing_overflows_and_nothing_is_fetched(browser, name):
    made = {"hostile": hostile, "loads": lambda: checked("odd/bar", *[BAR | {"x": x} for x in ("0.1", "1", "2")])}
    outcome = made[name]() if name in made else example(name)
    with opened(browser, html=sheet(outcome, lang="ja" if len(name) % 2 else "en")) as (page, requests):
        for width in (1100, 720, 340):
            page.set_viewport_size({"width": width, "height": 800})
            assert overflowing(page) == []
        assert requests == []


def test_overflow_is_noticed(browser):
    with opened(browser, html='<p style="width:500px">wide</p>', width=340) as (page, _):
        assert overflowing(page) == ["P: wide"]


def test_a_click_on_a_symbol_leads_to_its_step(browser, tmp_path):
    path = tmp_path / "sheet.html"
    path.write_bytes(sheet(example("stainless-column")))
    with opened(browser, path.as_uri()) as (page, _):
        page.locator('[data-symbol="n_y"][data-load="ultimate"] mfrac a').last.click()
        assert page.locator(":target").get_attribute("data-symbol") == "N_y"
        page.locator('[data-symbol="n_y"][data-load="ultimate"] mfrac a').first.click()
        assert "3500" in page.locator(":target").inner_text()


def test_brackets_stretch_with_the_sheets_own_font(browser):
    with opened(browser, html=sheet(checked("odd/bar", BAR))) as (page, _):
        step = page.locator('[data-symbol="R"]')
        bracket, fraction = (step.locator(part).first.bounding_box() for part in ("mo:text-is('(')", "mfrac"))
        assert bracket["height"] >= fraction["height"] > 20
