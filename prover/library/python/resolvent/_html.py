"""Plain HTML for notebooks, which run no scripts of an output that they do not trust."""

from collections.abc import Iterable
from html import escape
from itertools import islice

MOST_ROWS = 200


def paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def row(cells: Iterable[object], tag: str) -> str:
    return "<tr>" + "".join(f'<{tag} style="text-align: left"><code>{escape(str(cell))}</code>'
                            f"</{tag}>" for cell in cells) + "</tr>"


def table(heading: Iterable[object], rows: Iterable[Iterable[object]]) -> str:
    shown = list(islice(rows, MOST_ROWS + 1))
    body = "".join(row(cells, "td") for cells in shown[:MOST_ROWS])
    more = paragraph(f"Only the first {MOST_ROWS} rows are shown.") if shown[MOST_ROWS:] else ""
    return f"<table>{row(heading, 'th')}{body}</table>{more}"
