#!/usr/bin/env python3
"""Works through a report in headless Chromium, by mouse and keyboard. Takes the path of bnus."""
from __future__ import annotations

import contextlib
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Iterator

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

FLAGS = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync"
RECORDS = """001 .. %ab1
200 01 %aŻółta łódź [szkice
001 .. %ab2
008 .. %m1985
200 01 %aPole
210 .. %d1979
001 .. %a"><img src=x onerror="document.title=`ran`">
200 01 %a(</script><script>document.title="ran"</script>
890 .. %a<script>document.title="ran"</script>
"""


def report(bnus: str, folder: Path, name: str, records: str, *flags: str) -> str:
    (folder / "in.txt").write_text(records, encoding="utf-8")
    subprocess.run([bnus, "--quiet", "--lang", "en", *flags, "--report", name, "in.txt", "out.mrc"], cwd=folder, check=True)
    return (folder / name).as_uri()


@contextlib.contextmanager
def browser(profile: Path) -> Iterator[webdriver.Chrome]:
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or "chromium"
    # Chromium has no sandbox for root.
    for flag in [*FLAGS.split(), f"user-data-dir={profile}", *(["no-sandbox"] if os.geteuid() == 0 else [])]:
        options.add_argument(f"--{flag}")
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver") or "chromedriver"), options=options)
    try:
        yield driver
    finally:
        driver.quit()


def expect(page: webdriver.Chrome, step: str, shown: list[int], left: int) -> None:
    visible = [at for at, record in enumerate(page.find_elements(By.TAG_NAME, "article")) if record.is_displayed()]
    counts = [page.find_element(By.ID, name).text for name in ("shown", "left")]
    if (visible, counts) != (shown, [str(len(shown)), str(left)]):
        sys.exit(f"{step}: records {visible} are shown, and the counts are {counts}")


def expect_steps(page: webdriver.Chrome, step: str, wanted: list[str]) -> None:
    """The browser stores a tick in another process, so a page that has just loaded may learn of it late."""
    deadline = time.monotonic() + 10
    while True:
        ticked = [box.get_attribute("data-step") for box in page.find_elements(By.CSS_SELECTOR, ".steps input:checked")]
        if ticked == wanted:
            return
        if time.monotonic() > deadline:
            sys.exit(f"{step}: of the steps for Koha, {ticked} are ticked")
        time.sleep(0.1)


def press(page: webdriver.Chrome, *keys: str) -> None:
    ActionChains(page).send_keys(*keys).perform()


def main(bnus: str, folder: Path) -> None:
    first = report(bnus, folder, "first.html", RECORDS)
    with browser(folder / "profile") as page:
        page.get(first)
        if "ran" in page.title or page.find_elements(By.TAG_NAME, "img"):
            sys.exit("catalogue text ran as markup")
        expect(page, "opened", [0, 1, 2], 3)
        page.find_element(By.CSS_SELECTOR, 'a[data-reason="years-differ"]').click()
        expect(page, "a reason's link", [1], 3)
        page.find_element(By.ID, "kind").send_keys(Keys.HOME)
        press(page, Keys.TAB, "ZOLTA lodz", Keys.ENTER)
        expect(page, "a search with no accents", [0], 3)
        press(page, Keys.BACKSPACE * 10, Keys.TAB, Keys.TAB, Keys.SPACE)
        expect(page, "a tick by keyboard", [0, 1, 2], 2)
        page.find_element(By.ID, "hide").send_keys(Keys.SPACE)
        expect(page, "done ones hidden", [1, 2], 2)
        press(page, Keys.TAB, Keys.SPACE, Keys.SPACE)
        expect(page, "the keyboard goes on to the next record", [], 0)
        press(page, Keys.SPACE)
        page.find_elements(By.CSS_SELECTOR, "article label")[1].click()
        expect(page, "a tick taken back by mouse", [0, 1, 2], 1)
    with browser(folder / "profile") as page:
        page.get(first)
        expect(page, "after the browser was closed", [0, 1, 2], 1)
        page.set_window_size(360, 700)
        if page.execute_script("return document.documentElement.scrollWidth > document.documentElement.clientWidth"):
            sys.exit("the page is wider than a narrow screen")
        page.get(report(bnus, folder, "first.html", RECORDS.replace("Pole", "Bór")))
        expect(page, "another conversion under the same name", [0, 1, 2], 3)
        for_koha = report(bnus, folder, "koha.html", "001 .. %ab1\n023 .. %s1\n200 01 %aLas\n", "--koha", "MAIN")
        page.get(for_koha)
        page.find_elements(By.CSS_SELECTOR, ".steps label")[1].click()
        expect_steps(page, "a step ticked", ["item-types"])
        page.get(for_koha)
        expect_steps(page, "after a reload", ["item-types"])
    print("the report works in Chromium")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(os.path.abspath(sys.argv[1]), Path(scratch))
