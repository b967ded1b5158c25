import os
import shutil

import pytest
from conftest import WANT

HOSTILE = '(s / sing-01 :ARG0 (p / person :name (n / name :op1 "<script>document.title=1</script>")))'
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
--disable-component-update --disable-sync""".split()


@pytest.fixture(scope="module")
def browser():
    if not (driver := shutil.which("chromedriver")):
        pytest.skip("needs Chromium and chromedriver")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    for flag in FLAGS + ["--no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(flag)
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as chrome:
        yield chrome


def test_the_page_stands_alone_and_lists_the_transitions(cli):
    status, page, _ = cli("explain", stdin=f"# ::snt The boy wants to go.\n{WANT}")
    assert status == 0 and "src=" not in page and "href=" not in page
    for text in "DELETE-REENTRANCE KEEP REALIZE INSERT-CHILD REORDER Alternatives nsubj".split():
        assert text in page


def test_a_notebook_gets_a_frame_and_names_stay_text(generator):
    explanation = generator.explain(HOSTILE)
    assert explanation.html.count("<script>") == 1 and "&lt;script&gt;" in explanation.html
    assert explanation._repr_html_().startswith("<iframe srcdoc=")


def test_pointing_lights_a_word_and_its_node(browser, generator, tmp_path):
    from selenium.webdriver import ActionChains

    def lit(selector):
        return [element.text for element in browser.find_elements("css selector", selector)]

    (tmp_path / "page.html").write_text(generator.explain(WANT).html, "utf-8")
    browser.get((tmp_path / "page.html").as_uri())
    ActionChains(browser).move_to_element(browser.find_element("xpath", "//p/span[.='go']")).perform()
    assert lit("svg .lit") == ["g / go-02"]
    ActionChains(browser).move_to_element(browser.find_element("css selector", "svg rect")).perform()
    assert lit(".sentence .lit") == ["wants"]


def test_a_script_in_a_name_is_shown_not_run(browser, generator, tmp_path):
    (tmp_path / "page.html").write_text(generator.explain(HOSTILE).html, "utf-8")
    browser.get((tmp_path / "page.html").as_uri())
    assert browser.title != "1" and "<script>" in browser.find_element("class name", "sentence").text
