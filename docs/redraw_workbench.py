"""Draws the README's picture of the workbench. Needs playwright and Chromium. Run: python docs/redraw_workbench.py"""

import io
import shutil
import threading
from pathlib import Path

from PIL import Image, ImageOps
from playwright.sync_api import sync_playwright

from jobun.workbench.server import address_of, listen, server_for

DOCS = Path(__file__).resolve().parent


def main() -> None:
    listener = listen(0)
    threading.Thread(target=server_for().run, args=[[listener]], daemon=True).start()
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-lcd-text"])
        page = browser.new_page(locale="en", viewport={"width": 1360, "height": 1040}, device_scale_factor=1.25)
        page.goto(address_of(listener))
        page.set_input_files("#case-file", DOCS.parent / "examples/stainless-column.yaml")
        page.wait_for_selector("[data-result=current]")
        picture = ImageOps.expand(Image.open(io.BytesIO(page.screenshot())).convert("RGB"), 1, "#9aa3ad")
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(
        DOCS / "images/workbench.png", optimize=True
    )


if __name__ == "__main__":
    main()
