"""The workbench's page, as a user handles it."""

from contextlib import contextmanager

from playwright.sync_api import expect

PATIENCE = 60_000  # ms; a first request may have to compile a pack


class Bench:
    def __init__(self, page):
        self.page = page

    def settle(self):
        self.page.wait_for_selector("body:not([data-result=pending], [aria-busy=true])", state="attached")

    def choose(self, procedure):
        self.page.select_option("#procedure", procedure)
        self.settle()

    def open(self, path):
        self.page.set_input_files("#case-file", path)
        self.page.wait_for_function("name => document.title.startsWith(name)", arg=path.name)
        self.settle()

    def row(self, key, load=-1):
        return self.page.locator(f'[data-row="{load}:{key}"]')

    def field(self, key, load=-1):
        return self.row(key, load).locator("input, select")

    def give(self, values, load=-1):
        for key, text in values.items():
            field = self.field(key, load)
            (field.select_option if field.evaluate("field => field.tagName") == "SELECT" else field.fill)(text)
            self.settle()

    def pick(self, opener, name):
        """Choose by name from the list that a button opens."""
        opener.click()
        self.page.fill("dialog input", name)
        self.page.keyboard.press("Enter")
        self.settle()

    def shown(self, load=-1):
        rows = self.page.locator(f'[data-load="{load}"] > [data-row]:visible')
        return [name.partition(":")[2] for name in rows.evaluate_all("rows => rows.map(row => row.dataset.row)")]

    def expect(self, selector, text):
        expect(self.page.locator(selector).first).to_contain_text(text, timeout=PATIENCE)

    @property
    def verdict(self):
        return self.page.text_content("#verdict")

    def download(self, selector):
        with self.page.expect_download() as started:
            self.page.click(selector)
        return started.value.path().read_bytes()


@contextmanager
def bench_at(browser, address, locale="en-GB", width=1366, height=800, **options):
    """Fails if the page throws, breaks its own content policy, or asks for anything from elsewhere."""
    with browser.new_context(locale=locale, viewport={"width": width, "height": height}, **options) as context:
        page, faults = context.new_page(), []
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        page.on("request", lambda sent: sent.url.startswith((address, "data:", "blob:")) or faults.append(sent.url))
        page.goto(address)
        page.wait_for_selector(".packs button")
        yield Bench(page)
        assert not faults
