"""One headless Chromium for the tests of every page. A test asks for `page`:

    def test_it(page, tmp_path):
        page.open(tmp_path / "proof.html", dark=True)
        page.press(Keys.ARROW_DOWN)
        assert page.texts(".chosen") == ["step 2"]
        page.screenshot("proof")

The browser is offline. A test fails if its page logs an error or loads anything but itself.
"""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service


class Page:
    """Elements are chosen by CSS selectors. `driver` is Selenium's, for anything else."""

    def __init__(self, driver: Any, screenshots: Path) -> None:
        self.driver = driver
        self.screenshots = screenshots

    def open(self, path: Path, dark: bool = False, width: int = 1200, height: int = 900) -> None:
        scheme = {"name": "prefers-color-scheme", "value": "dark" if dark else "light"}
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": [scheme]})
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})
        self.driver.get(path.resolve().as_uri())

    def run(self, script: str, *arguments: Any) -> Any:
        return self.driver.execute_script(script, *arguments)

    def find(self, selector: str) -> Any:
        return self.driver.find_element("css selector", selector)

    def texts(self, selector: str) -> Any:
        """The text of each element that matches and is not hidden."""
        return self.run("return Array.from(document.querySelectorAll(arguments[0]))"
                        ".filter(e => e.checkVisibility()).map(e => e.textContent)", selector)

    def style(self, selector: str, name: str) -> Any:
        return self.run("return getComputedStyle(arguments[0]).getPropertyValue(arguments[1])",
                        self.find(selector), name)

    def press(self, *keys: str) -> None:
        self.driver.switch_to.active_element.send_keys(*keys)

    def screenshot(self, name: str) -> None:
        self.screenshots.mkdir(parents=True, exist_ok=True)
        (self.screenshots / f"{name}.png").write_bytes(self.driver.get_screenshot_as_png())


@pytest.fixture(scope="session")
def browser() -> Iterator[Any]:
    options = webdriver.ChromeOptions()
    options.binary_location = "/usr/bin/chromium"
    # Chromium's sandbox starts neither as root nor in most containers.
    for flag in ("--headless=new", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage",
                 "--disable-background-networking", "--disable-component-update",
                 "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND"):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    driver = webdriver.Chrome(service=Service("/usr/bin/chromedriver"), options=options)
    yield driver
    driver.quit()


@pytest.fixture
def page(browser: Any, root: Path) -> Iterator[Page]:
    opened = Page(browser, Path(os.environ.get("SCREENSHOTS", root / "build" / "screenshots")))
    yield opened
    assert browser.get_log("browser") == []
    assert opened.run("return performance.getEntriesByType('resource').map(e => e.name)") == []
