"""The examples in the docstrings and in docs/python.md, whose outputs are mpmath's."""
from __future__ import annotations

import ast
import doctest
import re
from pathlib import Path

import conical
import pytest

PAGE = (Path(__file__).parents[2] / "docs/python.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```python\n(.*?)```\n(?:```text\n(.*?)```)?", PAGE, re.DOTALL)


@pytest.mark.parametrize("code, output", EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_page(code: str, output: str, capsys: pytest.CaptureFixture[str], tmp_path: Path,
                  monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    assert capsys.readouterr().out == output
    assert output or (tmp_path / "conical.png").read_bytes().startswith(b"\x89PNG")


def test_the_docstrings() -> None:
    assert doctest.testmod(conical).failed == 0


def test_each_name_has_an_example_a_stub_and_a_place_on_the_page() -> None:
    stub = ast.parse(Path(conical.__file__).with_suffix(".pyi").read_text(encoding="utf-8"))
    declared = {getattr(node, "id", getattr(node, "name", "")) for node in ast.walk(stub)}
    for name in vars(conical)["__all__"]:
        assert name == "Scaled" or ">>>" in getattr(conical, name).__doc__
        assert name in declared
        assert re.search(f"`{name}[`(]", PAGE)
