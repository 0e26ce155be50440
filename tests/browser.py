"""A real headless Chromium, for the tests of any page."""

import os
import shutil

import pytest

FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    " --disable-component-update --disable-sync --disable-dev-shm-usage --mute-audio"
    " --window-size=1400,1100"
)


class Browser:
    """`driver` is Selenium's."""

    def __init__(self, driver):
        self.driver = driver

    def open(self, url):
        self.errors()
        self.driver.get(url)

    def find(self, selector):
        return self.driver.find_elements("css selector", selector)

    def value(self, expression):
        return self.driver.execute_script(f"return {expression}")

    def wait_for(self, expression, seconds=60):
        from selenium.webdriver.support.wait import WebDriverWait

        wait = WebDriverWait(self.driver, seconds, poll_frequency=0.05)
        return wait.until(lambda _: self.value(expression), f"never true: {expression}")

    def errors(self):
        """What the console has complained of since the last look."""
        return [e["message"] for e in self.driver.get_log("browser") if e["level"] == "SEVERE"]


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    from selenium import webdriver

    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    chromedriver = shutil.which("chromedriver")
    if not (chromium and chromedriver):
        pytest.skip("no chromium and chromedriver on the PATH; run scripts/setup dev")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    for flag in (*FLAGS.split(), f"--user-data-dir={tmp_path_factory.mktemp('chromium')}"):
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium will not start as root without it
    with webdriver.Chrome(options, webdriver.ChromeService(chromedriver)) as driver:
        yield Browser(driver)
