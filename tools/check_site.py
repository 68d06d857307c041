"""Open every page of _docs/, and an HTML report, in Chromium at desktop and phone widths.

Requests that would leave the machine are blocked and count as faults. Screenshots go to build/screenshots/.
The browser is the one that CHROMIUM names, or else the first found on the PATH.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urldefrag

import nbformat
from playwright.sync_api import Page, Route, sync_playwright

import volterra_nb
from tools import NBS, ROOT, notebooks
from tools.reader_tasks import headline_faults, keyboard_faults, phone_faults, search_faults

SCREENSHOTS = ROOT / "build" / "screenshots"
SCREENS = {"desktop": {"width": 1280, "height": 900}, "phone": {"width": 375, "height": 740}}
INSPECT = r"""async () => {
  await document.fonts.ready;
  const all = (selector) => [...document.querySelectorAll(selector)];
  const faults = [];
  const note = (what, found) => found.forEach((node) => faults.push(`${what}: ${(node.src || node.textContent).slice(0, 80)}`));
  note("broken image", all("img").filter((image) => !image.naturalWidth));
  note("image without alt text", all("main img").filter((image) => !image.alt.trim()));
  note("fold that a keyboard cannot reach", all(".callout-header[data-bs-toggle]").filter((node) => node.tabIndex < 0));
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));  // lets the hints settle
  const scrolling = all("main :is(table, .scroll)").filter((node) => node.checkVisibility() && node.scrollWidth > node.clientWidth + 2);
  const hinted = (node) => node.previousElementSibling?.matches(".scroll-hint:not([hidden])") || getComputedStyle(node, "::before").content !== "none";
  note("table that scrolls without a hint", scrolling.filter((node) => !hinted(node)));
  note("broken formula", all('.katex-error, .katex [mathcolor="#cc0000"]'));
  note("formula not typeset", all(".math").filter((node) => !node.querySelector(".katex")));
  note("error in an output", all(".cell-output-error"));
  note("unknown citation", all(".citation").filter((node) => !node.querySelector("a")));
  if (innerWidth > 1000) {
    const folded = all("main details:not([open]), main .collapse:not(.show)");
    const unfold = (open) => folded.forEach((node) => node.matches("details") ? (node.open = open) : node.classList.toggle("show", open));
    unfold(true);
    const boxes = "main :is(pre, div.sourceCode, table, .cell-output, .math.display, .katex-display)";
    note("clipped", all(boxes).filter((node) => node.scrollWidth > node.clientWidth + 2));
    unfold(false);
  }
  const prose = (document.querySelector("main") || document.body).cloneNode(true);
  prose.querySelectorAll("pre, code, script, style, .math, .katex").forEach((node) => node.remove());
  const raw = prose.textContent.match(/\$\$.{0,60}|\\[a-zA-Z]{2,}.{0,40}|^:::.*/m);
  if (raw) faults.push(`raw markup: ${raw[0]}`);
  const page = document.documentElement;
  if (page.scrollWidth > page.clientWidth) faults.push(`the page scrolls sideways, to ${page.scrollWidth} px`);
  return {
    faults,
    links: all("a[href]").map((link) => link.href),
    ids: all("[id]").map((node) => node.id),
    text: (document.querySelector("main") || document.body).innerText,
    exit: document.querySelector("#where-next p a")?.href,
    next: document.querySelector(".nav-page-next a")?.href,
    sidebar: all("#quarto-sidebar a[href]").map((link) => link.href),
    code: all("pre").map((node) => ({ text: node.textContent, open: !node.closest("details:not([open])") })),
  };
}"""


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *arguments: Any) -> None:
        pass

    def do_GET(self) -> None:
        if self.path != "/favicon.ico":  # the browser asks for this by itself
            return super().do_GET()
        self.send_response(204)
        self.end_headers()


def cell_faults(notebook: Path, code: list[dict[str, Any]]) -> Iterator[str]:
    """Hidden cells that are on the page, and open ones that are not."""
    shown = {"".join(block["text"].split()): block["open"] for block in code}
    cells = nbformat.read(notebook, 4).cells
    if re.search(r"^(?!# |> |- \w+:).+", cells[0].source, re.MULTILINE):
        yield "the title's cell has prose, which nbdev drops"
    for cell in cells:
        source = re.sub(r"^#\|.*\n?", "", cell.source, flags=re.MULTILINE)
        options, text = re.findall(r"^#\| (.*)$", cell.source, re.MULTILINE), "".join(source.split())
        if "hide" in options and text in shown:
            yield f"a hidden cell is shown: {source[:60]!r}"
        elif {"exports", "code-fold: show"} & {*options} and not shown.get(text):
            yield f"an open cell is not shown: {source[:60]!r}"


def check(page: Page, base: str, site: Path) -> Iterator[str]:
    """The faults of the pages under `site`, which is served at `base`."""
    events: list[str] = []

    def block(route: Route) -> None:
        events.append(f"needs the network: {route.request.url}")
        route.abort()

    page.route(lambda url: not url.startswith((base, "data:")), block)
    page.on(
        "console",
        lambda said: said.type == "error" and events.append(f"console: {said.text} {said.location['url']}"),
    )
    page.on("pageerror", lambda error: events.append(f"script error: {error.message}"))
    seen = {}
    for name in sorted(path.relative_to(site).as_posix() for path in site.rglob("*.html")):
        page.goto(base + name)
        for screen, size in SCREENS.items():
            page.set_viewport_size(size)
            seen[name] = page.evaluate(INSPECT)
            page.screenshot(
                path=SCREENSHOTS / f"{name[:-5].replace('/', '-')}-{screen}.png", animations="disabled"
            )
            yield from (f"{name} ({screen}): {fault}" for fault in seen[name]["faults"] + events)
            events.clear()
    for name, found in seen.items():
        for link in sorted({link for link in found["links"] if link.startswith("http://127.0.0.1:")}):
            path, anchor = map(unquote, urldefrag(link.removeprefix(base)))
            path = path or "index.html"
            if not (site / path).is_file() or (anchor and path in seen and anchor not in seen[path]["ids"]):
                yield f"{name}: broken link to {link.removeprefix(base)}"
    for notebook in (path for path in notebooks(NBS) if path.parent.name != "legacy"):
        name = notebook.relative_to(NBS).with_suffix(".html").as_posix()
        if name not in seen or base + name.removesuffix("index.html") not in seen["api.html"]["sidebar"]:
            yield f"{name}: not in the sidebar"
        else:
            yield from (f"{name}: {fault}" for fault in cell_faults(notebook, seen[name]["code"]))
    for name, found in seen.items():
        if found.get("exit") and found["exit"] != found.get("next"):
            yield f"{name}: 'Where next' leads to {found['exit']}, and the sidebar to {found.get('next')}"
    yield from headline_faults(page, base, {name: found["text"] for name, found in seen.items()})
    yield from keyboard_faults(page, base)
    page.set_viewport_size(SCREENS["phone"])
    yield from phone_faults(page, base)
    yield from search_faults(page, base, {"KSPA": "api/kspa.html"})
    page.screenshot(path=SCREENSHOTS / "search-phone.png", animations="disabled")
    page.set_viewport_size(SCREENS["desktop"])
    yield from search_faults(page, base, {name: f"api/{name}.html" for name in volterra_nb.__all__})
    page.screenshot(path=SCREENSHOTS / "search-desktop.png", animations="disabled")
    yield from (f"a reader's task: {event}" for event in events)


def main() -> None:
    names = (os.environ.get("CHROMIUM", "chromium"), "google-chrome", "chromium-browser")
    if not (chromium := next(filter(None, map(shutil.which, names)), None)):
        sys.exit("Chromium is not on the PATH. Install it (apt-get install chromium), or set CHROMIUM.")
    shutil.rmtree(SCREENSHOTS, ignore_errors=True)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        # Served from a subfolder, as GitHub Pages serves a project, so that a link from the root shows up.
        site = Path(shutil.copytree(ROOT / "_docs", Path(folder, "site")))
        subprocess.run(
            ["volterra", "compare", "deaths", "--report", site / "report.html"],
            capture_output=True,
            check=True,
        )
        with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=folder)) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            page = playwright.chromium.launch(executable_path=chromium).new_page()
            problems = list(check(page, f"http://127.0.0.1:{server.server_port}/site/", site))
            server.shutdown()
        count = len(list(site.rglob("*.html")))
    if problems:
        sys.exit("\n".join(problems))
    print(f"{count} pages are sound at both widths. Screenshots are in build/screenshots/.")


if __name__ == "__main__":
    main()
