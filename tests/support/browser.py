"""Chromium from PATH, driven by playwright.

with chromium() as browser, opened(browser, html=sheet, width=360) as (page, requests):
    assert not overflowing(page) and not requests
"""

import os
import shutil
from contextlib import contextmanager

import pytest

# Anything that sticks out of the window, or that hides part of its content.
_OVERFLOW = """() => {
    const edge = document.documentElement.clientWidth + 1;
    const found = [...document.body.querySelectorAll('*')].filter(element => {
        if (element.closest('svg') && element.tagName != 'svg') return false;
        const box = element.getBoundingClientRect();
        const hides = element instanceof HTMLElement && getComputedStyle(element).overflowX != 'visible'
            && element.scrollWidth > element.clientWidth + 1;
        return box.width > 0 && (box.right > edge || box.left < -1 || hides);
    });
    return found.slice(0, 5).map(element => element.tagName + ': ' + element.textContent.slice(0, 80));
}"""


@contextmanager
def chromium():
    """A headless browser. The test is skipped where Chromium is not installed, except in CI."""
    from playwright.sync_api import sync_playwright

    program = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not program:
        assert not os.environ.get("CI"), "Chromium must be installed in CI"
        pytest.skip("Chromium is not on PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def opened(browser, url=None, *, html=None, width=1000, height=800):
    """A page at `url`, or holding `html`, and the list of the other addresses that it asks for."""
    page = browser.new_page(viewport={"width": width, "height": height})
    requests = []

    def note(request):
        if request.url != url and not request.url.startswith(("data:", "blob:")):
            requests.append(request.url)

    page.on("request", note)
    try:
        if url:
            page.goto(url)
        else:
            page.set_content(html.decode() if isinstance(html, bytes) else html)
        page.evaluate("document.fonts.ready.then(() => true)")
        yield page, requests
    finally:
        page.close()


def overflowing(page):
    """The first few elements that are clipped or lie beyond the window's edge."""
    return page.evaluate(_OVERFLOW)
