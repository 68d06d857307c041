"""Things that a reader does on the website, done in a browser. Each function yields what went wrong."""

import re
from collections.abc import Iterator
from urllib.parse import quote, urlsplit

from playwright.sync_api import Page
from playwright.sync_api import TimeoutError as BrowserTimeout

FIRST_RESULTS = 3  # as many as a phone shows
NUMBER = re.compile(r"\d+(?:[.,]\d+)*%?")
HEADLINES = """() => [...document.querySelectorAll("#how-good-is-it tbody tr")].map((row) => ({
  link: row.querySelector("a")?.href,
  figures: [...row.cells].slice(2).map((cell) => cell.textContent).join(" "),
}))"""


def search_faults(page: Page, base: str, wanted: dict[str, str]) -> Iterator[str]:
    """Type each key of `wanted` into the search box, and look for its page among the first results."""
    page.goto(f"{base}glossary.html")
    page.locator("#quarto-search button:visible").first.click()
    for query, target in wanted.items():
        page.locator("input.aa-Input:visible").first.fill(query)
        # Each result's link repeats the query, which tells it from a result of the query before.
        links = page.locator(f"a.search-result-link[href*='?q={quote(query)}']:visible")
        try:
            links.first.wait_for()
        except BrowserTimeout:
            yield f"search finds nothing for {query}"
            continue
        addresses = links.evaluate_all("links => links.map((link) => link.href)")
        pages = list(dict.fromkeys(address.removeprefix(base).partition("?")[0] for address in addresses))
        if target not in pages[:FIRST_RESULTS]:
            yield f"search for {query} does not offer {target}, but {pages[:FIRST_RESULTS]}"


def headline_faults(page: Page, base: str, texts: dict[str, str]) -> Iterator[str]:
    """Look up each figure of the home page's table in the visible text, `texts`, of the page that its row links to."""
    page.goto(f"{base}index.html")
    rows, name = page.evaluate(HEADLINES), ""
    if not rows:
        yield "index.html: the table of results is missing"
    for row in rows:
        if row.get("link"):  # a row without one continues the row above
            name = urlsplit(row["link"].removeprefix(base)).path
        figures = NUMBER.findall(row["figures"].replace("Chronos-2", ""))
        for figure in set(figures) - set(NUMBER.findall(texts.get(name, ""))):
            yield f"index.html: the figure {figure} does not stand as text on {name}"


def keyboard_faults(page: Page, base: str) -> Iterator[str]:
    """Open the solution of an exercise with the Enter key."""
    page.goto(f"{base}method/embedding.html")
    solution = page.locator(".callout[title='Solution']").first
    solution.locator(".callout-header").press("Enter")
    try:
        solution.locator(".callout-body").wait_for(timeout=3000)
    except BrowserTimeout:
        yield "method/embedding.html: Enter does not open a solution"


def phone_faults(page: Page, base: str) -> Iterator[str]:
    """On a phone, read a model's summary, and find each section of the sidebar behind the menu button."""
    page.goto(f"{base}tutorials/first_forecast.html")
    summary = page.locator(".cell-output pre", has_text="AutoVolterra, fitted to").first
    if summary.evaluate("node => node.scrollWidth > node.clientWidth + 2"):
        yield "tutorials/first_forecast.html: the summary is wider than a phone"
    sections = page.locator(
        "#quarto-sidebar .sidebar-menu-container > ul > li > div .menu-text"
    ).all_text_contents()
    menu = page.locator("#navbarCollapse .menu-text").all_text_contents()
    if not sections or menu != sections:
        yield f"the menu has {menu}, where the sidebar has {sections}"
